//! Replaying a computation at another prime (Traverso, 1988).
//!
//! The trace keeps the plans of those matrices that gave something, with the shape of what they gave. A replay does no
//! monomial work, skips the rest, and stops each matrix at its known rank. It notices a prime at which the shapes
//! differ, but cannot notice that the first prime was unlucky; the caller has to.
//!
//! A *whole* trace also keeps the targets and the matrices that gave nothing. A replay of it can check that they give
//! nothing again, and then rests on no assumption about the first run.

use super::import::Import;
use super::numeric::{Echelon, Method, Numbers, combinations_pay, combinations_vanish, echelon, fill, remainders};
use super::symbolic::{Layout, Matrix, Row, Shape};
use crate::{Misfit, cost};
use nullstelle_control::{Control, Interrupted};
use nullstelle_modular::vector::Arithmetic;
use nullstelle_monomial::OrderBy;
use std::cmp::Ordering;
use std::ops::Range;
use std::sync::OnceLock;

/// Whether a run keeps its plans.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tracing {
    /// Those that gave something.
    On,
    /// All, with all their targets. The result then keeps the zeros that pad its groups.
    Whole,
    Off,
}

impl Tracing {
    /// Whether the plan of a matrix of this rank is kept.
    pub(super) fn keeps(self, rank: usize) -> bool {
        self == Self::Whole || self == Self::On && rank > 0
    }
}

/// How to replay. For a system that is like the learned one, the result is always the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Replay {
    Plain,
    /// Rows are reduced as they are until the rank is reached. That costs more, but shows which rows are needed, and
    /// later replays take only those.
    Sharpening,
    /// Random combinations show that the other targets of a whole trace add nothing.
    Checked,
    /// Each target of a whole trace is reduced.
    Exact,
}

/// The result of a replay.
pub(crate) struct Followed<S> {
    pub(crate) coefficients: Vec<S>,
    pub(crate) multiply_adds: u64,
    pub(crate) work: u64,
    /// Whether a check could have missed a row by bad luck.
    pub(crate) took_chance: bool,
}

/// What one plan gives.
struct Rows<S> {
    groups: Vec<Vec<S>>,
    took_chance: bool,
}

/// What is done with the targets of a matrix.
#[derive(Clone, Copy)]
pub(super) enum Stage {
    /// They are brought to echelon form.
    Echelon,
    /// Each is reduced on its own.
    Remainders,
}

pub(crate) struct Trace {
    import: Import,
    plans: Vec<Plan>,
    outputs: Vec<Output>,
}

struct Plan {
    matrix: Matrix,
    layout: Layout,
    stage: Stage,
    /// Targets that span the result, once they are known.
    useful: OnceLock<Vec<Row>>,
}

/// Where the tail of a final polynomial lies.
struct Output {
    group: usize,
    range: Range<usize>,
    /// The positions in the group that only pad it, descending.
    holes: Vec<usize>,
}

impl Trace {
    pub(super) fn new(import: Import) -> Self {
        Self { import, plans: Vec::new(), outputs: Vec::new() }
    }

    pub(super) fn push(&mut self, mut matrix: Matrix, layout: Layout, stage: Stage) {
        matrix.columns.shrink_to_fit();
        self.plans.push(Plan { matrix, layout, stage, useful: OnceLock::new() });
    }

    /// Records which elements are the result. Their coefficients that equal `padding` are no part of it.
    pub(super) fn close<S: PartialEq>(&mut self, shape: &Shape, basis: &[u32], groups: &[Vec<S>], padding: Option<&S>) {
        for &element in basis {
            let (group, start) = (shape.elements[element as usize].group as usize, shape.offset(element));
            let range = start..start + shape.tail(element).len();
            let holes = range.clone().rev().filter(|&position| Some(&groups[group][position]) == padding).collect();
            self.outputs.push(Output { group, range, holes });
        }
    }

    /// The coefficients of the basis for generators with these coefficients; `None` if they do not follow the trace.
    pub(crate) fn replay<A: Arithmetic>(
        &self,
        arithmetic: &A,
        coefficients: &[A::Element],
        replay: Replay,
        control: &Control,
    ) -> Result<Option<Vec<A::Element>>, Interrupted> {
        Ok(self.follow(arithmetic, coefficients, replay, control)?.ok().map(|followed| followed.coefficients))
    }

    /// The same, with what it took or why it failed.
    pub(crate) fn follow<A: Arithmetic>(
        &self,
        arithmetic: &A,
        coefficients: &[A::Element],
        replay: Replay,
        control: &Control,
    ) -> Result<Result<Followed<A::Element>, Misfit>, Interrupted> {
        let Some(groups) = self.import.groups(arithmetic, coefficients) else { return Ok(Err(Misfit::Shape)) };
        let mut numbers = Numbers::new(arithmetic, groups, control);
        let mut took_chance = false;
        for (index, plan) in self.plans.iter().enumerate() {
            match plan.carry_out(&numbers, replay, index)? {
                Ok(rows) => {
                    numbers.groups.extend(rows.groups);
                    took_chance |= rows.took_chance;
                }
                Err(misfit) => return Ok(Err(misfit)),
            }
        }
        let multiply_adds = *numbers.multiply_adds.get_mut();
        let work = cost::of_row(multiply_adds, A::COST);
        let coefficients = self.read_out(&numbers.groups, arithmetic).ok_or(Misfit::Shape);
        Ok(coefficients.map(|coefficients| Followed { coefficients, multiply_adds, work, took_chance }))
    }

    fn read_out<A: Arithmetic>(&self, groups: &[Vec<A::Element>], arithmetic: &A) -> Option<Vec<A::Element>> {
        let mut result =
            Vec::with_capacity(self.outputs.iter().map(|output| 1 + output.range.len() - output.holes.len()).sum());
        for Output { group, range, holes } in &self.outputs {
            let (group, mut end) = (&groups[*group], range.end);
            result.push(arithmetic.one());
            for &hole in holes {
                if group[hole] != arithmetic.zero() {
                    return None;
                }
                result.extend(group[hole + 1..std::mem::replace(&mut end, hole)].iter().rev().cloned());
            }
            result.extend(group[range.start..end].iter().rev().cloned());
        }
        Some(result)
    }
}

impl Plan {
    /// The rows that the matrix gives. Its `index` seeds the random combinations.
    fn carry_out<A: Arithmetic>(
        &self,
        numbers: &Numbers<'_, A>,
        replay: Replay,
        index: usize,
    ) -> Result<Result<Rows<A::Element>, Misfit>, Interrupted> {
        let Self { matrix, layout, .. } = self;
        let fit = |blocks: &[_], took_chance| {
            let groups = fill(layout, blocks, &numbers.arithmetic.zero()).ok_or(Misfit::Shape)?;
            Ok(Rows { groups, took_chance })
        };
        if let Stage::Remainders = self.stage {
            return Ok(fit(&remainders(numbers, matrix)?, false));
        }
        if let Some(rows) = self.by_useful_rows(numbers, replay, index)? {
            return Ok(Ok(rows));
        }
        // Other targets may make up for a useful one that has vanished, so all of them decide.
        let rank = layout.rows.len();
        let rng = (replay != Replay::Exact).then(|| numbers.control.rng(&("all", index)));
        let found = echelon(
            numbers,
            matrix,
            &matrix.targets,
            &Method { rng, rank: None, most: Some(rank + 1), is_serial: false },
        )?;
        Ok(match found.blocks.iter().map(|block| block.rows.len()).sum::<usize>().cmp(&rank) {
            Ordering::Less => Err(Misfit::LowerRank),
            Ordering::Equal => fit(&found.blocks, found.took_chance),
            Ordering::Greater => Err(Misfit::HigherRank),
        })
    }

    /// The rows from no more targets than the learned rank takes; `None` if that does not settle the matter.
    fn by_useful_rows<A: Arithmetic>(
        &self,
        numbers: &Numbers<'_, A>,
        replay: Replay,
        index: usize,
    ) -> Result<Option<Rows<A::Element>>, Interrupted> {
        let Self { matrix, layout, useful, .. } = self;
        let is_checked = replay == Replay::Checked;
        if replay == Replay::Exact || is_checked && !combinations_pay(numbers.arithmetic, matrix) {
            return Ok(None);
        }
        let mut found = Echelon { blocks: Vec::new(), useful: None, took_chance: false };
        if !layout.rows.is_empty() {
            let rng = (replay != Replay::Sharpening).then(|| numbers.control.rng(&index));
            let method = Method { rng, rank: Some(layout.rows.len()), most: None, is_serial: false };
            found = echelon(numbers, matrix, useful.get().unwrap_or(&matrix.targets), &method)?;
        }
        let Some(groups) = fill(layout, &found.blocks, &numbers.arithmetic.zero()) else { return Ok(None) };
        if is_checked && !combinations_vanish(numbers, matrix, &found.blocks, numbers.control.rng(&("rest", index)))? {
            return Ok(None);
        }
        if let Some(mut spanning) = found.useful {
            spanning.order_by_key(|row| row.lead);
            useful.get_or_init(|| spanning);
        }
        Ok(Some(Rows { groups, took_chance: is_checked }))
    }
}
