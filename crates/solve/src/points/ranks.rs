//! Sorts and tells apart vectors that are only known to lie in boxes.

use crate::numeric::Interval;
use nullstelle_monomial::OrderBy;

/// Replaces each side of each box by the rank of its cluster of overlapping sides. Equal vectors
/// get equal ranks, boxes with different ranks are disjoint, and ranks are ordered like the sides.
pub(crate) fn ranks(boxes: &[Vec<Interval>]) -> Vec<Vec<usize>> {
    let mut ranks = vec![Vec::new(); boxes.len()];
    for axis in 0..boxes.first().map_or(0, Vec::len) {
        let mut sides: Vec<_> = boxes.iter().map(|sides| &sides[axis]).zip(&mut ranks).collect();
        sides.order_by(|a, b| a.0.lower().cmp(b.0.lower()));
        let (mut rank, mut reach) = (0, sides[0].0.upper());
        for (side, ranks) in sides {
            rank += usize::from(side.lower() > reach);
            reach = reach.max(side.upper());
            ranks.push(rank);
        }
    }
    ranks
}

pub(crate) fn count_distinct(ranks: &[Vec<usize>]) -> usize {
    ranks.iter().collect::<hashbrown::HashSet<_>>().len()
}
