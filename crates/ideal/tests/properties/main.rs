//! Seeded random ideals against laws, definitions and direct counting.

mod algebras;
mod cases;
mod certificates;
mod invariants;
mod laws;
mod parameters;
mod projections;
mod sharing;
mod witnesses;

use nullstelle_field::{AnyField, Rng};
use nullstelle_monomial::{Grevlex, Grlex, Lex, Order};

type Ring = nullstelle_poly::Ring<AnyField>;
type Polynomial = nullstelle_poly::Polynomial<AnyField>;
type Ideal = nullstelle_ideal::Ideal<AnyField>;
type Outcome = Result<(), nullstelle_ideal::Error>;

/// Runs `trial` in rings over several fields and orders. The variables have the names that helpers would like.
fn for_rings(trials: u64, trial: impl Fn(&Ring, &mut Rng) -> Outcome) -> Outcome {
    (0..trials).try_for_each(|seed| {
        let field = [0, 2, 7, 32003_u32][seed as usize % 4];
        let field = AnyField::prime(field).unwrap_or_else(|_| AnyField::rationals());
        let order = [Order::from(Grevlex), Lex.into(), Grlex.into()][seed as usize % 3].clone();
        println!("seed {seed}");
        trial(&Ring::new(field, ["t1", "e1", "h1"], order)?, &mut Rng::new(seed))
    })
}

/// Up to three sparse generators, now and then with a common factor, so that the operations have something to do.
fn random_ideal(ring: &Ring, rng: &mut Rng) -> Ideal {
    let factor = if rng.below(2) == 0 { ring.variable(rng.below(3) as usize) } else { ring.one() };
    let generators: Vec<_> = (0..rng.below(4)).map(|_| ring.random(rng, 2, 2) * &factor).collect();
    Ideal::new(ring, generators).unwrap()
}
