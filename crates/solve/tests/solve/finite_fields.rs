//! Solving over finite fields, against trying every point and against the general primary decomposition.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{AnyField, BigUint, Field, PrimeField, Rational, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::{Grevlex, Lex, Order};
use nullstelle_poly::{Polynomial, Ring};
use nullstelle_solve::{Error, SolutionSet, solve, solve_in_field};

/// Products and squares of short polynomials, which give shared coordinates and multiple points.
fn system<F: Field>(ring: &Ring<F>, equations: usize, rng: &mut Rng) -> Ideal<F> {
    let equation = |index: usize| {
        let own = ring.variable(index % ring.variable_count());
        let factor = |rng: &mut Rng| match rng.below(4) {
            0 => &own - ring.integer(rng.between(0, 2)),
            1 => &own * &own + ring.random(rng, 1, 0),
            _ => &own * &own + ring.random(rng, 3, 1),
        };
        let first = factor(rng);
        match rng.below(4) {
            0 => &first * &first,
            1 => first * factor(rng),
            _ => first,
        }
    };
    Ideal::new(ring, (0..equations).map(equation)).unwrap()
}

fn texts<F: Field>(polynomials: &[Polynomial<F>]) -> Vec<String> {
    polynomials.iter().map(ToString::to_string).collect()
}

#[test]
fn triangular_systems_are_the_lex_bases_of_the_associated_primes() {
    let long = (BigUint::from(1_u32) << 255) - 19_u32;
    let primes = [2, 3, 5, 32003, (1 << 31) - 1, (1 << 61) - 1, 0xffff_ffff_0000_0001_u64].map(BigUint::from);
    for (prime, trials) in primes.into_iter().map(|prime| (prime, 24)).chain([(long, 4)]) {
        for seed in 0..trials {
            let count = 1 + seed as usize % 3;
            let order = if seed % 2 == 0 { Order::from(Grevlex) } else { Lex.into() };
            let ring = Ring::new(AnyField::prime(prime.clone()).unwrap(), &["x", "y", "z"][..count], order).unwrap();
            let ideal = system(&ring, count, &mut Rng::new(seed));
            let set = solve(&ideal).unwrap().into_finite().unwrap();
            let sets = set.triangular_sets().unwrap();
            let mut found: Vec<_> =
                sets.iter().map(|t| (texts(t.polynomials()), t.count() * t.multiplicity())).collect();
            let mut expected = Vec::new();
            for component in ideal.primary_decomposition().unwrap() {
                let lex = component.prime().with_order(Lex).unwrap();
                let degree = component.primary().degree().unwrap().try_into().unwrap();
                expected.push((texts(lex.groebner_basis().unwrap()), degree));
            }
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{ideal} modulo {prime}");
            assert_eq!(set.distinct(), sets.iter().map(|t| t.count()).sum());

            let in_sets: Vec<_> = sets.iter().filter_map(|t| Some((t.point()?, t.multiplicity()))).collect();
            let points = set.points().unwrap();
            assert_eq!(Vec::from_iter(points.iter().map(|p| (p.coordinates().to_vec(), p.multiplicity()))), in_sets);
            assert_eq!(solve_in_field(&ideal).unwrap(), Vec::from_iter(in_sets.into_iter().map(|point| point.0)));
        }
    }
}

#[test]
fn the_points_in_a_small_field_are_those_that_trying_finds() {
    for (prime, seed) in [2, 3, 7, 13].into_iter().flat_map(|prime| (0..24).map(move |seed| (prime, seed))) {
        let ring = Ring::new(PrimeField::new(prime).unwrap(), ["x", "y", "z"], Lex).unwrap();
        let ideal = system(&ring, seed as usize % 4, &mut Rng::new(seed));
        let all = (0..prime.pow(3)).map(|n| vec![n / prime / prime, n / prime % prime, n % prime]);
        let solves = |point: &Vec<u64>| ideal.generators().iter().all(|f| f.evaluate(point).unwrap() == 0);
        let mut found = solve_in_field(&ideal).unwrap();
        found.sort();
        assert_eq!(found, Vec::from_iter(all.filter(solves)), "{ideal} modulo {prime}");
    }
}

#[test]
fn many_values_of_a_variable_are_halved() {
    let ring = Ring::new(PrimeField::new(101).unwrap(), ["x", "y"], Grevlex).unwrap();
    let ideal = Ideal::parse(&ring, "x^2 - y^3 - 1, x^2*y^47 + x^4 - 3*y").unwrap();
    let solves = |point: &[u64; 2]| ideal.generators().iter().all(|f| f.evaluate(point).unwrap() == 0);
    let count = (0..101 * 101).map(|n| [n / 101, n % 101]).filter(solves).count();
    assert_eq!(solve(&ideal).unwrap().into_finite().unwrap().points().unwrap().len(), count);

    // Every y has two x in the closure, so no variable separates the points.
    let curve = Ideal::parse(&ring, "x^2 - y^3 - 1, y^101 - y").unwrap();
    let set = solve(&curve).unwrap().into_finite().unwrap();
    assert_eq!((set.degree(), set.distinct(), set.points().unwrap().len()), (202, 201, 101));
    assert_eq!(solve_in_field(&curve).unwrap().len(), 101);
}

#[test]
fn an_algebra_too_large_for_a_matrix_still_gives_its_points() {
    let ring = Ring::new(PrimeField::new(32003).unwrap(), ["x", "y"], Grevlex).unwrap();
    assert_eq!(solve_in_field(&Ideal::parse(&ring, "x^1000000000, y").unwrap()).unwrap(), [[0, 0]]);
}

#[test]
fn too_many_points_are_refused_at_once() {
    let names: Vec<_> = (0..40).map(|i| format!("x{i}")).collect();
    let boolean = Ring::new(PrimeField::new(2).unwrap(), &names, Grevlex).unwrap();
    let one = Ideal::parse(&boolean, "x0*x1 + x2").unwrap();
    assert!(matches!(solve_in_field(&one), Err(Error::TooManySolutions(_))));
    let large = Ring::new(PrimeField::new(32003).unwrap(), ["x", "y", "z"], Grevlex).unwrap();
    let surface = Ideal::parse(&large, "x*y + z").unwrap();
    assert!(matches!(solve_in_field(&surface), Err(Error::TooManyChoices { dimension: 2, .. })));
}

#[test]
fn the_points_in_the_rationals_are_the_fractions() {
    let ring = Ring::new(Rationals, ["x", "y"], Grevlex).unwrap();
    let ideal = Ideal::parse(&ring, "(3*x - 1)^2*(x^2 - 2)*(x + 4), y^2 - x - 5").unwrap();
    let expected = [[-4, -1], [-4, 1]].map(|point| point.map(Rational::from));
    assert_eq!(solve_in_field(&ideal).unwrap(), expected);
    assert!(matches!(solve_in_field(&Ideal::parse(&ring, "x - y").unwrap()), Err(Error::Infinite(1))));
}

#[test]
fn a_puzzle_over_the_rationals_has_the_solutions_that_trying_finds() {
    let ring = Ring::new(Rationals, ["a", "b", "c", "d", "e"], Grevlex).unwrap();
    let values = "a^2*(a-1)*(a-2), b*(b-1)*(b-2), c*(c-1)*(c-2), d*(d-1)*(d-2), e*(e-1)*(e^2-2), (b-c)*(c-d)";
    for certification in [nullstelle_control::Certification::Probable, nullstelle_control::Certification::Proved] {
        let control = Control::new().with_certification(certification);
        let ideal = Ideal::parse(&ring, values).unwrap().with_control(control);
        let SolutionSet::Finite(set) = solve(&ideal).unwrap() else { panic!("each variable has few values") };
        // Of the 27 values of b, c and d, 12 have b ≠ c ≠ d.
        assert_eq!((set.degree(), set.distinct()), (4 * 15 * 4, 3 * 15 * 4));
        assert_eq!(set.real_solutions(5).unwrap().len(), 3 * 15 * 4);
        let points = set.points().unwrap();
        assert_eq!(points.len(), 3 * 15 * 2);
        for point in points {
            assert!(ideal.generators().iter().all(|f| f.evaluate(point.coordinates()).unwrap() == 0.into()));
            assert_eq!(point.multiplicity(), if point.coordinates()[0] == 0.into() { 2 } else { 1 });
        }
    }
}
