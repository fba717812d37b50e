//! The leading monomials of a growing basis, and its pending pairs.

use super::criteria::minimal_partners;
use super::hooks::{Hook, Hooks};
use super::partial::Unseen;
use super::store::{Leads, Pending, Powers};
use super::{Choice, Contents, Pair, PartialBasis, Reduction, Source, Start, Strategy, Update};
use crate::erased::{AnyPolynomial, AnyRing};
use crate::options::Options;
use crate::run::Run;
use crate::uses::Part;
use crate::{Error, Statistics, Step};
use nullstelle_control::Control;
use nullstelle_monomial::{Exponents, Grevlex, Grlex, Lex, Order};
use std::sync::Arc;

/// An algorithm that heeds the options calls `start`, and then `take`, `ranking`, `add` and `conclude` in a loop.
pub(crate) struct PairSet {
    order: Order,
    options: Options,
    hooks: Hooks,
    leads: Leads,
    pending: Pending,
    partners: Vec<usize>,
    /// The pairs being reduced, if some hook is to hear how that ends.
    taken: Option<Taken>,
}

struct Taken {
    pairs: Vec<Pair>,
    /// The length of the basis and the allowance of the run when they were taken.
    length: usize,
    allowance: u64,
}

/// How many pairs an algorithm reduces at once.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Portion {
    One,
    Batch,
}

/// The positive weights that an order compares first, if it has such.
pub(crate) fn degree_weights(order: &Order, variable_count: usize) -> Option<Vec<i64>> {
    if order.is::<Grevlex>() || order.is::<Grlex>() || variable_count <= 1 {
        return Some(vec![1; variable_count]);
    }
    let first_row = if order.is::<Lex>() { None } else { order.matrix(variable_count)?.into_iter().next() };
    // Huge weights only approximate an elimination, and as a degree they would put each pair in a batch of its own.
    first_row.filter(|row| row.iter().all(|weight| (1..1 << 10).contains(weight)))
}

/// Whether those weights are all 1.
pub(crate) fn is_led_by_plain_degree(order: &Order, variable_count: usize) -> bool {
    degree_weights(order, variable_count).is_some_and(|weights| weights.iter().all(|&weight| weight == 1))
}

impl PairSet {
    /// An empty set. `fallback` is the strategy if the options name none.
    pub(crate) fn new(order: &Order, width: usize, options: &Options, fallback: Arc<dyn Strategy>) -> Self {
        let weights = degree_weights(order, width).unwrap_or_else(|| vec![1; width]);
        Self {
            order: order.clone(),
            options: options.clone(),
            hooks: Hooks::new(options, fallback),
            leads: Leads { width, weights, ..Leads::default() },
            pending: Pending::default(),
            partners: Vec::new(),
            taken: None,
        }
    }

    /// Tells the hooks that a run starts. It can be left out if the options have none.
    pub(crate) fn start(
        &mut self,
        ring: &AnyRing,
        generators: &[AnyPolynomial],
        control: &Control,
    ) -> Result<(), Error> {
        self.options.uses.record(Part::Reducer);
        self.hooks.start(&Start { ring, generators, control })
    }

    pub(crate) fn view<'a>(&'a self, contents: &'a dyn Contents) -> PartialBasis<'a> {
        PartialBasis::new(&self.leads, contents)
    }

    pub(crate) fn degree(&self, monomial: &[u32]) -> u64 {
        self.leads.degree(monomial)
    }

    pub(crate) fn lead(&self, element: usize) -> &[u32] {
        self.leads.get(element)
    }

    pub(crate) fn powers(&self, element: usize) -> &Powers {
        &self.leads.powers[element]
    }

    /// The minimal generators of the quotient of the earlier leading monomials by this one. None of those is redundant.
    pub(crate) fn colon(&self, element: usize) -> Vec<Powers> {
        let excess = |partner| self.leads.excess(partner, self.lead(element)).map(|(x, e)| (x as u32, e)).collect();
        minimal_partners(&self.leads, element, 0..element).into_iter().map(excess).collect()
    }

    pub(crate) fn surplus(&self, element: usize) -> u64 {
        self.leads.surplus[element]
    }

    /// The elements whose leading monomials are the minimal generators of all, ascending.
    pub(crate) fn minimal(&self) -> impl Iterator<Item = usize> {
        (0..self.leads.surplus.len()).filter(|&element| !self.leads.redundant[element])
    }

    pub(crate) fn len(&self) -> usize {
        self.leads.surplus.len()
    }

    pub(crate) fn pending(&self) -> &[Pair] {
        &self.pending.pairs
    }

    pub(crate) fn pending_count(&self) -> usize {
        self.pending.pairs.len()
    }

    pub(crate) fn queue_generator(&mut self, index: usize, lead: &[u32], sugar: u64) {
        self.pending.push(Pair {
            source: Source::Generator(index as u32),
            lcm: lead.into(),
            degree: self.degree(lead),
            sugar,
        });
    }

    /// Adds an element of a reduced basis, which forms no pairs with the others. That basis has to come first.
    pub(crate) fn insert_known(&mut self, lead: &[u32], sugar: u64) {
        self.leads.surplus.push(sugar.saturating_sub(self.degree(lead)));
        self.leads.exponents.extend_from_slice(lead);
        self.leads.powers.push((0..).zip(lead.iter().copied()).filter(|&(_, exponent)| exponent > 0).collect());
        self.leads.masks.push(lead.mask());
        self.leads.redundant.push(false);
    }

    /// Like [`add`](Self::add), for a set with the default options.
    pub(crate) fn insert(&mut self, lead: &[u32], sugar: u64, statistics: &mut Statistics) {
        assert!(!self.options.has_hooks(), "hooks need the contents");
        self.add(lead, sugar, &Unseen, statistics).expect("the built-in criteria cannot fail");
    }

    /// Adds a basis element, which `contents` already has, and those of its pairs that the criteria keep.
    pub(crate) fn add(
        &mut self,
        lead: &[u32],
        sugar: u64,
        contents: &dyn Contents,
        statistics: &mut Statistics,
    ) -> Result<(), Error> {
        let newest = self.leads.surplus.len();
        self.insert_known(lead, sugar);
        self.partners.clear();
        self.partners.extend(0..newest);
        statistics.pairs_made += newest as u64;
        self.apply_criteria(contents, statistics)?;
        for &older in &self.partners {
            let lcm = self.leads.get(older).lcm(lead);
            let degree = self.degree(&lcm);
            let source = Source::Elements { newer: newest as u32, older: older as u32 };
            self.pending.push(Pair {
                source,
                lcm,
                degree,
                sugar: degree + self.leads.surplus[older].max(self.leads.surplus[newest]),
            });
        }
        self.mark_redundant(newest);
        Ok(())
    }

    fn apply_criteria(&mut self, contents: &dyn Contents, statistics: &mut Statistics) -> Result<(), Error> {
        let Self { leads, partners, pending, hooks, options, .. } = self;
        for Hook { rule: criterion, state } in &mut hooks.criteria {
            let log = options.steps.as_ref().map(|_| Vec::new());
            let basis = PartialBasis::new(leads, contents);
            let mut update = Update { leads, basis, partners, pending, dropped: 0, log };
            criterion.apply(&mut update);
            if let Some(state) = state {
                state.apply(&mut update)?;
            }
            statistics.count_dropped(criterion.name(), update.dropped);
            if let (Some(observer), Some(mut log)) = (&options.steps, update.log) {
                log.sort_unstable();
                log.into_iter().for_each(|pair| observer(&Step::Dropped { pair, criterion: criterion.name() }));
            }
        }
        Ok(())
    }

    fn mark_redundant(&mut self, newest: usize) {
        let mask = self.leads.masks[newest];
        for older in 0..newest {
            let common = self.leads.masks[older] & mask;
            if (common == mask || common == self.leads.masks[older]) && !self.leads.redundant[older] {
                if self.lead(newest).divides(self.lead(older)) {
                    self.leads.redundant[older] = true;
                } else if self.lead(older).divides(self.lead(newest)) {
                    self.leads.redundant[newest] = true;
                }
            }
        }
    }

    /// Removes the next pairs to reduce: those that the strategy chooses and no criterion then drops.
    pub(crate) fn take(
        &mut self,
        portion: Portion,
        contents: &dyn Contents,
        run: &mut Run,
    ) -> Result<Option<Vec<Pair>>, Error> {
        if !self.hooks.have_state() {
            return Ok(self.select_portion(portion));
        }
        while self.pending_count() > 0 {
            run.control.check()?;
            let chosen = self.choose(portion, contents)?;
            let pairs = self.sift(chosen, contents, &mut run.statistics)?;
            if !pairs.is_empty() {
                self.taken = Some(Taken { pairs: pairs.clone(), length: self.len(), allowance: run.allowance() });
                return Ok(Some(pairs));
            }
        }
        Ok(None)
    }

    /// All elements, the preferred reducers first, if the options name a reducer.
    pub(crate) fn ranking(&mut self, contents: &dyn Contents) -> Result<Option<Vec<usize>>, Error> {
        self.hooks.rank(&PartialBasis::new(&self.leads, contents))
    }

    /// Tells the hooks that the pairs last taken gave the elements added since.
    pub(crate) fn conclude(&mut self, contents: &dyn Contents, run: &Run) -> Result<(), Error> {
        let Some(Taken { pairs, length, allowance }) = self.taken.take() else { return Ok(()) };
        let basis = PartialBasis::new(&self.leads, contents);
        self.hooks.tell(&Reduction { pairs: &pairs, basis, first_added: length, work: allowance - run.allowance() })
    }

    /// Removes what the strategy chooses from the pending pairs, of which there are some.
    fn choose(&mut self, portion: Portion, contents: &dyn Contents) -> Result<Vec<Pair>, Error> {
        let basis = PartialBasis::new(&self.leads, contents);
        let choice = Choice { pending: &self.pending.pairs, basis, is_batch: portion == Portion::Batch };
        let mut positions = self.hooks.choose(&choice)?;
        if positions.is_empty() {
            return Ok(self.select_portion(portion).expect("a pair is pending"));
        }
        let chosen = positions.iter().map(|&position| self.pending.pairs[position].clone()).collect();
        // A removal moves the last pair, so they go from the back.
        positions.sort_unstable();
        for position in positions.into_iter().rev() {
            self.pending.remove(position);
        }
        Ok(chosen)
    }

    /// Those of the selected pairs that no criterion drops at the last moment.
    fn sift(
        &mut self,
        mut pairs: Vec<Pair>,
        contents: &dyn Contents,
        statistics: &mut Statistics,
    ) -> Result<Vec<Pair>, Error> {
        let basis = PartialBasis::new(&self.leads, contents);
        for Hook { rule: criterion, state } in &mut self.hooks.criteria {
            let Some(state) = state else { continue };
            for pair in std::mem::take(&mut pairs) {
                if let Some(indices) = pair.indices()
                    && state.is_unnecessary(&pair, &basis)?
                {
                    statistics.count_dropped(criterion.name(), 1);
                    if let Some(observer) = &self.options.steps {
                        observer(&Step::Dropped { pair: indices, criterion: criterion.name() });
                    }
                } else {
                    pairs.push(pair);
                }
            }
        }
        Ok(pairs)
    }

    fn select_portion(&mut self, portion: Portion) -> Option<Vec<Pair>> {
        match portion {
            Portion::One => self.select().map(|pair| vec![pair]),
            Portion::Batch => self.select_batch(),
        }
    }

    /// Removes the pair that the strategy's comparison puts first.
    fn select(&mut self) -> Option<Pair> {
        let pairs = &self.pending.pairs;
        let precedence =
            |a: &Pair, b: &Pair| self.hooks.strategy.rule.compare(a, b, &self.order).then(a.source.cmp(&b.source));
        let best = (0..pairs.len()).min_by(|&a, &b| precedence(&pairs[a], &pairs[b]))?;
        Some(self.pending.remove(best))
    }

    /// Removes the first pair and all that join it in one matrix.
    pub(crate) fn select_batch(&mut self) -> Option<Vec<Pair>> {
        let mut batch = vec![self.select()?];
        for position in (0..self.pending_count()).rev() {
            if self.hooks.strategy.rule.joins(&batch[0], &self.pending.pairs[position]) {
                batch.push(self.pending.remove(position));
            }
        }
        Some(batch)
    }
}
