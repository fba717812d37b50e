//! Lifts a long vector of rational numbers with essentially one denominator from its images.
//!
//! A few random combinations of the entries have that denominator too, and only they are followed
//! from prime to prime. Once it is known, the entries times it are integers, and need neither
//! rational reconstruction nor a gcd. Each is accepted only if it is far shorter than the product
//! of the primes, which a wrong one is with a chance of 2^−MARGIN.

mod denominator;
mod remainders;

use nullstelle_control::Control;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use self::denominator::Denominator;
use self::remainders::Remainders;
use crate::Error;
use crate::residue::Modulus;
use crate::work::map_if;

/// More witnesses need fewer primes, 1 + 1/WITNESSES times the height, and more work on each.
const WITNESSES: usize = 5;
const MARGIN: u64 = 48;
/// The witnesses lose a prime factor q of the denominator with a chance of q^−WITNESSES, so what
/// is missing from it is far shorter than this.
const MISSING_BITS: u64 = 64;

pub(crate) struct Lift {
    weights: Vec<Vec<u32>>,
    denominator: Denominator,
    primes: Vec<u32>,
    images: Vec<Vec<u32>>,
}

impl Lift {
    pub fn new(length: usize, control: &Control) -> Self {
        let mut rng = control.rng(&"witnesses");
        let mut weights = |_| (0..length).map(|_| rng.next_u64() as u16 as u32).collect();
        Self {
            weights: (0..WITNESSES).map(&mut weights).collect(),
            denominator: Denominator::new(WITNESSES),
            primes: Vec::new(),
            images: Vec::new(),
        }
    }

    pub fn primes(&self) -> usize {
        self.primes.len()
    }

    /// Takes in the image at a new prime; `false` if it contradicts the earlier ones.
    pub fn push(&mut self, prime: u32, image: Vec<u32>) -> bool {
        let modulus = Modulus::new(prime);
        let witnesses: Vec<u32> = self.weights.iter().map(|w| modulus.dot(w, &image)).collect();
        let consistent = self.denominator.push(prime, &witnesses);
        if consistent {
            self.primes.push(prime);
            self.images.push(image);
        }
        consistent
    }

    /// A positive common denominator and the numerators, if the primes so far suffice.
    pub fn finish(&self, control: &Control) -> Result<Option<(BigInt, Vec<BigInt>)>, Error> {
        let Some(mut denominator) = self.denominator.found() else { return Ok(None) };
        let remainders = Remainders::new(&self.primes, &denominator);
        let modulus = BigInt::from(remainders.modulus().clone());
        if self.denominator.height() + MARGIN > modulus.bits() {
            return Ok(None);
        }
        let balanced = |value: BigInt| {
            if value.bits() + 1 >= modulus.bits() { value - &modulus } else { value }
        };
        let entries: Vec<usize> = (0..self.images[0].len()).collect();
        let mut numerators = map_if(self.primes.len(), control, &entries, |&entry| {
            Ok(balanced(remainders.combine(self.images.iter().map(|image| image[entry])).into()))
        })?;
        while let Some(long) = numerators.iter().find(|n| n.bits() + MARGIN > modulus.bits()) {
            let missing = short_denominator(long, &modulus);
            let Some(missing) = missing.filter(|m| !m.is_one()) else { return Ok(None) };
            denominator *= &missing;
            if denominator.bits() + MARGIN > modulus.bits() {
                return Ok(None);
            }
            for numerator in &mut numerators {
                *numerator = balanced((&*numerator * &missing).mod_floor(&modulus));
            }
        }
        Ok(Some((denominator, numerators)))
    }
}

/// A small factor that makes a residue short, from the continued fraction of residue/modulus.
fn short_denominator(residue: &BigInt, modulus: &BigInt) -> Option<BigInt> {
    let mut remainders = (modulus.clone(), residue.abs());
    let mut factors = (BigInt::ZERO, BigInt::one());
    while remainders.1.bits() + factors.1.bits() + MARGIN > modulus.bits() {
        if factors.1.bits() > MISSING_BITS || remainders.1.bits() == 0 {
            return None;
        }
        let (quotient, remainder) = remainders.0.div_rem(&remainders.1);
        remainders = (remainders.1, remainder);
        factors = (factors.1.clone(), factors.0 + quotient * factors.1);
    }
    Some(factors.1)
}

#[cfg(test)]
mod tests {
    use num_traits::Pow;

    use super::*;

    /// Lifts the fractions, with the image at one prime spoilt if asked, and counts the primes.
    fn lift(numerators: &[BigInt], denominator: &BigInt, spoilt: Option<usize>, seed: u64) -> usize {
        let control = Control::new().with_seed(seed);
        let mut lift = Lift::new(numerators.len(), &control);
        let is_prime = |n: &u32| (2..=n.isqrt()).all(|d| !u32::is_multiple_of(*n, d));
        for (index, prime) in (1 << 30..).filter(is_prime).enumerate() {
            let modulus = Modulus::new(prime);
            let residues: Vec<u32> = numerators.iter().map(|n| modulus.big_residue(n)).collect();
            let mut image = modulus.scale(&residues, modulus.inverse(modulus.big_residue(denominator)));
            image[0] ^= u32::from(spoilt == Some(index));
            assert!(lift.push(prime, image));
            if let Some((found, lifted)) = lift.finish(&control).unwrap() {
                assert!(lifted.iter().zip(numerators).all(|(a, b)| a * denominator == b * &found));
                return lift.primes();
            }
        }
        unreachable!()
    }

    #[test]
    fn needs_little_more_than_the_height() {
        let mut rng = Control::new().rng(&0);
        let mut random = |_| (0..47).fold(BigInt::ZERO, |n, _| (n << 64) + rng.next_u64() as i64);
        let numerators: Vec<BigInt> = (0..40).map(&mut random).collect();
        let denominator = BigInt::from(14).pow(790u32);
        assert!(lift(&numerators, &denominator, None, 0) <= 3000 / 30 * 13 / 10);
        assert!(lift(&numerators, &denominator, Some(3), 0) <= 3000 / 30 * 14 / 10);
    }

    #[test]
    fn lifts_vectors_with_little_in_them() {
        let huge: BigInt = BigInt::from(10).pow(200u32) + 1;
        for seed in 0..40 {
            lift(&[0.into(), 0.into()], &1.into(), None, seed);
            lift(&[1.into(), (-6).into(), 0.into()], &6.into(), None, seed);
            lift(&[huge.clone(), 1.into(), 2.into()], &4.into(), None, seed);
            lift(&[(-1).into()], &huge, None, seed);
        }
    }
}
