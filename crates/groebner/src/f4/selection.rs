//! The pairs of an F4 run: which of them the next matrix takes, and what its new rows do to the others.

use super::goal::Goal;
use super::hilbert::{Advice, Guide};
use super::numeric::Method;
use super::prospects::Prospects;
use super::rows::Rows;
use super::strategy;
use super::symbolic::{Grading, Shape, Task};
use super::trace::Tracing;
use crate::erased::{AnyRing, lead};
use crate::pairs::{PairSet, Portion, Source, degree_weights};
use crate::run::{Run, Stop};
use crate::{Pair, cost};
use hashbrown::HashMap;
use nullstelle_field::Rng;
use nullstelle_monomial::{Exponents, OrderBy};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

/// Fewer pairs than this are not worth splitting by multidegree.
const PAIRS_TO_SPLIT: usize = 32;

/// Once the basis has so many monomials, even a few pairs are worth splitting, and the parts are worth a thread.
pub(super) const MONOMIALS_TO_SHARE: usize = 2000;

/// The terms of a new element that are looked at for its sugar, which is only a guide.
const SUGAR_SAMPLES: usize = 16;

pub(super) struct Selection<'a> {
    goal: Goal<'a>,
    /// The generators that are no part of a known basis. They come before the basis in the shape.
    queued: usize,
    pairs: PairSet,
    /// The ring that the hooks see, once they have been told that the run starts.
    ring: Option<AnyRing>,
    guide: Option<Guide<'a>>,
    /// Until the run shows that the Koszul bound does not hold for it.
    prospects: Option<Prospects>,
    /// The degree of the latest batch.
    degree: u64,
    is_degree_order: bool,
    grading: OnceCell<Option<Grading>>,
    /// The source of random combinations; `None` for exact linear algebra.
    rng: Option<Rng>,
    /// Why the pending pairs need no reduction, once that is known.
    end: Option<End>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Unit,
    /// The leading monomials have the Hilbert function of the ideal, in all degrees that have pairs.
    Series,
}

/// The pairs that are reduced together.
pub(super) struct Batch {
    /// Each with the class of its multidegree.
    pairs: Vec<(u64, Pair)>,
    /// The number of generators, which come before the basis in the shape.
    generators: u32,
    /// The elements to reduce by. If the options name a reducer, the preferred ones come first.
    pub(super) reducers: Vec<u32>,
    pub(super) method: Method,
    /// The most rows that each class gives, if that is known.
    bounds: Option<HashMap<u64, usize>>,
}

impl<'a> Selection<'a> {
    pub(super) fn new(goal: Goal<'a>, tracing: Tracing, run: &Run) -> Self {
        let Goal { ring, generators, .. } = goal;
        let is_degree_order = degree_weights(ring.order(), ring.variable_count()).is_some();
        let mut pairs = PairSet::new(ring.order(), ring.variable_count(), &run.options, strategy::automatic(goal));
        let queued = generators.len() - run.known;
        for (index, generator) in generators.iter().enumerate() {
            let sugar = generator.monomials().map(|monomial| pairs.degree(monomial)).fold(0, u64::max);
            if index < queued {
                pairs.queue_generator(index, lead(generator), sugar);
            } else {
                pairs.insert_known(lead(generator), sugar);
            }
        }
        let rng = (!run.reduces_every_row()).then(|| run.control.rng(generators));
        let guide = goal.homogenized.map(|(series, _)| Guide::new(series));
        // A whole trace has to serve systems that are not regular.
        let prospects = Prospects::new(goal, run).filter(|_| tracing != Tracing::Whole);
        let grading = OnceCell::new();
        Self { goal, queued, pairs, ring: None, guide, prospects, degree: 0, is_degree_order, grading, rng, end: None }
    }

    /// The ring of the rows. The first call starts the hooks.
    fn started(&mut self, rows: Rows<'_>, run: &Run) -> Result<AnyRing, Stop> {
        if self.ring.is_none() && run.options.has_hooks() {
            let ring = self.ring.insert(rows.ring(self.goal.ring)?);
            let generators = (0..self.goal.generators.len() as u32).map(|index| rows.polynomial(ring, index));
            self.pairs.start(ring, &Vec::from_iter(generators), &run.control)?;
        }
        Ok(self.ring.as_ref().unwrap_or(self.goal.ring).clone())
    }

    /// The next batch that may give something, or `None` if the basis is complete.
    pub(super) fn select(&mut self, rows: Rows<'_>, run: &mut Run) -> Result<Option<Batch>, Stop> {
        let ring = self.started(rows, run)?;
        let found = rows.after(self.queued, &ring);
        while self.end.is_none()
            && let Some(pairs) = self.pairs.take(Portion::Batch, &found, run)?
        {
            let advice =
                self.guide.as_mut().map(|guide| guide.advise(&pairs, &self.pairs, &run.control)).transpose()?;
            match advice.unwrap_or(Advice::Reduce(None)) {
                Advice::Reduce(most) => {
                    let mut batch = self.batch(pairs, most, rows.shape, run);
                    if batch.pairs.is_empty() {
                        continue;
                    }
                    if let Some(ranking) = self.pairs.ranking(&found)? {
                        batch.reducers = ranking.into_iter().map(|index| batch.generators + index as u32).collect();
                    }
                    return Ok(Some(batch));
                }
                Advice::Skip => {}
                Advice::Stop => self.end = Some(End::Series),
            }
        }
        Ok(None)
    }

    /// The batch of these pairs, which give at most `most` new elements.
    fn batch(&mut self, pairs: Vec<Pair>, most: Option<usize>, shape: &Shape, run: &mut Run) -> Batch {
        let degree = pairs.iter().map(Pair::degree).fold(0, u64::max);
        self.degree = degree;
        let is_due = self.prospects.as_ref().is_some_and(|prospects| prospects.is_due(run));
        let bounds = is_due.then(|| self.bounds(degree, run)).flatten();
        let pending = (pairs.len() + self.pairs.pending_count()) as u64;
        run.control.report("F4", &[("degree", degree), ("pairs", pending), ("basis", self.pairs.len() as u64)]);

        let is_split = bounds.is_some() || pairs.len() >= PAIRS_TO_SPLIT || shape.monomials.len() >= MONOMIALS_TO_SHARE;
        let grading = is_split.then(|| grading(&self.grading, self.goal)).flatten();
        let classify = |pair: Pair| (grading.map_or(0, |grading| grading.class(pair.lcm())), pair);
        let mut pairs: Vec<_> = pairs.into_iter().map(classify).collect();
        if let Some(bounds) = &bounds {
            let complete = pairs.extract_if(.., |(class, _)| !bounds.contains_key(class));
            run.statistics.count_dropped("hilbert", complete.filter_map(|(_, pair)| pair.indices()).count() as u64);
        }
        if !pairs.is_empty() {
            run.statistics.highest_degree = run.statistics.highest_degree.max(degree);
        }
        run.statistics.pairs_reduced += pairs.iter().filter_map(|(_, pair)| pair.indices()).count() as u64;
        let rng = self.rng.as_ref().map(|rng| rng.derive(&(shape.elements.len(), run.statistics.pairs_reduced)));
        let method = Method { rng, most, ..Method::default() };
        Batch { pairs, generators: self.queued as u32, reducers: self.minimal(), method, bounds }
    }

    /// The Koszul bound for each class of a degree, while it holds.
    fn bounds(&mut self, degree: u64, run: &Run) -> Option<HashMap<u64, usize>> {
        let mut prospects = self.prospects.take()?;
        let bounds = prospects.bounds(degree, self.goal, &self.pairs, grading(&self.grading, self.goal), run)?;
        self.prospects = Some(prospects);
        Some(bounds)
    }

    /// After the last batch, sees whether the Koszul bound proves that no row was missed.
    pub(super) fn seek_proof(&mut self, run: &Run) {
        if self.end.is_none() && self.bounds(self.degree, run).is_some_and(|bounds| bounds.is_empty()) {
            self.end = Some(End::Series);
        }
    }

    /// Forms the pairs of the elements that a batch has added to the shape, and drops those that the criteria allow.
    pub(super) fn update(
        &mut self,
        rows: Rows<'_>,
        added: Range<u32>,
        batch: &Batch,
        run: &mut Run,
    ) -> Result<(), Stop> {
        debug_assert_eq!(added.start as usize, self.queued + self.pairs.len());
        let ring = self.started(rows, run)?;
        let found = rows.after(self.queued, &ring);
        let shape = rows.shape;
        let sugar = batch.pairs.iter().map(|(_, pair)| pair.sugar()).fold(0, u64::max);
        for element in added {
            let lead = shape.lead_exponents(element);
            let tail = if self.is_degree_order { &[] } else { shape.tail(element) };
            let samples = tail.iter().step_by(1 + tail.len() / SUGAR_SAMPLES);
            let degrees = samples.map(|&id| self.pairs.degree(&shape.monomials.exponents(id)));
            self.pairs.add(&lead, degrees.fold(sugar, u64::max), &found, &mut run.statistics)?;
            run.spend(cost::of_pair_update(self.pairs.len(), self.pairs.pending_count()))?;
            if lead.degree() != self.degree {
                self.prospects = None;
            }
            if lead.is_one() {
                self.end = Some(End::Unit);
            }
        }
        Ok(self.pairs.conclude(&found, run)?)
    }

    /// The elements of the shape whose leading monomials generate those of the basis so far.
    pub(super) fn minimal(&self) -> Vec<u32> {
        self.pairs.minimal().map(|index| (self.queued + index) as u32).collect()
    }

    /// Whether the basis is known to be complete, whatever luck the random combinations had.
    pub(super) fn is_proved(&self) -> bool {
        self.end.is_some()
    }
}

fn grading<'a>(cell: &'a OnceCell<Option<Grading>>, goal: Goal<'_>) -> Option<&'a Grading> {
    cell.get_or_init(|| Grading::of(goal.generators, goal.ring.variable_count())).as_ref()
}

impl Batch {
    /// How to reduce one of its tasks.
    pub(super) fn method_for(&self, task: &Task<'_>) -> Method {
        let rank = task.bound.filter(|&bound| bound == task.multiples.len());
        Method { rank, most: task.bound.or(self.method.most), ..self.method.clone() }
    }

    /// One task for each multidegree, the largest first.
    pub(super) fn tasks(&self) -> Vec<Task<'_>> {
        let mut tasks = BTreeMap::<u64, Task<'_>>::new();
        for (class, pair) in &self.pairs {
            let task = tasks.entry(*class).or_default();
            task.bound = self.bounds.as_ref().map(|bounds| bounds[class]);
            match pair.source {
                Source::Generator(index) => task.whole.push(index),
                Source::Elements { newer, older } => {
                    task.pairs.push((pair.lcm(), [older, newer].map(|index| self.generators + index)));
                }
            }
        }
        let mut tasks: Vec<_> = tasks.into_values().collect();
        tasks.order_by_key(|task| std::cmp::Reverse(task.pairs.len()));
        tasks
    }
}
