//! Properties of the multivariate algorithms, on seeded random input over each kind of field.

mod determinants;
mod products;

use nullstelle_control::Rng;
use nullstelle_field::{AnyField, BigUint, Field, Kind};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

type Poly = Polynomial<AnyField>;

fn ring(field: &AnyField, variables: usize) -> Ring<AnyField> {
    let letters = ["x", "y", "z", "w"].map(String::from).into_iter();
    let names = letters.chain((5..).map(|i| format!("v{i}"))).take(variables);
    Ring::new(field.clone(), names, Grevlex).unwrap()
}

fn prime(p: u64) -> AnyField {
    AnyField::prime(p).unwrap()
}

fn fields() -> Vec<AnyField> {
    let big = AnyField::prime((BigUint::from(1_u8) << 89) - 1_u8).unwrap();
    let primes = [2, 3, 7, 257, 32003, (1 << 61) - 1].map(prime);
    [AnyField::rationals(), big].into_iter().chain(primes).collect()
}

/// Runs a property on rings of one to five variables over each field.
fn for_random_rings(trials: u64, property: impl Fn(&Ring<AnyField>, &mut Rng)) {
    for field in fields() {
        // Big primes take the slow general path.
        let is_slow = field.kind() == Kind::BigPrime;
        for trial in 0..if is_slow { 4 } else { trials } {
            property(&ring(&field, 1 + trial as usize % 5), &mut Rng::new(trial));
        }
    }
}
