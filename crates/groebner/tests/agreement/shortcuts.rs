//! F4's shortcuts, on systems large enough to take them: the Koszul bound, scouting, and bits over 𝔽2.

use super::*;

fn ring_in(field: AnyField, count: usize, order: impl Into<Order>) -> Ring<AnyField> {
    Ring::new(field, (0..count).map(|i| format!("x{i}")), order).unwrap()
}

fn plainly(ring: &Ring<AnyField>, system: &[Poly]) -> GroebnerBasis<AnyField> {
    groebner_basis_with(ring, system, &with(Options::new().with_linear_algebra(LinearAlgebra::Exact))).unwrap()
}

fn dropped_by_the_bound(basis: &GroebnerBasis<AnyField>) -> u64 {
    basis.statistics().pairs_dropped.iter().filter(|(name, _)| name == "hilbert").map(|(_, count)| count).sum()
}

/// Regular sequences, and the ways to miss being one.
fn families(ring: &Ring<AnyField>, rng: &mut Rng) -> Vec<Vec<Poly>> {
    let count = ring.variable_count();
    let x = |i: usize| ring.variable(i % count);
    let mut quadrics = |number: usize| Vec::from_iter((0..number).map(|_| ring.random(rng, 600, 2)));
    let (square, over, under) = (quadrics(count), quadrics(count + 1), quadrics(count - 2));
    let pure = |f: &Poly| f.filter_terms(|monomial| monomial.iter().sum::<u32>() == monomial[0]);
    let lower = |f: &Poly| f.filter_terms(|monomial| monomial[0] != 2);
    let late_fall = square.iter().map(lower).collect();
    let line = square.iter().map(|f| f - pure(f)).collect();
    let mixed = |f: &Poly| f.filter_terms(|m| m[..count / 2].iter().sum::<u32>() == 1);
    let bilinear = square.iter().map(mixed).collect();
    let mut redundant = square.clone();
    redundant.push(x(0) * x(1) * &square[0] + x(2).power(2) * &square[1]);
    let mut late_generator = under.clone();
    late_generator.push(x(count - 1).power(7) + x(1) - 1);
    vec![square, over, under, late_fall, line, bilinear, redundant, late_generator]
}

#[test]
fn the_bound_changes_no_basis() {
    let rng = &mut Rng::new(1);
    let mut dropped = 0;
    for (p, order) in
        [(2, Order::from(Grevlex)), (3, Grevlex.into()), (32003, Grlex.into()), ((1 << 61) - 1, Grevlex.into())]
    {
        let ring = ring_in(prime(p), if order.is::<Grlex>() { 5 } else { 8 }, order);
        for system in families(&ring, rng) {
            let basis = groebner_basis(&ring, &system).unwrap();
            assert_eq!(basis, plainly(&ring, &system), "modulo {p}");
            dropped += dropped_by_the_bound(&basis);
        }
    }
    assert!(dropped > 0);
}

#[test]
fn a_regular_sequence_is_proved_without_being_asked() {
    let ring = ring_in(prime(32003), 9, Grevlex);
    let system = families(&ring, &mut Rng::new(2)).swap_remove(0);
    let basis = groebner_basis(&ring, &system).unwrap();
    assert!(basis.is_certified() && dropped_by_the_bound(&basis) > 0);
    assert!(basis.statistics().zero_reductions < plainly(&ring, &system).statistics().zero_reductions);
}

/// Noonburg's system is scouted, and falls in degree at its end. The chain has a grading of high rank.
#[test]
fn sparse_systems_keep_their_bases_over_the_rationals() {
    let ring = ring_in(AnyField::rationals(), 6, Grevlex);
    let squares = ring.sum((0..6).map(|i| ring.variable(i).power(2))).unwrap();
    let noon = (0..6).map(|i| ring.variable(i)).map(|x| 10 * &x * (&squares - x.power(2)) - 11 * x + 10).collect();
    let wide = ring_in(AnyField::rationals(), 31, Grevlex);
    let chain = |length: usize, start: usize| wide.product((0..length).map(|i| wide.variable(6 * i + start))).unwrap();
    let mut sums: Vec<_> = (1..6).map(|length| wide.sum((0..6).map(|start| chain(length, start))).unwrap()).collect();
    sums.push(chain(6, 0) - 1);
    for (ring, system) in [(&ring, noon), (&wide, sums)] {
        let basis = groebner_basis(ring, &system).unwrap();
        assert_eq!(basis, plainly(ring, &system));
        assert!(basis.statistics().zero_reductions < plainly(ring, &system).statistics().zero_reductions);
    }
}

/// With the field equations the ideal is radical, so a basis is right if it has the same zeros and no more monomials.
#[test]
fn boolean_systems_have_the_zeros_that_trying_finds() {
    const COUNT: usize = 13;
    let ring = ring_in(prime(2), COUNT, Grevlex);
    let point = |bits: u32| Vec::from_iter((0..COUNT).map(|i| ring.field().integer((bits >> i & 1).into())));
    let vanish =
        |system: &[Poly], point: &[_]| system.iter().all(|f| ring.field().is_zero(&f.evaluate(point).unwrap()));
    for (seed, equations) in [(1, 7), (2, 11), (3, 20)] {
        let rng = &mut Rng::new(seed);
        let mut system: Vec<_> = (0..equations).map(|_| ring.random(rng, 120, 2)).collect();
        let zeros: Vec<_> = (0..1 << COUNT).map(point).filter(|point| vanish(&system, point)).collect();
        system.extend((0..COUNT).map(|i| ring.variable(i).power(2) + ring.variable(i)));
        let basis = groebner_basis(&ring, &system).unwrap();
        let leading = nullstelle_monomial::MonomialIdeal::new(COUNT, basis.leading_monomials()).unwrap();
        assert_eq!(leading.standard_monomials().count(), zeros.len());
        assert!(zeros.iter().all(|point| vanish(&basis, point)));
        assert_eq!(basis, plainly(&ring, &system));
    }
}

#[test]
fn an_extension_of_high_degree_needs_few_elements_on_the_way() {
    let mut modulus = vec![0; 32];
    [0, 3, 31].into_iter().for_each(|exponent| modulus[exponent] = 1);
    let field = AlgebraicExtension::new("a", &Univariate::from_integers(prime(2), modulus), &Control::new()).unwrap();
    let ring = Ring::new(AnyField::new(field), ["x", "y", "z"], Grevlex).unwrap();
    let system = ring
        .parse_list("(a^17 + a)*x^2 + y*z + a^9, (a^30 + 1)*x*y + a^21*z^2 + x, (a^29 + a^4)*y^2 + x*z + 1")
        .unwrap();
    let basis = groebner_basis(&ring, &system).unwrap();
    assert_eq!(basis, groebner_basis_with(&ring, &system, &with(buchberger())).unwrap());
    assert!(basis.statistics().pairs_made < 100_000, "{:?}", basis.statistics());
}

#[test]
fn over_parameters_a_regular_sequence_ends_before_its_last_pairs() {
    let ring = Ring::new(AnyField::new(RationalFunctions::new(prime(32003), ["a"]).unwrap()), ["x", "y", "z"], Grevlex)
        .unwrap();
    let mut spared = 0;
    for seed in 0..40 {
        let system = random_system(&ring, &mut Rng::new(seed), 2 + seed as usize % 2, 12);
        let basis = groebner_basis_with(&ring, &system, &certifying()).unwrap();
        let plain = groebner_basis_with(&ring, &system, &with(Options::new().with_strategy(Arc::new(Sugar)))).unwrap();
        assert_eq!(basis, plain, "seed {seed}");
        spared += usize::from(basis.statistics().zero_reductions < plain.statistics().zero_reductions);
    }
    assert!(spared > 0);
}
