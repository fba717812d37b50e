//! Criteria that drop pairs known to reduce to zero.

use super::store::Leads;
use super::{Pair, PartialBasis, Reduction, Start, Update};
use crate::Error;
use std::any::Any;
use std::fmt::Debug;

/// A rule that drops unnecessary pairs. It is called each time the basis gains an element.
///
/// Dropping a necessary pair gives a wrong basis, which certification detects.
pub trait Criterion: Any + Debug + Send + Sync {
    /// The name, for statistics and messages.
    fn name(&self) -> &str;

    /// Drops pairs from `update`.
    fn apply(&self, update: &mut Update<'_>);

    /// The state for a run that starts, if this criterion keeps any.
    ///
    /// # Errors
    /// An error ends the computation.
    fn start_run(&self, _start: &Start<'_>) -> Result<Option<Box<dyn CriterionRun>>, Error> {
        Ok(None)
    }
}

/// What a [`Criterion`] keeps during one run. An error from a method ends the computation.
#[allow(clippy::missing_errors_doc, reason = "said once above")]
pub trait CriterionRun: Send {
    /// Drops pairs when the basis gains an element, after [`Criterion::apply`].
    fn apply(&mut self, _update: &mut Update<'_>) -> Result<(), Error> {
        Ok(())
    }

    /// Whether to drop a pair at the last moment, when it has been selected. It is never a generator.
    fn is_unnecessary(&mut self, _pair: &Pair, _basis: &PartialBasis<'_>) -> Result<bool, Error> {
        Ok(false)
    }

    /// Hears how a reduction ended.
    fn reduced(&mut self, _reduction: &Reduction<'_>) -> Result<(), Error> {
        Ok(())
    }
}

/// Buchberger's first criterion: a pair with coprime leading monomials reduces to zero.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProductCriterion;

/// Buchberger's second criterion, in the form of Gebauer and Möller (1988): a pair is unnecessary if a third leading
/// monomial divides its lcm and the two pairs with that element are kept or done. It drops most when it comes first.
#[derive(Clone, Copy, Debug, Default)]
pub struct ChainCriterion;

impl Criterion for ProductCriterion {
    fn name(&self) -> &str {
        "product"
    }

    fn apply(&self, update: &mut Update<'_>) {
        let (leads, newest) = (update.leads, update.leading_monomial(update.newest()));
        update.drop_new(|partner| leads.is_coprime(partner, newest));
    }
}

impl Criterion for ChainCriterion {
    fn name(&self) -> &str {
        "chain"
    }

    fn apply(&self, update: &mut Update<'_>) {
        let (leads, newest) = (update.leads, update.leading_monomial(update.newest()));
        update.drop_pending_multiples(|pair| {
            let falls_short = |index: usize| {
                leads.get(index).iter().zip(newest).zip(pair.lcm()).any(|((own, new), lcm)| own.max(new) < lcm)
            };
            pair.indices().is_some_and(|(older, newer)| falls_short(older) && falls_short(newer))
        });
        let mut kept =
            minimal_partners(leads, update.newest(), update.partners().iter().copied()).into_iter().peekable();
        update.drop_new(|partner| kept.next_if_eq(&partner).is_none());
    }
}

/// One partner for each minimal lcm with the newest element, ascending; a coprime one where there is a choice.
///
/// The lcms are compared through their quotients by the newest leading monomial. Most minimal quotients are single
/// variables, and once those are known, one mask operation disposes of nearly every other partner.
pub(super) fn minimal_partners(
    leads: &Leads,
    element: usize,
    partners: impl Iterator<Item = usize> + Clone,
) -> Vec<usize> {
    let newest = leads.get(element);
    let outside = !leads.masks[element];
    let partners = || partners.clone().filter(|&partner| !leads.redundant[partner]);
    let excess = |partner: usize| leads.excess(partner, newest);

    let degree = |partner: usize| excess(partner).map(|(_, exponent)| u64::from(exponent)).sum::<u64>();

    let mut candidates = Vec::new();
    let mut covered = 0;
    for partner in partners() {
        let bits = leads.masks[partner] & outside;
        if bits & bits.wrapping_sub(1) == 0 && degree(partner) == 1 {
            candidates.push(partner);
            covered |= if newest.len() <= 64 { bits } else { 0 };
        }
    }
    candidates.extend(partners().filter(|&partner| leads.masks[partner] & covered == 0));

    let describe = |partner: usize| (degree(partner), !leads.is_coprime(partner, newest), partner);
    let mut candidates: Vec<_> = candidates.into_iter().map(describe).collect();
    candidates.sort_unstable();
    let mut kept: Vec<(u64, usize)> = Vec::new();
    for (_, _, partner) in candidates {
        // The mask of an lcm is the union of the masks.
        let (lead, absent) = (leads.get(partner), !leads.masks[partner] & outside);
        let divides = |other: usize| excess(other).all(|(variable, least)| newest[variable] + least <= lead[variable]);
        if !kept.iter().any(|&(mask, other)| mask & absent == 0 && divides(other)) {
            kept.push((leads.masks[partner], partner));
        }
    }
    let mut partners: Vec<usize> = kept.into_iter().map(|(_, partner)| partner).collect();
    partners.sort_unstable();
    partners
}
