//! Primes below 2⁶³, with 128-bit sums. The scheme is that of [`Narrow`](super::Narrow), one size up.

use super::{Arithmetic, Lanes};
use nullstelle_field::{AnyElement, Field, PrimeField, Rng};

/// Four products of residues below 2⁶² fit under the bound.
const PRODUCTS_PER_FOLD: usize = 4;

pub(crate) struct Wide {
    field: PrimeField,
    /// The largest multiple of p below 2¹²⁶. No sum exceeds it in magnitude.
    bound: i128,
}

impl Wide {
    pub(crate) fn new(field: PrimeField) -> Self {
        let p = i128::from(field.modulus());
        Self { field, bound: ((1 << 126) - 1) / p * p }
    }

    #[inline]
    fn centre(&self, residue: u64) -> i64 {
        let p = self.field.modulus();
        residue as i64 - if residue > p / 2 { p as i64 } else { 0 }
    }

    #[inline]
    fn residue(&self, a: i64) -> u64 {
        (a + (a >> 63 & self.field.modulus() as i64)) as u64
    }

    fn sweep<const ROWS: usize>(
        &self,
        sums: &mut [Lanes<i128>],
        columns: &[u32],
        factors: &[Lanes<i128>],
        rows: &[&[i64]],
        lanes: usize,
    ) {
        let rows: [&[i64]; ROWS] = std::array::from_fn(|row| &rows[row][..columns.len()]);
        let factors: [[i64; ROWS]; super::LANES] =
            std::array::from_fn(|lane| std::array::from_fn(|row| factors[row].0[lane] as i64));
        let towards_zero = [-self.bound, self.bound];
        for (term, &column) in columns.iter().enumerate() {
            let entries = rows.map(|row| i128::from(row[term]));
            for (sum, factors) in sums[column as usize].0.iter_mut().zip(&factors[..lanes]) {
                let total =
                    factors.iter().zip(entries).fold(*sum, |sum, (&factor, entry)| sum + i128::from(factor) * entry);
                *sum = total + towards_zero[usize::from(total < 0)];
            }
        }
    }
}

impl Arithmetic for Wide {
    type Scalar = i64;
    type Sum = i128;
    const COST: u64 = 4;
    const LANE_GAIN: u64 = 1;

    fn import(&self, element: &AnyElement) -> i64 {
        self.centre(element.downcast_ref().copied().unwrap_or(0))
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
        self.field.inv(&self.residue(*a)).map(|inverse| self.centre(inverse))
    }

    fn random(&self, rng: &mut Rng) -> i64 {
        self.centre(self.field.random(rng))
    }

    fn widen(&self, a: &i64) -> i128 {
        (*a).into()
    }

    fn narrow(&self, widened: &i128) -> i64 {
        *widened as i64
    }

    #[inline]
    fn reduce(&self, sum: &i128) -> i64 {
        self.centre(self.field.reduce_wide((sum + self.bound) as u128))
    }

    fn random_bits(&self) -> f64 {
        (self.field.modulus() as f64).log2()
    }

    fn add_scaled(&self, target: &mut [i64], factor: &i64, source: &[i64]) {
        // Shoup's multiplication: the quotient comes from a precomputed reciprocal, and is short by at most one.
        let (p, factor) = (self.field.modulus(), self.residue(*factor));
        let reciprocal = (u128::from(factor) << 64) / u128::from(p);
        for (sum, &entry) in target.iter_mut().zip(source) {
            let entry = self.residue(entry);
            let quotient = ((reciprocal as u64 as u128 * u128::from(entry)) >> 64) as u64;
            let product = factor.wrapping_mul(entry).wrapping_sub(quotient.wrapping_mul(p));
            *sum = self.centre(self.field.add(&self.residue(*sum), &product.min(product.wrapping_sub(p))));
        }
    }

    fn add_row(&self, sums: &mut [i128], columns: &[u32], factor: &i64, row: &[i64]) {
        let towards_zero = [-self.bound, self.bound];
        for (&column, &entry) in columns.iter().zip(row) {
            let total = sums[column as usize] + i128::from(*factor) * i128::from(entry);
            sums[column as usize] = total + towards_zero[usize::from(total < 0)];
        }
    }

    fn accumulate(
        &self,
        sums: &mut [Lanes<i128>],
        columns: &[u32],
        factors: &[Lanes<i128>],
        rows: &[&[i64]],
        lanes: usize,
    ) {
        for (factors, rows) in factors.chunks(PRODUCTS_PER_FOLD).zip(rows.chunks(PRODUCTS_PER_FOLD)) {
            match rows.len() {
                1 => self.sweep::<1>(sums, columns, factors, rows, lanes),
                2 => self.sweep::<2>(sums, columns, factors, rows, lanes),
                3 => self.sweep::<3>(sums, columns, factors, rows, lanes),
                _ => self.sweep::<4>(sums, columns, factors, rows, lanes),
            }
        }
    }
}
