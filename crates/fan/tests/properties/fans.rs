//! Fans and universal bases against bases computed directly.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use nullstelle_control::{Cancellation, Control, Rng};
use nullstelle_fan::{
    Cones, GroebnerFan, cone_of, order_with_leading_monomial, refuting_order, universal_basis, weight_of,
};
use nullstelle_field::{AnyField, BigInt, Rationals};
use nullstelle_groebner::GroebnerBasis;
use nullstelle_monomial::Lex;
use nullstelle_poly::Ring;

use crate::{Polynomials, basis_for, in_ring, random_ideal, random_order, ring};

const BINOMIALS: &str = "x^2*y - z, y^2*z - x, z^2*x - y";

fn fan_of(ring: &Ring<AnyField>, text: &str) -> GroebnerFan<AnyField> {
    GroebnerFan::new(ring, &ring.parse_list(text).unwrap(), &Control::new()).unwrap()
}

/// Whether members of the ideal of `basis` are a Gröbner basis for its order.
fn is_basis(members: &Polynomials, basis: &GroebnerBasis<AnyField>) -> bool {
    let members = in_ring(basis.ring(), members);
    basis.polynomials().iter().all(|g| members.iter().any(|f| f.leading_monomial() == g.leading_monomial()))
}

#[test]
fn the_basis_of_a_random_order_is_in_the_fan_and_the_union_is_a_basis() {
    let (mut rng, control) = (Rng::new(3), Control::new());
    for _ in 0..60 {
        let (ring, generators) = random_ideal(&mut rng);
        let fan = GroebnerFan::new(&ring, &generators, &control).unwrap();
        let universal = universal_basis(&ring, &generators, &control).unwrap();
        assert_eq!(universal, fan.union_of_bases());
        for _ in 0..6 {
            let direct = basis_for(&random_order(&mut rng, ring.variable_count()), &ring, &generators);
            let weight = weight_of(&direct);
            let value = |wall: &Vec<i64>| wall.iter().zip(&weight).map(|(a, w)| a * w).sum::<BigInt>();
            let inside: Vec<_> = (fan.cones().iter())
                .filter(|cone| cone.walls().iter().all(|wall| value(wall) > BigInt::ZERO))
                .collect();
            assert_eq!(inside.len(), 1, "{generators:?}");
            let ours = in_ring(direct.ring(), &inside[0].basis());
            assert_eq!(ours.len(), direct.polynomials().len());
            assert!(direct.polynomials().iter().all(|g| ours.contains(g)), "{generators:?}");
            assert_eq!(inside[0].cone(), cone_of(&direct));
            assert!(is_basis(&universal, &direct), "{generators:?}");
        }
    }
}

#[test]
fn every_cone_holds_the_basis_of_its_weight_and_shares_its_walls() {
    let mut rng = Rng::new(4);
    for _ in 0..30 {
        let (ring, generators) = random_ideal(&mut rng);
        let fan = GroebnerFan::new(&ring, &generators, &Control::new()).unwrap();
        for (position, cone) in fan.cones().iter().enumerate().take(25) {
            assert_eq!(cone.basis(), basis_for(&cone.order(), &ring, &generators).polynomials());
            assert!(cone.cone().interior_contains(&cone.weight()));
            for (wall, &neighbour) in cone.walls().iter().zip(cone.neighbours()) {
                let other = &fan.cones()[neighbour];
                let back = other.neighbours().iter().position(|&n| n == position).unwrap();
                assert!(other.walls()[back].iter().zip(wall).all(|(a, b)| a + b == 0));
            }
        }
    }
}

#[test]
fn a_refuting_order_refutes_and_without_one_no_random_order_does() {
    let (mut rng, control) = (Rng::new(5), Control::new());
    let mut refuted = 0;
    for _ in 0..40 {
        let (ring, generators) = random_ideal(&mut rng);
        let mut set = universal_basis(&ring, &generators, &control).unwrap();
        assert_eq!(refuting_order(&ring, &set, &control), Ok(None));
        if set.len() > 1 {
            // Mixing two elements makes leading terms change inside cones.
            let removed = set.swap_remove(rng.below(set.len() as u64) as usize);
            set.push(&removed + &set[0]);
        }
        if let Some(order) = refuting_order(&ring, &set, &control).unwrap() {
            assert!(!is_basis(&set, &basis_for(&order, &ring, &generators)), "{set:?}");
            refuted += 1;
        } else {
            let mut orders = (0..10).map(|_| random_order(&mut rng, ring.variable_count()));
            assert!(orders.all(|order| is_basis(&set, &basis_for(&order, &ring, &generators))));
        }
    }
    assert!(refuted > 5);
}

#[test]
fn leading_terms_may_change_inside_a_cone() {
    let (ring, control) = (ring(0, &["x", "y"]), Control::new());
    // The ideal ⟨x, y⟩ has one cone. The first set fails only where y outweighs x.
    let refute = |text| refuting_order(&ring, &ring.parse_list(text).unwrap(), &control).unwrap();
    assert_eq!(refute("x + y, y").unwrap().to_string(), "weights(1,2)");
    assert_eq!(refute("x + y, y, 0, x"), None);
}

#[test]
fn a_monomial_can_lead_exactly_if_it_leads_in_some_cone() {
    let (mut rng, ring) = (Rng::new(6), ring(32003, &["x", "y", "z"]));
    for _ in 0..30 {
        let f = [ring.random(&mut rng, 12, 6)];
        let fan = GroebnerFan::new(&ring, &f, &Control::new()).unwrap();
        for monomial in f[0].monomials() {
            let order = order_with_leading_monomial(&f[0], monomial);
            let leads = fan.cones().iter().any(|cone| *cone.leading_monomials()[0] == *monomial);
            assert_eq!(order.is_some(), leads);
            let leader = |order| in_ring(&ring.with_order(order).unwrap(), &f).remove(0);
            assert!(order.map(leader).is_none_or(|f| f.leading_monomial() == Some(monomial)));
        }
    }
}

#[test]
fn trivial_ideals_have_one_cone() {
    for (names, text) in
        [(&["x", "y"][..], "0"), (&["x", "y"], "1"), (&["x", "y"], "x*y, x^2 - x"), (&[], "0"), (&[], "2")]
    {
        let fan = fan_of(&ring(0, names), text);
        assert_eq!(fan.cones().len(), 1);
        assert_eq!(fan.cones()[0].weight(), vec![BigInt::from(1); names.len()]);
    }
}

#[test]
fn the_order_of_the_cones_does_not_depend_on_threads_or_limits() {
    let ring = Ring::new(Rationals, ["x", "y", "z"], Lex).unwrap();
    let generators = ring.parse_list(BINOMIALS).unwrap();
    let run = |threads, limit| {
        let control = Control::new().with_threads(threads);
        let fan = GroebnerFan::with_limit(&ring, &generators, limit, &control).unwrap();
        let cones = fan.cones().iter().map(|cone| (cone.basis(), cone.neighbours().to_vec()));
        (cones.collect::<Vec<_>>(), fan.is_complete())
    };
    let (all, complete) = run(1, 1000);
    assert_eq!((all.len(), complete), (33, true));
    assert_eq!(run(4, 33), (all.clone(), true));
    assert_eq!(run(2, 32), (all[..32].to_vec(), false));
}

#[test]
fn the_traversal_is_lazy_reports_and_can_be_cancelled() {
    let (cancellation, explored) = (Cancellation::new(), Arc::new(AtomicU64::new(0)));
    let seen = Arc::clone(&explored);
    let control = Control::new().with_cancellation(cancellation.clone()).with_observer(move |progress| {
        if progress.stage == "Gröbner fan" {
            seen.store(progress.counts[0].1, Ordering::Relaxed);
        }
    });
    let ring = ring(0, &["x", "y", "z"]);
    let mut cones = Cones::new(&ring, &ring.parse_list(BINOMIALS).unwrap(), &control).unwrap();
    assert!(cones.by_ref().take(3).all(|cone| cone.is_ok()));
    assert_eq!(explored.load(Ordering::Relaxed), 3);
    cancellation.cancel();
    assert!(cones.next().unwrap().unwrap_err().is_limit());
    assert!(cones.next().is_none());
}

#[test]
fn an_exponent_that_overflows_is_a_limit() {
    let ring = ring(0, &["x", "y", "z"]);
    let generators = ring.parse_list("x^2000000000 - y, y^3 - z").unwrap();
    let error = GroebnerFan::new(&ring, &generators, &Control::new()).unwrap_err();
    assert!(error.is_limit() && error.to_string().contains("exponent"), "{error}");
}

#[test]
fn weights_may_outgrow_a_word() {
    let ring = ring(0, &["a", "b", "c", "d"]);
    let f = ring.parse("a*b*c + b^2000000001*c + a*c^2000000001 + a*b*d^2000000000").unwrap();
    let order = order_with_leading_monomial(&f, &[1, 1, 1, 0]).unwrap();
    assert!(order.matrix(4).is_none());
    let reordered = f.to_ring(&ring.with_order(order).unwrap()).unwrap();
    assert_eq!(reordered.leading_monomial(), Some(&[1, 1, 1, 0][..]));
}
