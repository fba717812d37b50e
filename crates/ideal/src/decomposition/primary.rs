//! An irredundant primary decomposition, without ever computing a component that is not needed.
//!
//! Let Q be the intersection of the components found so far, at first the isolated ones. The associated primes of the
//! module Q/I are exactly those of I that are still missing, so its largest ones are minimal primes of I : Q. The
//! component at such a prime P is that of I + ⟨p₁ᵏ, …, pₛᵏ⟩ for generators pᵢ of P and any large k, and k is large
//! enough when the dimension of Q/I drops. The order of work is that of Kawazoe and Noro, "Algorithms for computing a
//! primary ideal decomposition without producing intermediate redundant components" (2011).

use super::direct;
use super::isolated::{self, hull, squares};
use super::minimal::minimal_primes;
use super::tools::{AnyIdeal, AnyPolynomial, intersection, is_unmixed, sort_components, without_supersets};
use crate::Error;
use std::collections::BTreeMap;

/// The associated primes, in the fixed order of components, each with a primary component.
pub(super) fn components(ideal: &AnyIdeal) -> Result<Vec<(AnyIdeal, AnyIdeal)>, Error> {
    if let Some(components) = direct::components(ideal)? {
        return sort_components(components, |(prime, _)| prime);
    }
    let primes = minimal_primes(ideal, 0)?;
    let primaries = isolated::components(ideal, &primes)?;
    let mut found = if is_unmixed(ideal)? { ideal.clone() } else { intersection(ideal, &primaries)? };
    let ideal = &ideal.settled()?;
    let mut components: Vec<_> = primes.into_iter().zip(primaries).collect();
    while let Some(dimension) = gap_dimension(ideal, &found)? {
        ideal.control().report("embedded components", &[("dimension", dimension as u64)]);
        let primes = missing_primes(ideal, &found, dimension)?;
        let mut powers = primes.iter().map(|prime| generators_over(ideal, prime)).collect::<Result<Vec<_>, _>>()?;
        loop {
            let mut primaries = Vec::new();
            for (prime, powers) in primes.iter().zip(&mut powers) {
                *powers = squares(ideal, powers)?;
                primaries.push(hull(&ideal.adjoin(powers.iter().cloned())?, prime)?);
            }
            let smaller = found.intersect(&intersection(ideal, &primaries)?)?;
            if gap_dimension(ideal, &smaller)? < Some(dimension) {
                components.extend(primes.into_iter().zip(primaries));
                found = smaller;
                break;
            }
        }
    }
    sort_components(components, |(prime, _)| prime)
}

/// The component at `prime`, if that is associated. A minimal prime needs none of the other components.
pub(super) fn component_at(ideal: &AnyIdeal, prime: &AnyIdeal) -> Result<Option<AnyIdeal>, Error> {
    if !prime.contains_ideal(ideal)? {
        return Ok(None);
    }
    let primes = minimal_primes(ideal, 0)?;
    for (index, minimal) in primes.iter().enumerate() {
        if minimal.equals(prime)? {
            return isolated::component(ideal, &primes, index).map(Some);
        }
    }
    for (associated, primary) in components(ideal)? {
        if associated.equals(prime)? {
            return Ok(Some(primary));
        }
    }
    Ok(None)
}

/// The intersections of the components of each dimension.
pub(super) fn equidimensional_parts(ideal: &AnyIdeal) -> Result<Vec<AnyIdeal>, Error> {
    if is_unmixed(ideal)? && !ideal.is_unit()? {
        return Ok(vec![ideal.clone()]);
    }
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (prime, primary) in components(ideal)? {
        groups.entry(prime.dimension()?).or_default().push(primary);
    }
    groups.values().rev().map(|primaries| intersection(ideal, primaries)).collect()
}

/// The dimension of the module `larger`/`ideal`, or `None` if it is zero. Leading ideals have the same.
fn gap_dimension(ideal: &AnyIdeal, larger: &AnyIdeal) -> Result<Option<usize>, Error> {
    let leading = ideal.leading_ideal()?;
    let mut dimension = None;
    for monomial in larger.grevlex_basis()?.leading_monomials().filter(|m| !leading.contains(m)) {
        dimension = dimension.max(leading.quotient_by(monomial)?.dimension(ideal.control())?);
    }
    Ok(dimension)
}

/// The largest associated primes of `found`/`ideal`, whose dimension is given. Adjoining one generator at a time
/// filters that module by cyclic ones, and their annihilators are quotients by single polynomials.
fn missing_primes(ideal: &AnyIdeal, found: &AnyIdeal, dimension: usize) -> Result<Vec<AnyIdeal>, Error> {
    let (mut current, mut primes) = (ideal.clone(), Vec::new());
    for f in found.grevlex_basis()? {
        if current.contains(f)? {
            continue;
        }
        let next = current.adjoin([f.clone()])?;
        if gap_dimension(&current, &next)? == Some(dimension) {
            let annihilator = current.quotient_by(f)?;
            primes.extend(minimal_primes(&annihilator, dimension)?);
        }
        current = next.settled()?;
    }
    without_supersets(primes)
}

/// Few polynomials that generate `prime` together with the ideal.
fn generators_over(ideal: &AnyIdeal, prime: &AnyIdeal) -> Result<Vec<AnyPolynomial>, Error> {
    let (mut current, mut generators) = (ideal.clone(), Vec::new());
    for f in prime.grevlex_basis()? {
        if !current.contains(f)? {
            current = current.settled()?.adjoin([f.clone()])?;
            generators.push(f.clone());
        }
    }
    Ok(generators)
}
