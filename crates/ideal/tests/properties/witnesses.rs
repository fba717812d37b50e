//! Cofactors and syzygies, multiplied out.

use crate::{Ideal, Outcome, Polynomial, Ring, for_rings, random_ideal};
use nullstelle_field::AnyField;
use nullstelle_monomial::Grevlex;

fn combine(ring: &Ring, cofactors: &[Polynomial], generators: &[Polynomial]) -> Polynomial {
    assert_eq!(cofactors.len(), generators.len());
    cofactors.iter().zip(generators).fold(ring.zero(), |sum, (h, f)| sum + h * f)
}

#[test]
fn cofactors_and_both_matrices_combine() -> Outcome {
    for_rings(48, |ring, rng| {
        let ideal = random_ideal(ring, rng).adjoin([ring.random(rng, 3, 2)])?;
        let (generators, matrices) = (ideal.generators(), ideal.transformation()?);
        for (row, g) in matrices.to_basis.iter().zip(ideal.groebner_basis()?) {
            assert_eq!(&combine(ring, row, generators), g);
        }
        for (row, f) in matrices.to_generators.iter().zip(generators) {
            assert_eq!(&combine(ring, row, &matrices.basis), f);
        }
        let f = ring.random(rng, 4, 4);
        let member = &f - ideal.normal_form(&f)?;
        assert_eq!(ideal.cofactors(&f)?.is_some(), f == member);
        assert_eq!(ideal.cofactors(&member)?.map(|row| combine(ring, &row, generators)), Some(member));
        Ok(())
    })
}

/// The entries at one place of all syzygies are the quotient of the other generators by that one.
#[test]
fn syzygies_vanish_and_are_complete() -> Outcome {
    for_rings(48, |ring, rng| {
        let ideal = random_ideal(ring, rng).sum(&random_ideal(ring, rng))?;
        let (generators, syzygies) = (ideal.generators(), ideal.syzygies()?);
        assert!(syzygies.iter().all(|row| combine(ring, row, generators).is_zero()));
        for place in 0..generators.len() {
            let mut others = generators.to_vec();
            let f = others.remove(place);
            let entries = Ideal::new(ring, syzygies.iter().map(|row| row[place].clone()))?;
            assert!(entries.equals(&Ideal::new(ring, others)?.quotient_by(&f)?)?);
        }
        Ok(())
    })
}

#[test]
fn homogeneous_syzygies_are_minimal() -> Outcome {
    let ring = Ring::new(AnyField::rationals(), ["a", "b", "c", "d", "e"], Grevlex)?;
    let quartic = "a*c - b^2, a*d - b*c, a*e - b*d, b*d - c^2, b*e - c*d, c*e - d^2";
    assert_eq!(Ideal::parse(&ring, quartic)?.syzygies()?.len(), 8);
    let regular = "a^2 + b*c, b^2 + a*d + e^2, c^3 + a*b*e, a*e + d^2";
    assert_eq!(Ideal::parse(&ring, regular)?.syzygies()?.len(), 6);
    Ok(())
}

#[test]
fn the_least_power_is_the_first_inside() -> Outcome {
    for_rings(24, |ring, rng| {
        let (f, g) = (ring.random(rng, 2, 1), ring.random(rng, 2, 2));
        let ideal = Ideal::new(ring, [f.pow(3)?, g.pow(2)?])?;
        let first = (0..=4).find(|&n| ideal.contains(&(&f + &g).pow(n).unwrap()).unwrap());
        assert_eq!(ideal.least_power(&(f + g))?, first.map(Into::into));
        Ok(())
    })
}
