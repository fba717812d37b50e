//! Replaying a computation at another prime (Traverso, 1988).
//!
//! The trace keeps the plans of those matrices that gave something, with the shape of what they gave. A replay does no
//! monomial work, skips the rest, and stops each matrix at its known rank. It notices a prime at which the shapes
//! differ, but cannot notice that the first prime was unlucky; the caller has to.

use super::arithmetic::Arithmetic;
use super::import::Import;
use super::numeric::{Method, Numbers, echelon, fill, remainders};
use super::symbolic::{Layout, Matrix, Row, Shape};
use nullstelle_control::{Control, Interrupted};
use std::ops::Range;
use std::sync::OnceLock;

pub(crate) struct Trace {
    import: Import,
    stages: Vec<Stage>,
    outputs: Vec<Output>,
}

struct Stage {
    matrix: Matrix,
    layout: Layout,
    /// Whether the targets are brought to echelon form, as opposed to reduced one by one.
    is_echelon: bool,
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
        Self { import, stages: Vec::new(), outputs: Vec::new() }
    }

    pub(super) fn push(&mut self, mut matrix: Matrix, layout: Layout, is_echelon: bool) {
        matrix.columns.shrink_to_fit();
        self.stages.push(Stage { matrix, layout, is_echelon, useful: OnceLock::new() });
    }

    /// Records which elements are the result.
    pub(super) fn close<S: PartialEq>(&mut self, shape: &Shape, basis: &[u32], groups: &[Vec<S>], zero: &S) {
        for &element in basis {
            let (group, start) = (shape.elements[element as usize].group as usize, shape.offset(element));
            let range = start..start + shape.tail(element).len();
            let holes = range.clone().rev().filter(|&position| groups[group][position] == *zero).collect();
            self.outputs.push(Output { group, range, holes });
        }
    }

    /// The coefficients of the basis for generators with these coefficients; `None` if they do not follow the trace.
    ///
    /// With `sharpen`, rows are reduced as they are until the rank is reached. That costs more, but shows which rows
    /// are needed, and later replays take only those.
    pub(crate) fn replay<A: Arithmetic>(
        &self,
        arithmetic: &A,
        coefficients: &[A::Scalar],
        sharpen: bool,
        control: &Control,
    ) -> Result<Option<Vec<A::Scalar>>, Interrupted> {
        let (mut numbers, zero) = (Numbers::new(arithmetic, control), arithmetic.zero());
        let Some(groups) = self.import.groups(arithmetic, coefficients) else { return Ok(None) };
        numbers.groups = groups;
        for (index, Stage { matrix, layout, is_echelon, useful }) in self.stages.iter().enumerate() {
            let (blocks, spanning) = if *is_echelon {
                let method =
                    Method { rng: (!sharpen).then(|| control.rng(&index)), rank: Some(layout.rows.len()), most: None };
                let echelon = echelon(&numbers, matrix, useful.get().unwrap_or(&matrix.targets), &method)?;
                (echelon.blocks, echelon.useful)
            } else {
                (remainders(&numbers, matrix)?, None)
            };
            let Some(groups) = fill(layout, &blocks, &zero) else { return Ok(None) };
            numbers.groups.extend(groups);
            if let Some(mut spanning) = spanning {
                spanning.sort_by_key(|row| row.lead);
                useful.get_or_init(|| spanning);
            }
        }
        Ok(self.read_out(&numbers.groups, arithmetic))
    }

    fn read_out<A: Arithmetic>(&self, groups: &[Vec<A::Scalar>], arithmetic: &A) -> Option<Vec<A::Scalar>> {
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
