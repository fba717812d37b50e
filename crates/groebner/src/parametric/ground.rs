//! The finite fields in which the parameters take their values.
//!
//! A value stands for its function, and a random point must miss every pole, so the field has to be large. Over ℚ it is
//! the field of a random prime. Over 𝔽p it is an extension whose elements fit a word, or 𝔽p itself if there is none.

use nullstelle_control::{Control, Rng};
use nullstelle_factor::Galois;
use nullstelle_field::{AnyField, Field, Kind, PrimeField};
use nullstelle_modular::primes::VECTOR_BITS;
use nullstelle_modular::vector::Vectors;

use crate::{Error, cost};

/// An extension has up to so many bits. More make a collision on a long tape rarer, and each product dearer.
const EXTENSION_BITS: u32 = 56;

/// A field of values.
pub(super) trait Values: Vectors<Element = u64> {
    /// How many times as much a product costs as modulo a prime.
    fn weight(&self) -> u64;
}

impl Values for PrimeField {
    fn weight(&self) -> u64 {
        1
    }
}

impl Values for Galois {
    fn weight(&self) -> u64 {
        cost::extension_weight(self.prime().modulus(), self.degree())
    }
}

/// Where the values come from.
pub(super) enum Ground {
    Rationals,
    Prime(PrimeField),
    Extension(Galois),
}

impl Ground {
    /// Whether there is one for parameters over this field.
    pub fn exists(base: &AnyField) -> bool {
        matches!(base.kind(), Kind::Rationals | Kind::WordPrime(_))
    }

    pub fn new(base: &AnyField, control: &Control) -> Result<Self, Error> {
        let Kind::WordPrime(prime) = base.kind() else { return Ok(Self::Rationals) };
        Ok(Galois::new(prime, 1, EXTENSION_BITS, control)?.map_or(Self::Prime(prime), Self::Extension))
    }

    /// A field for one whole computation.
    pub fn for_sample(&self, rng: &mut Rng) -> AnyField {
        match self {
            Self::Rationals => AnyField::new(PrimeField::random_prime(VECTOR_BITS, rng)),
            Self::Prime(field) => AnyField::new(*field),
            Self::Extension(field) => AnyField::new(field.clone()),
        }
    }
}
