//! Orders that compare a weighted degree first.

use super::{comma_separated, require_count};
use crate::{Error, Exponents, Grevlex, MonomialOrder, Order};
use std::cmp::Ordering;
use std::fmt;

/// A weighted degree first, with ties broken by another order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weighted {
    weights: Vec<i64>,
    ties: Order,
}

impl Weighted {
    /// Ties are broken by grevlex. Its name is `weights(4,3,1)`.
    ///
    /// # Errors
    /// If a weight is negative.
    pub fn new(weights: impl Into<Vec<i64>>) -> Result<Self, Error> {
        Self::with_ties(weights, Grevlex)
    }

    /// Ties are broken by `ties`. Its name is `weights(4,3,1,lex)`.
    ///
    /// # Errors
    /// If a weight is negative, or `ties` does not fit so many variables.
    pub fn with_ties(weights: impl Into<Vec<i64>>, ties: impl Into<Order>) -> Result<Self, Error> {
        let (weights, ties) = (weights.into(), ties.into());
        if let Some(weight) = weights.iter().find(|&&weight| weight < 0) {
            return Err(Error::InvalidOrder(format!("the negative weight {weight} gives no well-order")));
        }
        ties.check(weights.len())?;
        Ok(Self { weights, ties })
    }

    /// The weights.
    pub fn weights(&self) -> &[i64] {
        &self.weights
    }

    /// The order that breaks ties.
    pub fn ties(&self) -> &Order {
        &self.ties
    }
}

impl MonomialOrder for Weighted {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        a.weighted_degree(&self.weights).cmp(&b.weighted_degree(&self.weights)).then_with(|| self.ties.compare(a, b))
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        Some([self.weights.clone()].into_iter().chain(self.ties.matrix(count)?).collect())
    }

    fn check(&self, count: usize) -> Result<(), Error> {
        require_count(self, self.weights.len(), count)
    }
}

impl fmt::Display for Weighted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ties = (!self.ties.is::<Grevlex>()).then(|| self.ties.to_string());
        write!(f, "weights({})", comma_separated(self.weights.iter().map(i64::to_string).chain(ties)))
    }
}
