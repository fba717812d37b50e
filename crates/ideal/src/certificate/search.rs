//! Buchberger's algorithm, on record, until a target has been reduced to zero.
//!
//! Each element has a degree, which bounds that of the products hᵢfᵢ that it is a sum of. Working degree by degree, and
//! never with a reducer of a higher one, computes a basis of the homogenized generators. So the target vanishes in
//! the least degree in which it has cofactors, and nothing above that is computed. The polynomials stay affine: only
//! pairs and reducers are chosen by the homogenized leading monomials.

use super::derivation::{Derivation, Multiple, TARGET};
use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Kind};
use nullstelle_groebner::{Completion, Options, Pair};
use nullstelle_monomial::{Error::Overflow, Exponents, Grevlex, Monomial, OrderBy};
use nullstelle_poly::{Divisors, Ring};

/// With this many pairs in a degree, it pays to let F4 count how many of them give something new.
const PAIRS_FOR_MATRIX: usize = 16;

/// Where a search gives up.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub degree: u64,
    pub work: u64,
}

impl Bounds {
    pub const NONE: Self = Self { degree: u32::MAX as u64, work: u64::MAX };
}

/// A derivation, which ends in zero if the target is a member within the bounds. The ring's order is grevlex.
pub(super) fn search(
    target: &AnyPolynomial,
    generators: &[AnyPolynomial],
    bounds: Bounds,
    control: &Control,
) -> Result<Derivation, Error> {
    let mut search = Search::new(target, generators, bounds, control)?;
    search.run(generators)?;
    Ok(search.derivation)
}

struct Search {
    derivation: Derivation,
    homogeneous: Ring<AnyField>,
    completion: Completion,
    /// The homogenized leading monomial of each element, and its position in the derivation.
    leads: Divisors<AnyField>,
    positions: Vec<usize>,
    /// The latest elements, homogenized. Their pairs have a higher degree, and are not made until that is needed.
    unpaired: Vec<AnyPolynomial>,
    /// The position of what is left of the target, and its degree.
    rest: usize,
    rest_degree: u64,
    bounds: Bounds,
    control: Control,
}

impl Search {
    fn new(
        target: &AnyPolynomial,
        generators: &[AnyPolynomial],
        bounds: Bounds,
        control: &Control,
    ) -> Result<Self, Error> {
        let ring = target.ring();
        let homogeneous =
            Ring::new(ring.field().clone(), ring.names().iter().chain(&ring.fresh_names("h", 1)), Grevlex)?;
        // The record needs the default pairs, and what F4 guesses is checked with the cofactors.
        let control = control.guessing().with_setting(Options::new());
        Ok(Self {
            derivation: Derivation::new(target, generators),
            completion: Completion::new(&homogeneous, &[], &control)?,
            leads: Divisors::new(&homogeneous, [])?,
            positions: Vec::new(),
            unpaired: Vec::new(),
            rest: TARGET,
            rest_degree: target.degree().unwrap_or(0),
            homogeneous,
            bounds,
            control,
        })
    }

    fn run(&mut self, generators: &[AnyPolynomial]) -> Result<(), Error> {
        let sized = generators.iter().zip(TARGET + 1..).filter_map(|(f, at)| Some((f.degree()?, f.term_count(), at)));
        let mut waiting: Vec<_> = sized.collect();
        waiting.order_by(|a, b| b.cmp(a));
        while !self.is_over() {
            self.make_pairs()?;
            let of_pairs = self.completion.pending().iter().map(Pair::degree).min();
            let next = of_pairs.into_iter().chain(waiting.last().map(|generator| generator.0)).min();
            let Some(degree) = next.filter(|&degree| degree <= self.bounds.degree) else {
                self.reduce_target(self.bounds.degree)?;
                break;
            };
            self.reduce_target(degree.saturating_sub(1))?;
            while !self.is_over()
                && let Some((_, _, position)) = waiting.pop_if(|generator| generator.0 == degree)
            {
                self.adjoin(self.derivation.whole(position), None, degree)?;
            }
            self.make_pairs()?;
            self.reduce_pairs(degree)?;
        }
        Ok(())
    }

    fn is_over(&self) -> bool {
        self.derivation.polynomial(self.rest).is_zero() || self.derivation.work() > self.bounds.work
    }

    fn make_pairs(&mut self) -> Result<(), Error> {
        for element in std::mem::take(&mut self.unpaired) {
            self.derivation.charge(self.completion.basis().len());
            if self.is_over() {
                break;
            }
            self.completion.insert(&element)?;
        }
        Ok(())
    }

    fn reduce_pairs(&mut self, degree: u64) -> Result<(), Error> {
        if self.is_over() || self.completion.pending().iter().all(|pair| pair.degree() != degree) {
            return Ok(());
        }
        let pairs = self.completion.select_batch()?.unwrap_or_default();
        self.control.report("certificate", &[("degree", degree), ("pairs", pairs.len() as u64)]);
        // A bounded search must not do work that it cannot count.
        let has_kernel = matches!(self.homogeneous.field().kind(), Kind::WordPrime(_));
        let asks_matrix = has_kernel && self.bounds.work == u64::MAX && pairs.len() >= PAIRS_FOR_MATRIX;
        let mut missing = if asks_matrix { self.completion.reduce_matrix(&pairs, &[])?.len() } else { pairs.len() };
        for pair in &pairs {
            if missing == 0 || self.is_over() {
                break;
            }
            let (older, newer) = pair.indices().expect("generators are inserted, and do not wait as pairs");
            let (_, lcm) = pair.lcm().split_last().expect("the homogenizing variable");
            let position = self.positions[newer];
            let lead = self.derivation.polynomial(position).leading_monomial().expect("an element is not zero");
            let start = Multiple { monomial: lcm.colon(lead), position };
            missing -= usize::from(self.adjoin(start, Some(self.positions[older]), degree)?);
        }
        Ok(())
    }

    /// Reduces `start`, first by its partner in a pair. Returns whether that gave a new element.
    fn adjoin(&mut self, start: Multiple, partner: Option<usize>, degree: u64) -> Result<bool, Error> {
        let position = self.reduce(start, partner, degree)?;
        let element = self.derivation.polynomial(position);
        let Some(own_degree) = element.degree() else {
            self.derivation.retract();
            return Ok(false);
        };
        let count = self.homogeneous.variable_count();
        let raise = Monomial::power(count, count - 1, u32::try_from(degree - own_degree).map_err(|_| Overflow)?);
        let element = element.homogenize(&self.homogeneous)?.mul_term(&self.homogeneous.field().one(), &raise)?;
        self.leads.push(self.homogeneous.monomial(element.leading_monomial().expect("it is not zero"))?)?;
        self.positions.push(position);
        self.unpaired.push(element);
        self.reduce_target(degree)?;
        Ok(true)
    }

    /// Reduces what is left of the target, and raises its degree only when it has to, up to `limit`.
    fn reduce_target(&mut self, limit: u64) -> Result<(), Error> {
        while let Some(lead) = self.derivation.polynomial(self.rest).leading_monomial() {
            let is_reducible = |degree| self.leads.find(&homogenized(lead, degree)).is_some();
            let mut enough = limit.max(self.rest_degree);
            if !is_reducible(enough) {
                break;
            }
            let mut least = self.rest_degree;
            while least < enough {
                let middle = least.midpoint(enough);
                if is_reducible(middle) { enough = middle } else { least = middle + 1 }
            }
            self.rest_degree = least;
            self.rest = self.reduce(self.derivation.whole(self.rest), None, least)?;
        }
        Ok(())
    }

    fn reduce(&mut self, start: Multiple, mut partner: Option<usize>, degree: u64) -> Result<usize, Error> {
        let find = |monomial: &[u32]| Some(self.positions[self.leads.find(&homogenized(monomial, degree))?]);
        self.derivation.reduce(start, &mut |monomial| partner.take().or_else(|| find(monomial)), &self.control)
    }
}

fn homogenized(monomial: &[u32], degree: u64) -> Monomial {
    let missing = u32::try_from(degree.saturating_sub(monomial.degree())).unwrap_or(u32::MAX);
    monomial.iter().copied().chain([missing]).collect()
}
