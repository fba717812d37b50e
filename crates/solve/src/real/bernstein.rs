//! Polynomials in the Bernstein basis of an interval, in fixed point.
//!
//! De Casteljau's algorithm halves the interval by averaging neighbours, so an absolute error never
//! grows except by rounding. The coefficients are stored digit by digit, in planes of words with
//! room to spare: many rounds of additions then run without a carry, and vectorize.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use crate::numeric::Dyadic;

/// Digits lie between ∓2^(DIGIT−1).
const DIGIT: usize = 42;
/// The rounds of additions that a word holds on top of a digit.
const ROUNDS: usize = 63 - DIGIT;

#[derive(Clone, Debug)]
pub(super) struct Bernstein {
    /// `planes[j][k]` is digit j, counted from the least significant, of coefficient k.
    planes: Vec<Vec<i64>>,
    /// No coefficient is further than this from its true value.
    error: i64,
}

impl Bernstein {
    /// The polynomial on [2^`octave`, 2^(`octave`+1)], in multiples of 2^`unit`.
    pub fn on_octave(coefficients: &[BigInt], octave: i64, unit: i64) -> Self {
        // On [0, 1] the Bernstein coefficients have the forward differences cₖ/C(n, k). Summing
        // those is de Casteljau's scheme without the halving, which magnifies errors by 2ⁿ.
        let degree = coefficients.len() - 1;
        let mut binomial = BigInt::one();
        let mut differences = Vec::with_capacity(degree + 1);
        for (k, coefficient) in coefficients.iter().enumerate() {
            let term = Dyadic::new(coefficient.clone(), (octave + 1) * k as i64);
            differences.push(term.in_units(unit - degree as i64) / &binomial);
            binomial = binomial * (degree - k) / (k + 1);
        }
        let (halved, _) = Self::new(&differences, 2).split();
        let sums: Vec<_> = (0..=degree).map(|k| halved.coefficient(k) >> (degree - k)).collect();
        Self::new(&sums, halved.error + 1).split().1
    }

    /// The sign of each coefficient, where the error leaves no doubt about it.
    pub fn signs(&self) -> Vec<Option<Ordering>> {
        let sign = |k: usize| {
            let high = self.planes[1..].iter().rev().map(|plane| plane[k]).find(|&d| d != 0);
            let low = Some(self.planes[0][k]).filter(|digit| digit.abs() > self.error);
            high.or(low).map(|digit| digit.cmp(&0))
        };
        (0..self.planes[0].len()).map(sign).collect()
    }

    /// The same polynomial on the left and on the right half of the interval.
    pub fn split(mut self) -> (Self, Self) {
        let length = self.planes[0].len();
        self.error += (length / ROUNDS) as i64 + 2;
        let (mut left, mut right) = (self.clone(), self.clone());
        for done in (0..length).step_by(ROUNDS) {
            let halves = left.planes.iter_mut().zip(&mut right.planes);
            for (row, (left, right)) in self.planes.iter_mut().zip(halves) {
                for round in 0..ROUNDS.min(length - done) {
                    // The edges of the triangle are scaled as if they had seen all the rounds.
                    let last = row.len() - 1;
                    left[done + round] = row[0] << (ROUNDS - round);
                    right[last] = row[last] << (ROUNDS - round);
                    add_neighbours(row);
                }
            }
            self.carry_and_scale_down();
        }
        for half in [&mut left, &mut right] {
            half.carry_and_scale_down();
            while half.planes.len() > 1 && half.planes.last().is_some_and(|p| is_zero(p)) {
                half.planes.pop();
            }
        }
        (left, right)
    }

    fn new(coefficients: &[BigInt], error: i64) -> Self {
        let bits = coefficients.iter().map(BigInt::bits).max().unwrap_or(0) as usize;
        let mut planes = vec![vec![0; coefficients.len()]; (bits + 2).div_ceil(DIGIT)];
        for (k, coefficient) in coefficients.iter().enumerate() {
            let sign = if coefficient.sign() == Sign::Minus { -1 } else { 1 };
            let mut words = coefficient.iter_u64_digits();
            let (mut buffer, mut filled, mut carry) = (0u128, 0, 0);
            for plane in &mut planes {
                if filled < DIGIT {
                    buffer |= u128::from(words.next().unwrap_or(0)) << filled;
                    filled += 64;
                }
                (plane[k], carry) = balance(sign * (buffer as i64 & ((1 << DIGIT) - 1)) + carry);
                (buffer, filled) = (buffer >> DIGIT, filled - DIGIT);
            }
        }
        Self { planes, error }
    }

    fn coefficient(&self, k: usize) -> BigInt {
        let mut sum = BigInt::zero();
        for planes in self.planes.chunks(3).rev() {
            sum <<= 3 * DIGIT;
            sum += planes.iter().rev().fold(0, |high, p| (high << DIGIT) + i128::from(p[k]));
        }
        sum
    }

    /// Divides by 2^ROUNDS, rounding down, and brings the digits back into their range.
    fn carry_and_scale_down(&mut self) {
        let mut carries = vec![0; self.planes[0].len()];
        let mut planes = self.planes.iter_mut().peekable();
        while let Some(plane) = planes.next() {
            let digits = plane.iter_mut().zip(&mut carries);
            match planes.peek() {
                Some(above) => digits.zip(above.iter()).for_each(|((digit, carry), above)| {
                    let borrowed = (above & ((1 << ROUNDS) - 1)) << (DIGIT - ROUNDS);
                    (*digit, *carry) = balance((*digit >> ROUNDS) + borrowed + *carry);
                }),
                // An average is no larger than its terms, so the top digit needs no carry.
                None => digits.for_each(|(digit, carry)| *digit = (*digit >> ROUNDS) + *carry),
            }
        }
    }
}

/// Replaces a row by the sums of its neighbours.
fn add_neighbours(row: &mut Vec<i64>) {
    let sums = row.as_mut_slice();
    for k in 1..sums.len() {
        sums[k - 1] = sums[k - 1].wrapping_add(sums[k]);
    }
    row.pop();
}

/// A digit and the carry to the next.
#[inline]
fn balance(value: i64) -> (i64, i64) {
    let carry = (value + (1 << (DIGIT - 1))) >> DIGIT;
    (value - (carry << DIGIT), carry)
}

fn is_zero(plane: &[i64]) -> bool {
    plane.iter().all(|&digit| digit == 0)
}

#[cfg(test)]
mod tests {
    use num_traits::Signed;

    use super::*;

    #[test]
    fn splits_like_exact_de_casteljau() {
        let mut row: Vec<BigInt> = (0..50).map(|k| BigInt::from(-3).pow(200 + k % 7)).collect();
        let (left, right) = Bernstein::new(&row, 0).split();
        for round in 0..50 {
            for (half, k, exact) in [(&left, round, &row[0]), (&right, 49 - round, &row[49 - round])] {
                assert!((half.coefficient(k) - (exact >> round)).abs() <= half.error.into());
            }
            row = row.windows(2).map(|pair| &pair[0] + &pair[1]).collect();
        }
    }
}
