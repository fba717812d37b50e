//! Solving an equation a·x + b = 0 for a variable x that occurs in neither a nor b.
//!
//! Where a ≠ 0, putting −b/a for x is an isomorphism onto a set in fewer variables, so the components correspond:
//! a prime P without a belongs to the prime (P + ⟨a·x + b⟩) : a^∞. Where a = 0, also b = 0. Systems that describe a
//! construction step by step, as in geometry, fall apart this way without any large basis.

use super::branch::Branch;
use super::tools::{AnyIdeal, AnyPolynomial, irreducible_factors};
use crate::Error;
use nullstelle_control::Control;

/// The most terms a substitution may be estimated to make. Beyond it, a basis is the better way to eliminate.
const GROWTH_LIMIT: f64 = 300.0;

/// What a case distinction on the coefficient is reckoned to cost, in terms, for each of its terms.
const BRANCHING_COST: f64 = 20.0;

/// The equation `coefficient · variable + rest = 0`.
#[derive(Clone)]
pub(super) struct Pivot {
    variable: usize,
    coefficient: AnyPolynomial,
    rest: AnyPolynomial,
    /// The equation's position in its branch.
    position: usize,
}

impl Pivot {
    /// The cheapest pivot of a branch, if one is cheap. With `linear_only`, it may not raise any degree.
    pub fn choose(branch: &Branch, linear_only: bool) -> Option<Self> {
        let mut best: Option<(f64, Self)> = None;
        for (position, factors) in branch.equations.iter().enumerate() {
            let [f] = factors.as_slice() else { continue };
            for (variable, _) in f.degrees().into_iter().enumerate().filter(|(_, degree)| *degree == 1) {
                let rest = f.filter_terms(|monomial| monomial[variable] == 0);
                let pivot = Self { variable, coefficient: f.derivative(variable), rest, position };
                let growth = pivot.growth(branch);
                let is_harmless = f.degree() == Some(1) || (growth == 0.0 && pivot.coefficient.is_constant());
                if growth > GROWTH_LIMIT || (linear_only && !is_harmless) {
                    continue;
                }
                let is_unit = pivot.coefficient.is_constant() || branch.nonzero.contains(&pivot.coefficient.monic());
                let branching = if is_unit { 0 } else { pivot.coefficient.term_count() };
                let cost = if is_harmless { 0.0 } else { 1.0 + growth + BRANCHING_COST * branching as f64 };
                if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best = Some((cost, pivot));
                }
            }
        }
        best.map(|(_, pivot)| pivot)
    }

    /// The case a ≠ 0, without the variable.
    pub fn eliminate(&self, branch: &Branch, control: &Control) -> Result<Branch, Error> {
        let mut result = Branch::default();
        for factors in self.other_equations(branch) {
            if let Some(factors) = self.substitute_in_factors(factors, control)? {
                result.equations.push(factors);
            }
        }
        let (affected, kept) = branch.nonzero.iter().cloned().partition(|f| f.degree_in(self.variable) > 0);
        result.nonzero = kept;
        result.require_nonzero(&self.coefficient, control)?;
        // Forgetting a side condition only admits components that another branch finds too.
        for f in affected.iter().filter(|f| self.terms_after(f) <= GROWTH_LIMIT) {
            result.require_nonzero(&self.substitute(f, control)?, control)?;
        }
        Ok(result)
    }

    /// The case a = b = 0.
    pub fn degenerate(&self, branch: &Branch, control: &Control) -> Result<Branch, Error> {
        let mut result = branch.clone();
        result.equations.remove(self.position);
        result.require_zero([&self.coefficient], control)?;
        if result.simplify() {
            result.require_zero([&self.rest], control)?;
        }
        Ok(result)
    }

    /// The prime that belongs to one found after [`eliminate`](Self::eliminate), unless a vanishes on it.
    pub fn lift(&self, prime: &AnyIdeal) -> Result<Option<AnyIdeal>, Error> {
        let x = prime.ring().variable(self.variable);
        if self.coefficient.is_constant() {
            return Ok(Some(prime.adjoin([&self.coefficient * &x + &self.rest])?));
        }
        let (a, b) = (prime.normal_form(&self.coefficient)?, prime.normal_form(&self.rest)?);
        if a.is_zero() {
            return Ok(None);
        }
        let [_, a, b] = nullstelle_factor::gcd_with_cofactors(&a, &b, prime.control())?;
        let graph = prime.adjoin([&a * &x + &b])?;
        Ok(Some(graph.saturate_in_turn(&irreducible_factors(&a, prime.control())?)?))
    }

    fn other_equations<'a>(&self, branch: &'a Branch) -> impl Iterator<Item = &'a Vec<AnyPolynomial>> {
        branch.equations[..self.position].iter().chain(&branch.equations[self.position + 1..])
    }

    /// An estimate of the terms in the equations that the substitution changes.
    fn growth(&self, branch: &Branch) -> f64 {
        self.other_equations(branch).flatten().map(|f| self.terms_after(f)).sum()
    }

    fn terms_after(&self, f: &AnyPolynomial) -> f64 {
        let degree = f.degree_in(self.variable);
        if degree == 0 {
            return 0.0;
        }
        // The number of products of so many terms of g, in any order; beyond 64 factors it is 1 or far too large.
        let products = |g: &AnyPolynomial, count: u32| {
            let terms = g.term_count().max(1) as f64;
            (1..=count.min(64)).map(f64::from).fold(1.0, |n, k| n * (terms + k - 1.0) / k)
        };
        let exponents = f.monomials().map(|monomial| monomial[self.variable]);
        exponents.map(|e| products(&self.rest, e) * products(&self.coefficient, degree - e)).sum()
    }

    /// The factors of an equation after the substitution, or `None` if it then holds identically.
    fn substitute_in_factors(
        &self,
        factors: &[AnyPolynomial],
        control: &Control,
    ) -> Result<Option<Vec<AnyPolynomial>>, Error> {
        let (affected, mut result): (Vec<_>, Vec<_>) =
            factors.iter().cloned().partition(|f| f.degree_in(self.variable) > 0);
        for f in affected {
            let image = self.substitute(&f, control)?;
            if image.is_zero() {
                return Ok(None);
            }
            for factor in irreducible_factors(&image, control)? {
                if !result.contains(&factor) {
                    result.push(factor);
                }
            }
        }
        Ok(Some(result))
    }

    /// The numerator of f(−b/a).
    fn substitute(&self, f: &AnyPolynomial, control: &Control) -> Result<AnyPolynomial, Error> {
        let (degree, numerator) = (f.degree_in(self.variable), -&self.rest);
        let mut sum = f.ring().zero();
        for (exponent, part) in f.coefficients_in(self.variable) {
            let scale = self.coefficient.pow_with(degree - exponent, control)?;
            let power = numerator.pow_with(exponent, control)?.mul_with(&scale, control)?;
            sum += part.mul_with(&power, control)?;
        }
        Ok(sum)
    }
}
