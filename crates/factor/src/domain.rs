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

    /// The nonzero constant to divide by, to make coefficients fit for [`Scalars`]. Over ℚ it
    /// leaves coprime integers, the first of them positive.
    fn content(&self, _coefficients: &[Self::Element]) -> Self::Element {
        self.one()
    }

    /// The quotient by the [`content`](Self::content).
    fn primitive(f: Sparse<Self>) -> Sparse<Self> {
        let content = f.field.content(f.coefficients());
        match Some(content).filter(|c| !f.field.is_one(c)).and_then(|c| f.field.inv(&c)) {
            Some(inverse) => f.scale(&inverse),
            None => f,
        }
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
    fn content(&self, coefficients: &[Rational]) -> Rational {
        let (mut numerator, mut denominator) = (Rational::ZERO, BigInt::one());
        for c in coefficients {
            numerator = match (numerator.to_small(), c.to_small()) {
                (Some((1, _)), _) => numerator,
                (Some((a, _)), Some((b, _))) => integer::word_gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
                _ => integer::gcd(&numerator.numerator(), &c.numerator()).into(),
            };
            if !c.is_integer() {
                denominator = integer::lcm(&denominator, &c.denominator());
            }
        }
        let content = if denominator.is_one() { numerator } else { numerator / Rational::from(denominator) };
        match coefficients.first() {
            Some(first) if first.is_negative() => -content,
            Some(_) => content,
            None => Rational::ONE,
        }
    }
}
