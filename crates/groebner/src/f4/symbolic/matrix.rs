//! The plan of one F4 matrix: where each row's coefficients are, and in what order the pivots are applied.
//!
//! Rows that are the same multiple of one group share their column indices. Such pivots are applied together, in one
//! *pass*, whenever none of them touches the leading column of another. A pass is due at the least of its leading
//! columns: by then all its factors are final, and it only changes columns that are still to come.

use nullstelle_control::Control;

/// The most rows in a pass.
pub(crate) const PASS_ROWS: usize = 32;

#[derive(Clone, Default)]
pub(crate) struct Matrix {
    /// The columns below this have no pivot. They ascend in the monomial order.
    pub(crate) free: usize,
    pub(crate) column_count: usize,
    /// The column indices of all tails.
    pub(crate) columns: Vec<u32>,
    /// The rows with distinct leading columns, pass by pass.
    pub(crate) pivots: Vec<Row>,
    /// Where each pass ends.
    pub(crate) passes: Vec<u32>,
    /// The rows to reduce.
    pub(crate) targets: Vec<Row>,
}

/// A multiple of a monic polynomial.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Row {
    /// The column of the leading 1, or [`Row::NO_LEAD`] for a tail alone.
    pub(crate) lead: u32,
    pub(crate) group: u32,
    pub(crate) length: u32,
    /// Where its coefficients start in the group's array.
    pub(crate) offset: usize,
    /// Where its column indices start. Rows share them exactly if they agree in this and in `group`.
    pub(crate) map: usize,
}

impl Row {
    pub(crate) const NO_LEAD: u32 = u32::MAX;

    pub(crate) fn shares_columns(&self, other: &Self) -> bool {
        (self.map, self.group) == (other.map, other.group)
    }
}

impl Matrix {
    /// The terms of all rows.
    pub(crate) fn entries(&self) -> u64 {
        self.pivots.iter().chain(&self.targets).map(|row| 1 + u64::from(row.length)).sum()
    }

    /// The pivots of each pass.
    pub(crate) fn passes(&self) -> impl Iterator<Item = &[Row]> {
        let starts = [&0].into_iter().chain(&self.passes);
        starts.zip(&self.passes).map(|(&start, &end)| &self.pivots[start as usize..end as usize])
    }

    /// Whether each column past the free ones has one pivot, and is touched by no pivot of that pass or a later one.
    pub(crate) fn is_well_formed(&self) -> bool {
        let mut is_cleared = vec![false; self.column_count];
        let mut start = 0;
        for &end in &self.passes {
            let pass = &self.pivots[std::mem::replace(&mut start, end as usize)..end as usize];
            for row in pass {
                if (row.lead as usize) < self.free || std::mem::replace(&mut is_cleared[row.lead as usize], true) {
                    return false;
                }
            }
            let longest = pass.iter().map(|row| row.length as usize).fold(0, usize::max);
            let touches_cleared = self.columns[pass[0].map..][..longest].iter().any(|&c| is_cleared[c as usize]);
            if touches_cleared || pass.len() > PASS_ROWS || !pass.iter().all(|row| row.shares_columns(&pass[0])) {
                return false;
            }
        }
        self.free + start == self.column_count
    }

    /// Arranges the pivots in passes. They come in descending order, each with the number of the bundle of rows that
    /// share its columns, if there is one; `rank` gives each column's place in the monomial order.
    pub(super) fn schedule(&mut self, pivots: &[(Row, Option<u32>)], bundle_count: usize, rank: &[u32]) {
        const NONE: u32 = u32::MAX;
        #[derive(Clone, Copy)]
        struct Open {
            last: u32,
            rows: usize,
            highest_tail: u32,
        }
        let mut open = vec![Open { last: NONE, rows: PASS_ROWS, highest_tail: 0 }; bundle_count];
        let (mut previous, mut ends_pass) = (vec![NONE; pivots.len()], vec![true; pivots.len()]);
        for (index, (row, bundle)) in pivots.iter().enumerate() {
            let Some(pass) = bundle.filter(|_| row.length > 0).map(|bundle| &mut open[bundle as usize]) else {
                continue;
            };
            let highest_tail = rank[self.columns[row.map + row.length as usize - 1] as usize];
            if pass.rows < PASS_ROWS && rank[row.lead as usize] > pass.highest_tail {
                (previous[index], ends_pass[pass.last as usize]) = (pass.last, false);
                *pass =
                    Open { last: index as u32, rows: pass.rows + 1, highest_tail: highest_tail.max(pass.highest_tail) };
            } else {
                *pass = Open { last: index as u32, rows: 1, highest_tail };
            }
        }
        self.pivots.reserve_exact(pivots.len());
        for last in (0..pivots.len()).filter(|&index| ends_pass[index]) {
            let members =
                std::iter::successors(Some(last as u32), |&i| Some(previous[i as usize]).filter(|&i| i != NONE));
            self.pivots.extend(members.map(|index| pivots[index as usize].0));
            self.passes.push(self.pivots.len() as u32);
        }
    }

    pub(super) fn renumber(&mut self, new: &[u32], control: &Control) {
        // Places that no row reaches hold 0, even if there is no column at all.
        let renumber = |column: &mut u32| *column = new.get(*column as usize).copied().unwrap_or(0);
        control.map(self.columns.chunks_mut(1 << 18), |chunk| chunk.iter_mut().for_each(renumber));
        for row in self.pivots.iter_mut().chain(&mut self.targets).filter(|row| row.lead != Row::NO_LEAD) {
            row.lead = new[row.lead as usize];
        }
    }
}
