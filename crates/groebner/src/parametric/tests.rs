//! Both methods against Buchberger's algorithm on fractions, and the condition at every point.

use nullstelle_control::{Control, Rng};
use nullstelle_extension::{AlgebraicExtension, RationalFunctions};
use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::{Grevlex, Lex, Order};
use nullstelle_poly::Univariate;

use super::race::race;
use super::{Guesser, System, fraction_free, proved, specialization_condition};
use crate::erased::{AnyPolynomial, AnyRing};
use crate::run::Run;
use crate::{Algorithm, Buchberger, cost, groebner_basis};

fn ring(base: &AnyField, order: Order) -> (RationalFunctions, AnyRing) {
    let field = RationalFunctions::new(base.clone(), ["a", "b"]).unwrap();
    (field.clone(), AnyRing::new(AnyField::new(field), ["x", "y"], order).unwrap())
}

fn random_system(base: &AnyField, round: u64) -> (RationalFunctions, AnyRing, Vec<AnyPolynomial>) {
    let (field, ring) = ring(base, if round.is_multiple_of(2) { Lex.into() } else { Grevlex.into() });
    let (flat, mut rng) = (AnyRing::new(base.clone(), ["x", "y", "a", "b"], Grevlex).unwrap(), Rng::new(round));
    let mut draw = |_| field.absorb_parameters(&flat.random(&mut rng, 4, 3), &ring).unwrap().monic();
    let generators = (0..2 + round % 5 / 4).map(&mut draw).collect();
    (field, ring, generators)
}

fn both_methods(ring: &AnyRing, generators: &[AnyPolynomial]) -> Vec<AnyPolynomial> {
    let control = Control::new();
    let system = System::new(ring, generators, 0, &control).unwrap().unwrap();
    let basis = Run::unlimited(&control, |run| proved(&system, run)).unwrap();
    let guessed = Run::unlimited(&control, |run| Guesser::new(&system, run)?.guess(&system, run)).unwrap();
    assert_eq!(guessed.as_ref(), Some(&basis));
    basis
}

/// ℚ, and primes whose values come from a long, a short and a quadratic extension, and from the field itself.
fn bases() -> Vec<AnyField> {
    let primes = [2, 3, 32003, (1 << 31) - 1, (1_u64 << 61) - 1].map(|p| AnyField::prime(p).unwrap());
    [AnyField::rationals()].into_iter().chain(primes).collect()
}

#[test]
fn the_methods_agree_with_fractions() {
    for (index, base) in bases().into_iter().enumerate() {
        for round in 0..if index == 0 { 30 } else { 10 } {
            let (_, ring, generators) = random_system(&base, round);
            let expected = Buchberger.compute(&ring, &generators, &Control::new()).unwrap();
            assert_eq!(both_methods(&ring, &generators), expected.polynomials);
        }
    }
}

#[test]
fn both_kinds_of_fglm_agree_with_the_direct_computation() {
    let mut converted = 0;
    for base in bases() {
        for round in (0..16).step_by(2) {
            let (_, lex, generators) = random_system(&base, round);
            let grevlex = lex.with_order(Grevlex).unwrap();
            let moved: Vec<_> = generators.iter().map(|f| f.to_ring(&grevlex).unwrap()).collect();
            let source = groebner_basis(&grevlex, &moved).unwrap();
            if source.has_finite_quotient() && !source.is_unit() {
                assert_eq!(both_methods(&lex, &source), groebner_basis(&lex, &generators).unwrap().polynomials());
                converted += 1;
            }
        }
    }
    assert!(converted > 10);
}

#[test]
fn a_lex_basis_is_proved_through_grevlex() {
    let (_, ring) = ring(&AnyField::rationals(), Lex.into());
    let generators = ring.parse_list("x^3 + a*x*y^2 + y^2 - b*x + 1, y^3 + x^2*y + b*x*y - a*y + 2").unwrap();
    assert_eq!(both_methods(&ring, &generators)[0].degree(), Some(9));
}

#[test]
fn the_roots_of_a_recurrence_find_few_terms_among_many() {
    for base in [AnyField::rationals(), AnyField::prime(32003_u32).unwrap()] {
        let field = RationalFunctions::new(base, ["a", "b", "c", "d", "e", "f"]).unwrap();
        let ring = AnyRing::new(AnyField::new(field), ["x", "y"], Lex).unwrap();
        let generators = ring.parse_list("x - a^9*b^9 - 2*c^9*d^9 + e^9*f^9 - y, y - 1").unwrap();
        assert_eq!(both_methods(&ring, &generators).len(), 2);
    }
}

#[test]
fn nested_parameters_agree_with_fractions() {
    for base in [AnyField::rationals(), AnyField::prime(5u8).unwrap()] {
        let field = RationalFunctions::new(RationalFunctions::new(base, ["a"]).unwrap(), ["b"]).unwrap();
        let ring = AnyRing::new(AnyField::new(field), ["x", "y"], Lex).unwrap();
        let generators = ring.parse_list("x^2/(a + 1) - b*y/a + 1/(2*a*b - 3), (a - b)*x*y - a^2/b").unwrap();
        let expected = Buchberger.compute(&ring, &generators, &Control::new()).unwrap();
        assert_eq!(groebner_basis(&ring, &generators).unwrap().polynomials(), expected.polynomials);
    }
}

#[test]
fn a_race_costs_a_small_multiple_of_the_better_side() {
    const STEP: u64 = 10_000;
    let needs = [1_000, 3_000, 40_000, 700_000];
    for (host, rival) in needs.into_iter().flat_map(|host| needs.map(|rival| (host, rival))) {
        let spent = Run::unlimited(&Control::new(), |run| {
            let mut other = |run: &mut Run| run.spend(rival * STEP).map(Some);
            let turns = cost::Turns::for_interpolation(2);
            race(run, turns, &mut other, |meter| (0..host).try_for_each(|_| meter.charge(STEP)))?;
            Ok(u64::MAX - run.allowance())
        });
        let better = host.min(rival) * STEP;
        assert!((better..5 * better).contains(&spent.unwrap()));
    }
}

#[test]
fn a_dear_proof_gives_way_to_the_fraction_free_condition() {
    let field = RationalFunctions::new(AnyField::rationals(), ["a", "b"]).unwrap();
    let ring = AnyRing::new(AnyField::new(field), ["x", "y", "z"], Grevlex).unwrap();
    let equations = ring.parse_list("3*a*x^2 + 3*x - 1, 2*x*y + 3*b^2*z, 3*a*x - a*x*z - x*y*z").unwrap();
    let nonzero = ring.parse_list("x^3 - 2*y^2 + b*y").unwrap();
    let control = Control::new().with_timeout(std::time::Duration::from_secs(120));
    let condition = specialization_condition(&ring, &equations, &nonzero, &control).unwrap();
    assert!(condition.iter().any(|f| f.to_string() == "a"));
}

#[test]
fn sparse_coefficients_and_long_numbers_are_interpolated() {
    let (_, ring) = ring(&AnyField::rationals(), Lex.into());
    let generators = ring.parse_list("(a^20*b^3 - 7^40*b^23)*x - a^19 + b^25/3^50, y^2 - x*y + a/b").unwrap();
    assert_eq!(both_methods(&ring, &generators).len(), 2);
}

#[test]
fn the_basis_specialises_wherever_the_condition_holds() {
    let (base, mut checked) = (AnyField::prime(7u8).unwrap(), 0);
    for round in 0..40 {
        let (field, ring, generators) = random_system(&base, round);
        let (basis, plain) = (groebner_basis(&ring, &generators).unwrap(), ring.with_field(base.clone()).unwrap());
        let condition = specialization_condition(&ring, &generators, &[], &Control::new()).unwrap();
        for point in (0..49).map(|i| [base.integer(i), base.integer(i / 7)]) {
            let at = |f: &AnyPolynomial| {
                f.map_coefficients(&plain, |c| field.evaluate(c.downcast_ref().unwrap(), &point).unwrap()).unwrap()
            };
            if condition.iter().all(|h| !base.is_zero(&h.evaluate(&point).unwrap())) {
                let special = groebner_basis(&plain, &generators.iter().map(at).collect::<Vec<_>>()).unwrap();
                assert_eq!(special.polynomials(), basis.iter().map(at).collect::<Vec<_>>());
                checked += 1;
            }
        }
    }
    assert!(checked > 500);
}

#[test]
fn contents_reveal_what_the_basis_hides() {
    let (_, ring) = ring(&AnyField::rationals(), Lex.into());
    let (control, lines) = (Control::new(), ring.parse_list("x + a*y, x + b*y").unwrap());
    let system = System::new(&ring, &lines, 0, &control).unwrap().unwrap();
    let found = Run::unlimited(&control, |run| fraction_free::basis(&system, run)).unwrap();
    assert_eq!(found.contents.iter().map(|f| f.monic().to_string()).collect::<Vec<_>>(), ["a - b"]);
}

#[test]
fn an_inequation_adds_to_the_condition() {
    let (_, ring) = ring(&AnyField::rationals(), Lex.into());
    let [equations, nonzero] = ["x - a, y", "x - b"].map(|text| ring.parse_list(text).unwrap());
    let condition = specialization_condition(&ring, &equations, &nonzero, &Control::new()).unwrap();
    assert_eq!(format!("{condition:?}"), "[a - b]");
}

#[test]
fn bases_over_algebraic_extensions_agree_with_their_own_arithmetic() {
    let control = Control::new();
    for base in [AnyField::rationals(), AnyField::prime(2u8).unwrap()] {
        let modulus = Univariate::from_integers(base.clone(), [1, 1, 0, 1]);
        let field = AlgebraicExtension::new("a", &modulus, &control).unwrap();
        let flat = AnyRing::new(base, ["x", "y", "a"], Grevlex).unwrap();
        for round in 0..30 {
            let order: Order = if round % 2 == 0 { Lex.into() } else { Grevlex.into() };
            let (ring, mut rng) =
                (AnyRing::new(AnyField::new(field.clone()), ["x", "y"], order).unwrap(), Rng::new(round));
            let mut draw = |_| field.absorb_generator(&flat.random(&mut rng, 4, 4), &ring).unwrap();
            let mut generators: Vec<_> = (0..2 + round % 5 / 4).map(&mut draw).collect();
            if round < 2 {
                generators = ring.parse_list("x^2 + y, x*y + 1").unwrap();
            }
            let expected = Buchberger.compute(&ring, &generators, &control).unwrap();
            assert_eq!(groebner_basis(&ring, &generators).unwrap().polynomials(), expected.polynomials);
        }
    }
}
