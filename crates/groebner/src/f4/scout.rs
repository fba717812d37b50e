//! Finds the targets that give new rows, from their terms of the highest degree alone.
//!
//! In a degree order, those terms of a reduced row depend only on those of the target and of the pivots. If the targets
//! give as many independent rows in that degree as the [bound](super::koszul) allows in all, the others reduce to zero.
//! Their lower terms, which are most of the matrix, are then never written down.

use super::numeric::{Method, echelon};
use super::round::Round;
use super::symbolic::{Failure, Shape, Task, Terms};
use crate::cost;
use hashbrown::{HashMap, HashSet};
use nullstelle_modular::vector::Arithmetic;
use nullstelle_monomial::OrderBy;

/// What scouting found, and what it took.
pub(super) struct Scouted<'a> {
    /// The part of the task that gives all its rows, if the bound was met.
    pub(super) task: Option<Task<'a>>,
    pub(super) work: u64,
}

impl<A: Arithmetic> Round<'_, A> {
    /// Looks for as many useful targets as the task's bound, if that promises to pay.
    pub(super) fn scout<'t>(&self, task: &Task<'t>) -> Result<Scouted<'t>, Failure> {
        let shape = self.shape;
        let Some(bound) = task.bound.filter(|_| task.whole.is_empty() && self.pays(task)) else {
            return Ok(Scouted { task: None, work: 0 });
        };
        let mut multiples: Vec<_> =
            task.pairs.iter().flat_map(|&(lcm, pair)| pair.map(|element| (lcm, element))).collect();
        // The cheap rows get the first chance to be useful.
        multiples.order_by(|a, b| self.order.compare(a.0, b.0).then(shape.preference(a.1).cmp(&shape.preference(b.1))));
        multiples.dedup();

        let highest = Task { multiples: multiples.clone(), terms: Terms::Highest, ..Task::default() };
        let matrix = self.preprocess(&highest)?.matrix;
        // Threads would find other useful rows from one run to the next.
        let method = Method { most: Some(bound), is_serial: true, ..Method::default() };
        let pivots: HashSet<_> = matrix.pivots.iter().map(|row| (row.lead, row.group, row.offset)).collect();
        let mut targets = matrix.targets.clone();
        targets.retain(|row| !pivots.contains(&(row.lead, row.group, row.offset)));
        let useful = echelon(self.numbers, &matrix, &targets, &method)?.useful.expect("no rows were combined");
        let work = cost::of_preprocessing(matrix.columns.len(), matrix.column_count)
            + cost::of_matrix(cost::of_row(matrix.entries(), A::COST), useful.len());
        if useful.len() < bound {
            return Ok(Scouted { task: None, work });
        }
        let origins: HashMap<_, _> = matrix.targets.iter().copied().zip(multiples).collect();
        let multiples = useful.iter().map(|row| origins[row]).collect();
        Ok(Scouted { task: Some(Task { multiples, bound: Some(bound), ..Task::default() }), work })
    }

    fn pays(&self, task: &Task<'_>) -> bool {
        let mut elements: Vec<u32> = task.pairs.iter().flat_map(|pair| pair.1).collect();
        elements.sort_unstable();
        elements.dedup();
        let (all, lower) = terms(self.shape, &elements);
        cost::scouting_pays(all - lower, all, task.pairs.len(), task.bound.unwrap_or(usize::MAX))
    }
}

/// The terms of the elements, and those of them below the highest degree.
fn terms(shape: &Shape, elements: &[u32]) -> (usize, usize) {
    let all = elements.iter().map(|&element| 1 + shape.tail(element).len()).sum();
    (all, elements.iter().map(|&element| shape.lower_terms(element).min(shape.tail(element).len())).sum())
}
