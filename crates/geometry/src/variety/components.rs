//! What depends on the radical: components, the coordinate ring, tangent spaces and the singular locus.

use crate::{Error, Variety};
use nullstelle_factor::PolynomialMatrix;
use nullstelle_field::Field;
use nullstelle_ideal::{Ideal, Residue};
use nullstelle_poly::Polynomial;

/// The polynomial functions on a variety.
#[derive(Clone, Debug)]
pub struct CoordinateRing<F: Field> {
    vanishing: Ideal<F>,
}

impl<F: Field> CoordinateRing<F> {
    /// The ideal of the polynomials that are the zero function.
    pub fn ideal(&self) -> &Ideal<F> {
        &self.vanishing
    }

    /// The function that `f` is on the variety.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn function(&self, f: &Polynomial<F>) -> Result<Residue<F>, Error> {
        Ok(self.vanishing.residue(f)?)
    }
}

impl<F: Field> Variety<F> {
    /// All polynomials that vanish on it.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn vanishing_ideal(&self) -> Result<Ideal<F>, Error> {
        Ok(self.ideal.radical()?)
    }

    /// The polynomials modulo those that vanish on it.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn coordinate_ring(&self) -> Result<CoordinateRing<F>, Error> {
        Ok(CoordinateRing { vanishing: self.vanishing_ideal()? })
    }

    /// The components that are irreducible over the field, each defined by its prime ideal.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn components(&self) -> Result<Vec<Self>, Error> {
        Ok(self.ideal.minimal_primes()?.into_iter().map(Self::new).collect())
    }

    /// The affine space through `point` on which the linear parts of all vanishing polynomials are zero.
    ///
    /// # Errors
    /// If the point does not lie on the variety, or the computation fails.
    pub fn tangent_space(&self, point: &[F::Element]) -> Result<Self, Error> {
        if !self.contains_point(point)? {
            return Err(Error::NotOnVariety);
        }
        let ring = self.ring();
        let linear_part = |f: &Polynomial<F>| {
            point.iter().enumerate().try_fold(ring.zero(), |sum, (variable, value)| {
                let offset = ring.variable(variable) - ring.constant(value.clone());
                Ok(sum + offset.scale(&f.derivative(variable).evaluate(point)?))
            })
        };
        let equations: Result<Vec<_>, Error> = self.vanishing_ideal()?.generators().iter().map(linear_part).collect();
        Ok(Self::new(self.ideal.with_generators(equations?)?))
    }

    /// The points where it is not smooth: where components meet, or the Jacobian matrix of a component has lower rank
    /// than its codimension.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_geometry::Variety, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y", "z"], Lex)?;
    /// let umbrella = Variety::parse(&ring, "x^2 - y^2*z")?;
    /// assert!(umbrella.singular_locus()?.equals(&Variety::parse(&ring, "x, y")?)?);
    /// # Ok::<(), nullstelle_geometry::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn singular_locus(&self) -> Result<Self, Error> {
        let components = self.ideal.minimal_primes()?;
        let mut pieces = Vec::new();
        for (index, prime) in components.iter().enumerate() {
            // The given equations are often far fewer than a basis, and the minors grow fast with their number.
            let given = self.ideal.generators().len() < prime.generators().len() && self.ideal.equals(prime)?;
            pieces.push(rank_drop(if given { &self.ideal } else { prime })?);
            for other in &components[..index] {
                pieces.push(prime.sum(other)?);
            }
        }
        Ok(Self::new(self.ideal.with_generators([self.ring().one()])?.intersect_all(pieces)?))
    }
}

/// A prime ideal with those minors of its Jacobian matrix whose size is its codimension.
fn rank_drop<F: Field>(prime: &Ideal<F>) -> Result<Ideal<F>, Error> {
    let (ring, count) = (prime.ring(), prime.ring().variable_count());
    let codimension = count - prime.dimension()?.unwrap_or(count);
    let gradient = |f: &Polynomial<F>| (0..count).map(|variable| f.derivative(variable)).collect();
    let jacobian = PolynomialMatrix::new(ring, prime.generators().iter().map(gradient))?;
    Ok(prime.adjoin(jacobian.minors(codimension, prime.control())?)?)
}
