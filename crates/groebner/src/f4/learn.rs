//! F4's main loop.

use super::arithmetic::Arithmetic;
use super::hilbert::{Advice, Guide};
use super::import::Import;
use super::numeric::{Method, Numbers};
use super::reduction::{Reduced, reduce};
use super::support::{Support, tail_terms};
use super::symbolic::{ColumnOrder, Failure, Grading, Reducers, Shape, Task, prepare};
use super::trace::Trace;
use crate::pairs::{PairSet, Source, degree_weights};
use crate::run::{AnyPolynomial, AnyRing, Run, Stop};
use crate::{LinearAlgebra, Normal, Pair, Strategy, Sugar};
use nullstelle_field::Rng;
use nullstelle_monomial::{Exponents, HilbertSeries, Order};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Fewer pairs than this are not worth splitting by multidegree.
const PAIRS_TO_SPLIT: usize = 32;

/// Once the basis has so many monomials, even a few pairs are worth splitting, and the parts are worth a thread.
const MONOMIALS_TO_SHARE: usize = 2000;

/// What to compute.
#[derive(Clone, Copy)]
pub(crate) struct Goal<'a> {
    pub(crate) ring: &'a AnyRing,
    /// Nonzero. Only their monomials are read.
    pub(crate) generators: &'a [AnyPolynomial],
    /// Only the elements free of so many first variables are wanted; the order has to eliminate them.
    pub(crate) dropped: usize,
    /// For generators homogenized by the last variable: their Hilbert series, and the order that is left when that
    /// variable is set to one, as it is in the result.
    pub(crate) homogenized: Option<(&'a HilbertSeries, &'a Order)>,
}

/// The reduced basis at one prime.
pub(crate) struct Learned<S, T = Trace> {
    pub(crate) support: Support,
    pub(crate) coefficients: Vec<S>,
    pub(crate) trace: T,
}

/// Computes the reduced basis of the generators with these coefficients; `None` if a leading coefficient is zero.
/// The trace is complete only if `traced`.
pub(crate) fn learn<A: Arithmetic>(
    goal: Goal<'_>,
    arithmetic: &A,
    coefficients: &[A::Scalar],
    traced: bool,
    run: &mut Run,
) -> Result<Option<Learned<A::Scalar>>, Stop> {
    let (control, variables) = (run.control.clone(), goal.ring.variable_count());
    let order = ColumnOrder::new(goal.ring.order(), variables, &control);
    let (import, shape) = Import::new(&Vec::from_iter(goal.generators), goal.generators.len(), variables, &order);
    let mut numbers = Numbers::new(arithmetic, &control);
    let Some(groups) = import.groups(arithmetic, coefficients) else { return Ok(None) };
    numbers.groups = groups;
    let mut state = State::new(goal, shape, numbers, order, Trace::new(import), run);
    state.traced = traced;

    let mut guide = goal.homogenized.map(|(series, _)| Guide::new(series));
    while let Some(batch) = state.pairs.select_batch() {
        match guide.as_mut().map_or(Ok(Advice::Reduce(None)), |guide| guide.advise(&batch, &state.pairs, &control))? {
            Advice::Reduce(most) if state.step(&batch, most)? => break,
            Advice::Reduce(_) | Advice::Skip => {}
            Advice::Stop => {
                state.took_chance = false;
                break;
            }
        }
    }
    state.finish().map(Some)
}

struct State<'a, A: Arithmetic> {
    goal: Goal<'a>,
    shape: Shape,
    numbers: Numbers<'a, A>,
    order: ColumnOrder,
    pairs: PairSet,
    is_degree_order: bool,
    grading: OnceCell<Option<Grading>>,
    /// `None` for exact linear algebra.
    rng: Option<Rng>,
    took_chance: bool,
    traced: bool,
    trace: Trace,
    run: &'a mut Run,
}

impl<'a, A: Arithmetic> State<'a, A> {
    fn new(
        goal: Goal<'a>,
        shape: Shape,
        numbers: Numbers<'a, A>,
        order: ColumnOrder,
        trace: Trace,
        run: &'a mut Run,
    ) -> Self {
        let (ring, generators) = (goal.ring, goal.generators);
        let is_degree_order = degree_weights(ring.order(), ring.variable_count()).is_some();
        let fallback: Arc<dyn Strategy> = if is_degree_order { Arc::new(Normal) } else { Arc::new(Sugar) };
        let mut pairs = PairSet::new(ring.order(), ring.variable_count(), &run.options, fallback);
        for (index, generator) in generators.iter().enumerate() {
            let sugar = generator.monomials().map(|monomial| pairs.degree(monomial)).max().unwrap_or(0);
            pairs.queue_generator(index, generator.leading_monomial().unwrap_or_default(), sugar);
        }
        let exact = run.control.certifies() || run.options.linear_algebra == Some(LinearAlgebra::Exact);
        let rng = (!exact).then(|| run.control.rng(generators));
        let grading = OnceCell::new();
        Self {
            goal,
            shape,
            numbers,
            order,
            pairs,
            is_degree_order,
            grading,
            rng,
            took_chance: false,
            traced: false,
            trace,
            run,
        }
    }

    /// The shape holds the generators first, and then the basis.
    fn element(&self, basis_index: usize) -> u32 {
        (self.goal.generators.len() + basis_index) as u32
    }

    /// Reduces a batch of pairs, which gives at most `most` new elements. Returns whether 1 is among them.
    fn step(&mut self, batch: &[Pair], most: Option<usize>) -> Result<bool, Stop> {
        let degree = batch.iter().map(Pair::degree).max().unwrap_or(0);
        let counts = [
            ("degree", degree),
            ("pairs", (batch.len() + self.pairs.pending_count()) as u64),
            ("basis", self.pairs.len() as u64),
        ];
        self.run.control.report("F4", &counts);
        self.run.statistics.highest_degree = self.run.statistics.highest_degree.max(degree);
        self.run.statistics.pairs_reduced += batch.iter().filter_map(Pair::indices).count() as u64;

        let minimal: Vec<u32> = self.pairs.minimal().map(|index| self.element(index)).collect();
        let tasks = self.tasks(batch);
        let first = self.shape.elements.len();
        let method = Method {
            rng: self.rng.as_ref().map(|rng| rng.derive(&(first, self.run.statistics.pairs_reduced))),
            rank: None,
            most,
        };
        for reduced in self.reduce_all(&tasks, &minimal, Some(&method))? {
            self.append(reduced, None)?;
        }

        let sugar = batch.iter().map(Pair::sugar).max().unwrap_or(0);
        let mut is_unit = false;
        for element in (first..self.shape.elements.len()).map(|element| element as u32) {
            let lead = self.shape.lead_exponents(element);
            let tail = if self.is_degree_order { &[] } else { self.shape.tail(element) };
            let degrees = tail
                .iter()
                .step_by(1 + tail.len() / 16)
                .map(|&id| self.pairs.degree(&self.shape.monomials.exponents(id)));
            self.pairs.insert(&lead, degrees.fold(sugar, u64::max), &mut self.run.statistics);
            self.run.spend((self.pairs.len() + self.pairs.pending_count() / 8) as u64 / 2)?;
            is_unit |= lead.is_one();
        }
        Ok(is_unit)
    }

    /// One task for each multidegree, the largest first.
    fn tasks<'b>(&self, batch: &'b [Pair]) -> Vec<Task<'b>> {
        let find_grading = || Grading::of(self.goal.generators, self.goal.ring.variable_count());
        let grading = (batch.len() >= PAIRS_TO_SPLIT || self.shape.monomials.len() >= MONOMIALS_TO_SHARE)
            .then(|| self.grading.get_or_init(find_grading).as_ref())
            .flatten();
        let mut tasks = BTreeMap::<u64, Task<'_>>::new();
        for pair in batch {
            let task = tasks.entry(grading.map_or(0, |grading| grading.class(pair.lcm()))).or_default();
            match pair.source {
                Source::Generator(index) => task.whole.push(index),
                Source::Elements { newer, older } => {
                    task.pairs.push((pair.lcm(), [older, newer].map(|i| self.element(i as usize))))
                }
            }
        }
        let mut tasks: Vec<_> = tasks.into_values().collect();
        tasks.sort_by_key(|task| std::cmp::Reverse(task.pairs.len()));
        tasks
    }

    /// Reduces each task to echelon form by `method`, or without one, row by row. Widens the packing as needed.
    fn reduce_all(
        &mut self,
        tasks: &[Task<'_>],
        reducers: &[u32],
        method: Option<&Method>,
    ) -> Result<Vec<Reduced<A::Scalar>>, Stop> {
        let reducers = Reducers::new(&self.shape, reducers.iter().copied());
        self.run.spend(200 + self.pairs.len() as u64 * 4)?;
        loop {
            let (shape, numbers, order, allowance, traced) =
                (&self.shape, &self.numbers, &self.order, self.run.allowance(), self.traced);
            let reduce = |task: &Task<'_>| {
                let prepared = prepare(shape, &reducers, order, task, allowance, numbers.control)?;
                reduce(numbers, prepared, method, allowance, traced).map_err(Failure::Stop)
            };
            let is_large = tasks.len() > 1 && shape.monomials.len() >= MONOMIALS_TO_SHARE;
            let outcomes: Result<Vec<_>, _> = if is_large {
                numbers.control.map(tasks, reduce).into_iter().collect()
            } else {
                tasks.iter().map(reduce).collect()
            };
            match outcomes {
                Ok(reduced) => return Ok(reduced),
                Err(Failure::Overflow) => self.shape.widen()?,
                Err(Failure::Stop(Stop::Exhausted)) => return Err(self.run.exhaust()),
                Err(Failure::Stop(stop)) => return Err(stop),
            }
        }
    }

    /// Appends a matrix's rows to the shape. Rows that were reduced one by one need their `leads`.
    fn append(&mut self, reduced: Reduced<A::Scalar>, leads: Option<&[u32]>) -> Result<(), Stop> {
        let Reduced { prepared, layout, groups, size, vanished, work, took_chance } = reduced;
        let statistics = &mut self.run.statistics;
        statistics.note_matrix(size);
        statistics.zero_reductions += vanished;
        self.run.spend(work)?;
        self.took_chance |= took_chance;
        self.shape.append(&layout, &prepared.table, &prepared.free, leads);
        self.numbers.groups.extend(groups);
        if self.traced && !layout.rows.is_empty() {
            self.trace.push(prepared.matrix, layout, leads.is_none());
        }
        Ok(())
    }

    /// Keeps the minimal elements that are wanted, reduces their tails, and reads them out.
    fn finish(mut self) -> Result<Learned<A::Scalar>, Stop> {
        let mut minimal: Vec<u32> = self.pairs.minimal().map(|index| self.element(index)).collect();
        minimal.retain(|&element| self.shape.lead_exponents(element)[..self.goal.dropped].is_one());
        let mut order = self.goal.ring.order();
        if let Some((_, affine_order)) = self.goal.homogenized {
            let packing = self.shape.monomials.packing;
            self.shape.monomials.repack(packing, |exponents| exponents[packing.variables - 1] = 0);
            (order, self.order) =
                (affine_order, ColumnOrder::new(affine_order, packing.variables, self.numbers.control));
        }
        minimal = self.shape.minimal_ascending(minimal, order, self.goal.homogenized.is_none());

        let stale = Reducers::new(&self.shape, minimal.iter().copied()).with_reducible_tails(
            &self.shape,
            &minimal,
            self.numbers.control,
        );
        if !stale.is_empty() {
            self.run.control.report("interreduction", &[("polynomials", stale.len() as u64)]);
            let leads: Vec<u32> =
                stale.iter().map(|&place| self.shape.elements[minimal[place] as usize].lead).collect();
            let task = Task { tails: stale.iter().map(|&place| minimal[place]).collect(), ..Task::default() };
            let first = self.shape.elements.len() as u32;
            for reduced in self.reduce_all(&[task], &minimal, None)? {
                self.append(reduced, Some(&leads))?;
            }
            stale.into_iter().zip(first..).for_each(|(place, element)| minimal[place] = element);
        }
        if self.took_chance {
            self.run.control.record_chance();
        }
        self.run.statistics.multiply_adds += *self.numbers.multiply_adds.get_mut();
        self.numbers.shrink();
        Ok(self.read_out(&minimal))
    }

    fn read_out(mut self, basis: &[u32]) -> Learned<A::Scalar> {
        let (shape, arithmetic) = (&self.shape, self.numbers.arithmetic);
        let (zero, mut rows) = (arithmetic.zero(), Vec::with_capacity(basis.len()));
        let mut coefficients = Vec::with_capacity(basis.iter().map(|&element| 1 + shape.tail(element).len()).sum());
        for &element in basis {
            let mut row = Vec::with_capacity(1 + shape.tail(element).len());
            row.push(shape.elements[element as usize].lead);
            coefficients.push(arithmetic.one());
            for (id, coefficient) in tail_terms(shape, &self.numbers.groups, element, &zero) {
                row.push(id);
                coefficients.push(coefficient.clone());
            }
            rows.push(row);
        }
        if self.traced {
            self.trace.close(shape, basis, &self.numbers.groups, &zero);
        }
        drop(self.numbers);
        Learned { support: Support::of_table(&shape.monomials, rows, &self.order), coefficients, trace: self.trace }
    }
}
