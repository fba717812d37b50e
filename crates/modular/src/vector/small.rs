//! Unreduced sums for primes below 2³², in vector registers.
//!
//! A sum stays within ±M, a multiple of p just below 2⁶²: after adding products worth at most M, moving it by M towards
//! zero restores that, without any multiplication. That move is called a *fold*.
//!
//! Below 2¹⁵ the same works one size down, with M just below 2³⁰ and room for at least four products. The sums then take
//! half the cache, and one instruction multiplies by two pivot rows at once.

use super::arithmetic::{Arithmetic, LANES, Lanes};
use super::centred::{Narrow, Short};
use super::sweeps::{Combination, Job};
use crate::simd::ROUNDER;
use std::ops::BitOr;

/// The methods that differ only in the type of a sum.
macro_rules! with_sums {
    ($sum:ty) => {
        type Sum = $sum;
        type Column = Lanes<$sum>;
        const COST: u64 = 1;
        const LEAST_LANES: usize = LANES / 2;

        #[inline]
        fn empty(&self) -> $sum {
            0
        }

        #[inline]
        fn widen(&self, a: &i32) -> $sum {
            <$sum>::from(*a)
        }

        fn empty_column(&self) -> Lanes<$sum> {
            Lanes([0; LANES])
        }

        #[inline]
        fn set_lane(&self, column: &mut Lanes<$sum>, lane: usize, a: &i32) {
            column.0[lane] = self.widen(a);
        }

        fn random_bits(&self) -> f64 {
            (self.limits.prime as f64).log2()
        }

        #[inline]
        fn accumulate(
            &self,
            sums: &mut [Lanes<$sum>],
            columns: &[u32],
            factors: &[Lanes<i32>],
            rows: &[&[i32]],
            lanes: usize,
        ) {
            self.instructions.dispatch(Job { limits: self.limits, sums, columns, factors, rows, lanes });
        }

        #[inline]
        fn add_row(&self, sums: &mut [$sum], columns: &[u32], factor: &i32, row: &[i32]) {
            let factor = <$sum>::from(*factor);
            let bound = self.limits.bound as $sum;
            let terms =
                columns.iter().zip(row).map(|(&column, &entry)| (column as usize, factor * <$sum>::from(entry)));
            if !self.limits.folds {
                return terms.for_each(|(column, product)| sums[column] += product);
            }
            for (column, product) in terms {
                let total = sums[column] + product;
                sums[column] = total + ((total >> (<$sum>::BITS - 1) & (2 * bound)) - bound);
            }
        }

        fn add_dense(&self, sums: &mut [$sum], factor: &i32, row: &[i32]) {
            let factor = *factor;
            let bound = self.limits.bound as $sum;
            self.instructions.run(
                #[inline(always)]
                move || {
                    for (sum, &entry) in sums.iter_mut().zip(row) {
                        let total = *sum + <$sum>::from(factor) * <$sum>::from(entry);
                        *sum = total + if total < 0 { bound } else { -bound };
                    }
                },
            );
        }

        #[inline]
        fn last_touched(&self, sums: &[$sum]) -> Option<usize> {
            last_nonzero::<$sum, { 64 / size_of::<$sum>() }>(sums)
        }

        #[inline]
        fn cancel(&self, column: &mut Lanes<$sum>, factors: &mut Lanes<i32>) -> bool {
            if column.0.iter().fold(0, |bits, sum| bits | sum) == 0 {
                return false;
            }
            self.reduce_into(&mut factors.0, &std::mem::take(&mut column.0).map(|sum| -sum));
            factors.0.iter().fold(0, |bits, factor| bits | factor) != 0
        }
    };
}

/// The position of the last nonzero word, skipping `CHUNK` at a time.
#[inline]
pub(super) fn last_nonzero<T: Copy + Default + PartialEq + BitOr<Output = T>, const CHUNK: usize>(
    words: &[T],
) -> Option<usize> {
    let is_clear = |chunk: &&[T; CHUNK]| chunk.iter().fold(T::default(), |bits, &word| bits | word) == T::default();
    let clear = CHUNK * words.as_rchunks().1.iter().rev().take_while(is_clear).count();
    words[..words.len() - clear].iter().rposition(|&word| word != T::default())
}

impl Arithmetic for Narrow {
    with_sums!(i64);
    const LANE_GAIN: u64 = 4;

    #[inline]
    fn reduce(&self, sum: &i64) -> i32 {
        self.remainder(*sum)
    }

    /// For primes of 17 to 31 bits, floating point gives the quotient to within 1/16. The remainder is then exact in
    /// wrapping arithmetic, and at most one step from being centred.
    #[inline]
    fn reduce_into(&self, values: &mut [i32], sums: &[i64]) {
        if !(16..31).contains(&self.limits.prime.ilog2()) {
            return values.iter_mut().zip(sums).for_each(|(value, sum)| *value = self.reduce(sum));
        }
        let p = self.limits.prime as i32;
        let inverse = self.inverse;
        self.instructions.run(
            #[inline(always)]
            move || {
                for (value, &sum) in values.iter_mut().zip(sums) {
                    let low = sum as i32;
                    let high = (sum.wrapping_add(1 << 31) as u64 >> 32) as i32;
                    let quotient = (f64::from(high) * (1_u64 << 32) as f64 + f64::from(low)) * inverse + ROUNDER;
                    let rest = low.wrapping_sub((quotient.to_bits() as i32).wrapping_mul(p));
                    *value = rest - if rest > p / 2 { p } else { 0 } + if rest < -p / 2 { p } else { 0 };
                }
            },
        );
    }
}

impl Arithmetic for Short {
    with_sums!(i32);
    const LANE_GAIN: u64 = 8;

    #[inline]
    fn is_binary(&self) -> bool {
        self.limits.prime == 2
    }

    /// For odd p the quotient is never within rounding error of a half, so the remainder is exactly the centred one.
    #[inline]
    fn reduce(&self, sum: &i32) -> i32 {
        let quotient = (f64::from(*sum) * self.inverse + ROUNDER).to_bits() as i32;
        let rest = sum.wrapping_sub(quotient.wrapping_mul(self.limits.prime as i32));
        if self.limits.prime == 2 { sum & 1 } else { rest }
    }
}

impl Narrow {
    /// `start + Σₖ factors[k] · row(k)`, lane by lane. The sums never leave their registers.
    #[inline]
    pub fn combine<'a>(
        &self,
        start: &[i32; LANES],
        factors: &[i32],
        row: impl Fn(usize) -> &'a [i32; LANES],
    ) -> [i32; LANES] {
        let sums = self.instructions.dispatch(Combination { limits: self.limits, start, factors, row });
        sums.map(|sum| self.remainder(sum))
    }
}
