//! Gcds and factorizations of products whose factors are known by construction.

use nullstelle_control::{Control, Rng};
use nullstelle_factor::{
    Error, content, factor, gcd, gcd_with_cofactors, lcm, primitive_part, square_free, square_free_part,
};
use nullstelle_field::{AnyField, BigInt, Field};
use nullstelle_poly::Ring;

use crate::{Poly, for_random_rings, prime, ring};

/// A polynomial that is irreducible by Eisenstein's criterion: as one in some variable u, at a
/// prime v − c. Its leading coefficient is 1 modulo that prime and divides no other coefficient.
fn irreducible(ring: &Ring<AnyField>, rng: &mut Rng) -> Poly {
    let count = ring.variable_count() as u64;
    let u = rng.below(count) as usize;
    if count == 1 {
        return ring.variable(u) + ring.constant(ring.field().random(rng));
    }
    let v = (u + 1 + rng.below(count - 1) as usize) % count as usize;
    let prime = ring.variable(v) + ring.constant(ring.field().random(rng));
    let degree = 1 + rng.below(3) as u32;
    let mut below = |degree| ring.random(rng, 1, 2).filter_terms(|m| m[u] < degree);
    let leading = &prime * below(1) + 1;
    let lower = &prime * (ring.variable(u) * below(degree - 1) + &prime * below(1) + 1);
    let f = leading * ring.variable(u).pow(degree).unwrap() + lower;
    primitive_part(&f, u, &Control::new()).unwrap().monic()
}

fn distinct_irreducibles(ring: &Ring<AnyField>, rng: &mut Rng, count: usize) -> Vec<Poly> {
    let mut found = Vec::new();
    for f in (0..count).map(|_| irreducible(ring, rng)) {
        if !found.contains(&f) {
            found.push(f);
        }
    }
    found
}

#[test]
fn gcds_of_known_products() {
    for_random_rings(20, |ring, rng| {
        let control = Control::new();
        let (mut a, mut b, mut common) = (ring.one(), ring.one(), ring.one());
        for f in distinct_irreducibles(ring, rng, 3) {
            let (m, n) = (rng.below(3) as u32, rng.below(2) as u32);
            let power = |exponent| f.pow(exponent).unwrap();
            (a, b, common) = (a * power(m), b * power(n), common * power(m.min(n)));
        }
        let a = -a;
        let [g, first, second] = gcd_with_cofactors(&a, &b, &control).unwrap();
        assert_eq!(g, common, "gcd of {a} and {b} in {ring}");
        assert_eq!((&g * &first, &g * &second), (a.clone(), b.clone()));
        assert_eq!(gcd(&b, &a, &control).unwrap(), common);
        assert_eq!(lcm(&a, &b, &control).unwrap(), (first * b).monic());
    });
}

#[test]
fn products_of_irreducibles_are_recovered() {
    for_random_rings(20, |ring, rng| {
        let control = Control::new();
        let factors = distinct_irreducibles(ring, rng, 3).into_iter();
        let factors: Vec<_> = factors.map(|f| (f, [1, 1, 1, 1, 1, 1, 2, 3][rng.below(8) as usize])).collect();
        let f = -ring.product(factors.iter().map(|(f, m)| f.pow(*m).unwrap())).unwrap();
        let found = factor(&f, &control).unwrap();
        assert_eq!(found.expand(&control).unwrap(), f);
        assert_eq!(found.factors().len(), factors.len(), "{found} in {ring}");
        assert!(found.factors().iter().all(|(g, m)| factors.contains(&(g.monic(), *m))));
        assert_eq!(factor(&f, &control.clone().with_seed(7)).unwrap(), found);
        let parts = square_free(&f, &control).unwrap();
        assert_eq!(parts.expand(&control).unwrap(), f);
        for (part, multiplicity) in parts.factors() {
            let like = factors.iter().filter(|(_, m)| m == multiplicity).map(|(g, _)| g);
            assert_eq!(part.monic(), ring.product(like).unwrap());
        }
        let radical = ring.product(factors.iter().map(|(g, _)| g)).unwrap();
        assert_eq!(square_free_part(&f, &control).unwrap(), radical);
    });
}

/// Checks that a product of distinct irreducibles comes apart into just those.
#[track_caller]
fn check_factors(ring: &Ring<AnyField>, factors: &str) {
    let factors = ring.parse_list(factors).unwrap();
    let found = factor(&ring.product(&factors).unwrap(), &Control::new()).unwrap();
    let is_listed = |g: &Poly| factors.iter().any(|f| f.monic() == g.monic());
    assert!(found.factors().iter().all(|(g, m)| *m == 1 && is_listed(g)), "{found}");
    assert_eq!(found.factors().len(), factors.len(), "{found}");
}

#[test]
fn images_that_always_split() {
    // The minimal polynomial of √y + √z, and then a norm from ℚ(√2, √3).
    let roots = "x^4 - 2(y + z)x^2 + (y - z)^2";
    for field in [AnyField::rationals(), prime(3), prime(32003)] {
        check_factors(&ring(&field, 4), &format!("{roots}, x^2 - y^2 z w^2 - y^2, x^2 + y z w + 1"));
    }
    let norm = "(x + z)^4 - 10 (x + z)^2 (y + 1)^2 + (y + 1)^4";
    check_factors(&ring(&AnyField::rationals(), 3), &format!("{norm}, x^2 y^2 + z^2 + 1"));
}

#[test]
fn factors_that_split_in_an_extension() {
    check_factors(&ring(&prime(2), 3), "(x+z)^2 + (x+z)(y z+1) + (y z+1)^2, x^2 y + y^2 z + z^2 x + 1");
    check_factors(&ring(&prime(2), 2), "x^2 + x y + y^2, x + y, x^2 y + y^2 + x");
    check_factors(&ring(&prime(3), 2), "(x^2 + y)^2 + (x y + 1)^2, x^2 + y^2 + 1");
}

#[test]
fn inseparable_factors() {
    check_factors(&ring(&prime(2), 3), "x^2 + y z^2 + y^3, y^2 + x z^2 + x^3, x^2 y^2 + z + z^2");
    check_factors(&ring(&prime(5), 2), "x^5 - y - y^2, y^5 - x - x^2, x^5 - x + y^5 - y + x y");
}

#[test]
fn sparse_factors_in_many_variables_or_of_high_degree() {
    for field in [AnyField::rationals(), prime(2), prime(32003)] {
        let wide = ring(&field, 24);
        let sum = |shift: usize, power: u32| {
            let term = |i| format!("{}^{power} {}^2", wide.names()[i], wide.names()[(i + shift) % 24]);
            (0..24).map(term).collect::<Vec<_>>().join(" + ")
        };
        check_factors(&wide, &format!("{} + 1, {} + x", sum(1, 3), sum(5, 5)));
        check_factors(&ring(&field, 3), "x^70 + y^61 z + z^3 + 1, x^3 y^50 + z^77 + x + y");
        check_factors(&ring(&field, 3), "x^1000000007 + y^2000000000 + x z^2100000000 + 1");
    }
}

#[test]
fn polygons_prove_irreducibility_at_any_degree() {
    for field in [AnyField::rationals(), prime(2)] {
        check_factors(&ring(&field, 2), "x^1000001 y^3 + y^999999 x + x^5000 y^5000 + x y + 1");
    }
}

#[test]
fn gcds_of_huge_degree_with_one_low_variable() {
    for field in [AnyField::rationals(), prime(3)] {
        let ring = ring(&field, 3);
        let parse = |text| ring.parse(text).unwrap();
        let common = parse("(2y + 1)(x^2 y^70001 + 5x z^90001 + z)");
        let [a, b] = ["2x y^80000 + z^3 + 1", "4x^2 + z^60000 y"].map(|rest| &common * parse(rest));
        assert_eq!(gcd(&a, &b, &Control::new()).unwrap(), common.monic());
    }
}

#[test]
fn long_gcds_in_one_variable() {
    let (ring, rng) = (ring(&AnyField::rationals(), 1), &mut Rng::new(5));
    let mut dense = || ring.polynomial((0..50).map(|e| ([e], ring.field().random(rng)))).unwrap();
    let (common, rest) = (dense().monic(), dense());
    let found = gcd_with_cofactors(&(&common * &rest), &(&common * (&rest + 1)), &Control::new());
    assert_eq!(found.unwrap(), [common, rest.clone(), rest + 1]);
}

#[test]
fn large_coefficients_need_several_primes() {
    let (ring, control) = (ring(&AnyField::rationals(), 3), Control::new());
    let first_prime = (BigInt::from(1) << 62) - 57;
    let common = format!("3^200 x^2 y^2 + {first_prime} z^2 x - 7^150 y + z");
    check_factors(&ring, &format!("{common}, 5^90 x^2 z^2 + y^2 / 11^40 + x y + 1"));
    // Modulo the first prime, the cofactors are equal.
    let parse = |text: String| ring.parse(&text).unwrap();
    let [a, b] = [0, 1].map(|i| parse(format!("(x y + z + 2)(x + y z + 1 + {i} * {first_prime})")));
    assert_eq!(gcd(&a, &b, &control).unwrap().to_string(), "x*y + z + 2");
}

#[test]
fn zero_constants_and_contents() {
    let (ring, control) = (ring(&AnyField::rationals(), 2), Control::new());
    let (zero, f) = (ring.zero(), ring.parse("(2y + 2)(x^2 y + 3)").unwrap());
    assert_eq!(gcd_with_cofactors(&zero, &f, &control).unwrap(), [f.monic(), ring.zero(), ring.integer(2)]);
    assert_eq!(gcd(&zero, &zero, &control).unwrap(), zero);
    assert_eq!(lcm(&f, &zero, &control).unwrap(), zero);
    assert_eq!(content(&f, 0, &control).unwrap().to_string(), "y + 1");
    assert_eq!(primitive_part(&f, 0, &control).unwrap().to_string(), "2*x^2*y + 6");
    assert!(content(&f, 2, &control).is_err());
    assert_eq!(factor(&zero, &control), Err(Error::Zero));
    assert_eq!(factor(&ring.integer(-6), &control).unwrap().to_string(), "-6");
    let huge = ring.parse("(x^999999999 + y^999999998 + x y)(x + y + 1)").unwrap();
    assert!(factor(&huge, &control).unwrap_err().is_limit());
}
