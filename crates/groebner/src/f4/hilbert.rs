//! Guidance by a known Hilbert series (Traverso, 1996).
//!
//! For a homogeneous ideal, the leading monomials found so far fall short in each degree by exactly the number of basis
//! elements still missing there. So a degree with no shortfall is skipped, and equal series prove the basis complete.

use crate::pairs::PairSet;
use crate::{Error, Pair};
use nullstelle_control::Control;
use nullstelle_monomial::{HilbertSeries, MonomialIdeal};
use num_traits::ToPrimitive;

pub(super) struct Guide<'a> {
    target: &'a HilbertSeries,
    /// The least degree in which elements are missing, and how many. It holds until the next matrix.
    missing: Option<(u64, usize)>,
}

/// What to do with a batch of pairs.
pub(super) enum Advice {
    /// The basis is complete.
    Stop,
    /// All of them reduce to zero.
    Skip,
    /// They give at most so many new elements.
    Reduce(Option<usize>),
}

impl<'a> Guide<'a> {
    pub(super) fn new(target: &'a HilbertSeries) -> Self {
        Self { target, missing: None }
    }

    pub(super) fn advise(&mut self, batch: &[Pair], pairs: &PairSet, control: &Control) -> Result<Advice, Error> {
        if self.missing.is_none() {
            self.missing = first_shortfall(self.target, pairs, control)?;
        }
        let Some((degree, count)) = self.missing else { return Ok(Advice::Stop) };
        if batch.iter().all(|pair| pair.degree() < degree) {
            return Ok(Advice::Skip);
        }
        self.missing = None;
        Ok(Advice::Reduce(batch.iter().all(|pair| pair.degree() == degree).then_some(count)))
    }
}

fn first_shortfall(target: &HilbertSeries, pairs: &PairSet, control: &Control) -> Result<Option<(u64, usize)>, Error> {
    let leads = pairs.minimal().map(|element| pairs.lead(element));
    let current = MonomialIdeal::new(target.weights().len(), leads)?.hilbert_series(control)?;
    // The denominators are equal and start with 1, so the series first differ where, and by as much as, the numerators do.
    let mut difference = std::collections::BTreeMap::from_iter(current.numerator().iter().cloned());
    for (degree, coefficient) in target.numerator() {
        *difference.entry(*degree).or_default() -= coefficient;
    }
    let first = difference
        .into_iter()
        .map(|(degree, count)| (degree, count.to_usize().unwrap_or(usize::MAX)))
        .find(|&(_, count)| count > 0);
    Ok(first)
}
