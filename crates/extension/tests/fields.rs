//! The field laws, and factoring, over each kind of extension.

use nullstelle_control::{Control, Rng};
use nullstelle_extension::{AlgebraicExtension, Error, RationalFunctions};
use nullstelle_field::laws::assert_field;
use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

fn prime(p: u32) -> AnyField {
    if p == 0 { AnyField::rationals() } else { AnyField::prime(p).unwrap() }
}

fn functions(base: AnyField, names: &[&str]) -> AnyField {
    AnyField::new(RationalFunctions::new(base, names).unwrap())
}

fn try_root(base: AnyField, name: &str, modulus: &str) -> Result<AlgebraicExtension, Error> {
    let modulus = Ring::new(base, [name], Grevlex)?.parse(modulus).unwrap();
    AlgebraicExtension::new(name, &modulus.to_univariate(0).unwrap(), &Control::new())
}

fn root(base: AnyField, name: &str, modulus: &str) -> AnyField {
    AnyField::new(try_root(base, name, modulus).unwrap())
}

fn fields() -> Vec<AnyField> {
    vec![
        functions(prime(0), &["s", "t"]),
        functions(prime(2), &["t"]),
        functions(prime(32003), &["t"]),
        root(prime(0), "a", "2a^3 - a + 5"),
        root(prime(0), "a", "a - 3"),
        root(prime(2), "a", "a^2 + a + 1"),
        root(prime(3), "a", "a^3 - a + 1"),
        root(root(prime(0), "a", "a^2 - 2"), "b", "b^2 - a"),
        root(root(prime(2), "a", "a^2 + a + 1"), "b", "b^2 + b + a"),
        functions(root(prime(3), "a", "a^2 + 1"), &["t"]),
        root(functions(prime(5), &["t"]), "a", "a^2 - t"),
        root(functions(prime(2), &["t"]), "a", "a^2 - t"),
    ]
}

#[test]
fn the_field_laws_hold() {
    fields().iter().for_each(assert_field);
}

#[test]
fn printed_elements_read_back() {
    let mut rng = Rng::new(1);
    for field in fields() {
        let ring = Ring::new(field, ["x"], Grevlex).unwrap();
        for f in (0..20).map(|_| ring.random(&mut rng, 3, 3)) {
            assert_eq!(ring.parse(&f.to_string()).unwrap(), f);
        }
    }
}

fn factors(f: &Polynomial<AnyField>) -> Vec<(String, u32)> {
    sorted(nullstelle_factor::factor(f, &Control::new()).unwrap().into_factors())
}

fn sorted(factors: Vec<(Polynomial<AnyField>, u32)>) -> Vec<(String, u32)> {
    let mut texts: Vec<_> = factors.iter().map(|(g, m)| (g.monic().to_string(), *m)).collect();
    texts.sort();
    texts
}

/// Whatever is monic and linear in one variable is irreducible.
#[test]
fn products_of_irreducibles_are_recovered() {
    let mut rng = Rng::new(2);
    for field in fields() {
        let ring = Ring::new(field.clone(), ["x", "y"], Grevlex).unwrap();
        let [x, y] = ring.variables().unwrap();
        let mut small = || {
            let generators = field.generators().into_iter().map(|(_, g)| ring.constant(g));
            generators.fold(ring.integer(1), |sum, g| sum + g * rng.between(-2, 2))
        };
        for multiplicity in [1, 2] {
            let curves = [&x * &x + &x * small() + &y + small(), &x * small() + &y + small()];
            let product = &curves[0] * curves[1].pow(multiplicity).unwrap();
            let [first, second] = curves;
            assert_eq!(factors(&product), sorted(vec![(first, 1), (second, multiplicity)]), "{field}");
            let (u, v) = (small(), small());
            if u != v {
                let product = (&x - &u) * (&x - &v).pow(multiplicity).unwrap();
                assert_eq!(factors(&product), sorted(vec![(&x - u, 1), (&x - v, multiplicity)]), "{field}");
            }
        }
    }
}

#[test]
fn polynomials_split_exactly_as_far_as_the_field_allows() {
    let check = |field: AnyField, f: &str, expected: &str, multiplicity: u32| {
        let ring = Ring::new(field, ["x", "y"], Grevlex).unwrap();
        let expected = ring.parse_list(expected).unwrap().into_iter().map(|g| (g, multiplicity));
        assert_eq!(factors(&ring.parse(f).unwrap()), sorted(expected.collect()), "{ring}");
    };
    let two = || root(prime(0), "a", "a^2 - 2");
    check(two(), "x^4 + 1", "x^2 + a*x + 1, x^2 - a*x + 1", 1);
    check(two(), "(x^2 - 3y^2)^2", "x^2 - 3y^2", 2);
    check(root(two(), "i", "i^2 + 1"), "x^2 + 2y^2", "x + i*a*y, x - i*a*y", 1);
    check(root(prime(0), "a", "a^3 - 2"), "x^3 - 2y^3", "x - a*y, x^2 + a*x*y + a^2*y^2", 1);
    let four = || root(prime(2), "a", "a^2 + a + 1");
    check(four(), "x^3 + y^3", "x + y, x + a*y, x + a^2*y", 1);
    check(four(), "(x^2 + y)^2 + x^2 + y + 1", "x^2 + y + a, x^2 + y + a + 1", 1);
    check(functions(prime(3), &["t"]), "x^6 - t^2", "x^3 - t, x^3 + t", 1);
    check(functions(prime(3), &["t"]), "x^9 - t^3*y^3", "x^3 - t*y", 3);
    let inseparable = || root(functions(prime(3), &["s", "t"]), "a", "a^3 - t/s");
    check(inseparable(), "s*x^3 - t*y^3", "x - a*y", 3);
    check(inseparable(), "x^3 - t", "x^3 - t", 1);
}

#[test]
fn what_is_no_field_is_refused() {
    let message = |base, modulus| try_root(base, "b", modulus).unwrap_err().to_string();
    assert_eq!(message(prime(0), "2"), "the modulus must have positive degree");
    assert!(message(prime(0), "b^3 - 8").ends_with("the factor b - 2"));
    assert!(message(root(prime(0), "a", "a^2 - 2"), "b^4 - 2").contains("the factor b^2 + ("));
    assert!(RationalFunctions::new(functions(prime(0), &["t"]), ["t"]).is_err());
}
