//! The primes of a modular computation.

use hashbrown::HashSet;
use nullstelle_field::{PrimeField, Rng};

/// A source of distinct random primes between 2³⁰ and 2³¹, of which there are some fifty million.
#[derive(Clone, Debug)]
pub struct Primes {
    rng: Rng,
    used: HashSet<u64>,
}

impl Primes {
    /// Draws with `rng`. Seed it by the input, so that no fixed input meets unlucky primes for every seed.
    pub fn new(rng: Rng) -> Self {
        Self { rng, used: HashSet::new() }
    }

    /// The field of a prime not drawn before.
    pub fn draw(&mut self) -> PrimeField {
        loop {
            let field = PrimeField::random_prime(31, &mut self.rng);
            if self.used.insert(field.modulus()) {
                return field;
            }
        }
    }
}
