//! Minimal primes, by a tree of case distinctions that tries the cheap ones first.
//!
//! 1. An equation is solved for a variable, or split into its factors.
//! 2. A polynomial of the basis is split into its factors.
//! 3. The components on which a largest independent set stays independent are read off the generic fibre, as Gianni,
//!    Trager and Zacharias do; the others lie where a leading coefficient vanishes.
//!
//! The generic point of every component lies in one of the cases, and every prime found contains the ideal, so the
//! minimal ones among them are the answer. By Krull's theorem, r equations in n variables have no component of
//! dimension below n − r, which cuts off most degenerate cases.

use super::branch::{Branch, FACTORING_BUDGET};
use super::fibre::Fibre;
use super::pivot::Pivot;
use super::tools::{AnyIdeal, AnyPolynomial, Found, explore, has_parameters, moved, without_supersets};
use super::{direct, splitting};
use crate::Error;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use std::collections::BTreeSet;

/// The minimal primes of dimension at least `floor`, in the fixed order of components.
pub(super) fn minimal_primes(ideal: &AnyIdeal, floor: usize) -> Result<Vec<AnyIdeal>, Error> {
    if let Some(primes) = direct::monomial_primes(ideal, floor)? {
        return without_supersets(primes);
    }
    let mut root = Case { whole: ideal, branch: Branch::default(), solved: Vec::new(), floor };
    root.branch.require_zero(ideal.generators(), ideal.control())?;
    // Over k(t) a basis is too dear to be found again in each case, unless the equations have factors to offer.
    let is_finite = ideal.known_basis().is_some_and(|basis| basis.has_finite_quotient() && !basis.is_unit());
    let has_products = root.branch.equations.iter().any(|factors| factors.len() > 1);
    if has_parameters(ideal) && is_finite && floor == 0 && !has_products && root.branch.equations.len() > 1 {
        return without_supersets(splitting::maximal_ideals(ideal)?);
    }
    without_supersets(explore(root, ideal.control(), Case::examine)?)
}

#[derive(Clone)]
struct Case<'a> {
    whole: &'a AnyIdeal,
    branch: Branch,
    /// The equations that were solved to get here. Their variables no longer occur in the branch.
    solved: Vec<Pivot>,
    /// No component that is sought here has a smaller dimension.
    floor: usize,
}

impl Case<'_> {
    fn examine(mut self) -> Result<Found<Self>, Error> {
        let control = self.whole.control();
        let is_consistent = self.branch.simplify();
        let (unsolved, equations) = (self.unsolved(), self.branch.equations.len());
        self.floor = self.floor.max(unsolved.saturating_sub(equations));
        if !is_consistent || unsolved < self.floor + equations.min(1) {
            return Ok((vec![], vec![]));
        }
        let has_products = self.branch.equations.iter().any(|factors| factors.len() > 1);
        if equations <= 1 && !has_products {
            let prime = self.whole.with_generators(self.branch.equations.concat())?;
            return Ok((vec![], self.lift(vec![prime])?));
        }
        // A system that is probably finite is better left to linear algebra than made denser.
        let linear_only = has_products || equations >= self.occurring().len();
        if let Some(pivot) = Pivot::choose(&self.branch, linear_only) {
            let mut regular = self.with_branch(pivot.eliminate(&self.branch, control)?);
            let degenerate = self.with_branch(pivot.degenerate(&self.branch, control)?);
            regular.solved.push(pivot);
            return Ok((vec![regular, degenerate], vec![]));
        }
        match self.branch.split() {
            Some(cases) => Ok((cases.into_iter().map(|case| self.with_branch(case)).collect(), vec![])),
            None => self.examine_basis(),
        }
    }

    /// Continues with a basis, in the ring of the variables that still occur.
    fn examine_basis(mut self) -> Result<Found<Self>, Error> {
        let (ring, control) = (self.whole.ring(), self.whole.control());
        let names = self.occurring().into_iter().map(|variable| &ring.names()[variable]);
        let small = Ring::new(ring.field().clone(), names, Grevlex)?;
        let floor = self.floor.saturating_sub(self.unsolved() - small.variable_count());
        let nonzero: Vec<_> = self.branch.nonzero.iter().filter_map(|f| f.to_ring(&small).ok()).collect();
        let generators = moved(&self.branch.generators(self.whole)?, &small)?;
        let mut ideal = self.whole.hand_down(AnyIdeal::new(&small, generators)?).settled()?;
        for is_saturated in [false, true] {
            match ideal.dimension()? {
                dimension if dimension < Some(floor) => return Ok((vec![], vec![])),
                Some(0) => break,
                _ => {}
            }
            let basis = ideal.groebner_basis()?;
            if basis.normal_forms(&nonzero, control)?.iter().any(AnyPolynomial::is_zero) {
                return Ok((vec![], vec![]));
            }
            if self.branch.learn_factors(moved(basis, ring)?, FACTORING_BUDGET, control)? {
                return Ok((vec![self], vec![]));
            }
            if is_saturated || nonzero.is_empty() {
                break;
            }
            let saturated = ideal.saturate_in_turn(&nonzero)?;
            if saturated.equals(&ideal)? {
                break;
            }
            ideal = saturated;
        }
        self.examine_fibre(ideal, floor)
    }

    /// Takes the primes of a generic fibre, and leaves the components that it misses as new cases.
    fn examine_fibre(self, mut ideal: AnyIdeal, floor: usize) -> Result<Found<Self>, Error> {
        let (ring, control) = (self.whole.ring(), self.whole.control());
        let fibre = Fibre::of_largest_components(&ideal)?;
        let mut cases = Vec::new();
        for h in fibre.denominators()? {
            let saturated = ideal.saturate_in_turn([&h])?;
            if saturated.equals(&ideal)? {
                continue;
            }
            let mut missed = ideal.adjoin([h])?;
            if floor < fibre.parameters().len() && missed.dimension()? >= Some(floor) {
                missed = missed.saturate(&saturated)?;
            }
            if missed.dimension()? >= Some(floor) {
                let mut branch = Branch { nonzero: self.branch.nonzero.clone(), ..Branch::default() };
                branch.require_zero(&moved(missed.groebner_basis()?, ring)?, control)?;
                cases.push(self.with_branch(branch));
            }
            ideal = saturated;
        }
        let primes = splitting::primes(fibre.with_contraction(ideal))?;
        let primes = primes.iter().map(|prime| prime.to_ring(ring)).collect::<Result<_, _>>()?;
        Ok((cases, self.lift(primes)?))
    }

    /// The primes of the whole ideal's ring that belong to those of this case.
    fn lift(&self, primes: Vec<AnyIdeal>) -> Result<Vec<AnyIdeal>, Error> {
        let mut lifted = Vec::new();
        'primes: for mut prime in primes {
            for f in &self.branch.nonzero {
                if prime.contains(f)? {
                    continue 'primes;
                }
            }
            for pivot in self.solved.iter().rev() {
                let Some(next) = pivot.lift(&prime)? else { continue 'primes };
                prime = next;
            }
            lifted.push(prime.settled()?);
        }
        Ok(lifted)
    }

    fn with_branch(&self, branch: Branch) -> Self {
        Self { branch, solved: self.solved.clone(), ..*self }
    }

    fn unsolved(&self) -> usize {
        self.whole.ring().variable_count() - self.solved.len()
    }

    fn occurring(&self) -> BTreeSet<usize> {
        let polynomials = self.branch.equations.iter().flatten().chain(&self.branch.consequences);
        polynomials.flat_map(AnyPolynomial::used_variables).collect()
    }
}
