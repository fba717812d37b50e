//! Reduction one row at a time, for matrices in which a row meets few of the pivots.
//!
//! There, the rows of a block would share little work, and random combinations would fill in what is sparse. Threads
//! publish new pivots one column at a time; whoever finds its column taken reduces further.

use super::{Block, Echelon, Numbers};
use crate::f4::symbolic::{Matrix, Row};
use nullstelle_control::Interrupted;
use nullstelle_modular::vector::Arithmetic;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Rows that a thread takes at a time.
const ROWS_PER_JOB: usize = 8;

pub(super) struct Sparse<'a, A: Arithmetic> {
    numbers: &'a Numbers<'a, A>,
    matrix: &'a Matrix,
    /// For each column from the first bound one on, the position of its pivot.
    pivot_of: Vec<u32>,
}

/// What blocks would take for some targets, in the multiply-adds of this method.
#[derive(Clone, Copy)]
pub(super) struct BlockCost {
    /// If each meets all pivots.
    pub(super) whole: u64,
    /// The work on single rows from which those of a block share enough pivots for it to win, if that is sooner.
    pub(super) overlapping: u64,
    /// The new rows that are expected.
    pub(super) rank: usize,
}

/// Descending columns with their entries.
type SparseRow<S> = (Vec<u32>, Vec<S>);

/// The monic rows found so far, without their leading ones, by leading column.
type Found<S> = [OnceLock<SparseRow<S>>];

impl<'a, A: Arithmetic> Sparse<'a, A> {
    /// This method, if a few sample rows show that all `targets` take it less than blocks would.
    pub(super) fn if_cheaper(
        numbers: &'a Numbers<'a, A>,
        matrix: &'a Matrix,
        targets: &[Row],
        blocks: BlockCost,
    ) -> Option<Self> {
        let mut pivot_of = vec![0; matrix.pivots.len()];
        matrix.pivots.iter().zip(0..).for_each(|(row, position)| pivot_of[row.lead as usize - matrix.free] = position);
        let sparse = Self { numbers, matrix, pivot_of };
        if targets.len() <= 2 {
            return Some(sparse);
        }
        let samples = (targets.len() / 32).clamp(1, 8);
        let mut sums = sparse.zeros();
        let share = |work: u64| work / targets.len() as u64 * samples as u64;
        let mut budget = share(blocks.whole / 2);
        let mut overlap = share(blocks.overlapping);
        for sample in 0..samples {
            let row = &targets[(2 * sample + 1) * targets.len() / (2 * samples)];
            let work = sparse.reduce(&mut sums, row, budget.min(overlap))?;
            budget -= work;
            overlap -= work;
            // The samples do not show the reduction by the new rows. A row meets as large a share of those as it has of
            // the free columns.
            let empty = numbers.arithmetic.empty();
            let terms = sums[..matrix.free].iter().filter(|sum| **sum != empty).count() as u64;
            budget = budget.checked_sub(blocks.rank as u64 * terms * terms / (2 * matrix.free as u64 + 1))?;
            sums[..matrix.free].fill(numbers.arithmetic.empty());
        }
        Some(sparse)
    }

    /// The reduced echelon form, or as much of it as has the rank `goal`.
    pub(super) fn echelon(
        &self,
        targets: &[Row],
        goal: usize,
        threads: usize,
    ) -> Result<Echelon<A::Element>, Interrupted> {
        let mut found: Vec<_> = (0..self.matrix.free).map(|_| OnceLock::new()).collect();
        let rank = AtomicUsize::new(0);
        let useful = self.each_row(targets, threads, |sums, row| {
            let is_useful = rank.load(Ordering::Relaxed) < goal
                && self.reduce(sums, row, u64::MAX).is_some()
                && self.publish(sums, &found);
            rank.fetch_add(usize::from(is_useful), Ordering::Relaxed);
            is_useful.then_some(*row)
        })?;

        // Ascending, so that each row is reduced by rows that are final.
        let mut sums = self.zeros();
        for lead in 0..found.len() {
            let Some((columns, entries)) = found[lead].take() else { continue };
            self.numbers.control.check()?;
            self.numbers.arithmetic.add_row(&mut sums, &columns, &self.numbers.arithmetic.one(), &entries);
            found[lead] = self.take(&mut sums[..lead], &found).into();
        }
        let blocks =
            found.into_iter().zip(0..).filter_map(|(row, lead)| Some(block(lead, row.into_inner()?))).collect();
        Ok(Echelon { blocks, useful: Some(useful.into_iter().flatten().collect()), took_chance: false })
    }

    /// What the pivots leave of each target, labelled by its position.
    pub(super) fn remainders(&self, threads: usize) -> Result<Vec<Block<A::Element>>, Interrupted> {
        let remainders = self.each_row(&self.matrix.targets, threads, |sums, row| {
            self.reduce(sums, row, u64::MAX);
            self.take(&mut sums[..self.matrix.free], &[])
        })?;
        Ok((0..).zip(remainders).map(|(label, terms)| block(label, terms)).collect())
    }

    fn each_row<T: Send>(
        &self,
        rows: &[Row],
        threads: usize,
        work: impl Fn(&mut [A::Sum], &Row) -> T + Sync,
    ) -> Result<Vec<T>, Interrupted> {
        let control = self.numbers.control;
        let job = |sums: &mut Vec<A::Sum>, rows: &[Row]| {
            rows.iter().map(|row| control.check().map(|()| work(sums, row))).collect::<Vec<_>>()
        };
        control
            .map_with_if(threads > 1, rows.chunks(ROWS_PER_JOB), || self.zeros(), job)
            .into_iter()
            .flatten()
            .collect()
    }

    fn zeros(&self) -> Vec<A::Sum> {
        vec![self.numbers.arithmetic.empty(); self.matrix.column_count]
    }

    /// Loads a row and clears the bound columns. Returns the work done, or gives up if that passes `budget`.
    fn reduce(&self, sums: &mut [A::Sum], target: &Row, budget: u64) -> Option<u64> {
        let (arithmetic, free) = (self.numbers.arithmetic, self.matrix.free);
        let add = |sums: &mut [A::Sum], row: &Row, factor: &A::Element| {
            let entries = &self.numbers.groups[row.group as usize][row.offset..];
            arithmetic.add_row(sums, &self.matrix.columns[row.map..][..row.length as usize], factor, entries);
        };
        add(sums, target, &arithmetic.one());
        if target.lead != Row::NO_LEAD {
            sums[target.lead as usize] = arithmetic.widen(&arithmetic.one());
        }
        // Scanning costs about a multiply-add for eight columns, and starting a row about twenty.
        let (mut end, mut work) = (self.pivot_of.len(), sums.len() as u64 / 8);
        while let Some((position, entry)) = self.pop_last(&mut sums[free..free + end]) {
            let pivot = &self.matrix.pivots[self.pivot_of[position] as usize];
            add(sums, pivot, &arithmetic.neg(&entry));
            (end, work) = (position, work + 20 + u64::from(pivot.length));
            if work > budget {
                break;
            }
        }
        self.numbers.multiply_adds.fetch_add(work, Ordering::Relaxed);
        (work <= budget).then_some(work)
    }

    /// Makes what is in the free columns a new pivot, unless it reduces to zero. Leaves all sums zero.
    fn publish(&self, sums: &mut [A::Sum], found: &Found<A::Element>) -> bool {
        let (arithmetic, mut end) = (self.numbers.arithmetic, self.matrix.free);
        loop {
            let (mut columns, mut entries) = self.take(&mut sums[..end], found);
            let Some(leading) = entries.first() else { return false };
            let inverse = arithmetic.inv(leading).expect("in a field, what is not zero has an inverse");
            let lead = columns.remove(0) as usize;
            entries.remove(0);
            arithmetic.scale(&mut entries, &inverse);
            let Err((columns, entries)) = found[lead].set((columns, entries)) else { return true };
            arithmetic.add_row(sums, &columns, &arithmetic.one(), &entries);
            (sums[lead], end) = (arithmetic.widen(&arithmetic.one()), lead + 1);
        }
    }

    /// Empties the sums, reducing them by the rows found.
    fn take(&self, sums: &mut [A::Sum], found: &Found<A::Element>) -> SparseRow<A::Element> {
        let (arithmetic, mut end) = (self.numbers.arithmetic, sums.len());
        let (mut columns, mut entries) = (Vec::new(), Vec::new());
        while let Some((column, entry)) = self.pop_last(&mut sums[..end]) {
            end = column;
            if let Some((tail, coefficients)) = found.get(column).and_then(OnceLock::get) {
                arithmetic.add_row(sums, tail, &arithmetic.neg(&entry), coefficients);
            } else {
                columns.push(column as u32);
                entries.push(entry);
            }
        }
        (columns, entries)
    }

    /// Clears the sums down to and including the last nonzero one, and returns that.
    #[inline]
    fn pop_last(&self, mut sums: &mut [A::Sum]) -> Option<(usize, A::Element)> {
        let arithmetic = self.numbers.arithmetic;
        loop {
            let position = arithmetic.last_touched(sums)?;
            let entry = arithmetic.reduce(&std::mem::replace(&mut sums[position], arithmetic.empty()));
            if !arithmetic.is_zero(&entry) {
                return Some((position, entry));
            }
            sums = &mut sums[..position];
        }
    }
}

fn block<S>(lead: u32, (mut columns, mut entries): SparseRow<S>) -> Block<S> {
    columns.reverse();
    entries.reverse();
    Block { leads: vec![lead], columns, rows: vec![entries] }
}
