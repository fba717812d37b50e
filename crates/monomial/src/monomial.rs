//! Exponent vectors and their arithmetic.

use crate::Error;
use smallvec::SmallVec;
use std::borrow::Borrow;
use std::ops::{Deref, DerefMut};

/// An owned exponent vector. It dereferences to `[u32]`, on which [`Exponents`] has the arithmetic.
///
/// `Ord` compares the raw exponents, for use in maps; to compare monomials use a [`MonomialOrder`](crate::MonomialOrder).
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Monomial(SmallVec<[u32; 10]>);

impl Monomial {
    /// The monomial 1 in so many variables.
    pub fn one(variable_count: usize) -> Self {
        Self(SmallVec::from_elem(0, variable_count))
    }

    /// A power of the variable with the given index; 1 if there is no such variable.
    pub fn power(variable_count: usize, variable: usize, exponent: u32) -> Self {
        (0..variable_count).map(|index| if index == variable { exponent } else { 0 }).collect()
    }
}

/// Monomial arithmetic on exponent vectors. Both operands must have the same length.
pub trait Exponents: sealed::Sealed {
    /// The total degree.
    fn degree(&self) -> u64;

    /// The degree when the variables have these weights.
    fn weighted_degree(&self, weights: &[i64]) -> i128;

    /// Whether this is the monomial 1.
    fn is_one(&self) -> bool;

    /// Whether this monomial divides `other`.
    fn divides(&self, other: &[u32]) -> bool;

    /// Whether no variable occurs in both.
    fn is_coprime(&self, other: &[u32]) -> bool;

    /// The least common multiple.
    fn lcm(&self, other: &[u32]) -> Monomial;

    /// The greatest common divisor.
    fn gcd(&self, other: &[u32]) -> Monomial;

    /// The product.
    ///
    /// # Errors
    /// If an exponent overflows.
    fn times(&self, other: &[u32]) -> Result<Monomial, Error>;

    /// The power.
    ///
    /// # Errors
    /// If an exponent overflows.
    fn pow(&self, exponent: u32) -> Result<Monomial, Error>;

    /// The quotient by `divisor`, or `None` if it does not divide.
    fn divided_by(&self, divisor: &[u32]) -> Option<Monomial>;

    /// The quotient by the greatest common divisor with `other`.
    fn colon(&self, other: &[u32]) -> Monomial;

    /// The indices of the variables that occur.
    fn support(&self) -> impl Iterator<Item = usize>;

    /// A summary for rejecting divisors fast: if `a` divides `b`, then `a.mask() & !b.mask()` is zero.
    fn mask(&self) -> u64;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for [u32] {}
}

impl Exponents for [u32] {
    #[inline]
    fn degree(&self) -> u64 {
        self.iter().map(|&exponent| u64::from(exponent)).sum()
    }

    #[inline]
    fn weighted_degree(&self, weights: &[i64]) -> i128 {
        self.iter().zip(weights).map(|(&exponent, &weight)| i128::from(exponent) * i128::from(weight)).sum()
    }

    #[inline]
    fn is_one(&self) -> bool {
        self.iter().all(|&exponent| exponent == 0)
    }

    #[inline]
    fn divides(&self, other: &[u32]) -> bool {
        self.iter().zip(other).all(|(a, b)| a <= b)
    }

    #[inline]
    fn is_coprime(&self, other: &[u32]) -> bool {
        self.iter().zip(other).all(|(&a, &b)| a == 0 || b == 0)
    }

    fn lcm(&self, other: &[u32]) -> Monomial {
        combine(self, other, u32::max)
    }

    fn gcd(&self, other: &[u32]) -> Monomial {
        combine(self, other, u32::min)
    }

    fn times(&self, other: &[u32]) -> Result<Monomial, Error> {
        let product = combine(self, other, u32::wrapping_add);
        if self.divides(&product) { Ok(product) } else { Err(Error::Overflow) }
    }

    fn pow(&self, exponent: u32) -> Result<Monomial, Error> {
        self.iter().map(|a| a.checked_mul(exponent).ok_or(Error::Overflow)).collect()
    }

    fn divided_by(&self, divisor: &[u32]) -> Option<Monomial> {
        divisor.divides(self).then(|| self.colon(divisor))
    }

    fn colon(&self, other: &[u32]) -> Monomial {
        combine(self, other, u32::saturating_sub)
    }

    fn support(&self) -> impl Iterator<Item = usize> {
        self.iter().enumerate().filter_map(|(index, &exponent)| (exponent > 0).then_some(index))
    }

    fn mask(&self) -> u64 {
        // Each variable counts its exponent in unary, in an equal share of the bits.
        let share = (64 / self.len().max(1) as u32).clamp(1, 32);
        let unary = |exponent: u32| (1_u64 << exponent.min(share)) - 1;
        self.iter().fold(0, |mask, &exponent| mask.rotate_left(share) | unary(exponent))
    }
}

#[inline]
fn combine(a: &[u32], b: &[u32], operation: impl Fn(u32, u32) -> u32) -> Monomial {
    let mut result = Monomial::from(a);
    result.iter_mut().zip(b).for_each(|(a, &b)| *a = operation(*a, b));
    result
}

impl Deref for Monomial {
    type Target = [u32];
    #[inline]
    fn deref(&self) -> &[u32] {
        &self.0
    }
}

impl DerefMut for Monomial {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }
}

impl AsRef<[u32]> for Monomial {
    #[inline]
    fn as_ref(&self) -> &[u32] {
        self
    }
}

impl Borrow<[u32]> for Monomial {
    #[inline]
    fn borrow(&self) -> &[u32] {
        self
    }
}

impl From<&[u32]> for Monomial {
    #[inline]
    fn from(exponents: &[u32]) -> Self {
        Self(SmallVec::from_slice(exponents))
    }
}

impl From<Vec<u32>> for Monomial {
    fn from(exponents: Vec<u32>) -> Self {
        Self(SmallVec::from_vec(exponents))
    }
}

impl<const N: usize> From<[u32; N]> for Monomial {
    fn from(exponents: [u32; N]) -> Self {
        Self::from(&exponents[..])
    }
}

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        Self(exponents.into_iter().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn the_lattice_laws_hold(pairs in prop::collection::vec((0..4_u32, 0..40_u32), 0..100)) {
            let (a, b): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
            let (lcm, gcd) = (a.lcm(&b), a.gcd(&b));
            prop_assert_eq!(lcm.times(&gcd), a.times(&b));
            prop_assert_eq!(lcm.divided_by(&b), Some(a.colon(&b)));
            prop_assert_eq!(a.is_coprime(&b), gcd.is_one());
            prop_assert_eq!(a.mask() & !lcm.mask(), 0);
        }
    }

    #[test]
    fn overflow_is_an_error() {
        assert_eq!([u32::MAX - 1].times(&[1]), Ok([u32::MAX].into()));
        assert_eq!([u32::MAX].times(&[1]), Err(Error::Overflow));
        assert_eq!([1 << 16].pow(1 << 16), Err(Error::Overflow));
    }
}
