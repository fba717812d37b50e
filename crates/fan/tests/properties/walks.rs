//! The walk against bases computed directly.

use nullstelle_control::{Control, Rng};
use nullstelle_fan::Walk;
use nullstelle_field::AnyField;
use nullstelle_groebner::OrderChange;
use nullstelle_monomial::{MatrixOrder, Order};
use nullstelle_poly::Ring;

use crate::{Polynomials, basis_for, random_ideal, random_order, ring};

fn check(ring: &Ring<AnyField>, generators: &Polynomials, from: &Order, to: &Order) {
    let (start, end) = (basis_for(from, ring, generators), basis_for(to, ring, generators));
    let walked = Walk.convert(&start, end.ring(), &Control::new()).unwrap();
    assert_eq!(walked.polynomials, end.polynomials(), "{generators:?} from {from} to {to}");
}

#[test]
fn the_walk_ends_at_the_reduced_basis() {
    let mut rng = Rng::new(7);
    for _ in 0..200 {
        let (ring, generators) = random_ideal(&mut rng);
        let [from, to] = [(); 2].map(|()| random_order(&mut rng, ring.variable_count()));
        check(&ring, &generators, &from, &to);
    }
}

#[test]
fn the_largest_weights_do_not_overflow() {
    let ring = ring(0, &["x", "y", "z"]);
    let generators = ring.parse_list("x^2*y - z, y^2*z - x, z^2*x - y").unwrap();
    let big = i64::MAX;
    let from = MatrixOrder::new([[big, big - 1, 1], [0, -big, 1], [1, 0, 0]]).unwrap().into();
    let to = MatrixOrder::new([[1, big / 2, big], [big, 0, -big], [0, 1, 0]]).unwrap().into();
    check(&ring, &generators, &from, &to);
    check(&ring, &generators, &to, &from);
}
