//! Homogeneous parts, initial forms and homogenization.

use crate::{Error, Polynomial, Ring};
use nullstelle_field::Field;
use nullstelle_monomial::{Exponents, Monomial};
use std::collections::BTreeMap;

impl<F: Field> Polynomial<F> {
    /// Whether all terms have the same total degree.
    pub fn is_homogeneous(&self) -> bool {
        let degree = self.leading_monomial().map(Exponents::degree);
        self.monomials().all(|monomial| Some(monomial.degree()) == degree)
    }

    /// Whether all terms have the same weighted degree.
    pub fn is_homogeneous_for(&self, weights: &[i64]) -> bool {
        let degree = self.leading_monomial().map(|monomial| monomial.weighted_degree(weights));
        self.monomials().all(|monomial| Some(monomial.weighted_degree(weights)) == degree)
    }

    /// The terms of this total degree.
    #[must_use]
    pub fn homogeneous_part(&self, degree: u64) -> Self {
        self.filter_terms(|monomial| monomial.degree() == degree)
    }

    /// The nonzero homogeneous parts with their degrees, ascending.
    pub fn homogeneous_parts(&self) -> Vec<(u64, Self)> {
        self.group(|monomial| (monomial.degree(), monomial.into()))
    }

    /// The terms of the highest weighted degree.
    #[must_use]
    pub fn initial_form(&self, weights: &[i64]) -> Self {
        let highest = self.monomials().map(|monomial| monomial.weighted_degree(weights)).max();
        self.filter_terms(|monomial| Some(monomial.weighted_degree(weights)) == highest)
    }

    /// This polynomial as one in a single variable: the exponents that occur, ascending, each with its coefficient,
    /// a polynomial of the same ring in the other variables.
    pub fn coefficients_in(&self, variable: usize) -> Vec<(u32, Self)> {
        self.group(|monomial| {
            let mut rest = Monomial::from(monomial);
            (rest.get_mut(variable).map_or(0, std::mem::take), rest)
        })
    }

    /// Groups the terms by a key; within a group, `split` has to keep their order.
    fn group<K: Ord>(&self, split: impl Fn(&[u32]) -> (K, Monomial)) -> Vec<(K, Self)> {
        let mut groups = BTreeMap::<K, Vec<_>>::new();
        for (monomial, coefficient) in self.terms() {
            let (key, rest) = split(monomial);
            groups.entry(key).or_default().push((rest, coefficient.clone()));
        }
        groups.into_iter().map(|(key, terms)| (key, self.ring.polynomial_in_order(terms))).collect()
    }

    /// The homogenization in `target`, whose variables are this ring's followed by the homogenizing one.
    ///
    /// ```
    /// # use nullstelle_field::Rationals;
    /// # use nullstelle_monomial::Lex;
    /// # use nullstelle_poly::Ring;
    /// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let projective = Ring::new(Rationals, ["x", "y", "z"], Lex)?;
    /// assert_eq!(ring.parse("x^2 - y + 1")?.homogenize(&projective)?.to_string(), "x^2 - y*z + z^2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `target` has another field or not exactly one variable more, or an exponent overflows.
    pub fn homogenize(&self, target: &Ring<F>) -> Result<Self, Error> {
        self.require_field(target)?;
        target.require_count(self.ring.variable_count() + 1)?;
        let degree = self.degree().unwrap_or(0);
        let mut exponents = Vec::with_capacity(self.term_count() * target.variable_count());
        for monomial in self.monomials() {
            exponents.extend_from_slice(monomial);
            exponents.push((degree - monomial.degree()).try_into().map_err(|_| nullstelle_monomial::Error::Overflow)?);
        }
        Ok(target.normalise(exponents, self.coefficients.clone()))
    }

    /// Sets the last variable to one. The variables of `target` stand for the others.
    ///
    /// # Errors
    /// If `target` has another field or not exactly one variable less.
    pub fn dehomogenize(&self, target: &Ring<F>) -> Result<Self, Error> {
        self.ring.require_count(target.variable_count() + 1)?;
        self.map_monomials(target, |from, to| to.copy_from_slice(&from[..to.len()]))
    }
}
