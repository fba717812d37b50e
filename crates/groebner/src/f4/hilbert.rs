//! Guidance by a known Hilbert series (Traverso, 1996).
//!
//! For a homogeneous ideal, the leading monomials found so far fall short in each degree by exactly the number of basis
//! elements still missing there. So a degree with no shortfall is skipped, and equal series prove the basis complete.

use crate::Error;
use crate::pairs::PairSet;
use nullstelle_control::Control;
use nullstelle_monomial::{HilbertSeries, MonomialIdeal};
use num_traits::ToPrimitive;

/// The shortfall moves with every new element, so it is known only between two matrices.
pub(super) enum Shortfall {
    /// The basis is complete.
    None,
    /// The least degree in which elements are missing, and how many.
    First { degree: u64, count: usize },
}

pub(super) fn shortfall(target: &HilbertSeries, pairs: &PairSet, control: &Control) -> Result<Shortfall, Error> {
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
    Ok(first.map_or(Shortfall::None, |(degree, count)| Shortfall::First { degree, count }))
}
