//! One round of F4: from a task to its matrix, and from that to the rows that it adds to the basis.

use super::numeric::{Echelon, Method, Numbers, echelon, fill, layout, remainders};
use super::symbolic::{ColumnOrder, Failure, Layout, Prepared, Reducers, Shape, Task, prepare};
use super::trace::Tracing;
use crate::cost;
use crate::run::Stop;
use nullstelle_modular::vector::Arithmetic;

/// The basis as it stands, which the tasks of a round share.
pub(super) struct Round<'a, A: Arithmetic> {
    pub(super) shape: &'a Shape,
    pub(super) numbers: &'a Numbers<'a, A>,
    pub(super) order: &'a ColumnOrder,
    pub(super) reducers: &'a Reducers,
    /// The work that one task may take.
    pub(super) allowance: u64,
    pub(super) tracing: Tracing,
}

/// A matrix with what it gave.
pub(super) struct Reduced<S> {
    pub(super) prepared: Prepared,
    pub(super) layout: Layout,
    pub(super) groups: Vec<Vec<S>>,
    /// Rows and columns.
    pub(super) size: (u64, u64),
    pub(super) vanished: u64,
    pub(super) work: u64,
    pub(super) took_chance: bool,
}

impl<S> Reduced<S> {
    /// With the work that went before.
    pub(super) fn after(self, work: u64) -> Self {
        Self { work: self.work + work, ..self }
    }
}

impl<A: Arithmetic> Round<'_, A> {
    /// The matrix of a task's rows and of a reducer for every monomial that has one.
    pub(super) fn preprocess(&self, task: &Task<'_>) -> Result<Prepared, Failure> {
        let prepared = prepare(self.shape, self.reducers, self.order, task, self.allowance, self.numbers.control)?;
        debug_assert!(prepared.matrix.is_well_formed());
        Ok(prepared)
    }

    /// Brings the targets to echelon form.
    pub(super) fn reduce(&self, prepared: Prepared, method: &Method) -> Result<Reduced<A::Element>, Failure> {
        let unaffordable = self.affordable_rows(&prepared).saturating_add(1);
        let most = Some(method.most.map_or(unaffordable, |most| most.min(unaffordable)));
        let matrix = &prepared.matrix;
        let found = echelon(self.numbers, matrix, &matrix.targets, &Method { most, ..method.clone() })?;
        self.arrange(prepared, found)
    }

    /// Reduces each target on its own.
    pub(super) fn reduce_each(&self, prepared: Prepared) -> Result<Reduced<A::Element>, Failure> {
        if prepared.matrix.targets.len() > self.affordable_rows(&prepared) {
            return Err(Failure::Stop(Stop::Exhausted));
        }
        let blocks = remainders(self.numbers, &prepared.matrix)?;
        self.arrange(prepared, Echelon { blocks, useful: None, took_chance: false })
    }

    fn affordable_rows(&self, prepared: &Prepared) -> usize {
        usize::try_from(self.allowance / cost::of_row(prepared.matrix.entries(), A::COST)).unwrap_or(usize::MAX)
    }

    /// Puts the rows in groups, and frees what is no longer needed of their matrix.
    fn arrange(&self, mut prepared: Prepared, found: Echelon<A::Element>) -> Result<Reduced<A::Element>, Failure> {
        let zero = self.numbers.arithmetic.zero();
        let layout = layout(&found.blocks, &zero, prepared.matrix.free);
        let rank = layout.rows.len();
        if rank > self.affordable_rows(&prepared) {
            return Err(Failure::Stop(Stop::Exhausted));
        }
        let groups = fill(&layout, &found.blocks, &zero).expect("rows fit the layout that was made from them");
        let matrix = &mut prepared.matrix;
        let size = ((matrix.pivots.len() + matrix.targets.len()) as u64, matrix.column_count as u64);
        let vanished = (matrix.targets.len() - rank) as u64;
        let work = cost::of_preprocessing(matrix.columns.len(), matrix.column_count)
            + cost::of_matrix(cost::of_row(matrix.entries(), A::COST), rank);
        if !self.tracing.keeps(rank) {
            *matrix = Default::default();
        } else if let Some(useful) = found.useful.filter(|_| self.tracing == Tracing::On) {
            matrix.targets = useful;
        }
        prepared.keep_free_monomials();
        Ok(Reduced { prepared, layout, groups, size, vanished, work, took_chance: found.took_chance })
    }
}
