//! The laws of ideal arithmetic, with Gräbe's exercises 13 to 16.

use crate::{Ideal, Outcome, Ring, for_rings, random_ideal};
use nullstelle_control::{Certification, Control};
use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::RingMap;

#[track_caller]
fn assert_equal(a: &Ideal, b: &Ideal) -> Outcome {
    assert_eq!(a.groebner_basis()?, b.groebner_basis()?);
    Ok(())
}

#[track_caller]
fn assert_inside_with_same_radical(small: &Ideal, large: &Ideal) -> Outcome {
    assert!(large.contains_ideal(small)?);
    for f in large.generators() {
        assert!(small.radical_contains(f)?);
    }
    Ok(())
}

#[test]
fn sums_products_and_intersections() -> Outcome {
    for_rings(24, |ring, rng| {
        let [a, b, c] = [(); 3].map(|()| random_ideal(ring, rng));
        let (ab, ac, meet) = (a.intersect(&b)?, a.intersect(&c)?, a.intersect(&b.sum(&c)?)?);
        assert_equal(&a.sum(&b)?.product(&c)?, &a.product(&c)?.sum(&b.product(&c)?)?)?;
        assert_inside_with_same_radical(&ab.sum(&c)?, &a.sum(&c)?.intersect(&b.sum(&c)?)?)?;
        assert_inside_with_same_radical(&ab.product(&c)?, &a.product(&c)?.intersect(&b.product(&c)?)?)?;
        assert_inside_with_same_radical(&a.sum(&c)?.product(&b.sum(&c)?)?, &a.product(&b)?.sum(&c)?)?;
        assert_inside_with_same_radical(&ab.sum(&ac)?, &meet)?;
        assert_inside_with_same_radical(&ab.product(&ac)?, &a.intersect(&b.product(&c)?)?)?;
        assert_equal(&a.intersect(&b.sum(&ac)?)?, &ab.sum(&ac)?)?;
        assert_equal(&a.intersect_all([&b, &c])?, &ab.intersect(&ac)?)?;
        assert_equal(&a.power(3)?, &a.product(&a.power(2)?)?)
    })
}

#[test]
fn a_chain_of_quotients_stops_at_the_saturation() -> Outcome {
    for_rings(36, |ring, rng| {
        let f = ring.random(rng, 2, 1);
        let ideal = random_ideal(ring, rng).intersect(&random_ideal(ring, rng).adjoin([f.pow(2)?])?)?;
        let (mut current, mut next) = (ideal.clone(), ideal.quotient_by(&f)?);
        while !current.equals(&next)? {
            assert!(next.contains_ideal(&current)?);
            (current, next) = (next.clone(), next.quotient_by(&f)?);
        }
        assert_equal(&current, &ideal.saturate_by(&f)?)
    })
}

#[test]
fn quotients_of_a_radical_ideal_drop_its_points() -> Outcome {
    for_rings(24, |ring, rng| {
        let (field, f) = (ring.field(), ring.random(rng, 2, 2));
        let (mut all, mut outside) = (Ideal::unit(ring), Ideal::unit(ring));
        for _ in 0..5 {
            let point = [(); 3].map(|()| field.integer(rng.between(-1, 1)));
            let maximal = Ideal::new(ring, (0..3).map(|v| ring.variable(v) - ring.constant(point[v].clone())))?;
            all = all.intersect(&maximal)?;
            if !field.is_zero(&f.evaluate(&point)?) {
                outside = outside.intersect(&maximal)?;
            }
        }
        assert_equal(&all.quotient_by(&f)?, &outside)?;
        assert_equal(&all.saturate_by(&f)?, &outside)
    })
}

#[test]
fn dividing_by_an_ideal_is_dividing_by_each_generator() -> Outcome {
    for_rings(36, |ring, rng| {
        let b = random_ideal(ring, rng);
        let a = random_ideal(ring, rng).product(&b.adjoin([ring.random(rng, 1, 2)])?)?;
        let (mut quotient, mut saturation) = (Ideal::unit(ring), Ideal::unit(ring));
        for f in b.generators() {
            quotient = quotient.intersect(&a.quotient_by(f)?)?;
            saturation = saturation.intersect(&a.saturate_by(f)?)?;
        }
        assert_equal(&a.quotient(&b)?, &quotient)?;
        assert_equal(&a.saturate(&b)?, &saturation)?;
        assert_equal(&a.saturate_by_all(b.generators())?, &a.saturate_by(&ring.product(b.generators())?)?)
    })
}

#[test]
fn a_preimage_holds_what_is_mapped_into_the_ideal() -> Outcome {
    for_rings(24, |ring, rng| {
        let map = RingMap::new(ring, ring, (0..3).map(|_| ring.random(rng, 2, 2)))?;
        let a = random_ideal(ring, rng);
        let image = a.image(&map)?;
        let preimage = image.preimage(&map)?;
        assert!(preimage.contains_ideal(&a)? && preimage.contains_ideal(&Ideal::kernel(&map, a.control())?)?);
        assert_equal(&preimage.image(&map)?, &image)
    })
}

#[test]
fn a_degeneration_is_flat_and_has_the_two_fibres() -> Outcome {
    for_rings(36, |ring, rng| {
        let (ideal, weights) = (random_ideal(ring, rng), [(); 3].map(|()| rng.between(-2, 3)));
        let family = ideal.flat_degeneration(&weights, "s")?;
        let s = family.ring().variable(3);
        let fibre = |value: i64| family.adjoin([&s - value])?.eliminate(&[3])?.to_ring(ring);
        assert_equal(&fibre(1)?, &ideal)?;
        assert_equal(&fibre(0)?, &ideal.initial_ideal(&weights)?)?;
        assert_equal(&family.saturate_by(&s)?, &family)
    })
}

#[test]
fn a_cached_basis_is_as_sure_as_it_was() -> Outcome {
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    let ring = Ring::new(AnyField::rationals(), ["a", "b", "c", "d", "e"], Grevlex)?;
    let mut rng = nullstelle_field::Rng::new(1);
    let ideal = shared(Ideal::new(&ring, (0..5).map(|_| ring.random(&mut rng, 30, 2)))?);
    let certified = ideal.groebner_basis()?.is_certified();
    let again = ideal.clone().with_control(Control::new());
    assert_eq!((again.is_unit()?, again.control().is_proved()), (false, certified));
    let sure = ideal.with_control(Control::new().with_certification(Certification::Proved));
    assert!(sure.groebner_basis()?.is_certified() && sure.control().is_proved());
    Ok(())
}
