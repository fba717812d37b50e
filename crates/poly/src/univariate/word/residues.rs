//! Arithmetic modulo a word, with sums of products reduced once rather than term by term.

use nullstelle_field::{Field, PrimeField};

/// Below this modulus, [`NARROW_RUN`] products add up within one word.
const NARROW: u64 = 1 << 28;
const NARROW_RUN: usize = 255;

/// A prime field, with the operations that the kernels want by value or in bulk.
#[derive(Clone, Copy, Debug)]
pub struct Residues(pub PrimeField);

/// A factor used many times, with Shoup's precomputed quotient.
#[derive(Clone, Copy, Debug)]
pub struct Scalar {
    value: u64,
    quotient: u64,
}

impl Scalar {
    /// A representative below `2 * modulus` of the product with any word.
    #[inline(always)]
    pub fn times(self, x: u64, modulus: u64) -> u64 {
        let estimate = (wide(self.quotient, x) >> 64) as u64;
        self.value.wrapping_mul(x).wrapping_sub(estimate.wrapping_mul(modulus))
    }
}

#[inline(always)]
pub fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// Takes `x < 2 * bound` below `bound`.
#[inline(always)]
pub fn fold(x: u64, bound: u64) -> u64 {
    x.min(x.wrapping_sub(bound))
}

impl Residues {
    #[inline]
    pub fn modulus(&self) -> u64 {
        self.0.modulus()
    }

    pub fn bits(&self) -> u32 {
        u64::BITS - (self.modulus() - 1).leading_zeros()
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        self.0.sub(&a, &b)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.0.mul(&a, &b)
    }

    /// The inverse of a unit.
    pub fn inv(&self, unit: u64) -> u64 {
        self.0.inv(&unit).unwrap_or(0)
    }

    pub fn scalar(&self, value: u64) -> Scalar {
        Scalar { value, quotient: ((u128::from(value) << 64) / u128::from(self.modulus())) as u64 }
    }

    /// Subtracts `factor * source` from the start of `target`.
    pub fn sub_scaled(&self, target: &mut [u64], factor: u64, source: &[u64]) {
        let (factor, modulus) = (self.scalar(self.sub(0, factor)), self.modulus());
        for (t, &s) in target.iter_mut().zip(source) {
            *t = fold(*t + fold(factor.times(s, modulus), modulus), modulus);
        }
    }

    /// The sum of the products of corresponding entries, as far as both slices reach.
    #[inline]
    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        if self.modulus() < NARROW {
            // The casts let the compiler use vector multiplications of half words.
            let narrow = |(&x, &y): (&u64, &u64)| u64::from(x as u32) * u64::from(y as u32);
            let runs = a.chunks(NARROW_RUN).zip(b.chunks(NARROW_RUN));
            return runs.fold(0, |sum, (a, b)| self.0.reduce(a.iter().zip(b).map(narrow).fold(sum, u64::wrapping_add)));
        }
        self.0.dot(a, b)
    }
}
