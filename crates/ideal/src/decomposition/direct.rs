//! Monomial ideals, which decompose by combinatorics, and principal ideals, which decompose by factoring.

use super::tools::{AnyIdeal, AnyPolynomial, factorization};
use crate::Error;
use nullstelle_monomial::MonomialIdeal;

/// The primes and primary components of a monomial or principal ideal.
pub(super) fn components(ideal: &AnyIdeal) -> Result<Option<Vec<(AnyIdeal, AnyIdeal)>>, Error> {
    if let Some(f) = as_principal(ideal) {
        let component = |(factor, power): (AnyPolynomial, u32)| {
            let primary = ideal.with_generators([factor.pow_with(power, ideal.control())?])?;
            Ok((ideal.with_generators([factor])?, primary))
        };
        return factorization(f, ideal.control())?.into_iter().map(component).collect::<Result<_, _>>().map(Some);
    }
    let Some(monomial) = ideal.as_monomial() else { return Ok(None) };
    let mut groups: Vec<(MonomialIdeal, MonomialIdeal)> = Vec::new();
    for irreducible in monomial.irreducible_components(ideal.control())? {
        ideal.control().check()?;
        let prime = irreducible.radical();
        match groups.iter_mut().find(|(known, _)| *known == prime) {
            Some((_, primary)) => *primary = primary.intersect(&irreducible)?,
            None => groups.push((prime, irreducible)),
        }
    }
    let component = |(prime, primary): &(_, _)| Ok((ideal.with_monomials(prime)?, ideal.with_monomials(primary)?));
    groups.iter().map(component).collect::<Result<_, _>>().map(Some)
}

/// The minimal primes of a monomial ideal whose dimension is at least `floor`.
pub(super) fn monomial_primes(ideal: &AnyIdeal, floor: usize) -> Result<Option<Vec<AnyIdeal>>, Error> {
    let Some(monomial) = ideal.as_monomial() else { return Ok(None) };
    let mut primes = monomial.radical().irreducible_components(ideal.control())?;
    primes.retain(|prime| prime.generators().len() + floor <= monomial.variable_count());
    primes.iter().map(|prime| ideal.with_monomials(prime)).collect::<Result<_, _>>().map(Some)
}

/// The only generator, if there is just one and it is not zero.
pub(super) fn as_principal(ideal: &AnyIdeal) -> Option<&AnyPolynomial> {
    match ideal.generators() {
        [f] if !f.is_zero() => Some(f),
        _ => None,
    }
}
