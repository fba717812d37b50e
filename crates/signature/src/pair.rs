//! Pairs, in the order in which they must be reduced.

use std::cmp::Ordering;

use nullstelle_monomial::{Monomial, Order};

/// The half of an S-polynomial that has the larger signature: the multiple of an element that leads with the lcm.
/// Its first regular reduction step supplies the other half.
pub(crate) struct Pair<'a> {
    pub(crate) order: &'a Order,
    pub(crate) signature: Monomial,
    pub(crate) lcm: Monomial,
    pub(crate) element: usize,
}

/// The least signature is the greatest pair, as a binary heap yields its greatest item first. Of the pairs with one
/// signature, that with the least lcm comes first, and its result covers the others.
impl Ord for Pair<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_signature = self.order.compare(&other.signature, &self.signature);
        by_signature.then_with(|| self.order.compare(&other.lcm, &self.lcm)).then(self.element.cmp(&other.element))
    }
}

impl PartialOrd for Pair<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Pair<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Pair<'_> {}
