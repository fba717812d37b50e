//! The arithmetic of F4's linear algebra, for four sizes of field.
//!
//! A block of rows is reduced at once, interleaved by column: the entries of one column lie together, one row to a
//! *lane*. A pivot's term then updates all rows with contiguous loads, which is what vector units are good at.

#[cfg(feature = "unstable-benches")]
pub(crate) mod exercise;
mod generic;
mod narrow;
mod short;
mod simd;
mod wide;

pub(crate) use generic::Generic;
pub(crate) use narrow::Narrow;
pub(crate) use short::Short;
pub(crate) use simd::choose_kernel;
pub use simd::vectorized;
pub(crate) use wide::Wide;

use nullstelle_field::{AnyElement, Rng};

/// Rows reduced at once. More would save index traffic, but push the sums out of the cache.
pub(crate) const LANES: usize = 16;

/// One column of a block.
#[derive(Clone)]
#[repr(align(64))]
pub(crate) struct Lanes<T>(pub(crate) [T; LANES]);

pub(crate) trait Arithmetic: Sync {
    /// A reduced element.
    type Scalar: Clone + PartialEq + Send + Sync;
    /// A sum of products, reduced only as far as it takes to avoid overflow.
    type Sum: Clone + PartialEq + Send + Sync;

    /// What a multiply-add costs, next to one in vector registers.
    const COST: u64;
    /// How many times faster a multiply-add is in a block than in a single row.
    const LANE_GAIN: u64;

    fn import(&self, element: &AnyElement) -> Self::Scalar;
    fn export(&self, scalar: &Self::Scalar) -> AnyElement;
    fn zero(&self) -> Self::Scalar;
    fn one(&self) -> Self::Scalar;
    fn neg(&self, a: &Self::Scalar) -> Self::Scalar;
    fn inv(&self, a: &Self::Scalar) -> Option<Self::Scalar>;
    fn random(&self, rng: &mut Rng) -> Self::Scalar;
    fn widen(&self, a: &Self::Scalar) -> Self::Sum;
    /// Undoes `widen`.
    fn narrow(&self, widened: &Self::Sum) -> Self::Scalar;
    fn reduce(&self, sum: &Self::Sum) -> Self::Scalar;

    /// The binary logarithm of the number of values that `random` draws from, uniformly; zero if there is no such bound.
    fn random_bits(&self) -> f64;

    /// `target += factor · source`.
    fn add_scaled(&self, target: &mut [Self::Scalar], factor: &Self::Scalar, source: &[Self::Scalar]);

    /// The kernel: `sums[columns[j]] += Σᵣ factors[r] · rows[r][j]`, in at least the first `lanes` lanes.
    ///
    /// The factors are widened scalars, zero in the other lanes; no row is shorter than `columns`.
    fn accumulate(
        &self,
        sums: &mut [Lanes<Self::Sum>],
        columns: &[u32],
        factors: &[Lanes<Self::Sum>],
        rows: &[&[Self::Scalar]],
        lanes: usize,
    );

    /// The kernel for one row and one lane: `sums[columns[j]] += factor · row[j]`.
    fn add_row(&self, sums: &mut [Self::Sum], columns: &[u32], factor: &Self::Scalar, row: &[Self::Scalar]);

    /// The position of the last sum that is not plainly zero.
    fn last_touched(&self, sums: &[Self::Sum]) -> Option<usize> {
        let zero = self.widen(&self.zero());
        sums.iter().rposition(|sum| *sum != zero)
    }

    fn zeros(&self) -> Lanes<Self::Sum> {
        Lanes(std::array::from_fn(|_| self.widen(&self.zero())))
    }

    /// `row *= factor`.
    fn scale(&self, row: &mut [Self::Scalar], factor: &Self::Scalar) {
        let source = row.to_vec();
        row.fill(self.zero());
        self.add_scaled(row, factor, &source);
    }

    /// Clears a column and writes the factors that cancel it. Returns whether any is nonzero.
    fn cancel(&self, column: &mut Lanes<Self::Sum>, factors: &mut Lanes<Self::Sum>) -> bool {
        let zero = self.widen(&self.zero());
        if column.0.iter().all(|sum| *sum == zero) {
            return false;
        }
        for (sum, factor) in column.0.iter_mut().zip(&mut factors.0) {
            *factor = self.widen(&self.neg(&self.reduce(&std::mem::replace(sum, zero.clone()))));
        }
        factors.0.iter().any(|factor| *factor != zero)
    }
}

/// The position of the last nonzero word, skipping `CHUNK` at a time.
#[inline]
fn last_nonzero<T: Copy + Default + PartialEq + std::ops::BitOr<Output = T>, const CHUNK: usize>(
    words: &[T],
) -> Option<usize> {
    let is_clear = |chunk: &&[T; CHUNK]| chunk.iter().fold(T::default(), |bits, &word| bits | word) == T::default();
    let clear = CHUNK * words.as_rchunks().1.iter().rev().take_while(is_clear).count();
    words[..words.len() - clear].iter().rposition(|&word| word != T::default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Kernel;
    use nullstelle_field::{Field, PrimeField};

    /// Every row count and lane count, on the residues of the largest magnitude, against the field's own arithmetic.
    fn check_kernel<A: Arithmetic>(arithmetic: &A, field: PrimeField) {
        let (mut rng, half) = (Rng::new(field.modulus()), field.modulus() / 2);
        let columns: Vec<u32> = (0..70).map(|term| (term * 3) % 71).collect();
        let (mut sums, mut expected) = (vec![arithmetic.zeros(); 71], [[0; LANES]; 71]);
        for count in 1..=20 {
            let lanes = 1 + count * 5 % LANES;
            let mut draw = || if count % 2 == 0 { field.random(&mut rng) } else { half };
            let factors: Vec<[u64; LANES]> =
                (0..count).map(|_| std::array::from_fn(|lane| if lane < lanes { draw() } else { 0 })).collect();
            let rows: Vec<Vec<u64>> = (0..count).map(|_| columns.iter().map(|_| draw()).collect()).collect();
            for (factors, row) in factors.iter().zip(&rows) {
                for (&column, entry) in columns.iter().zip(row) {
                    expected[column as usize]
                        .iter_mut()
                        .zip(factors)
                        .for_each(|(sum, factor)| field.add_mul(sum, factor, entry));
                }
            }
            let import = |word: u64| arithmetic.import(&word.into());
            let factors: Vec<_> =
                factors.iter().map(|lanes| Lanes(lanes.map(|word| arithmetic.widen(&import(word))))).collect();
            let rows: Vec<Vec<_>> = rows.into_iter().map(|row| row.into_iter().map(import).collect()).collect();
            arithmetic.accumulate(
                &mut sums,
                &columns,
                &factors,
                &Vec::from_iter(rows.iter().map(Vec::as_slice)),
                lanes,
            );
        }
        for (sums, expected) in sums.iter().zip(expected) {
            assert_eq!(
                sums.0.each_ref().map(|sum| arithmetic.export(&arithmetic.reduce(sum))),
                expected.map(Into::into),
                "{field}"
            );
        }
    }

    #[test]
    fn every_kernel_agrees_with_the_field() {
        let field = |p: u64| PrimeField::new(p).unwrap();
        for kernel in Kernel::available() {
            for prime in [2, 3, 251, 16381, 20011, 23167, 32749].map(field) {
                check_kernel(&Short::new(prime, kernel).unwrap(), prime);
            }
            for prime in [2, 65521, 65537, 1073741827, 2147483647, 2400000011, 3000000019, 4294967291].map(field) {
                check_kernel(&Narrow::new(prime, kernel), prime);
            }
            for prime in [4294967311, 1099511627791, 4611686018427387847, 9223372036854775783].map(field) {
                check_kernel(&Wide::new(prime, kernel), prime);
            }
        }
    }
}
