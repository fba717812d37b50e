//! The strategy of an F4 run whose options name none.

use super::goal::Goal;
use crate::pairs::degree_weights;
use crate::{Normal, Pair, Strategy, Sugar};
use nullstelle_monomial::Order;
use std::cmp::Ordering;
use std::sync::Arc;

/// The normal strategy wherever it goes through the degrees in turn, and otherwise sugar.
pub(super) fn automatic(Goal { ring, generators, .. }: Goal<'_>) -> Arc<dyn Strategy> {
    let count = ring.variable_count();
    if degree_weights(ring.order(), count).is_some() {
        return Arc::new(Normal);
    }
    let has_modulus = generators.iter().any(|f| f.used_variables() == [count - 1]);
    let first_row = has_modulus.then(|| ring.order().matrix(count)?.into_iter().next()).flatten();
    match first_row {
        Some(row) if row[count - 1] == 0 && row[..count - 1].iter().all(|&weight| weight > 0) => {
            Arc::new(OverExtension(row))
        }
        _ => Arc::new(Sugar),
    }
}

/// The normal strategy over k\[a\]/(m), for its [flat](crate::flat) ring, where a has the weight zero.
///
/// Making an element monic there is Euclid's algorithm, which takes up to a round for each degree of m. Sugar would
/// meanwhile go on to higher degrees with all the remainders on the way.
#[derive(Debug)]
struct OverExtension(Vec<i64>);

impl Strategy for OverExtension {
    fn name(&self) -> &str {
        "normal"
    }

    fn compare(&self, a: &Pair, b: &Pair, order: &Order) -> Ordering {
        order.compare(a.lcm(), b.lcm())
    }

    fn joins(&self, best: &Pair, other: &Pair) -> bool {
        let degree =
            |pair: &Pair| pair.lcm().iter().zip(&self.0).map(|(&e, &w)| i128::from(e) * i128::from(w)).sum::<i128>();
        degree(best) == degree(other)
    }
}
