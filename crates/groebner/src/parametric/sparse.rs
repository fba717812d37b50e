//! A homogeneous polynomial from its values at the powers γ¹, γ², … of a random point.
//!
//! The values are Σ c·(γᵉ)ʲ over the terms c·tᵉ. With as many values as possible terms, that is a
//! Vandermonde system. A sparse polynomial needs only twice as many values as it has terms: the
//! numbers γᵉ are the roots of the sequence's recurrence (Ben-Or and Tiwari).

use hashbrown::HashSet;
use nullstelle_factor::univariate::roots;
use nullstelle_modular::sequence::{for_each_lagrange, invert_all, shortest_recurrence, vanishing};
use nullstelle_monomial::{Exponents, Monomial};

use super::ground::Values;
use super::line::Dense;
use crate::cost;
use crate::run::{Run, Stop};

/// What is known of the monomials of a polynomial.
#[derive(Clone, Debug)]
pub(super) enum Support {
    /// The degree in each variable.
    Within(Vec<u32>),
    /// The monomials of each degree, from another prime.
    Known(Vec<Vec<Monomial>>),
}

pub(super) type Terms = Vec<(Monomial, u64)>;

impl Support {
    pub fn of<'a>(monomials: impl Iterator<Item = &'a [u32]>, degree: usize) -> Self {
        let mut by_degree = vec![Vec::new(); degree + 1];
        monomials.for_each(|monomial| by_degree[monomial.degree() as usize].push(monomial.into()));
        Self::Known(by_degree)
    }

    /// The number of possible monomials of a degree.
    pub fn count(&self, degree: usize) -> u64 {
        match self {
            Self::Known(by_degree) => by_degree[degree].len() as u64,
            Self::Within(bounds) => {
                let mut counts: Vec<u64> = (0..=degree).map(|d| u64::from(d == 0)).collect();
                for &bound in bounds {
                    for d in (0..=degree).rev() {
                        counts[d] =
                            counts[d.saturating_sub(bound as usize)..=d].iter().fold(0, |a, &b| b.saturating_add(a));
                    }
                }
                counts[degree]
            }
        }
    }

    /// The terms of this degree, or `None` if these values do not determine them.
    pub fn interpolate<F: Values>(
        &self,
        field: &F,
        degree: usize,
        point: &[u64],
        values: &[u64],
        run: &mut Run,
    ) -> Result<Option<Terms>, Stop> {
        let count = self.count(degree);
        run.spend((values.len() as u64).min(count).pow(2).saturating_mul(field.weight()))?;
        let mut filter = Filter::All;
        if count > values.len() as u64 {
            let recurrence = matches!(self, Self::Within(_)).then(|| confirmed_recurrence(field, values)).flatten();
            let Some(recurrence) = recurrence else { return Ok(None) };
            if recurrence.degree() == Some(0) {
                return Ok(Some(Vec::new()));
            }
            filter = Filter::new(recurrence, count, run)?;
        }
        let mut nodes = Vec::new();
        let mut visit = |monomial: &[u32], node: u64| {
            if filter.passes(node) {
                nodes.push((monomial.into(), node));
            }
        };
        match self {
            Self::Known(by_degree) => by_degree[degree].iter().for_each(|monomial| {
                let powers = point.iter().zip(monomial.iter()).map(|(x, &e)| field.pow(x, e.into()));
                visit(monomial, powers.fold(1, |a, b| field.mul(&a, &b)));
            }),
            Self::Within(bounds) => enumerate(field, bounds, point, degree as u32, &mut Vec::new(), 1, &mut visit),
        }
        Ok(solve_vandermonde(field, nodes, values))
    }
}

/// Tells the values γᵉ of the monomials that occur from those of the others.
enum Filter<F: Values> {
    All,
    Recurrence(Dense<F>),
    Roots(HashSet<u64>),
}

impl<F: Values> Filter<F> {
    /// For so many candidates, whose testing is charged here. If they are many, it pays to find the roots first.
    fn new(recurrence: Dense<F>, candidates: u64, run: &mut Run) -> Result<Self, Stop> {
        let length = recurrence.coefficients().len() as u64;
        let work = candidates.saturating_mul(4).saturating_add(length * candidates.min(cost::ROOT));
        run.spend(work.saturating_mul(recurrence.field().weight()))?;
        if candidates <= cost::ROOT {
            return Ok(Self::Recurrence(recurrence));
        }
        Ok(Self::Roots(roots(&recurrence, &run.control)?.into_iter().collect()))
    }

    fn passes(&self, node: u64) -> bool {
        match self {
            Self::All => true,
            Self::Recurrence(recurrence) => recurrence.evaluate(&node) == 0,
            Self::Roots(roots) => roots.contains(&node),
        }
    }
}

/// Visits the ways to add `degree` to `prefix` within the bounds, each with its value at `point`.
fn enumerate(
    field: &impl Values,
    bounds: &[u32],
    point: &[u64],
    degree: u32,
    prefix: &mut Vec<u32>,
    value: u64,
    visit: &mut dyn FnMut(&[u32], u64),
) {
    let Some((&bound, later)) = bounds.split_first() else { return visit(prefix, value) };
    let (x, least) = (point[prefix.len()], degree.saturating_sub(later.iter().sum()));
    let mut value = field.mul(&value, &field.pow(&x, least.into()));
    for exponent in least..=bound.min(degree) {
        prefix.push(exponent);
        enumerate(field, later, point, degree - exponent, prefix, value, visit);
        prefix.pop();
        value = field.mul(&value, &x);
    }
}

/// The characteristic polynomial of the shortest recurrence, if a spare value confirms it.
fn confirmed_recurrence<F: Values>(field: &F, values: &[u64]) -> Option<Dense<F>> {
    let generator = shortest_recurrence(field, &[values]);
    (2 * (generator.len() - 1) < values.len()).then(|| Dense::new(field.clone(), generator))
}

/// Replaces each node by the c with Σ c·nodeʲ⁺¹ = valuesⱼ. A polynomial that vanishes at all other
/// nodes picks out one of them. `None` if the point is unlucky, so that nodes are equal or zero.
fn solve_vandermonde(field: &impl Values, terms: Terms, values: &[u64]) -> Option<Terms> {
    let (monomials, nodes): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
    let mut coefficients = nodes.clone();
    invert_all(field, &mut coefficients)?;
    let mut open = coefficients.iter_mut();
    for_each_lagrange(field, &nodes, &vanishing(field, &nodes), |basis, weight| {
        let own = open.next().expect("each node has its coefficient");
        *own = field.mul(own, &field.mul(&field.dot(basis, values), weight));
    })?;
    Some(monomials.into_iter().zip(coefficients).collect())
}
