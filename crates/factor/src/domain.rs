//! The way in and out of the working form, which has three kinds of coefficients: integers for ℚ,
//! words for small prime fields, and erased elements for every other field.

use nullstelle_field::{AnyElement, AnyField, Field, PrimeField, Rational, Rationals, integer};
use nullstelle_poly::{Polynomial, Ring};
use num_bigint::BigInt;
use num_traits::One;

use crate::Error;
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// Evaluates `$body` with `$domain` bound to the [`Domain`] for an erased field.
macro_rules! with_domain {
    ($field:expr, $domain:ident => $body:expr) => {
        match $field.kind() {
            nullstelle_field::Kind::Rationals => {
                let $domain = &nullstelle_field::Rationals;
                $body
            }
            nullstelle_field::Kind::WordPrime(ref $domain) => $body,
            _ => {
                let $domain = $field;
                $body
            }
        }
    };
}
pub(crate) use with_domain;

/// Coefficients that can stand in for those of an erased field.
pub trait Domain: Scalars {
    fn read(&self, source: &AnyField, c: &AnyElement) -> Self::Element {
        let image = source.to_rational(c).and_then(|q| self.rational(&q));
        image.expect("a prime field gives a fraction for every element")
    }

    fn erase(&self, target: &AnyField, c: &Self::Element) -> AnyElement {
        let image = self.to_rational(c).and_then(|q| target.rational(&q));
        image.expect("a prime field gives a fraction for every element")
    }

    /// A constant multiple that is fit for [`Scalars`]: over ℚ, integral, primitive and positive.
    fn primitive(f: Sparse<Self>) -> Sparse<Self> {
        f
    }

    /// The polynomial with exactly its coefficients.
    fn copy(&self, f: &Polynomial<AnyField>) -> Sparse<Self> {
        let mut sparse = Sparse::zero(self, f.ring().variable_count());
        f.terms().for_each(|(m, c)| sparse.push(m.iter().copied(), self.read(f.field(), c)));
        sparse.sorted()
    }

    /// The polynomial up to a constant.
    fn import(&self, f: &Polynomial<AnyField>) -> Sparse<Self> {
        Self::primitive(self.copy(f))
    }

    fn export(f: &Sparse<Self>, ring: &Ring<AnyField>) -> Result<Polynomial<AnyField>, Error> {
        Ok(ring.polynomial(f.terms().map(|(m, c)| (m, f.field.erase(ring.field(), c))))?)
    }
}

impl Domain for PrimeField {}

impl Domain for AnyField {
    fn read(&self, _: &AnyField, c: &AnyElement) -> AnyElement {
        c.clone()
    }

    fn erase(&self, _: &AnyField, c: &AnyElement) -> AnyElement {
        c.clone()
    }
}

impl Domain for Rationals {
    fn primitive(f: Sparse<Self>) -> Sparse<Self> {
        match rational_content(f.coefficients()).recip() {
            Some(inverse) => f.scale(&inverse),
            None => f,
        }
    }
}

/// The fraction that leaves coprime integers when it is divided out, the first of them positive.
pub fn rational_content(coefficients: &[Rational]) -> Rational {
    let (mut numerator, mut denominator) = (BigInt::ZERO, BigInt::one());
    for c in coefficients {
        if !numerator.is_one() {
            numerator = integer::gcd(&numerator, &c.numerator());
        }
        if !c.is_integer() {
            denominator = integer::lcm(&denominator, &c.denominator());
        }
    }
    let content = Rational::from_coprime(numerator, denominator);
    if coefficients.first().is_some_and(Rational::is_negative) { -content } else { content }
}
