use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use crate::{Error, Ideal};
use nullstelle_control::Rng;
use nullstelle_field::AnyField;
use nullstelle_monomial::{Exponents, Grevlex};
use nullstelle_poly::{Ring, RingMap};

/// The coordinates, once their integral equations have been put to the test.
fn checked_coordinates(ideal: &AnyIdeal) -> Result<Vec<AnyPolynomial>, Error> {
    let normalization = ideal.noether_normalization()?;
    let coordinates = normalization.coordinates().to_vec();
    assert_eq!(Some(coordinates.len()), ideal.dimension()?);
    for (variable, equation) in normalization.integral_equations()?.iter().enumerate() {
        assert!(equation.leading_monomial().is_some_and(|head| head.support().eq([0])));
        let images = [vec![ideal.ring().variable(variable)], coordinates.clone()].concat();
        assert!(ideal.contains(&RingMap::new(equation.ring(), ideal.ring(), images)?.apply(equation)?)?);
    }
    Ok(coordinates)
}

#[test]
fn random_ideals_are_integral_over_their_coordinates() -> Result<(), Error> {
    for (seed, prime) in (0..30).zip([2_u32, 3, 101].into_iter().cycle()) {
        let ring = Ring::new(AnyField::prime(prime).unwrap(), ["x", "y", "z"], Grevlex)?;
        let mut rng = Rng::new(seed);
        let ideal = Ideal::new(&ring, (0..1 + seed % 2).map(|_| ring.random(&mut rng, 3, 3)))?;
        if ideal.is_unit()? {
            assert!(matches!(ideal.noether_normalization(), Err(Error::UnitIdeal)));
        } else {
            checked_coordinates(&ideal)?;
        }
    }
    Ok(())
}

#[test]
fn a_variable_is_preferred_even_if_it_meets_infinity() -> Result<(), Error> {
    let ring = Ring::new(AnyField::rationals(), ["x", "y"], Grevlex)?;
    assert_eq!(checked_coordinates(&Ideal::parse(&ring, "x^3 + x^2*y^2")?)?, [ring.variable(1)]);
    Ok(())
}

#[test]
fn a_curve_with_every_direction_as_an_asymptote_needs_a_substitution() -> Result<(), Error> {
    let ring = Ring::new(AnyField::prime(2_u32).unwrap(), ["x", "y"], Grevlex)?;
    let coordinates = checked_coordinates(&Ideal::parse(&ring, "x*y*(x + y) + 1")?)?;
    assert!(coordinates[0].degree() > Some(1));
    Ok(())
}
