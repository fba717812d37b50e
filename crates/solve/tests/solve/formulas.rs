//! Formulas in radicals, substituted into their equations at random values of the parameters.

use nullstelle_extension::{AlgebraicExtension, RationalFunctions};
use nullstelle_solve::control::Rng;
use nullstelle_solve::field::AnyField;
use nullstelle_solve::{
    ExplicitFormulas, Family, Field, FiniteSet, Grevlex, Ideal, PrimeField, Rationals, Ring, solve,
};

use crate::numerically::{Complex, Numbers, Values, evaluate};

const PARAMETERS: [&str; 5] = ["a", "b", "c", "d", "e"];

#[test]
fn the_general_equations_have_formulas() {
    check("a*x + b", 1);
    check("a*x^2 + b*x + c", 2);
    check("a*x^3 + b*x^2 + c*x + d", 3);
    check("a*x^4 + b*x^3 + c*x^2 + d*x + e", 4);
    (2..=12).for_each(|n| check(&format!("a*x^{n} + b"), n));
}

#[test]
fn degenerate_equations_are_not_divided_by_zero() {
    check("(x + a)^3 - b", 3);
    check("(a*x + 1)^4 + b*(a*x + 1)^2 + c", 4);
    check("(x - a)^4 - b", 4);
    // The resolvent is a pure cubic, and then one with a rational root.
    check("x^4 + 6*a*x^2 + b*x - 3*a^2", 4);
    check("(x^2 + a)^2 - b*(x + c)^2", 4);
    // The same quantities vanish only because y² = a.
    check("y^2 - a, x^3 + 3*y*x^2 + 3*a*x - b", 6);
    check("y^2 - a, x^4 + 4*y*x^3 + b*x^2 + (2*b - 8*a)*y*x + c", 8);
    check("y^2 - a, x^4 + 6*y*x^2 + b*x - 3*a", 8);
    check("y^2 - a, x^5 + (y^2 - a)*x - y", 10);
    check("y^2 - a, (y^2 - a)*x^3 + x^2 - y", 4);
}

#[test]
fn higher_degrees_are_split() {
    check("x^15 + a*x^10 + b*x^5 + c", 15);
    check("x^6 + a*x^5 + b*x^4 + c*x^3 + b*x^2 + a*x + 1", 6);
    check("x^6 + a*x^5 + b*x^3 + a*c^2*x + c^3", 6);
    check("(x^2 + a*x)^3 + b*(x^2 + a*x) + c", 6);
    check("(x^3 + a*x + 1)^2 + b*(x^3 + a*x) + c", 6);
    check("((x + a)^5 + b)^2 - c", 10);
    check("(2*x - a)^7 - b", 7);
    check("y^2 - a, (x^2 + y*x)^3 + x^2 + y*x - b", 12);
}

#[test]
fn other_chains_than_the_lex_basis_are_found() {
    check("x^2 - a, y^3 - b - x", 6);
    check("x^2 - a, y^2 - b, z^5 - x - y", 20);
    check("x^3 - x - a, x*y^3 - y - 1", 9);
    // No equation is in one variable.
    check("x^3 + y^3 - x*y - x - a - 1, x^3 - y^3 + x*y - x - a + 1", 9);
    check("x^2 + y^2 - a - b, x^2 - y^2 - a + b, z^5 - x - y + x^2 - a", 20);
    check("x^11 - a^11, y^2 - x - b", 22);
}

#[test]
fn components_and_multiplicities_are_kept_apart() {
    check("(x^2 - a)^2*(x - b)*(x^3 - x - a), y - x^2", 6);
    check("x^2 - a, y^2 - a", 4);
    check("x*y - a, x^2 + y^2 - b", 4);
    check("x - a, x - b", 0);
}

#[test]
fn long_coefficients_are_named_and_not_expanded() {
    let long = "(a + b + c + d + 1)^12/5^9";
    check(&format!("x^4 + x^3 + {long}*x + e"), 4);
    let set = solved(over_parameters(Rationals), &format!("x^4 + x^3 + {long}*x + e"));
    let definitions = explicit(&set).definitions;
    assert_eq!(definitions.iter().filter(|(_, text)| text.len() > 200).count(), 1);
}

#[test]
fn random_towers_have_formulas() {
    let mut rng = Rng::new(17);
    for _ in 0..15 {
        let mut equation = |unknown: &str, degree: u64, letters: &[&str]| {
            let term = |power| {
                let letter = letters[rng.below(letters.len() as u64) as usize];
                format!(" + ({} + ({})*{letter})*{unknown}^{power}", rng.between(-1, 1), rng.between(-1, 1))
            };
            format!("{unknown}^{degree}{}", (0..degree).map(term).collect::<String>())
        };
        for [first, second] in [[2, 4], [3, 2]] {
            let system = format!("{}, {}", equation("y", first, &["a", "1"]), equation("x", second, &["y", "1"]));
            check(&system, solved(over_parameters(Rationals), &system).distinct());
        }
    }
}

#[test]
fn numbers_and_algebraic_generators_are_written_too() {
    for system in ["x^4 - 10*x^2 + 1", "x^7 - 1", "x^11 - 1", "8*x^3 + 54", "x^4 - x - 1, y^2 - x", "3*x^3 - 9*x + 1"] {
        check_at(&solved(AnyField::rationals(), system), &Values::<Complex>::new());
    }
    let gaussian = AlgebraicExtension::parse(Rationals, "i", "i^2 + 1").unwrap();
    for sign in [1.0, -1.0] {
        let mut values = random_values(&mut Rng::new(1));
        values.insert("i".into(), (0.0, sign));
        check_at(&solved(over_parameters(gaussian.clone()), "x^3 + (1 + i)*a*x + i, y^2 + i*x*y - b"), &values);
    }
}

#[test]
fn a_small_characteristic_has_only_the_formulas_that_hold() {
    let count = |p, system| {
        let formulas = solved(over_parameters(PrimeField::new(p).unwrap()), system).formulas().unwrap();
        formulas.families().iter().map(Family::count).sum::<usize>()
    };
    assert_eq!([count(2, "x^2 + x + a"), count(2, "x^3 + a"), count(3, "x^3 - x - a"), count(7, "x^5 - a")], [0; 4]);
    assert_eq!([count(3, "x^4 + x - a"), count(2, "x^4 - a"), count(3, "x^6 + x^3 - a")], [0, 1, 2]);
    assert_eq!([count(3, "x^4 + x^2 - a"), count(11, "x^5 - a"), count(5, "x^8 - a")], [4, 5, 8]);
}

#[test]
fn formulas_hold_modulo_primes_wherever_their_roots_exist() {
    let mut rng = Rng::new(5);
    for (p, system) in [
        (3, "x^2 + a*x + b"),
        (3, "x^6 + a*x^3 + b"),
        (7, "a*x^3 + b*x^2 + c*x + d"),
        (13, "x^4 + a*x^3 + b*x + c"),
        (11, "y^2 - a, x^5 - y - b"),
        (17, "x^8 - a"),
    ] {
        let field = PrimeField::new(p).unwrap();
        let set = solved(over_parameters(field), system);
        let formulas = explicit(&set);
        let mut complete = 0;
        for _ in 0..400 {
            let values = PARAMETERS.iter().map(|name| (name.to_string(), field.random(&mut rng))).collect();
            let Some(mut points) = points(&field, &formulas, &values) else { continue };
            assert!(
                points.iter().all(|point| residuals(&field, &set, point, &values).iter().all(|&r| r == 0)),
                "{system}"
            );
            points.sort();
            points.dedup();
            complete += usize::from(points.len() == set.distinct());
        }
        assert!(complete > 0, "{system}");
    }
}

#[test]
fn what_radicals_do_not_reach_is_left_triangular() {
    let formulas = solved(over_parameters(Rationals), "(x^5 - x - a)*(x^2 - b), y - x^2").formulas().unwrap();
    assert_eq!((formulas.families()[0].count(), formulas.unsolved()[0].count()), (2, 5));
    assert_eq!(formulas.explicit().unwrap(), None);
}

#[test]
fn powers_leave_their_roots() {
    let first = |system| explicit(&solved(over_parameters(Rationals), system)).solutions[0][0].clone();
    assert_eq!(first("x^2 - 12*a^3*(b + 1)^2"), "2*a*(b + 1)*sqrt(3*a)");
    assert_eq!(first("x^2 + 2*a*x + b"), "-a + sqrt(a^2 - b)");
    assert_eq!(first("b^3*x^3 + 8*a"), "-2*root(a, 3)/b");
}

fn over_parameters(base: impl Field) -> AnyField {
    AnyField::new(RationalFunctions::new(base, PARAMETERS).unwrap())
}

fn solved(field: AnyField, system: &str) -> FiniteSet<AnyField> {
    let ring = Ring::new(field, ["x", "y", "z"].into_iter().filter(|name| system.contains(name)), Grevlex).unwrap();
    solve(&Ideal::parse(&ring, system).unwrap()).unwrap().into_finite().unwrap()
}

fn explicit(set: &FiniteSet<AnyField>) -> ExplicitFormulas {
    set.formulas().unwrap().explicit().unwrap().unwrap_or_else(|| panic!("none for {:?}", set.ideal().generators()))
}

fn random_values(rng: &mut Rng) -> Values<Complex> {
    let mut part = || rng.between(-1500, 1500) as f64 / 1009.0;
    PARAMETERS.iter().map(|name| (name.to_string(), (part(), part()))).collect()
}

fn check(system: &str, count: usize) {
    let set = solved(over_parameters(Rationals), system);
    assert_eq!(set.distinct(), count, "{system}");
    let mut rng = Rng::new(3).derive(system);
    check_at(&set, &random_values(&mut rng));
    // Real values put radicands on the branch cut.
    check_at(&set, &random_values(&mut rng).into_iter().map(|(name, (re, _))| (name, (re, 0.0))).collect());
}

/// Both the explicit formulas and the steps give as many different solutions as there are.
fn check_at(set: &FiniteSet<AnyField>, values: &Values<Complex>) {
    let formulas = explicit(set);
    let by_steps = set.formulas().unwrap().families().iter().flat_map(|family| follow(set, family, values)).collect();
    for points in [points(&Complex, &formulas, values).unwrap(), by_steps] {
        assert_eq!(points.len(), set.distinct());
        for (place, point) in points.iter().enumerate() {
            let is_near =
                |other: &Vec<(f64, f64)>| point.iter().zip(other).all(|(p, q)| (p.0 - q.0).hypot(p.1 - q.1) < 1e-6);
            let residuals = residuals(&Complex, set, point, values);
            let is_solution = residuals.iter().all(|r| r.0.hypot(r.1) < 1e-5);
            assert!(
                is_solution && !points[..place].iter().any(is_near),
                "{residuals:?} {:?} {formulas:?}",
                set.ideal()
            );
        }
    }
}

fn follow(set: &FiniteSet<AnyField>, family: &Family, values: &Values<Complex>) -> Vec<Vec<(f64, f64)>> {
    let mut branches = vec![values.clone()];
    for (name, choices) in family.steps() {
        let choose = |known: &Values<Complex>, choice: &String| {
            let mut more = known.clone();
            assert!(more.insert(name.clone(), evaluate(&Complex, choice, known).unwrap()).is_none());
            more
        };
        branches = branches.iter().flat_map(|known| choices.iter().map(|choice| choose(known, choice))).collect();
    }
    branches.iter().map(|known| set.ideal().ring().names().iter().map(|name| known[name]).collect()).collect()
}

fn points<N: Numbers>(numbers: &N, formulas: &ExplicitFormulas, values: &Values<N>) -> Option<Vec<Vec<N::Number>>> {
    let mut values = values.clone();
    for (name, text) in &formulas.definitions {
        assert!(values.insert(name.clone(), evaluate(numbers, text, &values)?).is_none());
    }
    formulas.solutions.iter().map(|point| point.iter().map(|text| evaluate(numbers, text, &values)).collect()).collect()
}

fn residuals<N: Numbers>(
    numbers: &N,
    set: &FiniteSet<AnyField>,
    point: &[N::Number],
    values: &Values<N>,
) -> Vec<N::Number> {
    let mut values = values.clone();
    values.extend(set.ideal().ring().names().iter().cloned().zip(point.iter().copied()));
    set.ideal().generators().iter().map(|f| evaluate(numbers, &f.to_string(), &values).unwrap()).collect()
}
