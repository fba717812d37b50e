//! Every way to a reduced basis gives what Buchberger's algorithm gives without any criterion's help.

mod adjoin;
mod shortcuts;
mod trace;
mod truncated;
mod verify;

use nullstelle_control::{Cancellation, Certification, Control};
use nullstelle_extension::{AlgebraicExtension, RationalFunctions};
use nullstelle_field::{AnyField, BigUint, Field, Rng};
use nullstelle_groebner::*;
use nullstelle_modular::primes::{Primes, VECTOR_BITS};
use nullstelle_monomial::{Block, Elimination, Grevlex, Grlex, Lex, MatrixOrder, Order, Weighted};
use nullstelle_poly::{Polynomial, Ring, Univariate};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

type Poly = Polynomial<AnyField>;

/// ℚ, the smallest primes, the primes on both sides of each word boundary, and one for each longer kernel.
fn fields() -> Vec<AnyField> {
    let words: [u64; 16] = [
        2,
        3,
        251,
        257,
        32749,
        32771,
        65521,
        65537,
        1073741827,
        2147483647,
        2147483659,
        4294967291,
        4294967311,
        4611686018427387847,
        9223372036854775783,
        9223372036854775837,
    ];
    let below = |(bits, distance): (u32, u32)| (BigUint::from(1_u32) << bits) - distance;
    let long = [(64, 59), (127, 1), (255, 19), (384, 317), (521, 1), (607, 1)].map(below);
    let primes = words.map(BigUint::from).into_iter().chain(long);
    primes.map(|p| AnyField::prime(p).unwrap()).chain([AnyField::rationals()]).collect()
}

fn prime(p: u64) -> AnyField {
    AnyField::prime(p).unwrap()
}

/// The field with a root `a` of a² + 1.
fn gaussian(base: AnyField) -> AnyField {
    AnyField::new(AlgebraicExtension::new("a", &Univariate::from_integers(base, [1, 0, 1]), &Control::new()).unwrap())
}

/// One field for each way that the engine computes. Those with a generator call it `a`.
fn kinds_of_field() -> Vec<AnyField> {
    let long = AnyField::prime((BigUint::from(1_u32) << 127_u32) - 1_u32).unwrap();
    let bases = [prime(7), AnyField::rationals()];
    let functions = bases.clone().map(|base| AnyField::new(RationalFunctions::new(base, ["a"]).unwrap()));
    [[prime(2), prime(32003)], [long, AnyField::rationals()], bases.map(gaussian), functions].concat()
}

/// Random polynomials of degree two at most, the first of which has the field's generator in it.
fn random_system(ring: &Ring<AnyField>, rng: &mut Rng, count: usize, terms: usize) -> Vec<Poly> {
    let mut system: Vec<_> = (0..count).map(|_| ring.random(rng, terms, 2)).collect();
    if let Ok(generator) = ring.parse("a") {
        system[0] += generator * ring.variable(1);
    }
    system
}

fn certifying() -> Control {
    Control::new().with_certification(Certification::Proved)
}

fn orders() -> Vec<Order> {
    vec![
        Lex.into(),
        Grlex.into(),
        Grevlex.into(),
        Weighted::new([4, 3, 1]).unwrap().into(),
        Elimination::new(1).into(),
        Block::new([(Grevlex.into(), 2), (Lex.into(), 1)]).unwrap().into(),
        MatrixOrder::new([[1, 1, 0], [0, -1, 3], [0, 0, 1]]).unwrap().into(),
    ]
}

fn with(options: Options) -> Control {
    Control::new().with_setting(options)
}

fn f4() -> Options {
    Options::new().with_algorithm(Arc::new(F4))
}

fn buchberger() -> Options {
    Options::new().with_algorithm(Arc::new(Buchberger))
}

/// Each kernel, linear algebra and thread count, and the automatic choice with and without certification.
fn configurations() -> Vec<Control> {
    let mut all: Vec<_> = Kernel::available().map(|kernel| with(f4().with_kernel(kernel)).with_threads(2)).collect();
    all.push(with(f4().with_linear_algebra(LinearAlgebra::Exact)).with_threads(1));
    all.push(with(f4()).with_certification(Certification::Proved));
    all.push(Control::new().with_threads(1));
    all
}

fn assert_all_give(expected: &GroebnerBasis<AnyField>, generators: &[Poly], controls: &[Control]) {
    for control in controls {
        let basis = groebner_basis_with(expected.ring(), generators, control).unwrap();
        assert_eq!(&basis[..], &expected[..], "{generators:?} in {} with {:?}", expected.ring(), Options::of(control));
        assert!(basis.is_certified() || !control.certifies());
    }
}

fn cyclic(ring: &Ring<AnyField>) -> Vec<Poly> {
    let n = ring.variable_count();
    let run = |start: usize, length: usize| ring.product((0..length).map(|i| ring.variable((start + i) % n))).unwrap();
    (1..n).map(|length| ring.sum((0..n).map(|start| run(start, length))).unwrap()).chain([run(0, n) - 1]).collect()
}

fn numbered(field: &AnyField, count: usize, order: impl Into<Order>) -> Ring<AnyField> {
    Ring::new(field.clone(), (1..=count).map(|i| format!("x{i}")), order).unwrap()
}

#[test]
fn small_ideals_in_every_field_and_order() {
    let mut controls = configurations();
    let strategies: [Arc<dyn Strategy>; 3] = [Arc::new(First), Arc::new(Normal), Arc::new(Sugar)];
    for strategy in strategies {
        controls.extend([f4(), buchberger()].map(|options| with(options.with_strategy(strategy.clone()))));
    }
    controls.push(with(Options::new().with_route(Route::HilbertDriven)));
    let mut rng = Rng::new(1);
    for field in fields() {
        for order in orders() {
            let ring = Ring::new(field.clone(), ["x", "y", "z"], order).unwrap();
            for count in [2, 3, 3, 4] {
                let generators: Vec<_> = (0..count).map(|_| ring.random(&mut rng, 3, 2)).collect();
                let expected = groebner_basis_with(&ring, &generators, &with(buchberger().with_criteria([]))).unwrap();
                assert!(is_groebner_basis(&expected, &Control::new()).unwrap());
                assert!(generators.iter().all(|f| expected.contains(f).unwrap()));
                assert_all_give(&expected, &generators, &controls);
                if expected.has_finite_quotient() {
                    assert_all_give(&expected, &generators, &[with(Options::new().with_route(Route::Fglm))]);
                }
            }
        }
    }
}

/// Large enough for random combinations, shared passes, several blocks and threads.
#[test]
fn larger_systems_in_every_field() {
    for field in fields() {
        let is_fast = field.size().is_some_and(|size| size.bits() <= 256);
        let ring = numbered(&field, if is_fast { 6 } else { 5 }, Grevlex);
        let mut rng = Rng::new(2);
        let quadrics: Vec<_> = (0..if is_fast { 6 } else { 4 }).map(|_| ring.random(&mut rng, 60, 2)).collect();
        for generators in [cyclic(&ring), quadrics] {
            let expected = groebner_basis_with(&ring, &generators, &with(buchberger())).unwrap();
            assert_all_give(&expected, &generators, &configurations());
            let samples: Vec<_> = (0..20).map(|size| ring.random(&mut rng, size, 4)).collect();
            let one_by_one: Vec<_> = samples.iter().map(|f| expected.normal_form(f).unwrap()).collect();
            assert_eq!(expected.normal_forms(&samples, &Control::new()).unwrap(), one_by_one);
        }
    }
}

/// Large enough for threads to share the monomial work too.
#[test]
fn threads_do_not_change_a_large_basis() {
    for prime in [32003_u64, 4611686018427387847] {
        let ring = numbered(&AnyField::prime(prime).unwrap(), 7, Grevlex);
        let generators = cyclic(&ring);
        let expected = groebner_basis_with(&ring, &generators, &Control::new().with_threads(1)).unwrap();
        assert_eq!(expected.len(), 209);
        assert_all_give(&expected, &generators, &[2, 3].map(|threads| Control::new().with_threads(threads)));
    }
}

#[test]
fn multigraded_matrices_are_split_soundly() {
    for field in [AnyField::prime(32003_u32).unwrap(), AnyField::rationals()] {
        let ring = numbered(&field, 16, Grevlex);
        let x = |row: usize, column: usize| ring.variable(4 * row + column);
        let pairs = || (0..4).flat_map(|a| (0..a).map(move |b| (a, b)));
        let permanents: Vec<_> =
            pairs().flat_map(|(a, b)| pairs().map(move |(c, d)| x(a, c) * x(b, d) + 3 * x(a, d) * x(b, c))).collect();
        let expected = groebner_basis_with(&ring, &permanents, &with(buchberger())).unwrap();
        assert_all_give(&expected, &permanents, &configurations());
    }
}

#[test]
fn routes_and_elimination_agree() {
    for field in [AnyField::prime(101_u32).unwrap(), AnyField::rationals()] {
        for size in [4, 5] {
            let ring = numbered(&field, size, Lex);
            let generators = cyclic(&ring);
            let lex = groebner_basis_with(&ring, &generators, &with(buchberger())).unwrap();
            let routes = [Route::Automatic, Route::HilbertDriven].map(|route| with(Options::new().with_route(route)));
            assert_all_give(&lex, &generators, &routes);
            assert_all_give(
                &lex,
                &generators,
                &routes.clone().map(|control| control.with_certification(Certification::Proved)),
            );
            let grevlex = lex.change_order(Grevlex, &Control::new()).unwrap();
            assert_eq!(grevlex.change_order(Lex, &Control::new()).unwrap(), lex);
            assert_eq!(grevlex.change_order(Lex, &with(Options::new().with_route(Route::Fglm))).is_ok(), size == 5);
            for control in &routes {
                let eliminated = eliminate(&ring, &generators, &[0, 1], control).unwrap();
                let free: Vec<_> = lex.iter().filter_map(|f| f.to_ring(eliminated.ring()).ok()).collect();
                assert_eq!(groebner_basis(eliminated.ring(), &free).unwrap(), eliminated);
            }
        }
    }
}

#[test]
fn exponents_widen_until_they_overflow() {
    let ring = numbered(&AnyField::prime(101_u32).unwrap(), 30, Lex);
    let chain = |power: u32, length: usize| -> Vec<_> {
        (0..length).map(|i| ring.variable(i) - ring.variable(i + 1).pow(power).unwrap()).collect()
    };
    let basis = groebner_basis_with(&ring, &chain(3, 7), &with(f4())).unwrap();
    assert_eq!(basis[6].to_string(), "x1 - x8^2187");
    let generators = ring.parse_list("x1 - x3^2000000000, x1^2*x3^2000000000 - x2").unwrap();
    assert!(groebner_basis_with(&ring, &generators, &with(f4())).unwrap_err().is_limit());
}

/// The primes depend on the input and the seed, so a seed is searched for which one of the first three divides a
/// coefficient: the one that teaches the trace, the one that checks it, or the first replay.
#[test]
fn an_unlucky_prime_is_met_and_survived() {
    let ring = Ring::new(AnyField::rationals(), ["x", "y"], Grevlex).unwrap();
    let mut primes = Primes::descending(VECTOR_BITS);
    let unlucky: Vec<u64> = (0..3000).map(|_| primes.draw().modulus()).collect();
    let product: BigUint = unlucky.iter().product();
    let generators = ring.parse_list(&format!("x^2 + y, x^2 + y + {product}*x*y + x - 1")).unwrap();
    let expected = groebner_basis_with(&ring, &generators, &with(buchberger())).unwrap();
    for position in 0..3 {
        let is_unlucky = |&seed: &u64| {
            let mut primes = Primes::random(VECTOR_BITS, Control::new().with_seed(seed).rng(&generators[..]));
            std::iter::repeat_with(|| primes.draw().modulus()).nth(position) >= unlucky.last().copied()
        };
        let met = Arc::new(AtomicUsize::new(0));
        let count = met.clone();
        let control = with(f4()).with_seed((0..).find(is_unlucky).unwrap()).with_observer(move |progress| {
            count.fetch_add(usize::from(progress.stage == "unlucky prime"), Ordering::Relaxed);
        });
        assert_all_give(&expected, &generators, &[control]);
        assert!(met.load(Ordering::Relaxed) > 0, "prime {position}");
    }
}

#[test]
fn huge_powers_reduce_by_squaring() {
    let ring = Ring::new(AnyField::prime(1000000007_u32).unwrap(), ["x", "y"], Grevlex).unwrap();
    let basis = groebner_basis(&ring, &ring.parse_list("x^2 + 1, y^2 - x*y - 3").unwrap()).unwrap();
    let f = ring.parse("5*x^9001*y^4099 + y^3").unwrap();
    assert_eq!(basis.normal_form(&f).unwrap(), f.normal_form(&basis).unwrap());
    // The prime is 3 modulo 4, so Frobenius conjugates x.
    assert!(basis.contains(&ring.parse("x^1000000007 + x").unwrap()).unwrap());
    assert!(!basis.contains(&ring.parse("x^1000000007 - x").unwrap()).unwrap());
}

#[test]
fn residues_beyond_the_modulus_are_reduced() {
    let ring = Ring::new(nullstelle_field::PrimeField::new(7).unwrap(), ["x"], Lex).unwrap();
    let generators = [ring.constant(7), ring.polynomial([([2], 14), ([1], u64::MAX), ([0], 9)]).unwrap()];
    assert_eq!(groebner_basis(&ring, &generators).unwrap()[..], [ring.variable(0) + 2]);
    assert!(ring.one().scale(&21).is_zero());
}

#[test]
fn cancellation_is_an_error() {
    let ring = numbered(&AnyField::rationals(), 9, Grevlex);
    let switch = Cancellation::new();
    let control = Control::new().with_cancellation(switch.clone()).with_observer(move |progress| {
        if progress.stage == "F4" {
            switch.cancel();
        }
    });
    assert!(groebner_basis_with(&ring, &cyclic(&ring), &control).unwrap_err().is_limit());
}
