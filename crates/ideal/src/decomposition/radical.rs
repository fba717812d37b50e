//! The radical. In general it is the intersection of the minimal primes, but several cases need less.

use super::fibre::Fibre;
use super::minimal::minimal_primes;
use super::tools::{AnyIdeal, degree_sum, intersection, irreducible_factors, is_unmixed};
use super::{direct, powers, splitting};
use crate::Error;
use nullstelle_factor::univariate::square_free;
use nullstelle_field::Field;
use nullstelle_poly::Univariate;
use num_bigint::BigUint;

pub(super) fn radical(ideal: &AnyIdeal) -> Result<AnyIdeal, Error> {
    let (ring, field) = (ideal.ring(), ideal.ring().field());
    if let Some(monomial) = ideal.as_monomial() {
        return ideal.with_monomials(&monomial.radical());
    }
    if let Some(f) = direct::as_principal(ideal) {
        return ideal.with_generators([ring.product(irreducible_factors(f, ideal.control())?)?]);
    }
    let is_perfect = field.characteristic() == BigUint::ZERO || field.size().is_some();
    if is_perfect && ideal.generators().len() >= ring.variable_count() && ideal.dimension()? == Some(0) {
        return seidenberg(ideal.settled()?);
    }
    let primes = minimal_primes(ideal, 0)?;
    if primes.len() > 1 && is_unmixed(ideal)? && degree_sum(&primes)? == ideal.degree()? {
        return Ok(ideal.clone());
    }
    intersection(ideal, &primes)
}

/// Over a perfect field, a zero-dimensional ideal is radical once it holds a square-free polynomial in each variable
/// (Seidenberg), or in one element that generates the quotient.
fn seidenberg(mut ideal: AnyIdeal) -> Result<AnyIdeal, Error> {
    let (field, control) = (ideal.ring().field().clone(), ideal.control().clone());
    let fibre = Fibre::new(&ideal, &[])?;
    let mut elements: Vec<_> =
        fibre.generating_unknowns().into_iter().rev().map(|x| ideal.ring().variable(x)).collect();
    if elements.len() > 2 {
        elements.insert(1, splitting::random_element(&fibre, 2, &mut control.rng("radical"))?);
    }
    for element in elements {
        let minimal = ideal.minimal_polynomial(&element)?;
        let parts = square_free(&minimal, &control)?;
        let reduced = parts.iter().fold(Univariate::one(field.clone()), |product, (part, _)| &product * part);
        let is_primitive = minimal.degree().map(BigUint::from) == Some(ideal.degree()?);
        if reduced.degree() < minimal.degree() {
            ideal = ideal.adjoin(powers::evaluate(&ideal, &element, &[reduced])?)?.settled()?;
        }
        if is_primitive {
            break;
        }
    }
    Ok(ideal)
}
