//! Witnesses of membership, and the relations among the generators.

use crate::certificate::combination;
use crate::{Error, Ideal};
use nullstelle_control::within_limits;
use nullstelle_field::Field;
use nullstelle_groebner::{Transformation, syzygies, transformation};
use nullstelle_poly::Polynomial;

impl<F: Field> Ideal<F> {
    /// Polynomials hᵢ with f = Σ hᵢfᵢ, one for each generator, or `None` if `f` is no member. For f = 1 they prove
    /// that there are no solutions.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let parallels = Ideal::parse(&ring, "x + y, x + y - 2")?;
    /// assert_eq!(parallels.cofactors(&ring.one())?, Some(ring.parse_list("1/2, -1/2")?));
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn cofactors(&self, f: &Polynomial<F>) -> Result<Option<Vec<Polynomial<F>>>, Error> {
        let division = nullstelle_poly::Divisors::new(self.ring(), self.generators())?.divide(f, self.control())?;
        if division.remainder.is_zero() {
            return Ok(Some(division.quotients));
        }
        if !self.contains(f)? {
            return Ok(None);
        }
        let erased = self.erased()?;
        let cofactors = within_limits(|| combination::of_member(&f.erase(), erased.generators(), self.control()))?;
        Ok(Some(cofactors.into_iter().map(|h| self.ring().restore(h)).collect::<Result<_, _>>()?))
    }

    /// The reduced basis with the matrices that lead to it from the generators and back.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn transformation(&self) -> Result<Transformation<F>, Error> {
        Ok(transformation(self.ring(), self.generators(), self.control())?)
    }

    /// Generators of the module of all (h₁, …, hₘ) with Σ hᵢfᵢ = 0; as few as possible if the fᵢ are homogeneous.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn syzygies(&self) -> Result<Vec<Vec<Polynomial<F>>>, Error> {
        Ok(syzygies(self.ring(), self.generators(), self.control())?)
    }
}
