//! Integers that stay in a machine word while they fit, and grow when they do not.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg};

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{Signed, ToPrimitive};

/// An integer. `Big` never holds a value that fits `Small`, so the derived equality is right.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Integer {
    Small(i64),
    Big(Box<BigInt>),
}

use Integer::{Big, Small};

impl Integer {
    pub(crate) const ZERO: Self = Small(0);
    pub(crate) const ONE: Self = Small(1);

    pub(crate) fn to_big(&self) -> BigInt {
        match self {
            Small(a) => BigInt::from(*a),
            Big(a) => (**a).clone(),
        }
    }

    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        match self {
            Small(a) => a.cmp(&0),
            Big(a) if a.is_positive() => Ordering::Greater,
            Big(_) => Ordering::Less,
        }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    /// The quotient, rounded towards zero.
    pub(crate) fn quotient(&self, divisor: &Self) -> Self {
        match (self, divisor) {
            (Small(a), Small(b @ 1..)) => Small(a / b),
            _ => (self.to_big() / divisor.to_big()).into(),
        }
    }

    /// The greatest common divisor, which is never negative.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        match (self, other) {
            (Small(a), Small(b)) => i128::from(a.unsigned_abs().gcd(&b.unsigned_abs())).into(),
            _ => self.to_big().gcd(&other.to_big()).into(),
        }
    }

    /// `a·b − c·d`, the step of every elimination.
    #[inline]
    pub(crate) fn cross(a: &Self, b: &Self, c: &Self, d: &Self) -> Self {
        if let (Small(a), Small(b), Small(c), Small(d)) = (a, b, c, d) {
            // The products lie in (−2¹²⁶, 2¹²⁶], so their difference fits.
            return (wide(*a, *b) - wide(*c, *d)).into();
        }
        (a.to_big() * b.to_big() - c.to_big() * d.to_big()).into()
    }
}

#[inline]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

impl From<i64> for Integer {
    fn from(value: i64) -> Self {
        Small(value)
    }
}

impl From<i128> for Integer {
    #[inline]
    fn from(value: i128) -> Self {
        i64::try_from(value).map_or_else(|_| Big(Box::new(value.into())), Small)
    }
}

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Big(Box::new(value)), Small)
    }
}

impl Add for &Integer {
    type Output = Integer;

    #[inline]
    fn add(self, other: Self) -> Integer {
        match (self, other) {
            (Small(a), Small(b)) => (i128::from(*a) + i128::from(*b)).into(),
            _ => (self.to_big() + other.to_big()).into(),
        }
    }
}

impl Mul for &Integer {
    type Output = Integer;

    #[inline]
    fn mul(self, other: Self) -> Integer {
        match (self, other) {
            (Small(a), Small(b)) => wide(*a, *b).into(),
            _ => (self.to_big() * other.to_big()).into(),
        }
    }
}

impl Neg for &Integer {
    type Output = Integer;

    fn neg(self) -> Integer {
        self * &Small(-1)
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.to_big().cmp(&other.to_big()),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_big_integers_at_the_edges_of_a_word() {
        let edges = [i64::MIN, i64::MIN + 1, -3, -1, 1, 6, i64::MAX].map(BigInt::from);
        let values: Vec<BigInt> = edges.iter().flat_map(|e| [e.clone(), e * 2]).collect();
        for a in &values {
            for b in &values {
                let (x, y) = (Integer::from(a.clone()), Integer::from(b.clone()));
                assert_eq!(&x + &y, (a + b).into());
                assert_eq!(&x * &y, (a * b).into());
                assert_eq!(-&x, (-a).into());
                assert_eq!(x.quotient(&y), (a / b).into());
                assert_eq!(x.gcd(&y), a.gcd(b).into());
                assert_eq!(Integer::cross(&x, &x, &x, &y), (a * a - a * b).into());
                assert_eq!(x.cmp(&y), a.cmp(b));
            }
        }
    }
}
