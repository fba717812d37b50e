//! Exact forms, slices, critical points, and systems that take the less common paths.

use nullstelle_control::{Certification, Control};
use nullstelle_field::{Field, PrimeField, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_solve::{Error, FiniteSet, SolutionSet, Surd, likelihood_critical_points, solve};

fn ideal(variables: &str, equations: &str) -> Ideal<Rationals> {
    Ideal::parse(&Ring::new(Rationals, variables.split(' '), Grevlex).unwrap(), equations).unwrap()
}

fn solved(variables: &str, equations: &str) -> FiniteSet<Rationals> {
    solve(&ideal(variables, equations)).unwrap().into_finite().unwrap()
}

#[test]
fn short_coordinates_get_exact_forms() {
    let text = |point: Vec<Option<Surd>>| point[0].as_ref().map_or("?".into(), Surd::to_string);
    for (equation, expected) in [
        ("(3x + 2)(x^2 - 2x - 1)x", "-2/3, 1 - √2, 0, 1 + √2"),
        ("(x^2 - x - 1)(2x^2 - 1)", "-√2/2, (1 - √5)/2, √2/2, (1 + √5)/2"),
        ("(x^3 - 1)(x^2 + 1)(x^2 - 2x + 13)", "1, (-1 + i√3)/2, (-1 - i√3)/2, i, -i, 1 + 2i√3, 1 - 2i√3"),
        ("(x - 123456789)(987654321x - 1)(x^2 - 100000007)", "-√100000007, 1/987654321, √100000007, 123456789"),
        ("x^3 - 2", "?, ?, ?"),
        ("x^2 - 2 - 1/10^200", "?, ?"),
    ] {
        let found = solved("x", equation).complex_solutions(5).unwrap();
        let real = found.real.iter().map(|solution| solution.exact());
        let all = real.chain(found.nonreal.iter().map(|solution| solution.exact()));
        assert_eq!(all.map(|point| text(point.unwrap())).collect::<Vec<_>>().join(", "), expected);
    }
}

#[test]
fn a_large_grid_is_solved_in_pieces() {
    let set = solved("x y z", "x^6 - x, y^6 - 2, (z^3 - z)(z^3 - 5)");
    let found = set.complex_solutions(8).unwrap();
    assert_eq!((set.distinct(), found.real.len(), found.nonreal.len()), (216, 16, 200));
    let x_is_zero = found.nonreal.iter().filter(|s| s.decimals()[0] == ["0", "0"]).count();
    let y_is_real = found.nonreal.iter().filter(|s| s.decimals()[1][1] == "0").count();
    assert_eq!((x_is_zero, y_is_real), (36 - 8, 72 - 16));
}

#[test]
fn a_large_grid_of_irreducible_equations_needs_an_adjoined_form() {
    let found = solved("x y z", "x^6 - 2, y^6 - 3, z^6 - 5").complex_solutions(8).unwrap();
    assert_eq!((found.real.len(), found.nonreal.len()), (8, 208));
}

#[test]
fn factored_equations_give_the_multiplicities_of_the_whole_system() {
    for equations in [
        "x^6, y^6, z^6",
        "(x - 1)^6*(x + 2), (y - x)^5, z^6 - x*z",
        "x^4*y^2*(x + y - 1)^3, (y - x^2)^2*(y - 3), z^6",
        "x^5*(x*y - 1)^2, y^4*(y - 2), z^3*(z - x)^3",
    ] {
        let points = |equations: &str| {
            let found = solved("x y z", equations).complex_solutions(9).unwrap();
            let real = found.real.iter().map(|s| (s.decimals(), s.multiplicity()));
            let all = real.chain(found.nonreal.iter().map(|s| (s.decimals().concat(), s.multiplicity())));
            all.collect::<std::collections::BTreeSet<_>>()
        };
        // A fourth equation, which follows from the first, keeps the system in one piece.
        let first = equations.split(',').next().unwrap();
        assert_eq!(points(equations), points(&format!("{equations}, z*{first}")), "{equations}");
    }
}

#[test]
fn an_algebra_without_a_generator_keeps_its_multiplicities() {
    let set = solved("x y z", "x^3*(x^2 - 2), y^2*(y^4 - 3), z^4*(z - 1)^3, x^4*(x^2 - 2)");
    let parts = set.representation().unwrap().parts();
    let shape: Vec<_> = parts.map(|part| (part.multiplicity(), part.count())).collect();
    assert_eq!(shape, [(3, 8), (4, 8), (6, 2), (8, 2), (9, 4), (12, 4), (18, 1), (24, 1)]);
}

#[test]
fn certification_leaves_nothing_to_chance() {
    let control = Control::new().with_certification(Certification::Proved);
    let system = ideal("x y", "(x^2 + 3)^2, y^3 - x^2*y").with_control(control.clone());
    let found = solve(&system).unwrap().into_finite().unwrap().complex_solutions(4).unwrap();
    assert_eq!(found.nonreal.len(), 6);
    assert!(found.nonreal.iter().all(|s| s.multiplicity() == 2 && s.decimals()[0][0] == "0"));
    assert!(control.is_proved());
}

#[test]
fn boxes_shrink_to_any_number_of_digits() {
    let set = solved("x y", "x^2 - 2, 10^60*y - x");
    let mut solution = set.real_solutions(1).unwrap().remove(1);
    solution.refine(40).unwrap();
    let digits = "1.41421356237309504880168872420969807857";
    assert_eq!(solution.decimals(), [digits.to_owned(), format!("{digits}e-60")]);
    assert!(matches!(set.real_solutions(u32::MAX), Err(Error::TooManyDigits(_))));
}

#[test]
fn infinite_sets_have_finite_slices() {
    let system = ideal("x y z", "x*y - 1, z^2 - x");
    let SolutionSet::Infinite(set) = solve(&system).unwrap() else { panic!("a curve") };
    assert_eq!(set.dimension(), 1);
    let slices: Vec<_> = set.slices().take(4).map(Result::unwrap).collect();
    assert_eq!(slices.len(), 4);
    for point in slices.iter().flat_map(|slice| slice.solutions.real_solutions(5).unwrap()) {
        assert!(system.generators().iter().all(|f| point.sign_of(f).unwrap().is_eq()));
    }
    assert_eq!(solve(&ideal("x", "x, x - 1")).unwrap().dimension(), None);
}

#[test]
fn the_likelihood_of_a_free_model_peaks_at_the_frequencies() {
    let simplex = ideal("p q r", "p + q + r - 1, 2p + 2q + 2r - 2");
    let terms = [(1, 0), (2, 1), (5, 2)].map(|(u, i)| (Rationals.integer(u), simplex.ring().variable(i)));
    let critical = likelihood_critical_points(&terms, &simplex).unwrap().into_finite().unwrap();
    let [point] = &critical.real_solutions(9).unwrap()[..] else { panic!("one critical point") };
    assert_eq!(point.decimals(), ["0.125", "0.25", "0.625"]);
}

#[test]
fn a_finite_field_counts_the_points_of_its_extensions() {
    let ring = Ring::new(PrimeField::new(2).unwrap(), ["x", "y"], Grevlex).unwrap();
    let system = Ideal::parse(&ring, "x^4 + x, (y^4 + y)^2").unwrap();
    let set = solve(&system).unwrap().into_finite().unwrap();
    let counts: Vec<_> = set.triangular_sets().unwrap().iter().map(|set| set.count()).collect();
    assert_eq!((set.degree(), set.distinct()), (32, 16));
    assert_eq!(counts, [1, 1, 1, 1, 2, 2, 2, 2, 2, 2]);
    assert!(matches!(set.real_solutions(5), Err(Error::NotRational(_))));
}
