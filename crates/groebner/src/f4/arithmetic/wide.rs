//! Primes below 2⁶³, in vector registers although no instruction there gives a 128-bit product.
//!
//! An entry e is split as e₀ + 2³²·e₁, and a factor f comes with f′ = 2³²·f mod p, so that f·e ≡ f·e₀ + f′·e₁. The quotient
//! of a few such terms by p is below 2³⁴, and floating point gives it to within 2⁻¹⁵. What is left after subtracting that
//! multiple of p barely exceeds p/2, so wrapping 64-bit arithmetic computes it exactly.

use super::simd::{self, ROUNDER};
use super::{Arithmetic, LANES, Lanes};
use crate::Kernel;
use nullstelle_field::{AnyElement, Field, PrimeField, Rng};

/// Terms whose entries are split at a time.
const SPLIT_TERMS: usize = 64;

#[derive(Clone, Copy)]
pub(crate) struct Wide {
    field: PrimeField,
    kernel: Kernel,
    prime: i64,
    inverse: f64,
}

/// A number modulo 2⁶⁴, with an approximation: of itself for half an entry, and of its quotient by p otherwise.
type Tracked = (i64, f64);

#[inline(always)]
fn halves(entry: i64) -> [Tracked; 2] {
    let low = entry as i32;
    [low, ((entry - i64::from(low)) >> 32) as i32].map(|half| (half.into(), half.into()))
}

#[inline(always)]
fn multiply_add(sum: Tracked, factor: Tracked, half: Tracked) -> Tracked {
    (sum.0.wrapping_add(factor.0.wrapping_mul(half.0)), sum.1 + factor.1 * half.1)
}

impl Wide {
    pub(crate) fn new(field: PrimeField, kernel: Kernel) -> Self {
        let prime = field.modulus() as i64;
        Self { field, kernel, prime, inverse: 1.0 / prime as f64 }
    }

    #[inline(always)]
    fn track(&self, value: i64) -> Tracked {
        (value, value as f64 * self.inverse)
    }

    /// The remainder that is least in magnitude, or very nearly.
    #[inline(always)]
    fn remainder(&self, (value, quotient): Tracked) -> i64 {
        let rounded = (quotient + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
        value.wrapping_sub(rounded.wrapping_mul(self.prime))
    }

    /// What multiplies the two halves of an entry.
    #[inline(always)]
    fn multipliers(&self, factor: i64) -> [Tracked; 2] {
        let low = self.track(factor);
        [low, self.track(self.remainder((low.0 << 32, low.1 * (1_u64 << 32) as f64)))]
    }

    #[inline(always)]
    fn add_product(&self, sum: i64, [low, high]: [Tracked; 2], entry: i64) -> i64 {
        let halves = halves(entry);
        self.remainder(multiply_add(multiply_add(self.track(sum), low, halves[0]), high, halves[1]))
    }

    fn residue(&self, a: i64) -> u64 {
        (a + (a >> 63 & self.prime)) as u64
    }

    /// The kernel for the first `ROWS` rows, on the first `WIDTH` lanes.
    #[inline(always)]
    fn sweep<const ROWS: usize, const WIDTH: usize>(
        &self,
        sums: &mut [Lanes<i64>],
        columns: &[u32],
        factors: &[Lanes<i64>],
        rows: &[&[i64]],
    ) -> usize {
        let (mut values, mut quotients) = ([[[0; WIDTH]; 2]; ROWS], [[[0.0; WIDTH]; 2]; ROWS]);
        for row in 0..ROWS {
            for lane in 0..WIDTH {
                let [low, high] = self.multipliers(factors[row].0[lane]);
                (values[row][0][lane], quotients[row][0][lane]) = low;
                (values[row][1][lane], quotients[row][1][lane]) = high;
            }
        }
        let (mut exact, mut rough) = ([[[0; SPLIT_TERMS]; 2]; ROWS], [[[0.0; SPLIT_TERMS]; 2]; ROWS]);
        for (chunk, columns) in columns.chunks(SPLIT_TERMS).enumerate() {
            for row in 0..ROWS {
                for (term, &entry) in rows[row][chunk * SPLIT_TERMS..][..columns.len()].iter().enumerate() {
                    let [low, high] = halves(entry);
                    (exact[row][0][term], rough[row][0][term]) = low;
                    (exact[row][1][term], rough[row][1][term]) = high;
                }
            }
            for (term, &column) in columns.iter().enumerate() {
                let target = &mut sums[column as usize].0;
                for lane in 0..WIDTH {
                    let mut sum = self.track(target[lane]);
                    for row in 0..ROWS {
                        for half in 0..2 {
                            let factor = (values[row][half][lane], quotients[row][half][lane]);
                            sum = multiply_add(sum, factor, (exact[row][half][term], rough[row][half][term]));
                        }
                    }
                    target[lane] = self.remainder(sum);
                }
            }
        }
        ROWS
    }

    #[inline(always)]
    fn sweep_all<const WIDTH: usize>(
        &self,
        sums: &mut [Lanes<i64>],
        columns: &[u32],
        factors: &[Lanes<i64>],
        rows: &[&[i64]],
    ) {
        let mut first = 0;
        while first < rows.len() {
            let (factors, rows) = (&factors[first..], &rows[first..]);
            first += match rows.len() {
                1 => self.sweep::<1, WIDTH>(sums, columns, factors, rows),
                2 | 3 => self.sweep::<2, WIDTH>(sums, columns, factors, rows),
                _ => self.sweep::<4, WIDTH>(sums, columns, factors, rows),
            };
        }
    }
}

impl Arithmetic for Wide {
    type Scalar = i64;
    type Sum = i64;
    const COST: u64 = 3;
    const LANE_GAIN: u64 = 6;

    fn import(&self, element: &AnyElement) -> i64 {
        self.reduce(&(element.downcast_ref::<u64>().copied().unwrap_or(0) as i64))
    }

    fn export(&self, scalar: &i64) -> AnyElement {
        self.residue(*scalar).into()
    }

    fn zero(&self) -> i64 {
        0
    }

    fn one(&self) -> i64 {
        1
    }

    fn neg(&self, a: &i64) -> i64 {
        -a
    }

    fn inv(&self, a: &i64) -> Option<i64> {
        self.field.inv(&self.residue(*a)).map(|inverse| self.reduce(&(inverse as i64)))
    }

    fn random(&self, rng: &mut Rng) -> i64 {
        self.reduce(&(self.field.random(rng) as i64))
    }

    fn widen(&self, a: &i64) -> i64 {
        *a
    }

    fn narrow(&self, widened: &i64) -> i64 {
        *widened
    }

    /// Sums lie between −p and p.
    #[inline(always)]
    fn reduce(&self, &sum: &i64) -> i64 {
        let (p, half) = (self.prime, self.prime / 2);
        sum - if sum > half { p } else { 0 } + if sum < -half { p } else { 0 }
    }

    fn random_bits(&self) -> f64 {
        (self.prime as f64).log2()
    }

    fn add_scaled(&self, target: &mut [i64], factor: &i64, source: &[i64]) {
        let (this, multipliers) = (*self, self.multipliers(*factor));
        simd::run(
            self.kernel,
            #[inline(always)]
            move || {
                for (sum, &entry) in target.iter_mut().zip(source) {
                    *sum = this.reduce(&this.add_product(*sum, multipliers, entry));
                }
            },
        );
    }

    fn add_row(&self, sums: &mut [i64], columns: &[u32], factor: &i64, row: &[i64]) {
        let multipliers = self.multipliers(*factor);
        for (&column, &entry) in columns.iter().zip(row) {
            sums[column as usize] = self.add_product(sums[column as usize], multipliers, entry);
        }
    }

    #[inline]
    fn last_touched(&self, sums: &[i64]) -> Option<usize> {
        super::last_nonzero::<i64, 8>(sums)
    }

    fn accumulate(
        &self,
        sums: &mut [Lanes<i64>],
        columns: &[u32],
        factors: &[Lanes<i64>],
        rows: &[&[i64]],
        lanes: usize,
    ) {
        let this = *self;
        simd::run(
            self.kernel,
            #[inline(always)]
            move || match lanes {
                ..=8 => this.sweep_all::<8>(sums, columns, factors, rows),
                _ => this.sweep_all::<LANES>(sums, columns, factors, rows),
            },
        );
    }
}
