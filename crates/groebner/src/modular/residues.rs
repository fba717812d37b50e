//! Reducing the same rational polynomials modulo many primes.

use nullstelle_field::{BigInt, Field, PrimeField, Rational, integer};
use nullstelle_poly::Polynomial;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::collections::HashMap;

/// The coefficients of polynomials over ℚ, prepared so that reducing one costs a multiplication for each of its words.
#[derive(Clone, Debug, Default)]
pub struct Residues {
    /// For each polynomial, its common denominator and then its numerators.
    digits: Vec<u64>,
    /// The length of each of those numbers, negated for a negative one.
    lengths: Vec<i32>,
    term_counts: Vec<usize>,
    longest: usize,
}

impl Residues {
    /// Prepares these polynomials. A coefficient that is not [a fraction](Field::to_rational) counts as zero.
    pub fn new<F: Field>(polynomials: &[Polynomial<F>]) -> Self {
        let mut residues = Self::default();
        for f in polynomials {
            let fractions = f.coefficients().iter().map(|c| f.field().to_rational(c).unwrap_or_default());
            residues.push_polynomial(&fractions.collect::<Vec<_>>());
        }
        residues
    }

    fn push_polynomial(&mut self, fractions: &[Rational]) {
        let mut cofactors: HashMap<_, _> = fractions.iter().map(|q| (q.denominator(), BigInt::ZERO)).collect();
        let widen = |common: BigInt, denominator: &BigInt| {
            if (&common % denominator).is_zero() { common } else { integer::lcm(&common, denominator) }
        };
        let common = cofactors.keys().fold(BigInt::one(), |common, denominator| widen(common, denominator));
        cofactors.iter_mut().for_each(|(denominator, cofactor)| *cofactor = common.div_floor(denominator));
        self.push_number(&common);
        fractions.iter().for_each(|q| self.push_number(&(&*q.numerator() * &cofactors[&q.denominator()])));
        self.term_counts.push(fractions.len());
    }

    fn push_number(&mut self, n: &BigInt) {
        let length = n.iter_u64_digits().len();
        self.digits.extend(n.iter_u64_digits());
        self.lengths.push(if n.is_negative() { -(length as i32) } else { length as i32 });
        self.longest = self.longest.max(length);
    }

    /// All coefficients modulo a prime, polynomial by polynomial and in term order; `None` if the prime divides a
    /// denominator or is not below 2³².
    pub fn reduce(&self, field: &PrimeField) -> Option<Vec<u32>> {
        u32::try_from(field.modulus()).ok()?;
        let radix = field.reduce_wide(1 << 64);
        let powers: Vec<u64> =
            std::iter::successors(Some(1), |power| Some(field.mul(power, &radix))).take(self.longest).collect();
        let (mut digits, mut lengths) = (&self.digits[..], self.lengths.iter());
        let mut next = |powers: &[u64]| {
            let length = *lengths.next()?;
            let own = digits.split_off(..length.unsigned_abs() as usize)?;
            let magnitude =
                field.reduce_wide(own.iter().zip(powers).map(|(&d, &w)| u128::from(d) * u128::from(w)).sum());
            Some(if length < 0 { field.neg(&magnitude) } else { magnitude })
        };
        let mut images = Vec::with_capacity(self.lengths.len());
        for &count in &self.term_counts {
            let inverse = field.inv(&next(&powers)?)?;
            for _ in 0..count {
                images.push(field.mul(&next(&powers)?, &inverse) as u32);
            }
        }
        Some(images)
    }
}
