//! The primary component at a minimal prime P: the contraction of the ideal localized at P.
//!
//! Most components are reduced, which a count of degrees or one smooth point proves. Otherwise the other minimal
//! primes are saturated away, as Shimoyama and Yokoyama do, and the embedded ones vanish over k(u).

use super::fibre::{Fibre, independent_set};
use super::splitting::maximal_ideals;
use super::tools::{AnyIdeal, AnyPolynomial, degree_sum, small_element};
use crate::Error;

/// The components of an ideal at all of its minimal primes, which come by descending dimension.
pub(super) fn components(ideal: &AnyIdeal, primes: &[AnyIdeal]) -> Result<Vec<AnyIdeal>, Error> {
    let (dimension, mut largest) = (ideal.dimension()?, 0);
    while largest < primes.len() && primes[largest].dimension()? == dimension {
        largest += 1;
    }
    let reduced = if degree_sum(&primes[..largest])? == ideal.degree()? { largest } else { 0 };
    let rest = ideal.control().map(reduced..primes.len(), |index| component(ideal, primes, index));
    primes[..reduced].iter().cloned().map(Ok).chain(rest).collect()
}

/// The component at the minimal prime with this index.
pub(super) fn component(ideal: &AnyIdeal, primes: &[AnyIdeal], index: usize) -> Result<AnyIdeal, Error> {
    let prime = &primes[index];
    if prime.dimension()? == Some(0) {
        return if primes.len() == 1 { Ok(ideal.clone()) } else { at_point(ideal, prime) };
    }
    if has_smooth_point(ideal, prime)? {
        return Ok(prime.clone());
    }
    hull(&ideal.saturate_in_turn(&separators(primes, index)?)?, prime)
}

/// The component at `prime` of an ideal whose radical it is.
pub(super) fn hull(ideal: &AnyIdeal, prime: &AnyIdeal) -> Result<AnyIdeal, Error> {
    if ideal.degree()? == prime.degree()? {
        return Ok(prime.clone());
    }
    Ok(Fibre::of_largest_components(ideal)?.contracted()?.ideal().clone())
}

/// The component at an isolated point: the ideal plus powers of the point's equations. Once squaring those powers
/// changes nothing, Nakayama's lemma puts them in the localized ideal.
fn at_point(ideal: &AnyIdeal, point: &AnyIdeal) -> Result<AnyIdeal, Error> {
    let ideal = &ideal.settled()?;
    let (mut component, mut powers) = (point.clone(), point.grevlex_basis()?.to_vec());
    loop {
        powers = squares(ideal, &powers)?;
        let next = ideal.adjoin(powers.iter().cloned())?;
        if next.degree()? == component.degree()? {
            return Ok(component);
        }
        component = next;
    }
}

/// The squares of some polynomials, modulo an ideal.
pub(super) fn squares(ideal: &AnyIdeal, polynomials: &[AnyPolynomial]) -> Result<Vec<AnyPolynomial>, Error> {
    let squares = polynomials.iter().map(|f| f.mul_with(f, ideal.control())).collect::<Result<Vec<_>, _>>()?;
    Ok(ideal.grevlex_basis()?.normal_forms(&squares, ideal.control())?)
}

/// Tries to find a point of the prime's variety that the ideal and as many hyperplanes as its dimension cut out
/// simply. The local ring there is regular, so the component is reduced. `false` proves nothing.
fn has_smooth_point(ideal: &AnyIdeal, prime: &AnyIdeal) -> Result<bool, Error> {
    let (ring, mut rng) = (ideal.ring(), ideal.control().rng("smooth point"));
    let hyperplane = |u| ring.variable(u) - ring.constant(small_element(ring.field(), 3, &mut rng));
    let hyperplanes: Vec<_> = independent_set(prime)?.into_iter().map(hyperplane).collect();
    let slice = prime.adjoin(hyperplanes.iter().cloned())?;
    if slice.dimension()? != Some(0) {
        return Ok(false);
    }
    let Some(point) = maximal_ideals(&slice)?.pop() else { return Ok(false) };
    let squares = point.grevlex_basis()?.iter().map(|f| f * f);
    let neighbourhood = ideal.generators().iter().cloned().chain(hyperplanes).chain(squares);
    Ok(ideal.with_generators(neighbourhood)?.degree()? == point.degree()?)
}

/// Simple polynomials outside the prime with this index, such that every other prime holds one of them.
fn separators(primes: &[AnyIdeal], index: usize) -> Result<Vec<AnyPolynomial>, Error> {
    let mut separators: Vec<AnyPolynomial> = Vec::new();
    for other in primes[..index].iter().chain(&primes[index + 1..]) {
        let (basis, control) = (other.grevlex_basis()?, other.control());
        if basis.normal_forms(&separators, control)?.iter().any(AnyPolynomial::is_zero) {
            continue;
        }
        let remainders = primes[index].grevlex_basis()?.normal_forms(basis, control)?;
        let outside = basis.iter().zip(remainders).filter(|(_, remainder)| !remainder.is_zero());
        separators.extend(outside.map(|(f, _)| f).min_by_key(|f| (f.degree(), f.term_count())).cloned());
    }
    Ok(separators)
}
