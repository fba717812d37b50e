//! Buchberger's algorithm over k(t), in k\[t\]\[x\], on [`rows`](super::rows) that are known up to a unit of k(t).

use std::sync::Arc;

use nullstelle_monomial::{Exponents, Monomial, MonomialIdeal, OrderBy};

use super::race::Meter;
use super::rows::{Combination, Primitive, Row, remove_content, shifted, size};
use super::system::System;
use crate::erased::{AnyPolynomial, AnyRing};
use crate::pairs::{Contents, PairSet, Portion, Source, is_led_by_plain_degree};
use crate::run::Stop;
use crate::{Pair, Sugar};

/// The content is removed in mid-reduction once the row is this many times its last size.
const SWELL: u64 = 3;

pub(super) fn basis(system: &System, meter: &mut dyn Meter) -> Result<Primitive, Stop> {
    let (ring, run) = (&system.ring, meter.run());
    let mut pairs = PairSet::new(ring.order(), ring.variable_count(), &run.options, Arc::new(Sugar));
    if run.options.has_hooks() {
        pairs.start(ring, &Vec::from_iter(system.rows.iter().map(|row| system.polynomial(row))), &run.control)?;
    }
    let mut basis = Vec::new();
    for (index, row) in system.rows.iter().enumerate() {
        let sugar = row.iter().map(|(m, _)| pairs.degree(m)).max().unwrap_or(0);
        if index + system.known < system.rows.len() {
            pairs.queue_generator(index, &row[0].0, sugar);
        } else {
            pairs.insert_known(&row[0].0, sugar);
            basis.push((size(row), row.clone()));
        }
    }
    let mut state = State { system, basis, ranking: None, contents: Vec::new(), pairs, meter };
    while let Some(taken) = state.pairs.take(Portion::One, &Rows(system, &state.basis), state.meter.run())? {
        let pair = &taken[0];
        state.ranking = state.pairs.ranking(&Rows(system, &state.basis))?;
        let (row, mut sugar) = (state.s_polynomial(pair)?, pair.sugar());
        let row = state.reduce(row, 0, &mut sugar)?;
        state.count(pair, row.is_empty())?;
        let lead = row.first().map(|(lead, _)| lead.clone());
        if let Some(lead) = &lead {
            state.basis.push((size(&row), row));
            state.pairs.add(lead, sugar, &Rows(system, &state.basis), &mut state.meter.run().statistics)?;
        }
        state.pairs.conclude(&Rows(system, &state.basis), state.meter.run())?;
        if let Some(lead) = lead
            && (lead.is_one() || state.meets_koszul_bound()?)
        {
            break;
        }
    }
    state.ranking = None;
    state.interreduce()
}

/// The basis as the hooks see it.
struct Rows<'a>(&'a System<'a>, &'a [(u64, Row)]);

impl Contents for Rows<'_> {
    fn ring(&self) -> &AnyRing {
        &self.0.ring
    }

    fn term_count(&self, element: usize) -> usize {
        self.1[element].1.len()
    }

    fn polynomial(&self, element: usize) -> AnyPolynomial {
        self.0.polynomial(&self.1[element].1).monic()
    }
}

struct State<'a> {
    system: &'a System<'a>,
    /// Each element after its size.
    basis: Vec<(u64, Row)>,
    /// The elements as a plugin prefers them for reducing.
    ranking: Option<Vec<usize>>,
    contents: Vec<AnyPolynomial>,
    pairs: PairSet,
    meter: &'a mut dyn Meter,
}

impl State<'_> {
    fn s_polynomial(&mut self, pair: &Pair) -> Result<Row, Stop> {
        match pair.source {
            Source::Generator(index) => Ok(self.system.rows[index as usize].clone()),
            Source::Elements { newer, older } => {
                let row = &self.basis[newer as usize].1;
                let shift = pair.lcm().colon(&row[0].0);
                let raised = row.iter().map(|(m, c)| Ok((m.times(&shift)?, c.clone())));
                self.cancel_term(raised.collect::<Result<_, Stop>>()?, 0, older as usize)
            }
        }
    }

    /// Whether the leading monomials have the Hilbert series of a regular sequence of the generators' degrees, while no
    /// row has fallen in degree. The basis is then complete, as `f4/koszul.rs` shows. That spares the last pairs, whose
    /// coefficients are the longest.
    fn meets_koszul_bound(&mut self) -> Result<bool, Stop> {
        let System { ring, rows, known, .. } = self.system;
        let count = ring.variable_count();
        let run = self.meter.run();
        let is_plain = !run.options.has_hooks() && *known == 0 && is_led_by_plain_degree(ring.order(), count);
        let has_fallen = (0..self.pairs.len()).any(|element| self.pairs.surplus(element) > 0);
        if !is_plain || has_fallen || rows.len() > count || self.pairs.pending_count() == 0 {
            return Ok(false);
        }
        let power = |(x, row): (usize, &Row)| Some(Monomial::power(count, x, row[0].0.degree().try_into().ok()?));
        let Some(powers) = rows.iter().enumerate().map(power).collect::<Option<Vec<_>>>() else { return Ok(false) };
        let regular = MonomialIdeal::new(count, powers)?.hilbert_series(&run.control)?;
        let leads = MonomialIdeal::new(count, self.pairs.minimal().map(|element| self.pairs.lead(element)))?;
        Ok(leads.hilbert_series(&run.control)?.numerator() == regular.numerator())
    }

    fn count(&mut self, pair: &Pair, vanished: bool) -> Result<(), Stop> {
        let (run, pending) = (self.meter.run(), self.pairs.pending_count() as u64);
        run.statistics.pairs_reduced += u64::from(pair.indices().is_some());
        run.statistics.zero_reductions += u64::from(vanished && pair.indices().is_some());
        run.statistics.highest_degree = run.statistics.highest_degree.max(pair.degree());
        run.control.report("fraction-free Buchberger", &[("degree", pair.degree()), ("pairs", pending)]);
        self.meter.charge(pending)
    }

    /// The primitive normal form of a row, leaving the terms before `position` standing.
    fn reduce(&mut self, mut row: Row, mut position: usize, sugar: &mut u64) -> Result<Row, Stop> {
        let (recorded, mut settled_size) = (self.contents.len(), size(&row));
        while let Some((monomial, _)) = row.get(position) {
            let fits = |&i: &usize| self.pairs.lead(i).divides(monomial);
            let cost = |&i: &usize| self.basis[i].0 * self.basis[i].1[0].1.term_count() as u64;
            let reducer = match &self.ranking {
                Some(ranking) => ranking.iter().copied().find(fits),
                None => (0..self.basis.len()).filter(fits).min_by_key(cost),
            };
            let Some(reducer) = reducer else {
                position += 1;
                continue;
            };
            *sugar = (*sugar).max(self.pairs.degree(monomial) + self.pairs.surplus(reducer));
            row = self.cancel_term(row, position, reducer)?;
            self.meter.run().statistics.division_steps += 1;
            if size(&row) > SWELL * settled_size {
                row = self.primitive(row)?;
                settled_size = size(&row);
            }
        }
        if row.is_empty() {
            self.contents.truncate(recorded);
        }
        self.primitive(row)
    }

    /// The least combination of the row and a multiple of the reducer without this term.
    fn cancel_term(&mut self, mut row: Row, position: usize, reducer: usize) -> Result<Row, Stop> {
        let ((lead, leading), tail) = self.basis[reducer].1.split_first().expect("an element is not zero");
        let (monomial, coefficient) = row.remove(position);
        let step = Combination::cancelling(&coefficient, leading, self.meter)?;
        step.of(row, shifted(tail, &monomial.colon(lead))?, self.system.ring.order(), self.meter)
    }

    fn primitive(&mut self, mut row: Row) -> Result<Row, Stop> {
        self.contents.extend(remove_content(&mut row, self.meter)?);
        Ok(row)
    }

    /// Reduces the tails from the lowest element up, so that each is reduced by finished ones.
    fn interreduce(mut self) -> Result<Primitive, Stop> {
        let wanted = |&i: &usize| self.pairs.lead(i)[..self.system.dropped].is_one();
        let mut minimal: Vec<usize> = self.pairs.minimal().filter(wanted).collect();
        minimal.order_by(|&a, &b| self.system.ring.order().compare(self.pairs.lead(a), self.pairs.lead(b)));
        for &index in &minimal {
            let row = self.reduce(self.basis[index].1.clone(), 1, &mut 0)?;
            self.basis[index] = (size(&row), row);
        }
        let rows = minimal.iter().map(|&index| std::mem::take(&mut self.basis[index].1)).collect();
        Ok(Primitive { rows, contents: self.contents })
    }
}
