//! Quotient algebras against linear algebra.

use crate::{Ideal, Outcome, Ring, for_rings};
use nullstelle_field::{Echelon, Field, Rng};
use nullstelle_ideal::Error;

fn finite_ideal(ring: &Ring, rng: &mut Rng) -> Ideal {
    let generators = (0..3).map(|v| ring.variable(v).pow(2).unwrap() + ring.random(rng, 2, 1));
    Ideal::new(ring, generators).unwrap()
}

#[test]
fn the_minimal_polynomial_is_the_first_dependence_among_powers() -> Outcome {
    for_rings(24, |ring, rng| {
        let (algebra, f) = (finite_ideal(ring, rng).quotient_algebra()?, ring.random(rng, 2, 2));
        let (field, matrix) = (ring.field(), algebra.multiplication_matrix(&f)?);
        let powers = std::iter::successors(algebra.coordinates(&ring.one()).ok(), |v| matrix.apply(v));
        let mut span = Echelon::new(field.clone());
        let dependence = powers.into_iter().find_map(|power| span.insert(power)).unwrap();
        let expected: Vec<_> = dependence.iter().map(|c| field.neg(c)).chain([field.one()]).collect();
        assert_eq!(algebra.minimal_polynomial(&f)?.coefficients(), expected);
        Ok(())
    })
}

#[test]
fn a_class_is_invertible_when_its_matrix_is() -> Outcome {
    for_rings(24, |ring, rng| {
        let (ideal, f) = (finite_ideal(ring, rng), ring.random(rng, 3, 2));
        let (class, rank) = (ideal.residue(&f)?, ideal.quotient_algebra()?.multiplication_matrix(&f)?.rank());
        match class.inverse()? {
            Some(inverse) => assert!(class.checked_mul(&inverse)?.normal_form().is_one()),
            None => assert!(rank < 8),
        }
        assert_eq!(class.pow(3)?.checked_sub(&class)?, ideal.residue(&(f.pow(3)? - &f))?);
        Ok(())
    })
}

#[test]
fn the_table_holds_the_normal_forms_of_products() -> Outcome {
    for_rings(6, |ring, rng| {
        let algebra = finite_ideal(ring, rng).quotient_algebra()?;
        for (a, row) in algebra.basis().iter().zip(algebra.multiplication_table()?) {
            for (b, entry) in algebra.basis().iter().zip(row) {
                assert_eq!(entry, algebra.ideal().normal_form(&(ring.monomial(a)? * ring.monomial(b)?))?);
            }
        }
        Ok(())
    })
}

#[test]
fn the_extremes() -> Outcome {
    for_rings(4, |ring, _| {
        assert!(matches!(Ideal::zero(ring).quotient_algebra(), Err(Error::PositiveDimension(3))));
        let nothing = Ideal::unit(ring).quotient_algebra()?;
        assert!(nothing.basis().is_empty() && nothing.minimal_polynomial(&ring.variable(0))?.is_one());
        assert!(Ideal::parse(ring, "t1^9999, e1^9999, h1")?.quotient_algebra().unwrap_err().is_limit());
        Ok(())
    })
}
