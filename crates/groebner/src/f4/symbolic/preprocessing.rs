//! Symbolic preprocessing: from the rows to reduce, the matrix that has a pivot for every reducible monomial.

use super::products::Products;
use super::{ColumnOrder, Failure, Matrix, Monomials, Reducers, Row, Shape};
use crate::cost;
use crate::run::Stop;
use hashbrown::HashMap;
use nullstelle_control::Control;
use nullstelle_monomial::OrderBy;
use smallvec::SmallVec;

/// What a matrix is to reduce, in terms of a shape's elements.
#[derive(Default)]
pub(crate) struct Task<'a> {
    /// S-polynomials: the lcm and the two elements.
    pub(crate) pairs: Vec<(&'a [u32], [u32; 2])>,
    /// Elements as they are.
    pub(crate) whole: Vec<u32>,
    /// Elements without their leading terms.
    pub(crate) tails: Vec<u32>,
    /// Multiples of elements, each given by its leading monomial. They stay in this order.
    pub(crate) multiples: Vec<(&'a [u32], u32)>,
    pub(crate) terms: Terms,
    /// The most rows that all these can give, if that is known.
    pub(crate) bound: Option<usize>,
}

/// The terms of each row that a matrix has.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Terms {
    #[default]
    All,
    /// Those of the highest degree, in an order that the degree leads.
    Highest,
}

pub(crate) struct Prepared {
    pub(crate) matrix: Matrix,
    pub(crate) table: Monomials,
    /// The monomials of the free columns, as numbers in `table`.
    pub(crate) free: Vec<u32>,
}

impl Prepared {
    /// Cuts the table down to the free columns' monomials, which is all that is needed once the matrix is reduced.
    pub(crate) fn keep_free_monomials(&mut self) {
        self.table = self.table.select(&self.free);
        self.free = (0..self.free.len() as u32).collect();
    }
}

/// Plans the matrix for a task. It gives up once that has cost more than `allowance`.
pub(crate) fn prepare(
    shape: &Shape,
    reducers: &Reducers,
    order: &ColumnOrder,
    task: &Task<'_>,
    allowance: u64,
    control: &Control,
) -> Result<Prepared, Failure> {
    let mut builder = Builder::new(shape, task, control);
    builder.add_task(task)?;
    // The table grows as the loop runs; its first monomials are the pairs' lcms, which have their pivots.
    let mut next = builder.pivots.len();
    loop {
        builder.products.complete()?;
        let table = &builder.products.table;
        let round = next..table.len().min(next + COLUMNS_PER_ROUND);
        if round.is_empty() {
            return Ok(builder.finish(order, control));
        }
        next = round.end;
        for (column, element) in reducers.find_all(shape, table, round, control) {
            let pivot = builder.row(element, column)?;
            builder.pivots.push(pivot);
            if cost::of_preprocessing(builder.products.columns.len(), next) > allowance {
                return Err(Failure::Stop(Stop::Exhausted));
            }
        }
    }
}

/// Enough to share between threads, and few enough to be interrupted in time.
const COLUMNS_PER_ROUND: usize = 1 << 16;

struct Builder<'a> {
    shape: &'a Shape,
    products: Products<'a>,
    targets: Vec<Row>,
    /// Each pivot with its bundle.
    pivots: Vec<(Row, Option<u32>)>,
    multipliers: Monomials,
    /// For the highest terms alone: the monomials that each element skips, once that has been asked.
    skipped: Option<Vec<Option<u32>>>,
    keeps_order: bool,
    /// The bundle of each group, multiplier and number of monomials skipped.
    bundle_numbers: HashMap<(u32, u32, u32), u32>,
    /// Where each bundle's columns start, and how many have been needed so far.
    bundles: Vec<(usize, usize)>,
}

impl<'a> Builder<'a> {
    fn new(shape: &'a Shape, task: &Task<'_>, control: &'a Control) -> Self {
        Self {
            shape,
            skipped: (task.terms == Terms::Highest).then(|| vec![None; shape.elements.len()]),
            keeps_order: !task.tails.is_empty() || !task.multiples.is_empty(),
            products: Products::new(shape, control),
            targets: Vec::new(),
            pivots: Vec::new(),
            multipliers: Monomials::new(shape.monomials.packing),
            bundle_numbers: HashMap::new(),
            bundles: Vec::new(),
        }
    }

    /// Of the multiples that share an lcm, one becomes the pivot, and reducing the others by it forms the S-polynomials.
    fn add_task(&mut self, task: &Task<'_>) -> Result<(), Failure> {
        let mut multiples = Vec::with_capacity(2 * task.pairs.len());
        for (lcm, elements) in &task.pairs {
            let column = self.products.table.insert_exponents(lcm);
            multiples.extend(elements.map(|element| (column, element)));
        }
        multiples.sort_unstable_by_key(|&(column, element)| (column, self.shape.preference(element)));
        multiples.dedup();
        for (index, &(column, element)) in multiples.iter().enumerate() {
            let row = self.row(element, column)?;
            if index == 0 || multiples[index - 1].0 != column {
                self.pivots.push(row);
            } else {
                self.targets.push(row.0);
            }
        }
        for &(monomial, element) in &task.multiples {
            let column = self.products.table.insert_exponents(monomial);
            let (row, _) = self.row(element, column)?;
            self.targets.push(row);
        }
        for &element in &task.whole {
            let column = self.products.table.insert(self.shape.lead(element));
            let (row, _) = self.row(element, column)?;
            self.targets.push(row);
        }
        for &element in &task.tails {
            let (row, _) = self.multiple(element, &vec![0; self.shape.monomials.packing.words], Row::NO_LEAD)?;
            self.targets.push(row);
        }
        Ok(())
    }

    /// The multiple of an element that leads in this column.
    fn row(&mut self, element: u32, column: u32) -> Result<(Row, Option<u32>), Failure> {
        let difference = self.products.table.get(column).iter().zip(self.shape.lead(element)).map(|(a, b)| a - b);
        self.multiple(element, &difference.collect::<SmallVec<[u64; 4]>>(), column)
    }

    fn multiple(&mut self, element: u32, multiplier: &[u64], lead: u32) -> Result<(Row, Option<u32>), Failure> {
        let lower_terms = || self.shape.lower_terms(element) as u32;
        let skipped = self.skipped.as_mut().map_or(0, |known| *known[element as usize].get_or_insert_with(lower_terms));
        let element = self.shape.elements[element as usize];
        let group = &self.shape.groups[element.group as usize];
        let tail = &group.tail[skipped as usize..];
        let length = element.length.saturating_sub(skipped) as usize;
        let end = self.products.columns.len();
        let mut fresh = (end, 0);
        let bundle = group.is_shared.then(|| {
            let key = (element.group, self.multipliers.insert(multiplier), skipped);
            *self.bundle_numbers.entry(key).or_insert_with(|| {
                self.bundles.push(fresh);
                self.bundles.len() as u32 - 1
            })
        });
        let (map, filled) = bundle.map_or(&mut fresh, |bundle| &mut self.bundles[bundle as usize]);
        if *map == end {
            self.products.extend(tail.len());
        }
        if *filled < length {
            self.products.order(multiplier, &tail[*filled..length], *map + *filled)?;
            *filled = length;
        }
        let offset = element.row as usize * group.tail.len() + skipped as usize;
        Ok((Row { lead, group: element.group, length: length as u32, offset, map: *map }, bundle))
    }

    /// Sorts the columns, schedules the pivots, and numbers the free columns first.
    fn finish(self, order: &ColumnOrder, control: &Control) -> Prepared {
        let Self { products: Products { table, columns, .. }, targets, pivots, bundles, keeps_order, .. } = self;
        let mut matrix = Matrix { columns, targets, ..Matrix::default() };
        let ascending = order.ascending(&table);
        let (mut rank, mut pivot_of) = (vec![0; table.len()], vec![u32::MAX; table.len()]);
        ascending.iter().enumerate().for_each(|(place, &column)| rank[column as usize] = place as u32);
        pivots.iter().enumerate().for_each(|(index, (row, _))| pivot_of[row.lead as usize] = index as u32);
        let (free, bound): (Vec<u32>, Vec<u32>) = ascending.iter().partition(|&&c| pivot_of[c as usize] == u32::MAX);
        let descending: Vec<_> = bound.iter().rev().map(|&column| pivots[pivot_of[column as usize] as usize]).collect();
        if !keeps_order {
            // Neighbours in a block then need much the same pivots, and the cheap rows get the first chance to be useful.
            matrix.targets.order_by_key(|row| rank[row.lead as usize]);
        }
        matrix.schedule(&descending, bundles.len(), &rank);
        free.iter().chain(&bound).enumerate().for_each(|(place, &column)| rank[column as usize] = place as u32);
        matrix.renumber(&rank, control);
        (matrix.free, matrix.column_count) = (free.len(), table.len());
        Prepared { matrix, table, free }
    }
}
