//! F4's main loop.

use super::elements::Elements;
use super::finish::finish;
use super::goal::{Goal, Learned};
use super::selection::Selection;
use super::trace::{Trace, Tracing};
use crate::run::{Run, Stop};
use nullstelle_modular::vector::Arithmetic;

/// Computes the reduced basis of the generators with these coefficients; `None` if a leading coefficient is zero.
pub(crate) fn learn<A: Arithmetic>(
    goal: Goal<'_>,
    arithmetic: &A,
    coefficients: &[A::Element],
    tracing: Tracing,
    run: &mut Run,
) -> Result<Option<Learned<A::Element, Trace>>, Stop> {
    let control = run.control.clone();
    let Some(mut elements) = Elements::new(goal, arithmetic, coefficients, tracing, &control) else { return Ok(None) };
    let mut pairs = Selection::new(goal, tracing, run);
    while let Some(batch) = pairs.select(elements.rows(), run)? {
        let rows = elements.in_round(&batch.tasks(), &batch.reducers, run, |round, task| {
            let scouted = round.scout(task)?;
            let task = scouted.task.as_ref().unwrap_or(task);
            let matrix = round.preprocess(task)?;
            Ok(round.reduce(matrix, &batch.method_for(task))?.after(scouted.work))
        })?;
        let added = elements.append(rows, run)?;
        pairs.update(elements.rows(), added, &batch, run)?;
    }
    if elements.took_chance {
        pairs.seek_proof(run);
    }
    finish(goal, elements, &pairs, run).map(Some)
}
