//! The field ℚ.

use crate::{Field, Kind, Rational};
use num_bigint::{BigInt, BigUint};
use std::fmt;

/// The field ℚ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rationals;

impl Field for Rationals {
    type Element = Rational;

    #[inline]
    fn zero(&self) -> Rational {
        Rational::ZERO
    }

    #[inline]
    fn one(&self) -> Rational {
        Rational::ONE
    }

    #[inline]
    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        a + b
    }

    #[inline]
    fn neg(&self, a: &Rational) -> Rational {
        -a
    }

    #[inline]
    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        a * b
    }

    fn inv(&self, a: &Rational) -> Option<Rational> {
        a.recip()
    }

    fn pow(&self, a: &Rational, n: u64) -> Rational {
        let raise = |base: &BigInt| num_traits::Pow::pow(base, n);
        Rational::from_coprime(raise(&a.numerator()), raise(&a.denominator()))
    }

    #[inline]
    fn integer(&self, n: i64) -> Rational {
        n.into()
    }

    fn big_integer(&self, n: &BigInt) -> Rational {
        n.clone().into()
    }

    fn rational(&self, q: &Rational) -> Option<Rational> {
        Some(q.clone())
    }

    fn to_rational(&self, a: &Rational) -> Option<Rational> {
        Some(a.clone())
    }

    fn characteristic(&self) -> BigUint {
        BigUint::ZERO
    }

    fn kind(&self) -> Kind {
        Kind::Rationals
    }

    fn write(&self, a: &Rational, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }
}

impl fmt::Display for Rationals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("QQ")
    }
}
