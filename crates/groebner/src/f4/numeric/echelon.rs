//! The reduced row echelon form of what the pivots leave of a matrix's target rows.
//!
//! Most targets reduce to zero, so it pays to reduce random combinations of them instead (Monagan and Pearce, 2015).
//! While the rank is short by d, a combination over a field of q elements vanishes with probability q⁻ᵈ. That z of them
//! vanish before the rank is full has probability below 4·q⁻ᶻ.

use super::numbers::Numbers;
use super::search::Search;
use super::sparse::{BlockCost, Sparse};
use super::sweep::Sweep;
use super::{Block, Echelon, binary};
use crate::f4::symbolic::{Matrix, Row};
use nullstelle_control::Interrupted;
use nullstelle_field::Rng;
use nullstelle_modular::vector::{Arithmetic, LANES};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// One matrix fails with probability 2⁻⁵⁸ at most, so a run of up to 2¹⁸ randomized matrices with 2⁻⁴⁰.
const CONFIDENCE_BITS: f64 = 60.0;

/// Below this many entries, a block is done before a thread has started.
const ENTRIES_PER_THREAD: u64 = 30_000;

/// On the usual systems, about one in so many targets gives a new row.
const TARGETS_PER_NEW_ROW: usize = 6;

/// How to find the echelon form.
#[derive(Clone, Default)]
pub(crate) struct Method {
    /// The source of random combinations, if they are allowed.
    pub(crate) rng: Option<Rng>,
    /// The rank if it is known. Reaching it ends the work.
    pub(crate) rank: Option<usize>,
    /// A rank at which to give up.
    pub(crate) most: Option<usize>,
    /// Whether to take the targets strictly in turn, so that the useful ones are the first that can be.
    pub(crate) is_serial: bool,
}

pub(crate) fn echelon<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    targets: &[Row],
    method: &Method,
) -> Result<Echelon<A::Element>, Interrupted> {
    let full_rank = method.rank.unwrap_or(targets.len().min(matrix.free));
    let goal = method.most.map_or(full_rank, |most| most.min(full_rank));
    let surplus = surplus(numbers.arithmetic);
    let least_rows = method.rank.map_or(LANES, |rank| rank + LANES).saturating_add(surplus);
    let rng = method.rng.as_ref().filter(|_| targets.len() > least_rows);
    let threads = if method.is_serial { 1 } else { threads_for(numbers, matrix) };

    let likely_rank = method.rank.unwrap_or(targets.len() / TARGETS_PER_NEW_ROW).min(goal);
    let blocks = match rng {
        Some(_) => cost_of_combinations(numbers, matrix, likely_rank + surplus.max(A::LEAST_LANES), likely_rank),
        None => cost_of_rows(numbers, matrix, targets.len(), likely_rank),
    };
    if let Some(sparse) = Sparse::if_cheaper(numbers, matrix, targets, blocks) {
        return sparse.echelon(targets, goal, threads);
    }
    let search = Search { rng, surplus, goal, is_goal_known: method.rank.is_some(), threads };
    if numbers.arithmetic.is_binary() {
        return binary::echelon(numbers, matrix, targets, search);
    }
    let found = search.run(numbers, matrix, targets)?;
    let blocks = back_substitute(numbers, matrix, &found.blocks)?;
    let took_chance = rng.is_some() && found.rank < goal;
    Ok(Echelon { blocks, useful: rng.is_none().then_some(found.useful), took_chance })
}

/// What the pivots leave of each target, labelled by its position.
pub(crate) fn remainders<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
) -> Result<Vec<Block<A::Element>>, Interrupted> {
    let threads = threads_for(numbers, matrix);
    let blocks = cost_of_rows(numbers, matrix, matrix.targets.len(), 0);
    if let Some(sparse) = Sparse::if_cheaper(numbers, matrix, &matrix.targets, blocks) {
        return sparse.remainders(threads);
    }
    if numbers.arithmetic.is_binary() {
        return binary::remainders(numbers, matrix, threads);
    }
    let reduce = |sweep: &mut Sweep<'_, A>, (index, rows): (usize, &[Row])| {
        sweep.load_rows(rows);
        sweep.apply_pivots(&AtomicBool::new(false))?;
        Ok(Block { leads: ((index * LANES) as u32..).take(rows.len()).collect(), ..sweep.take() })
    };
    each_block(numbers, matrix, threads > 1, matrix.targets.chunks(LANES).enumerate(), reduce)
}

/// The random combinations that have to vanish; `usize::MAX` if the field cannot draw them.
pub(super) fn surplus<A: Arithmetic>(arithmetic: &A) -> usize {
    (CONFIDENCE_BITS / arithmetic.random_bits()).ceil() as usize
}

/// What it costs to reduce so many lanes that meet every pivot.
fn cost_of_combinations<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    lanes: usize,
    rank: usize,
) -> BlockCost {
    let per_lane = (matrix.entries() + (rank * matrix.free) as u64) / A::LANE_GAIN + matrix.column_count as u64;
    let whole = match numbers.arithmetic.is_binary() {
        true => binary::work(matrix, lanes, rank),
        false => lanes.max(A::LEAST_LANES / 2) as u64 * per_lane,
    };
    BlockCost { whole, overlapping: whole, rank }
}

/// Neighbouring targets meet much the same pivots, and a block skips the others. So with a fast kernel, it wins as soon
/// as a row takes more than the block's visit to each column. The figures are fitted to the matrices of fourteen standard
/// systems, on which this choice is within 4% of the better one.
fn cost_of_rows<A: Arithmetic>(numbers: &Numbers<'_, A>, matrix: &Matrix, rows: usize, rank: usize) -> BlockCost {
    let cost = cost_of_combinations(numbers, matrix, rows, rank);
    let visits = (rows.max(3 * LANES / 2) * matrix.column_count * 3 / 2) as u64;
    if A::COST == 1 { BlockCost { overlapping: visits, ..cost } } else { cost }
}

fn threads_for<A: Arithmetic>(numbers: &Numbers<'_, A>, matrix: &Matrix) -> usize {
    if matrix.entries() * A::COST < ENTRIES_PER_THREAD { 1 } else { numbers.control.threads() }
}

fn each_block<'a, A: Arithmetic, T>(
    numbers: &'a Numbers<'a, A>,
    matrix: &'a Matrix,
    is_large: bool,
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(&mut Sweep<'a, A>, T) -> Result<Block<A::Element>, Interrupted> + Sync,
) -> Result<Vec<Block<A::Element>>, Interrupted> {
    let checked = |sweep: &mut Sweep<'a, A>, item: T| numbers.control.check().and_then(|()| work(sweep, item));
    numbers.control.map_with_if(is_large, items, || Sweep::new(numbers, matrix), checked).into_iter().collect()
}

/// Each block is already reduced by the earlier ones; this reduces it by the later ones.
fn back_substitute<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    blocks: &[Arc<Block<A::Element>>],
) -> Result<Vec<Block<A::Element>>, Interrupted> {
    let reduce = |sweep: &mut Sweep<'_, A>, index: usize| {
        if index + 1 == blocks.len() {
            return Ok(Block::clone(&blocks[index]));
        }
        sweep.load_block(&blocks[index]);
        blocks[index + 1..].iter().for_each(|later| sweep.apply_block(later));
        Ok(Block { leads: blocks[index].leads.clone(), ..sweep.take() })
    };
    let is_large = blocks.len() > 2 && (blocks.len().pow(2) * matrix.free) as u64 * A::COST > ENTRIES_PER_THREAD / 4;
    each_block(numbers, matrix, is_large, 0..blocks.len(), reduce)
}
