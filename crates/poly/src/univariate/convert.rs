//! Passing between dense polynomials, sparse ones, and the forms that the kernels work on.

use std::any::Any;
use std::borrow::Cow;

use nullstelle_field::{Field, Kind, PrimeField, Rational, Rationals};
use nullstelle_monomial::Monomial;
use num_bigint::BigInt;

use super::{IntegerPolynomial, Univariate};
use crate::{Error, Polynomial, Ring};

impl<F: Field> Polynomial<F> {
    /// The dense form in the variable with this index, or `None` if another variable occurs.
    ///
    /// It takes memory in proportion to the degree.
    pub fn to_univariate(&self, variable: usize) -> Option<Univariate<F>> {
        if self.used_variables().iter().any(|&used| used != variable) {
            return None;
        }
        let mut coefficients = vec![self.field().zero(); self.degree_in(variable) as usize + 1];
        for (monomial, c) in self.terms() {
            coefficients[monomial.get(variable).map_or(0, |&e| e as usize)] = c.clone();
        }
        Some(Univariate::new(self.field().clone(), coefficients))
    }
}

impl<F: Field> Univariate<F> {
    /// The sparse form, in the variable of `ring` with this index.
    ///
    /// # Errors
    /// If the ring has another field or no such variable.
    pub fn to_polynomial(&self, ring: &Ring<F>, variable: usize) -> Result<Polynomial<F>, Error> {
        if *ring.field() != self.field {
            return Err(Error::RingMismatch(format!("{}[x]", self.field), ring.to_string()));
        } else if variable >= ring.variable_count() {
            return Err(Error::UnknownVariable(format!("#{variable}")));
        }
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, c)| !self.field.is_zero(c));
        let power = |exponent: usize| Monomial::power(ring.variable_count(), variable, exponent as u32);
        ring.polynomial(terms.map(|(exponent, c)| (power(exponent), c.clone())))
    }

    /// The coefficients of a polynomial whose field is of the kind of `prime`.
    pub(super) fn words(&self, prime: &PrimeField) -> Cow<'_, [u64]> {
        match (self as &dyn Any).downcast_ref::<Univariate<PrimeField>>() {
            Some(native) => Cow::Borrowed(&native.coefficients),
            None => {
                let word = |c| self.field.to_rational(c).and_then(|q| prime.rational(&q));
                self.coefficients.iter().map(|c| word(c).expect(PRIME_FIELD)).collect()
            }
        }
    }

    pub(super) fn with_words(&self, mut words: Vec<u64>) -> Self {
        let native = (&self.field as &dyn Any).is::<PrimeField>();
        let coefficients = match (&mut words as &mut dyn Any).downcast_mut().filter(|_| native) {
            Some(same) => std::mem::take(same),
            None => words.iter().map(|&word| self.field.integer(word as i64)).collect(),
        };
        self.with(coefficients)
    }

    /// A denominator and a numerator of a polynomial over a prime field.
    pub(super) fn integral(&self) -> (BigInt, IntegerPolynomial) {
        debug_assert_ne!(self.field.kind(), Kind::Other);
        IntegerPolynomial::clear_denominators(&self.map(Rationals, |c| self.field.to_rational(c).expect(PRIME_FIELD)))
    }

    /// The quotient of an integer polynomial by a unit of this field.
    pub(super) fn with_fraction(&self, numerator: IntegerPolynomial, denominator: &BigInt) -> Self {
        let element = |c| Rational::new(c, denominator.clone()).and_then(|q| self.field.rational(&q));
        let coefficients = numerator.into_coefficients().into_iter();
        self.with(coefficients.map(|c| element(c).expect("the denominator is a unit")).collect())
    }
}

const PRIME_FIELD: &str = "a prime field gives a fraction for every element";
