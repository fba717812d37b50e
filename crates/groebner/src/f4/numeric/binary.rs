//! A matrix over 𝔽2, where a block has hundreds of lanes of one bit each.
//!
//! One sweep then costs about as much as reading the matrix, and a few of them find all its rank.

use super::numbers::Numbers;
use super::search::Search;
use super::{Block, Echelon};
use crate::f4::symbolic::{Matrix, Row};
use nullstelle_control::{Interrupted, Rng};
use nullstelle_modular::bits::{self, BitEchelon, BitRow, LANES, PIVOTS, Slice};
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::vector::Arithmetic;
use nullstelle_monomial::OrderBy;
use std::sync::atomic::Ordering;

/// What the sweeps for so many lanes cost, counted in the multiply-adds of [`Sparse`](super::sparse::Sparse).
pub(super) fn work(matrix: &Matrix, lanes: usize, rank: usize) -> u64 {
    let shared = |rows: &[Row]| rows.iter().map(|row| u64::from(row.length)).max().unwrap_or(0);
    let columns: u64 = matrix.passes().chain(matrix.targets.chunk_by(Row::shares_columns)).map(shared).sum();
    let sweep = matrix.entries() / 4 + 3 * columns + 8 * matrix.column_count as u64;
    lanes.div_ceil(LANES) as u64 * sweep + (rank * matrix.free) as u64 * (1 + lanes as u64 / 512)
}

/// The reduced echelon form of the targets.
pub(super) fn echelon<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    targets: &[Row],
    search: Search<'_>,
) -> Result<Echelon<A::Element>, Interrupted> {
    let rng = search.rng.filter(|_| targets.len() > LANES);
    let mut targets = targets.to_vec();
    if rng.is_some() {
        targets.order_by_key(|row| (row.map, row.group));
    }
    let sweeps = if rng.is_some() { usize::MAX } else { targets.len().div_ceil(LANES) };
    let sweep = |index: usize| match rng {
        Some(rng) => reduce(numbers, matrix, Load::Combinations(&targets, rng.derive(&index))),
        None => reduce(numbers, matrix, Load::Rows(&targets[index * LANES..targets.len().min((index + 1) * LANES)])),
    };

    let mut found = BitEchelon::default();
    let mut useful = Vec::new();
    let mut vanished = 0;
    let mut done = 0;
    'search: while done < sweeps {
        let indices = done..sweeps.min(done + search.threads);
        done = indices.end;
        for row in numbers.control.try_map_if(search.threads > 1, indices, sweep)?.into_iter().flatten() {
            if found.rows().len() >= search.goal || rng.is_some() && vanished >= search.surplus {
                break 'search;
            }
            numbers.control.check()?;
            if !found.insert(row) {
                vanished += 1;
            } else if rng.is_none() {
                useful.push(targets[useful.len() + vanished]);
            }
        }
    }

    let rows = found.rows();
    let mut is_lead = vec![false; matrix.free];
    rows.iter().for_each(|(lead, _)| is_lead[*lead] = true);
    let unpack = |rows: &[(usize, BitRow)]| block(numbers.arithmetic, rows, &is_lead);
    let blocks = numbers.control.map_if(search.threads > 1, rows.chunks(LANES / 4), unpack);
    Ok(Echelon {
        blocks,
        useful: rng.is_none().then_some(useful),
        took_chance: rng.is_some() && rows.len() < search.goal,
    })
}

/// What the pivots leave of each target, labelled by its position.
pub(super) fn remainders<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    threads: usize,
) -> Result<Vec<Block<A::Element>>, Interrupted> {
    let none = vec![false; matrix.free];
    numbers.control.try_map_if(threads > 1, matrix.targets.chunks(LANES).enumerate(), |(index, rows)| {
        let rows: Vec<_> = (index * LANES..).zip(reduce(numbers, matrix, Load::Rows(rows))?).collect();
        Ok(block(numbers.arithmetic, &rows, &none))
    })
}

/// What a block starts with.
enum Load<'a> {
    /// One row in each lane.
    Rows(&'a [Row]),
    /// Random combinations of the rows in all lanes.
    Combinations(&'a [Row], Rng),
}

/// What the pivots leave of a block.
fn reduce<A: Arithmetic>(
    numbers: &Numbers<'_, A>,
    matrix: &Matrix,
    load: Load<'_>,
) -> Result<Vec<BitRow>, Interrupted> {
    let mut sweep = Sweep { numbers, matrix, sums: vec![Slice::default(); matrix.column_count], patterns: Vec::new() };
    let (rows, lanes, mut rng) = match load {
        Load::Rows(rows) => (rows, rows.len(), None),
        Load::Combinations(rows, rng) => (rows, LANES, Some(rng)),
    };
    let mut lane = 0..;
    for pass in rows.chunk_by(Row::shares_columns).flat_map(|rows| rows.chunks(PIVOTS)) {
        let factors =
            pass.iter().zip(&mut lane).map(|(_, lane)| rng.as_mut().map_or_else(|| Slice::unit(lane), Slice::random));
        sweep.add(pass, &factors.collect::<Factors>())?;
    }
    for pass in matrix.passes() {
        let factors: Factors = pass.iter().map(|row| sweep.sums[row.lead as usize]).collect();
        sweep.add(pass, &factors)?;
    }
    numbers.multiply_adds.fetch_add(matrix.entries() * lanes as u64, Ordering::Relaxed);
    Ok(BitRow::of_block(&sweep.sums[..matrix.free], lanes))
}

type Factors = smallvec::SmallVec<[Slice; PIVOTS]>;

struct Sweep<'a, A: Arithmetic> {
    numbers: &'a Numbers<'a, A>,
    matrix: &'a Matrix,
    sums: Vec<Slice>,
    /// For each column of a pass, a bit for each of its rows.
    patterns: Vec<u32>,
}

impl<A: Arithmetic> Sweep<'_, A> {
    /// Adds multiples of rows that share their columns.
    fn add(&mut self, pass: &[Row], factors: &[Slice]) -> Result<(), Interrupted> {
        if pass.len() > 1 {
            self.numbers.control.check()?;
        }
        Instructions::best().run(
            #[inline(always)]
            || {
                let mut used = Factors::new();
                self.patterns.clear();
                for (row, factor) in pass.iter().zip(factors).filter(|(_, factor)| !factor.is_zero()) {
                    if row.lead != Row::NO_LEAD {
                        self.sums[row.lead as usize] = self.sums[row.lead as usize].plus(factor);
                    }
                    let entries = &self.numbers.groups[row.group as usize][row.offset..][..row.length as usize];
                    let bit = 1 << used.len();
                    self.patterns.resize(self.patterns.len().max(entries.len()), 0);
                    for (pattern, entry) in self.patterns.iter_mut().zip(entries) {
                        *pattern |= if self.numbers.arithmetic.is_zero(entry) { 0 } else { bit };
                    }
                    used.push(*factor);
                }
                bits::accumulate(&mut self.sums, &self.matrix.columns[pass[0].map..], &used, &self.patterns);
            },
        );
        Ok(())
    }
}

/// Labelled rows as elements, without the columns that are skipped.
fn block<A: Arithmetic>(arithmetic: &A, rows: &[(usize, BitRow)], is_skipped: &[bool]) -> Block<A::Element> {
    let used = BitRow::union(rows.iter().map(|(_, row)| row), is_skipped.len());
    let columns: Vec<u32> =
        (0..is_skipped.len()).filter(|&c| used.get(c) && !is_skipped[c]).map(|c| c as u32).collect();
    let values = [arithmetic.zero(), arithmetic.one()];
    let entries = |row: &BitRow| columns.iter().map(|&c| values[usize::from(row.get(c as usize))].clone()).collect();
    let (leads, rows) = rows.iter().map(|(label, row)| (*label as u32, entries(row))).unzip();
    Block { leads, columns, rows }
}
