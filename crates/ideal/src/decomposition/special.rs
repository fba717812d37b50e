//! Giving values to the parameters of the field, in a finite quotient over k(t).
//!
//! Let R be the functions of k(t) that are defined at a point, or along a curve. It is a regular local ring. If the
//! reduced basis has its coefficients in R, the quotient A over R is free on the standard monomials, and putting in the
//! values gives the quotient over the residue field. If that is a field, A is regular and local, hence a domain, and the
//! ideal is prime. If it has no nilpotents, in characteristic zero, the discriminant of A is not zero, and the ideal is
//! radical.
//!
//! Over ℚ nearly every point keeps a prime ideal prime, by Hilbert's irreducibility theorem. A finite field has only
//! cyclic extensions, so there it may be that no point does. But nearly every curve does, by Bertini's theorem.

use super::tools::{AnyIdeal, AnyPolynomial, small_element};
use crate::Error;
use nullstelle_control::{Certification, Control, Rng};
use nullstelle_extension::{RationalFunction, RationalFunctions};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_poly::RingMap;
use num_bigint::BigUint;

/// How many places are tried for one where no denominator vanishes.
const TRIALS: usize = 8;
/// The level of [`small_element`] for integers. Smaller ones keep numbers short, but too often satisfy a relation.
const INTEGER_LEVEL: usize = 6;
/// Up to this degree a proof at the place costs next to nothing, so a result that is proved so far stays so.
const LARGEST_PROVED: u32 = 8;
/// A smaller field has too few lines, and gets cubic curves.
const ENOUGH_FOR_LINES: u32 = 100;

/// A zero-dimensional ideal at a random place, with as few parameters left as can keep it prime. `None` if it has no more
/// than that, or no place is found.
pub(super) fn specialize(ideal: &AnyIdeal, rng: &mut Rng) -> Result<Option<AnyIdeal>, Error> {
    let Some(field) = ideal.ring().field().downcast_ref::<RationalFunctions>() else { return Ok(None) };
    if field.base().size().is_some() && field.ring().variable_count() <= 1 {
        return Ok(None);
    }
    let basis = ideal.grevlex_basis()?;
    let control = match basis.is_certified() && ideal.degree()? <= LARGEST_PROVED.into() {
        true => ideal.control().clone().with_certification(Certification::Proved),
        false => ideal.control().clone(),
    };
    for _ in 0..TRIALS {
        let place = Place::random(field, rng)?;
        let ring = basis.ring().with_field(place.residue_field(field))?;
        let image = |f: &AnyPolynomial| {
            let values = f.coefficients().iter().map(|c| place.value(c, &control));
            let values = values.collect::<Result<Option<Vec<_>>, Error>>()?;
            Ok(values.map(|values| ring.polynomial(f.monomials().zip(values))).transpose()?)
        };
        if let Some(images) = basis.iter().map(image).collect::<Result<Option<Vec<_>>, Error>>()? {
            let special = AnyIdeal::new(&ring, images)?.with_control(control);
            return Ok(Some(specialize(&special, rng)?.unwrap_or(special)));
        }
    }
    Ok(None)
}

/// Values for all parameters.
enum Place {
    Point(Vec<AnyElement>),
    /// Polynomials in the one parameter of another field.
    Curve(RationalFunctions, RingMap<AnyField>),
}

impl Place {
    fn random(field: &RationalFunctions, rng: &mut Rng) -> Result<Self, Error> {
        let (base, names) = (field.base(), field.ring().names());
        let Some(size) = base.size() else {
            let level = if base.characteristic() == BigUint::ZERO { INTEGER_LEVEL } else { 2 };
            return Ok(Self::Point(names.iter().map(|_| small_element(base, level, rng)).collect()));
        };
        let functions = RationalFunctions::new(base.clone(), &names[..1])?;
        let degree = if size < ENOUGH_FOR_LINES.into() { 3 } else { 1 };
        let coordinate = |_| functions.ring().polynomial((0..=degree).map(|power| ([power], base.random(rng))));
        let coordinates = names.iter().map(coordinate).collect::<Result<Vec<_>, _>>()?;
        let map = RingMap::new(field.ring(), functions.ring(), coordinates)?;
        Ok(Self::Curve(functions, map))
    }

    fn residue_field(&self, field: &RationalFunctions) -> AnyField {
        match self {
            Self::Point(_) => field.base().clone(),
            Self::Curve(functions, _) => AnyField::new(functions.clone()),
        }
    }

    /// `None` at a pole.
    fn value(&self, c: &AnyElement, control: &Control) -> Result<Option<AnyElement>, Error> {
        let c: &RationalFunction = c.downcast_ref().expect("the field is one of rational functions");
        control.check()?;
        match self {
            Self::Point(point) => {
                Ok(c.numerator().field().div(&c.numerator().evaluate(point)?, &c.denominator().evaluate(point)?))
            }
            Self::Curve(functions, map) => {
                let denominator = map.apply_with(c.denominator(), control)?;
                if denominator.is_zero() {
                    return Ok(None);
                }
                let numerator = map.apply_with(c.numerator(), control)?;
                Ok(Some(AnyElement::new(functions.fraction_with(&numerator, &denominator, control)?)))
            }
        }
    }
}
