//! Seeded checks against independent computations.

mod cones;
mod fans;
mod walks;

use nullstelle_control::{Control, Rng};
use nullstelle_field::{AnyField, Field};
use nullstelle_groebner::{GroebnerBasis, groebner_basis_with};
use nullstelle_monomial::{Grevlex, Lex, MatrixOrder, Order, Weighted};
use nullstelle_poly::{Polynomial, Ring};

type Polynomials = Vec<Polynomial<AnyField>>;

fn ring(characteristic: u32, names: &[&str]) -> Ring<AnyField> {
    let field = AnyField::prime(characteristic).unwrap_or_else(|_| AnyField::rationals());
    Ring::new(field, names, Grevlex).unwrap()
}

/// A small ideal over ℚ, 𝔽₂ or a larger prime field, homogeneous one time in four.
fn random_ideal(rng: &mut Rng) -> (Ring<AnyField>, Polynomials) {
    let count = 2 + rng.below(3) as usize;
    let ring = ring([0, 2, 32003][rng.below(3) as usize], &["x", "y", "z", "w"][..count]);
    let (homogeneous, degree) = (rng.below(4) == 0, if count == 4 { 2 } else { 3 });
    let generators = (0..2 + rng.below(count as u64 / 3 + 1)).map(|_| match homogeneous {
        true => ring.random(rng, 5, degree).homogeneous_part(degree.into()),
        false => ring.random(rng, 3, degree),
    });
    (ring.clone(), generators.collect())
}

/// Small weights, so that many orders lie on walls and are decided by their later rows.
fn random_order(rng: &mut Rng, count: usize) -> Order {
    let mut row = |low, high| (0..count).map(|_| rng.between(low, high)).collect::<Vec<i64>>();
    let rows: Vec<_> = (0..count).map(|i| if i == 0 { row(0, 3) } else { row(-2, 4) }).collect();
    MatrixOrder::new(rows).map_or_else(|_| Weighted::with_ties(row(0, 9), Lex).unwrap().into(), Order::from)
}

fn in_ring<F: Field>(ring: &Ring<F>, polynomials: &[Polynomial<F>]) -> Vec<Polynomial<F>> {
    polynomials.iter().map(|f| f.to_ring(ring).unwrap()).collect()
}

fn basis_for(order: &Order, ring: &Ring<AnyField>, generators: &Polynomials) -> GroebnerBasis<AnyField> {
    let ring = ring.with_order(order).unwrap();
    groebner_basis_with(&ring, &in_ring(&ring, generators), &Control::new()).unwrap()
}
