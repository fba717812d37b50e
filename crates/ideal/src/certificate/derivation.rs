//! A record of reductions, from which cofactors follow.
//!
//! Each line is a multiple of an earlier polynomial, less multiples of others. Once a line is zero, substituting the lines
//! into it from the last to the first leaves a relation among the inputs. That is one polynomial for each line that
//! matters, where carrying cofactors along would take one for each line and generator.

use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_control::Control;
use nullstelle_field::{AnyElement, AnyField, Field, Kind};
use nullstelle_monomial::{Exponents, Monomial};
use nullstelle_poly::{Accumulator, Ring};
use std::collections::HashMap;

/// The position of the target. The generators follow it, and then the lines.
pub(super) const TARGET: usize = 0;
/// The work of taking a term and looking for its reducer, where adding a term is 1.
const STEP: u64 = 4;
/// How many times as much a term costs over an extension as over a prime field.
const EXTENSION_COST: u64 = 30;
/// A monomial in this many variables costs as much as a term with a short one.
const VARIABLES_PER_UNIT: u64 = 32;

/// That some polynomial lies in the ideal of some others, as far as it has been derived.
pub(super) struct Derivation {
    ring: Ring<AnyField>,
    polynomials: Vec<AnyPolynomial>,
    /// Each without its leading term.
    tails: Vec<AnyPolynomial>,
    lines: Vec<Line>,
    /// The terms that have been added, weighted by their cost.
    work: u64,
}

/// The monic polynomial `scale`·(`start` + Σ cᵢ·`steps`ᵢ), or zero.
struct Line {
    start: Multiple,
    steps: Vec<(AnyElement, Multiple)>,
    scale: AnyElement,
}

/// A monomial times the polynomial at a position.
#[derive(Clone)]
pub(super) struct Multiple {
    pub monomial: Monomial,
    pub position: usize,
}

impl Derivation {
    pub fn new(target: &AnyPolynomial, generators: &[AnyPolynomial]) -> Self {
        let polynomials: Vec<_> = [target].into_iter().chain(generators).cloned().collect();
        let tails = polynomials.iter().map(AnyPolynomial::reductum).collect();
        Self { ring: target.ring().clone(), polynomials, tails, lines: Vec::new(), work: 0 }
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// Counts work on so many monomials that was done beside the reductions.
    pub fn charge(&mut self, monomials: usize) {
        self.work += monomials as u64 * (1 + self.ring.variable_count() as u64 / VARIABLES_PER_UNIT);
    }

    pub fn polynomial(&self, position: usize) -> &AnyPolynomial {
        &self.polynomials[position]
    }

    /// The polynomial at a position, times 1.
    pub fn whole(&self, position: usize) -> Multiple {
        Multiple { monomial: Monomial::one(self.ring.variable_count()), position }
    }

    /// Adds the line that remains of `start` when each term is cancelled by the earlier line that `reducer` names for
    /// it, and returns its position.
    pub fn reduce(
        &mut self,
        start: Multiple,
        reducer: &mut dyn FnMut(&[u32]) -> Option<usize>,
        control: &Control,
    ) -> Result<usize, Error> {
        let field = self.ring.field();
        let coefficient_cost = if field.kind() == Kind::Other { EXTENSION_COST } else { 1 };
        let cost = coefficient_cost + self.ring.variable_count() as u64 / VARIABLES_PER_UNIT;
        let mut sum = Accumulator::new(&self.ring);
        sum.add_multiple(&field.one(), &start.monomial, &self.polynomials[start.position])?;
        let mut steps = Vec::new();
        let mut kept = Vec::new();
        while let Some((monomial, coefficient)) = sum.pop_leading() {
            control.check()?;
            let fitting = reducer(&monomial).and_then(|position| {
                let monomial = monomial.divided_by(self.polynomials[position].leading_monomial()?)?;
                Some(Multiple { monomial, position })
            });
            let Some(multiple) = fitting else {
                kept.push((monomial, coefficient));
                continue;
            };
            let factor = field.neg(&coefficient);
            let tail = &self.tails[multiple.position];
            sum.add_multiple(&factor, &multiple.monomial, tail)?;
            self.work += cost * (STEP + tail.term_count() as u64);
            steps.push((factor, multiple));
        }
        self.work += cost * STEP * (1 + kept.len() as u64);
        let scale = kept.first().map_or(field.one(), |lead| field.inv(&lead.1).expect("a term is not zero"));
        let remainder = self.ring.polynomial(kept)?.scale(&scale);
        self.tails.push(remainder.reductum());
        self.polynomials.push(remainder);
        self.lines.push(Line { start, steps, scale });
        Ok(self.polynomials.len() - 1)
    }

    /// Forgets the last line.
    pub fn retract(&mut self) {
        self.lines.pop();
        self.tails.pop();
        self.polynomials.pop();
    }

    /// The cofactors, if the last line is zero and descends from the target.
    pub fn cofactors(&self, control: &Control) -> Result<Option<Vec<AnyPolynomial>>, Error> {
        if self.lines.is_empty() || !self.polynomials.last().is_some_and(AnyPolynomial::is_zero) {
            return Ok(None);
        }
        let field = self.ring.field();
        let mut weights: Vec<_> = self.polynomials.iter().map(|_| Accumulator::new(&self.ring)).collect();
        weights.last_mut().expect("there is a target").add(&self.ring.one())?;
        for line in self.lines.iter().rev() {
            let weight = weights.pop().expect("one for each line").finish().scale(&line.scale);
            if weight.is_zero() {
                continue;
            }
            weights[line.start.position].add_multiple(&field.one(), &line.start.monomial, &weight)?;
            for (factor, multiple) in &line.steps {
                control.check()?;
                weights[multiple.position].add_multiple(factor, &multiple.monomial, &weight)?;
            }
        }
        let relation: Vec<_> = weights.into_iter().map(Accumulator::finish).collect();
        let scale = relation[TARGET].as_constant().and_then(|weight| field.inv(&field.neg(&weight)));
        Ok(scale.map(|scale| relation[TARGET + 1..].iter().map(|h| h.scale(&scale)).collect()))
    }

    /// The lines that the last one rests on, carried out on other inputs with the same monomials.
    pub fn replay(
        &self,
        target: &AnyPolynomial,
        generators: &[AnyPolynomial],
        control: &Control,
    ) -> Result<Self, Error> {
        let mut replay = Self::new(target, generators);
        let inputs = replay.polynomials.len();
        let mut moved = Vec::from_iter(0..self.polynomials.len());
        for position in self.needed().into_iter().filter(|&position| position >= inputs) {
            let line = &self.lines[position - inputs];
            let mut reducers = HashMap::new();
            for (_, step) in &line.steps {
                let lead = self.polynomials[step.position].leading_monomial().expect("a reducer is not zero");
                reducers.insert(step.monomial.times(lead)?, moved[step.position]);
            }
            let start = Multiple { position: moved[line.start.position], ..line.start.clone() };
            moved[position] = replay.reduce(start, &mut |monomial| reducers.get(monomial).copied(), control)?;
        }
        Ok(replay)
    }

    /// The positions that the last line rests on, ascending.
    fn needed(&self) -> Vec<usize> {
        let count = self.polynomials.len();
        let mut is_needed = vec![false; count];
        is_needed[count - 1] = true;
        for (position, line) in (0..count).rev().zip(self.lines.iter().rev()) {
            if is_needed[position] {
                is_needed[line.start.position] = true;
                line.steps.iter().for_each(|(_, step)| is_needed[step.position] = true);
            }
        }
        (0..count).filter(|&position| is_needed[position]).collect()
    }
}
