//! When a run consults the [`koszul`](super::koszul) bound, and what it keeps of it between rounds.

use super::goal::Goal;
use super::koszul::{Count, Koszul};
use super::symbolic::Grading;
use crate::pairs::{PairSet, is_led_by_plain_degree};
use crate::run::Run;
use crate::{LinearAlgebra, cost};
use hashbrown::HashMap;

/// The bound of a run to which it may apply.
pub(super) struct Prospects {
    koszul: Option<Koszul>,
    /// The run's allowance at its start.
    start: u64,
    /// The work that the bound has taken.
    spent: u64,
}

impl Prospects {
    /// `None` unless the run goes through the plain degrees in turn, from its generators alone.
    pub(super) fn new(goal: Goal<'_>, run: &Run) -> Option<Self> {
        let is_by_degree = is_led_by_plain_degree(goal.ring.order(), goal.ring.variable_count());
        let is_plain = !run.options.has_hooks() && run.options.linear_algebra() != Some(LinearAlgebra::Exact);
        let applies = is_plain && run.known == 0 && goal.homogenized.is_none() && is_by_degree;
        applies.then(|| Self { koszul: None, start: run.allowance(), spent: 0 })
    }

    /// Whether the run has grown enough to repay the counting.
    pub(super) fn is_due(&self, run: &Run) -> bool {
        self.start - run.allowance() >= cost::WORK_BEFORE_BOUNDS
    }

    /// The bound for each class in this degree, or `None` if there is none any more.
    pub(super) fn bounds(
        &mut self,
        degree: u64,
        goal: Goal<'_>,
        pairs: &PairSet,
        grading: Option<&Grading>,
        run: &Run,
    ) -> Option<HashMap<u64, usize>> {
        let budget = cost::budget_for_bounds(self.start - run.allowance()).checked_sub(self.spent)?;
        let mut count = Count { pairs, grading, budget };
        let koszul = match self.koszul.take().filter(|koszul| koszul.horizon() >= degree) {
            Some(koszul) => koszul,
            None => Koszul::new(goal.generators, degree + degree / 2, &mut count)?,
        };
        let bounds = self.koszul.insert(koszul).bounds(degree, &mut count);
        self.spent += budget - count.budget;
        bounds
    }
}
