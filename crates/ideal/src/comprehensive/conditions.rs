//! A region as few and simple equations and inequations.
//!
//! The equations generate the vanishing ideal of the closure. An inequation is a list of polynomials that vanish on a
//! hole, and have no other common zeros in the closure than holes. Its members come from the reduced bases of primes, so
//! they are irreducible.

use super::layout::normalized;
use super::loci::{Loci, Locus};
use super::region::Region;
use super::sets::LocallyClosed;
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use nullstelle_field::AnyField;
use nullstelle_monomial::OrderBy;

pub(super) fn describe(region: &Region, loci: &Loci) -> Result<LocallyClosed<AnyField>, Error> {
    let closure = loci.vanishing_ideal(&region.closure)?;
    let mut inequations: Vec<Vec<AnyPolynomial>> = Vec::new();
    for &hole in &region.holes {
        if !is_covered(hole, &inequations, loci)? {
            inequations.push(inequation(hole, region, &closure, loci)?);
        }
    }
    inequations.order_by_key(|list| (list.len(), list.last().map(complexity)));
    let inequations = irredundant(inequations, |rest| {
        region.holes.iter().try_fold(true, |all, &hole| Ok(all && is_covered(hole, rest, loci)?))
    })?;
    let inequations = inequations.iter().map(|list| written(list)).collect();
    Ok(LocallyClosed::new(closure.ring(), written(&equations(&closure)?), inequations))
}

/// Generators out of the basis, none of which is in the ideal of the others.
fn equations(ideal: &AnyIdeal) -> Result<Vec<AnyPolynomial>, Error> {
    let mut chosen = Vec::new();
    let mut generated = ideal.with_generators([])?;
    for f in ideal.generators() {
        if !generated.contains(f)? {
            chosen.push(f.clone());
            generated = ideal.with_generators(chosen.clone())?;
        }
    }
    // By Krull's theorem there are no fewer than the codimension.
    let fewest = ideal.ring().variable_count() - ideal.dimension()?.expect("a region is not empty");
    irredundant(chosen, |rest| Ok(rest.len() >= fewest && ideal.with_generators(rest.to_vec())?.contains_ideal(ideal)?))
}

/// Takes equations of the hole, the simplest first, until their zeros have left the region.
fn inequation(hole: Locus, region: &Region, closure: &AnyIdeal, loci: &Loci) -> Result<Vec<AnyPolynomial>, Error> {
    let mut candidates = loci.ideal(hole).generators().to_vec();
    candidates.order_by_key(complexity);
    let mut chosen = Vec::new();
    let mut section = closure.clone();
    for f in candidates {
        if !section.contains(&f)? {
            chosen.push(f);
            section = closure.adjoin(chosen.clone())?;
            if loci.evidently_covers(&region.holes, &section)? {
                break;
            }
        }
    }
    irredundant(chosen, |rest| {
        Ok(!rest.is_empty() && loci.evidently_covers(&region.holes, &closure.adjoin(rest.to_vec())?)?)
    })
}

/// Whether all of some list vanish on the hole.
fn is_covered(hole: Locus, inequations: &[Vec<AnyPolynomial>], loci: &Loci) -> Result<bool, Error> {
    let prime = loci.ideal(hole);
    inequations
        .iter()
        .try_fold(false, |any, list| Ok(any || prime.contains_ideal(&prime.with_generators(list.clone())?)?))
}

/// Drops items, from the last to the first, as long as the rest suffice.
fn irredundant<T>(mut items: Vec<T>, mut suffice: impl FnMut(&[T]) -> Result<bool, Error>) -> Result<Vec<T>, Error> {
    for index in (0..items.len()).rev() {
        let item = items.remove(index);
        if !suffice(&items)? {
            items.insert(index, item);
        }
    }
    Ok(items)
}

fn written(list: &[AnyPolynomial]) -> Vec<AnyPolynomial> {
    let mut list: Vec<_> = list.iter().map(normalized).collect();
    list.order_by_key(complexity);
    list
}

fn complexity(f: &AnyPolynomial) -> (Option<u64>, usize, Vec<usize>) {
    (f.degree(), f.term_count(), f.used_variables())
}
