//! Exact cyclic convolutions by number-theoretic transforms modulo up to three 62-bit primes.
//!
//! The butterflies are Harvey's, which keep values below four times the prime and so need one
//! conditional subtraction each. Results are recombined in Garner's mixed radix.

use std::sync::{LazyLock, OnceLock};

use nullstelle_field::{Field, PrimeField};

use super::residues::{Residues, Scalar, fold, wide};

/// Primes that are 1 modulo 2⁴⁰, each with a quadratic non-residue.
const PRIMES: [(u64, u64); 3] = [(0x3fff_c000_0000_0001, 7), (0x3fff_be00_0000_0001, 3), (0x3fff_8400_0000_0001, 11)];
const TWO_ADICITY: usize = 40;
/// Every prime exceeds 2 to this power.
const PRIME_BITS: u32 = 61;

/// The transforms of one sequence, one for each prime in use.
#[derive(Clone, Debug)]
pub struct Spectrum(Vec<Vec<u64>>);

/// How many primes determine a sum of `terms` products of two `bits`-bit numbers.
pub fn primes_needed(bits: u32, terms: usize) -> usize {
    (2 * bits + terms.next_power_of_two().ilog2()).div_ceil(PRIME_BITS) as usize
}

impl Spectrum {
    /// Transforms a polynomial modulo `x^size − 1`, for a power of two `size ≥ 2`.
    pub fn new(values: &[u64], size: usize, primes: usize) -> Self {
        Self(TRANSFORMS[..primes].iter().map(|prime| prime.forward(values, size)).collect())
    }

    pub fn size(&self) -> usize {
        self.0[0].len()
    }

    /// Transforms `values` as `self` was, and convolves the two.
    pub fn convolve_with(&self, values: &[u64]) -> Convolution {
        Self::new(values, self.size(), self.0.len()).convolve(self)
    }

    pub fn convolve(mut self, other: &Self) -> Convolution {
        for ((values, factors), prime) in self.0.iter_mut().zip(&other.0).zip(&*TRANSFORMS) {
            prime.multiply_and_invert(values, factors);
        }
        // Residues become digits: the value is d₀ + p₀ (d₁ + p₁ d₂).
        for (index, prime) in TRANSFORMS.iter().enumerate().take(self.0.len()).skip(1) {
            let (lower, rest) = self.0.split_at_mut(index);
            let p = prime.residues.modulus();
            for (digits, inverse) in lower.iter().zip(&prime.inverses_of_earlier) {
                for (value, &digit) in rest[0].iter_mut().zip(digits) {
                    *value = fold(inverse.times(*value + 2 * p - digit, p), p);
                }
            }
        }
        Convolution(self.0)
    }
}

/// The entries of a convolution, in mixed radix.
#[derive(Debug)]
pub struct Convolution(Vec<Vec<u64>>);

impl Convolution {
    /// The first `count` entries as residues.
    pub fn reduce(mut self, residues: &Residues, count: usize) -> Vec<u64> {
        let mut values = self.0.swap_remove(self.0.len() - 1);
        values.truncate(count);
        values.iter_mut().for_each(|value| *value = residues.0.reduce(*value));
        for (digits, &(prime, _)) in self.0.iter().zip(&PRIMES).rev() {
            for (value, &digit) in values.iter_mut().zip(digits) {
                let sum = wide(*value, prime) + u128::from(digit);
                *value = residues.0.reduce_wide(sum);
            }
        }
        values
    }

    /// The first `count` words of Σ entryᵢ·2⁶⁴ⁱ, for a convolution with all three primes.
    pub fn carry(&self, count: usize) -> Vec<u64> {
        let ([(p0, _), (p1, _), _], mut carry) = (PRIMES, 0u128);
        let word = |i: usize| {
            let upper = wide(self.0[2][i], p1) + u128::from(self.0[1][i]);
            let low = wide(upper as u64, p0) + u128::from(self.0[0][i]) + carry;
            carry = (low >> 64) + wide((upper >> 64) as u64, p0);
            low as u64
        };
        (0..count).map(word).collect()
    }
}

static TRANSFORMS: LazyLock<[Transform; 3]> = LazyLock::new(|| std::array::from_fn(Transform::new));

struct Transform {
    residues: Residues,
    non_residue: u64,
    /// The inverse of the prime modulo 2⁶⁴, for Montgomery products.
    montgomery: u64,
    inverses_of_earlier: Vec<Scalar>,
    /// Indexed by the logarithm of the size.
    tables: [OnceLock<Tables>; TWO_ADICITY + 1],
}

struct Tables {
    /// Roots of unity in bit-reversed order: block `i` of each pass is split by entry `i`.
    roots: Vec<Scalar>,
    inverse_roots: Vec<Scalar>,
    /// 2⁶⁴ / size, which undoes both the Montgomery product and the unscaled inverse.
    scale: Scalar,
}

impl Transform {
    fn new(index: usize) -> Self {
        let (prime, non_residue) = PRIMES[index];
        let residues = Residues(PrimeField::new(prime).expect("the table lists primes"));
        let inverse = |&(earlier, _): &(u64, u64)| residues.scalar(residues.inv(earlier % prime));
        Self {
            residues,
            non_residue,
            // (1 + k·2⁴⁰)(1 − k·2⁴⁰) is 1 modulo 2⁶⁴.
            montgomery: 2u64.wrapping_sub(prime),
            inverses_of_earlier: PRIMES[..index].iter().map(inverse).collect(),
            tables: std::array::from_fn(|_| OnceLock::new()),
        }
    }

    fn tables(&self, size: usize) -> &Tables {
        let residues = &self.residues;
        let powers = |generator: u64| {
            let mut roots = vec![1];
            while roots.len() < size / 2 {
                let step = residues.0.pow(&generator, (residues.modulus() - 1) / (4 * roots.len() as u64));
                roots.extend(roots.iter().map(|&r| residues.mul(r, step)).collect::<Vec<_>>());
            }
            roots.into_iter().map(|root| residues.scalar(root)).collect()
        };
        self.tables[size.ilog2() as usize].get_or_init(|| Tables {
            roots: powers(self.non_residue),
            inverse_roots: powers(residues.inv(self.non_residue)),
            scale: residues.scalar(residues.0.reduce_wide(u128::from(residues.inv(size as u64)) << 64)),
        })
    }

    fn forward(&self, input: &[u64], size: usize) -> Vec<u64> {
        let p = self.residues.modulus();
        let mut values = vec![0; size];
        for block in input.chunks(size) {
            for (value, &x) in values.iter_mut().zip(block) {
                *value = fold(*value + fold(fold(x, 4 * p), 2 * p), 2 * p);
            }
        }
        let mut levels = size.ilog2();
        if input.len() <= size / 2 {
            values.copy_within(..size / 2, size / 2);
            levels -= 1;
        }
        let roots = &self.tables(size).roots;
        for level in (0..levels).rev() {
            pass(&mut values, 1 << level, roots, |x, y, root| {
                let (x, y) = (fold(x, 2 * p), root.times(y, p));
                (x + y, x + 2 * p - y)
            });
        }
        values.iter_mut().for_each(|value| *value = fold(*value, 2 * p));
        values
    }

    fn multiply_and_invert(&self, values: &mut [u64], factors: &[u64]) {
        let (p, tables) = (self.residues.modulus(), self.tables(values.len()));
        for (value, &factor) in values.iter_mut().zip(factors) {
            let product = wide(*value, factor);
            let correction = wide((product as u64).wrapping_mul(self.montgomery), p);
            *value = (product >> 64) as u64 + p - (correction >> 64) as u64;
        }
        for level in 0..values.len().ilog2() {
            pass(values, 1 << level, &tables.inverse_roots, |x, y, root| {
                (fold(x + y, 2 * p), root.times(x + 2 * p - y, p))
            });
        }
        values.iter_mut().for_each(|value| *value = fold(tables.scale.times(*value, p), p));
    }
}

/// Applies the butterfly to the entries `half` apart in each block.
#[inline(always)]
fn pass(values: &mut [u64], half: usize, roots: &[Scalar], butterfly: impl Fn(u64, u64, Scalar) -> (u64, u64)) {
    if half == 1 {
        for ([x, y], &root) in values.as_chunks_mut().0.iter_mut().zip(roots) {
            (*x, *y) = butterfly(*x, *y, root);
        }
        return;
    }
    for (block, &root) in values.chunks_exact_mut(2 * half).zip(roots) {
        let (low, high) = block.split_at_mut(half);
        for ([x0, x1], [y0, y1]) in low.as_chunks_mut().0.iter_mut().zip(high.as_chunks_mut().0) {
            (*x0, *y0) = butterfly(*x0, *y0, root);
            (*x1, *y1) = butterfly(*x1, *y1, root);
        }
    }
}
