//! Homogenization, initial ideals and flat degenerations.
//!
//! Generators do not suffice for any of them, since their top parts may cancel. A Gröbner basis for an order that
//! refines the grading does.

use crate::{Error, Ideal};
use nullstelle_field::Field;
use nullstelle_monomial::{Error::Overflow, Exponents, Grevlex, Monomial, MonomialIdeal, Weighted};
use nullstelle_poly::{Polynomial, Ring};

impl<F: Field> Ideal<F> {
    /// The ideal of the leading monomials of all members, for the ring's order.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn leading_ideal(&self) -> Result<MonomialIdeal, Error> {
        match self.as_monomial() {
            Some(ideal) => Ok(ideal),
            None => Ok(MonomialIdeal::new(self.ring().variable_count(), self.groebner_basis()?.leading_monomials())?),
        }
    }

    /// The ideal of the homogenizations of all members, in the grevlex ring with one more variable, `name`, at the
    /// end. Its solutions are the projective closure.
    ///
    /// # Errors
    /// If the name is invalid or taken, or the computation fails.
    pub fn homogenize(&self, name: &str) -> Result<Self, Error> {
        let ring = self.ring_with(name)?;
        let generators = self.grevlex_basis()?.iter().map(|f| f.homogenize(&ring));
        Ok(self.hand_down(Self::new(&ring, generators.collect::<Result<Vec<_>, _>>()?)?))
    }

    /// The ideal of the terms of highest weight of all members. The weights may have any sign.
    ///
    /// # Errors
    /// If there is not one weight for each variable, or the computation fails.
    pub fn initial_ideal(&self, weights: &[i64]) -> Result<Self, Error> {
        self.with_generators(self.basis_for(weights)?.iter().map(|f| f.initial_form(weights)))
    }

    /// The flat family that is this ideal at `name` = 1 and its [initial ideal](Self::initial_ideal) at `name` = 0,
    /// in the grevlex ring with that variable at the end.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let hyperbola = Ideal::parse(&ring, "x*y - 1")?;
    /// assert_eq!(hyperbola.flat_degeneration(&[1, 2], "t")?.to_string(), "(-t^3 + x*y)");
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is not one weight for each variable, the name is invalid or taken, or the computation fails.
    pub fn flat_degeneration(&self, weights: &[i64], name: &str) -> Result<Self, Error> {
        let ring = self.ring_with(name)?;
        let deform = |f: &Polynomial<F>| {
            let highest = f.monomials().map(|monomial| monomial.weighted_degree(weights)).max().unwrap_or(0);
            let terms = f.terms().map(|(monomial, coefficient)| {
                let gap = u32::try_from(highest - monomial.weighted_degree(weights)).map_err(|_| Overflow)?;
                Ok((monomial.iter().copied().chain([gap]).collect::<Monomial>(), coefficient.clone()))
            });
            Ok(ring.polynomial(terms.collect::<Result<Vec<_>, Error>>()?)?)
        };
        let family = self.basis_for(weights)?.iter().map(deform).collect::<Result<Vec<_>, Error>>()?;
        Ok(self.hand_down(Self::new(&ring, family)?))
    }

    /// Members whose initial forms generate the initial ideal.
    fn basis_for(&self, weights: &[i64]) -> Result<Vec<Polynomial<F>>, Error> {
        let (ring, found) = (self.ring(), weights.len());
        if found != ring.variable_count() {
            return Err(nullstelle_poly::Error::VariableCount { expected: ring.variable_count(), found }.into());
        }
        let lowest = weights.iter().copied().fold(0, i64::min);
        if lowest == 0 {
            let refined = self.with_order(Weighted::new(weights)?)?;
            return refined.groebner_basis()?.iter().map(|f| Ok(f.to_ring(ring)?)).collect();
        }
        // No order refines a negative weight, but on homogeneous polynomials all weights can be raised alike.
        let raised = weights.iter().chain(&[0]).map(|weight| weight.checked_sub(lowest).ok_or(Overflow));
        let closure = self.homogenize(&ring.fresh_names("h", 1)[0])?;
        let basis = closure.basis_for(&raised.collect::<Result<Vec<_>, _>>()?)?;
        basis.iter().map(|f| Ok(f.dehomogenize(ring)?)).collect()
    }

    fn ring_with(&self, name: &str) -> Result<Ring<F>, Error> {
        let names = self.ring().names().iter().map(String::as_str).chain([name]);
        Ok(Ring::new(self.ring().field().clone(), names, Grevlex)?)
    }
}
