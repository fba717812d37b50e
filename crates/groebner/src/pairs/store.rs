//! The leading monomials and the pending pairs, laid out for fast scanning.

use super::Pair;
use nullstelle_monomial::Exponents;
use smallvec::SmallVec;

/// A monomial as its variables, ascending, with their positive exponents.
pub(crate) type Powers = SmallVec<[(u32, u32); 4]>;

#[derive(Default)]
pub(super) struct Leads {
    pub(super) width: usize,
    pub(super) exponents: Vec<u32>,
    /// The same once more as variables with their positive exponents, which is far shorter in a wide ring.
    pub(super) powers: Vec<Powers>,
    pub(super) masks: Vec<u64>,
    /// Whether another element that is not itself redundant has a leading monomial dividing this one's.
    pub(super) redundant: Vec<bool>,
    /// For each element, its sugar less the degree of its leading monomial.
    pub(super) surplus: Vec<u64>,
    /// The weights of the degree.
    pub(super) weights: Vec<i64>,
}

/// Pairs in no particular order, with the masks of their lcms apart for fast scanning.
#[derive(Default)]
pub(super) struct Pending {
    pub(super) pairs: Vec<Pair>,
    pub(super) masks: Vec<u64>,
}

impl Leads {
    pub(super) fn degree(&self, monomial: &[u32]) -> u64 {
        monomial.iter().zip(&self.weights).map(|(&exponent, &weight)| u64::from(exponent) * weight as u64).sum()
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.width..][..self.width]
    }

    /// The variables and positive exponents of an element's leading monomial divided by its gcd with `other`.
    #[inline]
    pub(super) fn excess(&self, index: usize, other: &[u32]) -> impl Iterator<Item = (usize, u32)> {
        let powers = self.powers[index].iter().map(|&(variable, exponent)| (variable as usize, exponent));
        powers.map(|(variable, own)| (variable, own.saturating_sub(other[variable]))).filter(|&(_, rest)| rest > 0)
    }

    #[inline]
    pub(super) fn is_coprime(&self, index: usize, other: &[u32]) -> bool {
        self.powers[index].iter().all(|&(variable, _)| other[variable as usize] == 0)
    }
}

impl Pending {
    pub(super) fn push(&mut self, pair: Pair) {
        self.masks.push(pair.lcm.mask());
        self.pairs.push(pair);
    }

    pub(super) fn remove(&mut self, position: usize) -> Pair {
        self.masks.swap_remove(position);
        self.pairs.swap_remove(position)
    }
}
