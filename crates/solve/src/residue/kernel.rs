//! Vector arithmetic modulo a prime below 2³¹, written so that the compiler vectorizes it.

use nullstelle_groebner::modular::vectorized;
use num_bigint::BigInt;
use num_traits::Signed;

/// The results that one call of [`Modulus::combine`] computes side by side.
pub(crate) const LANES: usize = 16;

pub(crate) type Lanes = [u32; LANES];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Modulus {
    prime: u32,
    /// ⌊2⁶⁴ / prime⌋, for Barrett's reduction.
    reciprocal: u64,
}

impl Modulus {
    pub fn new(prime: u32) -> Self {
        Self { prime, reciprocal: u64::MAX / u64::from(prime) }
    }

    #[inline(always)]
    pub fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        self.fold((value - quotient * u64::from(self.prime)) as u32)
    }

    pub fn residue(self, value: i64) -> u32 {
        value.rem_euclid(self.prime.into()) as u32
    }

    pub fn big_residue(self, value: &BigInt) -> u32 {
        let step = |high: u32, digit: u32| self.reduce(u64::from(high) << 32 | u64::from(digit));
        let residue = value.iter_u32_digits().rev().fold(0, step);
        if value.is_negative() { self.neg(residue) } else { residue }
    }

    #[inline(always)]
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.fold(a.wrapping_add(b))
    }

    #[inline(always)]
    pub fn neg(self, a: u32) -> u32 {
        self.fold(self.prime.wrapping_sub(a))
    }

    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// The inverse of a nonzero residue.
    pub fn inverse(self, a: u32) -> u32 {
        let (mut remainders, mut factors) = ((self.prime, a), (0i64, 1i64));
        while remainders.1 > 1 {
            let quotient = remainders.0 / remainders.1;
            remainders = (remainders.1, remainders.0 % remainders.1);
            factors = (factors.1, factors.0 - i64::from(quotient) * factors.1);
        }
        self.residue(factors.1)
    }

    /// Σ cₖ·row(k) over the coefficients cₖ, lane by lane.
    #[inline(always)]
    pub fn combine<'a>(self, coefficients: &[u32], row: impl Fn(usize) -> &'a Lanes) -> Lanes {
        vectorized(
            #[inline(always)]
            || {
                let (mut wrapped, mut high) = ([0u64; LANES], [0u64; LANES]);
                // Four products fit in a word.
                let (groups, rest) = coefficients.as_chunks::<4>();
                for (group, factors) in groups.iter().enumerate() {
                    let k = 4 * group;
                    let rows = [row(k), row(k + 1), row(k + 2), row(k + 3)];
                    for lane in 0..LANES {
                        let product = |j: usize| wide_product(factors[j], rows[j][lane]);
                        let sum =
                            (product(0).wrapping_add(product(1))).wrapping_add(product(2).wrapping_add(product(3)));
                        accumulate(&mut wrapped[lane], &mut high[lane], sum);
                    }
                }
                for (k, &factor) in rest.iter().enumerate() {
                    let row = row(4 * groups.len() + k);
                    for lane in 0..LANES {
                        let product = wide_product(factor, row[lane]);
                        accumulate(&mut wrapped[lane], &mut high[lane], product);
                    }
                }
                std::array::from_fn(|lane| self.total(wrapped[lane], high[lane]))
            },
        )
    }

    pub fn dot(self, left: &[u32], right: &[u32]) -> u32 {
        vectorized(
            #[inline(always)]
            || {
                let (mut wrapped, mut high) = (0, 0);
                for (&a, &b) in left.iter().zip(right) {
                    accumulate(&mut wrapped, &mut high, wide_product(a, b));
                }
                self.total(wrapped, high)
            },
        )
    }

    /// Adds `factor`·`source` to the start of `target`, by Shoup's multiplication.
    pub fn add_multiple(self, target: &mut [u32], factor: u32, source: &[u32]) {
        let scaled = ((u64::from(factor) << 32) / u64::from(self.prime)) as u32;
        vectorized(
            #[inline(always)]
            || {
                for (sum, &term) in target.iter_mut().zip(source) {
                    let quotient = (wide_product(scaled, term) >> 32) as u32;
                    let excess = quotient.wrapping_mul(self.prime);
                    *sum = self.add(*sum, self.fold(factor.wrapping_mul(term).wrapping_sub(excess)));
                }
            },
        );
    }

    /// Reduces a number below twice the prime.
    #[inline(always)]
    fn fold(self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.prime))
    }

    /// The residue of a sum of words, given modulo 2⁶⁴ and with the sum of their upper halves.
    #[inline(always)]
    fn total(self, wrapped: u64, high: u64) -> u32 {
        let low = wrapped.wrapping_sub(high << 32);
        self.reduce((u64::from(self.reduce(high)) << 32) + low)
    }
}

#[inline(always)]
fn wide_product(a: u32, b: u32) -> u64 {
    u64::from(a).wrapping_mul(u64::from(b))
}

#[inline(always)]
fn accumulate(wrapped: &mut u64, high: &mut u64, word: u64) {
    *wrapped = wrapped.wrapping_add(word);
    *high = high.wrapping_add(word >> 32);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_scalar_arithmetic_at_the_extremes() {
        const PRIME: u32 = (1 << 31) - 1;
        let modulus = Modulus::new(PRIME);
        let values: Vec<u32> = (0..103 + LANES as u32).map(|k| PRIME - 1 - k * k % 7).collect();
        let product = |a: u32, b: u32| u128::from(a) * u128::from(b);
        let residue = |value: u128| (value % u128::from(PRIME)) as u32;
        let combined = modulus.combine(&values[..103], |k| values[k..].first_chunk().unwrap());
        for (lane, result) in combined.into_iter().enumerate() {
            let expected = residue((0..103).map(|k| product(values[k], values[k + lane])).sum());
            assert_eq!(result, expected);
            assert_eq!(modulus.dot(&values[..103], &values[lane..]), expected);
        }
        let mut sums = values.clone();
        modulus.add_multiple(&mut sums, PRIME - 2, &values);
        assert!(sums.iter().zip(&values).all(|(&s, &v)| s == residue(product(PRIME - 1, v))));
        assert_eq!(modulus.mul(modulus.inverse(PRIME - 5), PRIME - 5), 1);
    }
}
