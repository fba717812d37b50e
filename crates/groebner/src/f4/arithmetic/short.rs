//! Primes below 2¹⁵, with 32-bit sums.
//!
//! The scheme is that of [`Narrow`], one size down: the bound M is just below 2³⁰, and at least four products fit under
//! it. The sums take half the cache, and one instruction multiplies by two pivot rows at once.

use super::narrow::Limits;
use super::{Arithmetic, Lanes, Narrow, simd};
use crate::Kernel;
use nullstelle_field::{AnyElement, PrimeField, Rng};

pub(crate) struct Short {
    /// Reduced elements are the same as there.
    scalars: Narrow,
    kernel: Kernel,
    limits: Limits,
    inverse: f64,
}

impl Short {
    pub(crate) fn new(field: PrimeField, kernel: Kernel) -> Option<Self> {
        let limits = (field.modulus() >> 15 == 0).then(|| Limits::new(field, 30, true))?;
        Some(Self { scalars: Narrow::new(field, kernel), kernel, limits, inverse: 1.0 / limits.prime as f64 })
    }
}

impl Arithmetic for Short {
    type Scalar = i32;
    type Sum = i32;
    const COST: u64 = 1;
    const LANE_GAIN: u64 = 8;

    fn import(&self, element: &AnyElement) -> i32 {
        self.scalars.import(element)
    }

    fn export(&self, scalar: &i32) -> AnyElement {
        self.scalars.export(scalar)
    }

    fn zero(&self) -> i32 {
        0
    }

    fn one(&self) -> i32 {
        1
    }

    fn neg(&self, a: &i32) -> i32 {
        self.scalars.neg(a)
    }

    fn inv(&self, a: &i32) -> Option<i32> {
        self.scalars.inv(a)
    }

    fn random(&self, rng: &mut Rng) -> i32 {
        self.scalars.random(rng)
    }

    fn widen(&self, a: &i32) -> i32 {
        *a
    }

    fn narrow(&self, widened: &i32) -> i32 {
        *widened
    }

    /// For odd p the quotient is never within rounding error of a half, so the remainder is exactly the centred one.
    #[inline]
    fn reduce(&self, sum: &i32) -> i32 {
        let quotient = (f64::from(*sum) * self.inverse + simd::ROUNDER).to_bits() as i32;
        let rest = sum.wrapping_sub(quotient.wrapping_mul(self.limits.prime as i32));
        if self.limits.prime == 2 { sum & 1 } else { rest }
    }

    fn random_bits(&self) -> f64 {
        self.scalars.random_bits()
    }

    fn add_scaled(&self, target: &mut [i32], factor: &i32, source: &[i32]) {
        self.scalars.add_scaled(target, factor, source);
    }

    #[inline]
    fn add_row(&self, sums: &mut [i32], columns: &[u32], factor: &i32, row: &[i32]) {
        let (factor, bound) = (*factor, self.limits.bound as i32);
        for (&column, &entry) in columns.iter().zip(row) {
            let total = sums[column as usize] + factor * entry;
            sums[column as usize] = total + ((total >> 31 & (2 * bound)) - bound);
        }
    }

    #[inline]
    fn last_touched(&self, sums: &[i32]) -> Option<usize> {
        super::last_nonzero::<i32, 16>(sums)
    }

    #[inline]
    fn cancel(&self, column: &mut Lanes<i32>, factors: &mut Lanes<i32>) -> bool {
        let is_nonzero = |lanes: &Lanes<i32>| lanes.0.iter().fold(0, |bits, sum| bits | sum) != 0;
        is_nonzero(column) && {
            factors.0 = std::mem::take(&mut column.0).map(|sum| self.reduce(&-sum));
            is_nonzero(factors)
        }
    }

    #[inline]
    fn accumulate(
        &self,
        sums: &mut [Lanes<i32>],
        columns: &[u32],
        factors: &[Lanes<i32>],
        rows: &[&[i32]],
        lanes: usize,
    ) {
        simd::dispatch(self.kernel, simd::Job { limits: self.limits, sums, columns, factors, rows, lanes });
    }
}
