//! Dimension and independent sets, by branch and bound.
//!
//! A set of variables is independent if no generator is made of them alone, that is, if the other variables meet every
//! generator. So the largest independent sets are the complements of the smallest such covers.

use super::MonomialIdeal;
use super::split::Sparse;
use crate::Error;
use nullstelle_control::Control;

/// Independent sets of variables of the largest size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IndependentSets {
    /// The sets, each as ascending indices, in lexicographic order. The unit ideal has none.
    pub sets: Vec<Vec<usize>>,
    /// Whether these are all, as opposed to a list cut at the limit.
    pub complete: bool,
}

impl MonomialIdeal {
    /// The Krull dimension of the quotient ring, or `None` for the unit ideal.
    ///
    /// # Errors
    /// If interrupted.
    pub fn dimension(&self, control: &Control) -> Result<Option<usize>, Error> {
        Ok(self.largest_sets(1, control)?.first().map(Vec::len))
    }

    /// The largest sets of variables in which the ideal has no monomial: all of them, or `limit` if there are more.
    ///
    /// # Errors
    /// If interrupted.
    pub fn independent_sets(&self, limit: usize, control: &Control) -> Result<IndependentSets, Error> {
        let mut sets = self.largest_sets(limit.saturating_add(1), control)?;
        let complete = sets.len() <= limit;
        sets.sort();
        sets.truncate(limit);
        Ok(IndependentSets { sets, complete })
    }

    fn largest_sets(&self, limit: usize, control: &Control) -> Result<Vec<Vec<usize>>, Error> {
        if self.is_unit() {
            return Ok(Vec::new());
        }
        let covers = Search { limit, control }.covers(Sparse::new(&self.radical()), self.variable_count)?;
        let complement = |mut cover: Vec<usize>| {
            cover.sort_unstable();
            (0..self.variable_count).filter(|v| cover.binary_search(v).is_err()).collect()
        };
        Ok(covers.into_iter().map(complement).collect())
    }
}

/// Covers of one size.
type Covers = Vec<Vec<usize>>;

struct Search<'a> {
    limit: usize,
    control: &'a Control,
}

impl Search<'_> {
    /// Up to `limit` smallest covers of a square-free ideal; none if they have more than `budget` variables.
    fn covers(&self, ideal: Sparse, budget: usize) -> Result<Covers, Error> {
        self.control.check()?;
        let components = ideal.components();
        let bounds: Vec<usize> = components.iter().map(lower_bound).collect();
        let Some(mut slack) = budget.checked_sub(bounds.iter().sum()) else {
            return Ok(Vec::new());
        };
        let mut covers = vec![Vec::new()];
        for (component, bound) in components.into_iter().zip(bounds) {
            let parts = self.connected_covers(component, bound + slack)?;
            let Some(part) = parts.first() else { return Ok(Vec::new()) };
            slack -= part.len() - bound;
            let unions = covers.iter().flat_map(|cover| parts.iter().map(|part| [&cover[..], part].concat()));
            covers = unions.take(self.limit).collect();
        }
        Ok(covers)
    }

    fn connected_covers(&self, ideal: Sparse, budget: usize) -> Result<Covers, Error> {
        if let [generator] = &ideal.generators[..] {
            return Ok(generator.variables().map(|variable| vec![variable]).collect());
        }
        let pivot = ideal.pivot();
        let avoiding = ideal.colon(pivot);
        let mut with = self.covers(ideal.plus(pivot), budget)?;
        // Once the list is full, only a smaller cover is of interest.
        let budget = with.first().map_or(budget, |best| best.len() - usize::from(with.len() >= self.limit));
        let without = self.covers(avoiding, budget)?;
        if without.first().is_some_and(|cover| cover.len() < budget) || with.len() >= self.limit && !without.is_empty()
        {
            with.clear();
        }
        with.extend(without);
        with.truncate(self.limit);
        Ok(with)
    }
}

/// The number of generators in a greedy choice of coprime ones, each of which takes a variable of its own.
fn lower_bound(ideal: &Sparse) -> usize {
    let mut generators: Vec<_> = ideal.generators.iter().collect();
    generators.sort_by_key(|generator| generator.powers.len());
    let mut used = vec![false; ideal.variable_count];
    generators.retain(|generator| {
        let coprime = generator.variables().all(|variable| !used[variable]);
        generator.variables().for_each(|variable| used[variable] |= coprime);
        coprime
    });
    generators.len()
}
