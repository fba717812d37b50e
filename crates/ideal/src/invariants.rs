//! Dimension, degree and Hilbert series.
//!
//! The standard monomials are a basis of the quotient ring, so all of these are read off a leading ideal. Counting by
//! degree needs an order that refines the degree, or a homogeneous ideal.

use crate::{Error, Ideal};
use nullstelle_field::{BigUint, Field};
use nullstelle_groebner::GroebnerBasis;
use nullstelle_monomial::{HilbertSeries, IndependentSets, MonomialIdeal};
use nullstelle_poly::Polynomial;

impl<F: Field> Ideal<F> {
    /// The dimension of the set of solutions, or `None` if there are none.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn dimension(&self) -> Result<Option<usize>, Error> {
        Ok(self.staircase(Self::any_basis)?.dimension(self.control())?)
    }

    /// The number of points, with multiplicity, in which a general affine space of complementary dimension meets the
    /// solutions. It is 0 for the unit ideal.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn degree(&self) -> Result<BigUint, Error> {
        Ok(self.affine_hilbert_series()?.degree())
    }

    /// The largest sets of variables in which the [leading ideal](Self::leading_ideal) has no monomial: all of them, or
    /// `limit` if there are more. No member but zero is a polynomial in such a set alone.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn independent_sets(&self, limit: usize) -> Result<IndependentSets, Error> {
        // With finitely many solutions the order makes no difference, and changing it may be dear.
        let cheap = self.staircase(Self::any_basis)?;
        let leading = if cheap.is_zero_dimensional() { cheap } else { self.leading_ideal()? };
        Ok(leading.independent_sets(limit, self.control())?)
    }

    /// Whether the ideal has homogeneous generators, be it those given or others.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_homogeneous(&self) -> Result<bool, Error> {
        self.is_homogeneous_for(&vec![1; self.ring().variable_count()])
    }

    /// Whether the ideal has generators that are homogeneous for these weights. If so, its reduced bases are.
    ///
    /// # Errors
    /// If there is not one weight for each variable, or the computation fails.
    pub fn is_homogeneous_for(&self, weights: &[i64]) -> Result<bool, Error> {
        let (expected, found) = (self.ring().variable_count(), weights.len());
        if expected != found {
            return Err(nullstelle_poly::Error::VariableCount { expected, found }.into());
        }
        let all = |list: &[Polynomial<F>]| list.iter().all(|f| f.is_homogeneous_for(weights));
        Ok(all(self.generators()) || all(self.any_basis()?))
    }

    /// The series whose coefficient of tᵈ is the dimension of the quotient ring's part of degree d.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let ring = Ring::new(Rationals, ["w", "x", "y", "z"], Lex)?;
    /// let series = Ideal::parse(&ring, "w*y - x^2, x*z - y^2, w*z - x*y")?.hilbert_series()?;
    /// assert_eq!(series.cancelled()?.to_string(), "(1 + 2*t) / (1 - t)^2");
    /// assert_eq!(series.coefficient(10)?, 31.into());
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the ideal is not homogeneous, or the computation fails.
    pub fn hilbert_series(&self) -> Result<HilbertSeries, Error> {
        self.weighted_hilbert_series(&vec![1; self.ring().variable_count()])
    }

    /// The Hilbert series when the variables have these degrees.
    ///
    /// # Errors
    /// If there is not one positive weight for each variable, the ideal is not homogeneous for them, or the
    /// computation fails.
    pub fn weighted_hilbert_series(&self, weights: &[u32]) -> Result<HilbertSeries, Error> {
        if !self.is_homogeneous_for(&weights.iter().map(|&weight| weight.into()).collect::<Vec<_>>())? {
            return Err(Error::NotHomogeneous);
        }
        Ok(self.staircase(Self::any_basis)?.weighted_hilbert_series(weights, self.control())?)
    }

    /// The series whose coefficient of tᵈ is the dimension of the polynomials of degree at most d, modulo the ideal.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn affine_hilbert_series(&self) -> Result<HilbertSeries, Error> {
        Ok(self.staircase(Self::grevlex_basis)?.hilbert_series(self.control())?.cumulative())
    }

    /// Checks that there are finitely many solutions, possibly none.
    ///
    /// # Errors
    /// If there are infinitely many, naming the dimension, or the computation fails.
    pub fn require_finite(&self) -> Result<(), Error> {
        match self.dimension()? {
            None | Some(0) => Ok(()),
            Some(dimension) => Err(Error::PositiveDimension(dimension)),
        }
    }

    /// The leading ideal of the chosen basis. Monomial generators need no basis.
    fn staircase(&self, basis: fn(&Self) -> Result<&GroebnerBasis<F>, Error>) -> Result<MonomialIdeal, Error> {
        match self.as_monomial() {
            Some(ideal) => Ok(ideal),
            None => Ok(MonomialIdeal::new(self.ring().variable_count(), basis(self)?.leading_monomials())?),
        }
    }
}
