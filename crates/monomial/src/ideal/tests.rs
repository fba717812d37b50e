//! Every operation against its definition, on the monomials of a box.

use super::*;
use nullstelle_control::Control;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn ideals(variables: usize, most: usize) -> impl Strategy<Value = MonomialIdeal> {
    let exponent = (0..7_u32).prop_map(|e| e.saturating_sub(3));
    prop::collection::vec(prop::collection::vec(exponent, variables), 0..most)
        .prop_map(move |monomials| MonomialIdeal::new(variables, monomials).unwrap())
}

fn cube(variables: u32, side: u32) -> impl Iterator<Item = Monomial> {
    (0..side.pow(variables)).map(move |n| (0..variables).map(|v| n / side.pow(v) % side).collect())
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn operations_meet_their_definitions(a in ideals(3, 6), b in ideals(3, 4)) {
        let (sum, meet) = (a.sum(&b)?, a.intersect(&b)?);
        let (quotient, saturation, radical) = (a.quotient(&b)?, a.saturate(&b)?, a.radical());
        for m in cube(3, 5) {
            let absorbs = |power| b.generators().iter().all(|g| a.contains(&g.pow(power).unwrap().times(&m).unwrap()));
            prop_assert_eq!(sum.contains(&m), a.contains(&m) || b.contains(&m));
            prop_assert_eq!(meet.contains(&m), a.contains(&m) && b.contains(&m));
            prop_assert_eq!(quotient.contains(&m), absorbs(1));
            prop_assert_eq!(saturation.contains(&m), absorbs(3));
            prop_assert_eq!(radical.contains(&m), a.contains(&m.pow(3)?));
        }
        prop_assert!(a.product(&b)?.contains_ideal(&meet.product(&sum)?));
    }

    #[test]
    fn components_intersect_to_the_ideal_and_none_is_spare(a in ideals(5, 9)) {
        let components = a.irreducible_components(&Control::new())?;
        let meet = |skip| {
            let others = components.iter().enumerate().filter(|(index, _)| Some(*index) != skip);
            others.fold(MonomialIdeal::unit(5), |meet, (_, other)| meet.intersect(other).unwrap())
        };
        prop_assert_eq!(&meet(None), &a);
        prop_assert!((0..components.len()).all(|index| meet(Some(index)) != a));
    }

    #[test]
    fn series_count_standard_monomials(a in ideals(4, 9), weights in prop::collection::vec(1..4_u32, 4)) {
        let control = Control::new();
        let standard: Vec<_> = a.standard_monomials().take_while(|m| m.degree() <= 12).collect();
        let (graded, weighted) = (a.hilbert_series(&control)?, a.weighted_hilbert_series(&weights, &control)?);
        let signed: Vec<i64> = weights.iter().map(|&w| w.into()).collect();
        let polynomial = graded.polynomial().unwrap();
        for degree in 0..=12 {
            let count = |keep: &dyn Fn(&Monomial) -> bool| BigInt::from(standard.iter().filter(|m| keep(m)).count());
            let value = graded.coefficient(degree)?;
            prop_assert_eq!(&value, &count(&|m| m.degree() == degree));
            prop_assert_eq!(graded.cumulative().coefficient(degree)?, count(&|m| m.degree() <= degree));
            prop_assert_eq!(weighted.coefficient(degree)?, count(&|m| m.weighted_degree(&signed) == degree.into()));
            let predicted = polynomial.iter().rev().fold(BigRational::default(), |sum, c| sum * BigInt::from(degree) + c);
            let index = graded.regularity_index().unwrap();
            prop_assert!(degree + 1 < index || (predicted == value.into()) == (degree >= index));
        }
        prop_assert_eq!(weighted.cancelled()?.coefficients(20)?, weighted.coefficients(20)?);
        prop_assert_eq!(graded.dimension(), a.dimension(&control)?);
        prop_assert_eq!(a.is_zero_dimensional(), graded.dimension() == Some(0));
    }

    #[test]
    fn independent_sets_agree_with_trying_all_subsets(a in ideals(8, 14), limit in 0..6_usize) {
        let independent = cube(8, 2).filter(|m| !a.contains(&m.pow(3).unwrap()));
        let mut all: Vec<Vec<usize>> = independent.map(|m| m.support().collect()).collect();
        let size = all.iter().map(Vec::len).max();
        all.retain(|set| Some(set.len()) == size);
        all.sort();
        prop_assert_eq!(&a.independent_sets(usize::MAX, &Control::new())?.sets, &all);
        let cut = a.independent_sets(limit, &Control::new())?;
        prop_assert_eq!((cut.sets.len(), cut.complete), (all.len().min(limit), all.len() <= limit));
        prop_assert!(cut.sets.iter().all(|set| all.contains(set)));
    }
}

#[test]
fn many_variables_and_generators() {
    // The leading ideal of the 2-minors of a generic 8 × 17 matrix, whose variety is ℙ⁷ × ℙ¹⁶.
    let cells = || (0..136).map(|cell| (cell, cell / 17, cell % 17));
    let antidiagonals = cells().flat_map(|(a, i, j)| {
        let partners = cells().filter(move |&(_, k, l)| k > i && l < j);
        partners.map(move |(b, ..)| (0..136).map(|v| u32::from(v == a || v == b)).collect::<Monomial>())
    });
    let ideal = MonomialIdeal::new(136, antidiagonals).unwrap();
    let series = ideal.hilbert_series(&Control::new()).unwrap();
    assert_eq!((ideal.generators().len(), series.dimension()), (3808, Some(24)));
    assert_eq!(series.degree(), 245_157_u32.into());
    assert_eq!(ideal.dimension(&Control::new()), Ok(Some(24)));
}

#[test]
fn huge_exponents_cost_nothing() {
    let ideal = MonomialIdeal::new(2, [[u32::MAX, 0], [0, u32::MAX], [1, 1]]).unwrap();
    let series = ideal.hilbert_series(&Control::new()).unwrap();
    assert_eq!(series.degree(), (2 * u64::from(u32::MAX) - 1).into());
    assert!(series.dense_numerator().unwrap_err().is_limit());
}
