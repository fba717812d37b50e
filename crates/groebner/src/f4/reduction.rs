//! One matrix, from its plan to the rows that it adds to the basis.

use super::arithmetic::Arithmetic;
use super::numeric::{Method, Numbers, echelon, fill, layout, remainders};
use super::symbolic::{Layout, Prepared};
use crate::Error;
use crate::run::Stop;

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

/// Brings the targets to echelon form by `method`, or without one, reduces them one by one. The plan is kept if `traced`.
pub(super) fn reduce<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    mut prepared: Prepared,
    method: Option<&Method>,
    allowance: u64,
    traced: bool,
) -> Result<Reduced<A::Scalar>, Stop> {
    let matrix = &mut prepared.matrix;
    // Some forty multiply-adds are one unit of work.
    let work_per_row = 1 + matrix.entries() * A::COST / 40;
    let affordable = usize::try_from(allowance / work_per_row).unwrap_or(usize::MAX);
    let (blocks, useful, took_chance) = match method {
        Some(method) => {
            let most = Some(method.most.unwrap_or(usize::MAX).min(affordable.saturating_add(1)));
            let echelon = echelon(numbers, matrix, &matrix.targets, &Method { most, ..method.clone() })?;
            (echelon.blocks, echelon.useful, echelon.took_chance)
        }
        None if matrix.targets.len() > affordable => return Err(Stop::Exhausted),
        None => (remainders(numbers, matrix)?, None, false),
    };
    let zero = numbers.arithmetic.zero();
    let layout = layout(&blocks, &zero, matrix.free);
    let rank = layout.rows.len();
    if rank > affordable {
        return Err(Stop::Exhausted);
    }
    let groups =
        fill(&layout, &blocks, &zero).ok_or_else(|| Error::Limit("rows do not fit their own layout".into()))?;
    let size = ((matrix.pivots.len() + matrix.targets.len()) as u64, matrix.column_count as u64);
    let vanished = (matrix.targets.len() - rank) as u64;
    let work = (300 + matrix.columns.len() + 16 * matrix.column_count) as u64 + work_per_row * (rank as u64 + 8);
    if !traced || rank == 0 {
        *matrix = Default::default();
    } else if let Some(useful) = useful {
        matrix.targets = useful;
    }
    prepared.keep_free_monomials();
    Ok(Reduced { prepared, layout, groups, size, vanished, work, took_chance })
}
