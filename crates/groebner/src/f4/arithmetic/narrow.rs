//! Primes below 2³², with 64-bit sums in vector registers.
//!
//! Residues are centred, so a product is at most p²/4. A sum stays within ±M, a multiple of p just below 2⁶²: after
//! adding products worth at most M, moving it by M towards zero restores that, without any multiplication.

use super::{Arithmetic, Lanes, simd};
use crate::Kernel;
use nullstelle_field::{AnyElement, Field, PrimeField, Rng};

pub(crate) struct Narrow {
    field: PrimeField,
    kernel: Kernel,
    limits: Limits,
}

/// What the kernels need to know of the prime.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(super) prime: i64,
    /// The bound M.
    pub(super) bound: i64,
    /// How many products may be added before folding.
    pub(super) products: usize,
    /// Whether sums need folding at all.
    pub(super) folds: bool,
}

impl Limits {
    /// For a bound just below `2^bits`.
    pub(super) fn new(field: PrimeField, bits: u32, folds: bool) -> Self {
        let prime = field.modulus() as i64;
        let bound = ((1 << bits) - 1) / prime * prime;
        Self { prime, bound, products: (bound / (prime / 2).pow(2)).min(1 << 20) as usize, folds }
    }
}

impl Narrow {
    pub(crate) fn new(field: PrimeField, kernel: Kernel) -> Self {
        debug_assert!(field.modulus() >> 32 == 0);
        // Below 2¹⁶, even 2³² products stay within the bound.
        Self { field, kernel, limits: Limits::new(field, 62, field.modulus() >> 16 > 0) }
    }

    #[inline]
    pub(crate) fn centre(&self, residue: u32) -> i32 {
        let p = self.limits.prime as u32;
        residue.wrapping_sub(if residue > p / 2 { p } else { 0 }) as i32
    }

    #[inline]
    pub(crate) fn residue(&self, a: i32) -> u32 {
        (a as u32).wrapping_add((a >> 31) as u32 & self.limits.prime as u32)
    }
}

impl Arithmetic for Narrow {
    type Scalar = i32;
    type Sum = i64;
    const COST: u64 = 1;
    const LANE_GAIN: u64 = 4;

    #[inline]
    fn import(&self, element: &AnyElement) -> i32 {
        self.centre(element.downcast_ref::<u64>().map_or(0, |&word| word as u32))
    }

    #[inline]
    fn export(&self, scalar: &i32) -> AnyElement {
        u64::from(self.residue(*scalar)).into()
    }

    fn zero(&self) -> i32 {
        0
    }

    fn one(&self) -> i32 {
        1
    }

    #[inline]
    fn neg(&self, a: &i32) -> i32 {
        if self.limits.prime == 2 { *a } else { -a }
    }

    fn inv(&self, a: &i32) -> Option<i32> {
        self.field.inv(&self.residue(*a).into()).map(|inverse| self.centre(inverse as u32))
    }

    #[inline]
    fn random(&self, rng: &mut Rng) -> i32 {
        self.centre(rng.below(self.field.modulus()) as u32)
    }

    #[inline]
    fn widen(&self, a: &i32) -> i64 {
        (*a).into()
    }

    #[inline]
    fn narrow(&self, widened: &i64) -> i32 {
        *widened as i32
    }

    #[inline]
    fn reduce(&self, sum: &i64) -> i32 {
        self.centre(self.field.reduce((sum + self.limits.bound) as u64) as u32)
    }

    fn random_bits(&self) -> f64 {
        (self.limits.prime as f64).log2()
    }

    fn add_scaled(&self, target: &mut [i32], factor: &i32, source: &[i32]) {
        if self.limits.prime == 2 {
            return target.iter_mut().zip(source).for_each(|(sum, entry)| *sum ^= factor & entry);
        }
        // The quotient by p is rounded in floating point, which is right to within 2⁻²⁰; the remainder is then exact in
        // wrapping arithmetic. Only a value within that error of p/2 can land on the wrong side, and is mended after.
        let (p, factor) = (self.limits.prime as i32, *factor);
        let half = (self.limits.prime / 2) as i32;
        if half > i32::MAX - (1 << 14) {
            let exact = |sum: i32, entry: i32| self.reduce(&(i64::from(sum) + i64::from(factor) * i64::from(entry)));
            return target.iter_mut().zip(source).for_each(|(sum, &entry)| *sum = exact(*sum, entry));
        }
        let inverse = 1.0 / self.limits.prime as f64;
        let ratio = f64::from(factor) * inverse;
        simd::run(
            self.kernel,
            #[inline(always)]
            || {
                for (sum, &entry) in target.iter_mut().zip(source) {
                    let quotient =
                        (f64::from(entry) * ratio + f64::from(*sum) * inverse + simd::ROUNDER).to_bits() as i32;
                    let rest = sum.wrapping_add(factor.wrapping_mul(entry)).wrapping_sub(quotient.wrapping_mul(p));
                    *sum = rest.wrapping_sub(if rest > half { p } else { 0 }).wrapping_add(if rest < -half {
                        p
                    } else {
                        0
                    });
                }
            },
        );
    }

    #[inline]
    fn add_row(&self, sums: &mut [i64], columns: &[u32], factor: &i32, row: &[i32]) {
        let (factor, bound) = (i64::from(*factor), self.limits.bound);
        let terms = columns.iter().zip(row).map(|(&column, &entry)| (column as usize, factor * i64::from(entry)));
        if !self.limits.folds {
            return terms.for_each(|(column, product)| sums[column] += product);
        }
        for (column, product) in terms {
            let total = sums[column] + product;
            sums[column] = total + ((total >> 63 & (2 * bound)) - bound);
        }
    }

    #[inline]
    fn last_touched(&self, sums: &[i64]) -> Option<usize> {
        super::last_nonzero::<i64, 8>(sums)
    }

    #[inline]
    fn cancel(&self, column: &mut Lanes<i64>, factors: &mut Lanes<i64>) -> bool {
        if column.0.iter().fold(0, |bits, sum| bits | sum) == 0 {
            return false;
        }
        let mut bits = 0;
        for (sum, factor) in column.0.iter_mut().zip(&mut factors.0) {
            *factor = self.reduce(&-std::mem::take(sum)).into();
            bits |= *factor;
        }
        bits != 0
    }

    #[inline]
    fn accumulate(
        &self,
        sums: &mut [Lanes<i64>],
        columns: &[u32],
        factors: &[Lanes<i64>],
        rows: &[&[i32]],
        lanes: usize,
    ) {
        simd::dispatch(self.kernel, simd::Job { limits: self.limits, sums, columns, factors, rows, lanes });
    }
}
