//! Chinese remaindering, one prime at a time (Garner's method).

use crate::{Field, PrimeField};
use num_bigint::{BigInt, BigUint};
use num_traits::One;

/// A vector of integers known modulo a growing product of primes.
#[derive(Clone, Debug)]
pub struct Crt {
    modulus: BigUint,
    residues: Vec<BigUint>,
}

impl Crt {
    /// `length` integers of which nothing is known yet.
    pub fn new(length: usize) -> Self {
        Self { modulus: BigUint::one(), residues: vec![BigUint::ZERO; length] }
    }

    /// Takes in the images modulo one more prime. Returns `false`, and changes nothing, if that prime was used before
    /// or the number of images is wrong.
    pub fn push(&mut self, field: &PrimeField, images: &[u64]) -> bool {
        let inverse = field.inv(&field.reduce_big(&self.modulus));
        let Some(inverse) = inverse.filter(|_| images.len() == self.residues.len()) else {
            return false;
        };
        for (residue, &image) in self.residues.iter_mut().zip(images) {
            let digit = field.mul(&field.sub(&field.reduce(image), &field.reduce_big(residue)), &inverse);
            if digit != 0 {
                *residue += &self.modulus * digit;
            }
        }
        self.modulus *= field.modulus();
        true
    }

    /// The product of the primes so far.
    pub fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    /// The integers, each in `0..modulus`.
    pub fn residues(&self) -> &[BigUint] {
        &self.residues
    }

    /// The integers, each of least absolute value.
    pub fn symmetric(&self) -> Vec<BigInt> {
        let (half, modulus) = (&self.modulus >> 1, BigInt::from(self.modulus.clone()));
        let centre = |residue: &BigUint| {
            let signed = BigInt::from(residue.clone());
            if *residue > half { signed - &modulus } else { signed }
        };
        self.residues.iter().map(centre).collect()
    }
}
