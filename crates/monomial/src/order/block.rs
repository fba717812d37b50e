//! Orders that compare groups of consecutive variables in turn.

use super::{comma_separated, require_count};
use crate::{Error, Grevlex, MonomialOrder, Order};
use std::cmp::Ordering;
use std::fmt;

/// A product order: each block of variables has its own order, and an earlier block decides first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    blocks: Vec<(Order, usize)>,
    variable_count: usize,
}

impl Block {
    /// The product of these orders, each with its number of variables. Its name is `block(grevlex(2),lex(1))`; an
    /// order that has arguments of its own is written `block(weights(2,1)(2),lex(1))`.
    ///
    /// # Errors
    /// If an order does not fit the size of its block.
    pub fn new(blocks: impl IntoIterator<Item = (Order, usize)>) -> Result<Self, Error> {
        let blocks: Vec<_> = blocks.into_iter().filter(|&(_, size)| size > 0).collect();
        blocks.iter().try_for_each(|(order, size)| order.check(*size))?;
        let variable_count = blocks.iter().fold(0_usize, |count, (_, size)| count.saturating_add(*size));
        Ok(Self { blocks, variable_count })
    }

    /// The orders and the sizes of their blocks.
    pub fn blocks(&self) -> &[(Order, usize)] {
        &self.blocks
    }
}

impl MonomialOrder for Block {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let mut start = 0;
        for (order, size) in &self.blocks {
            match order.compare(&a[start..start + size], &b[start..start + size]) {
                Ordering::Equal => start += size,
                decided => return decided,
            }
        }
        Ordering::Equal
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        let (mut rows, mut start) = (Vec::new(), 0);
        for (order, size) in &self.blocks {
            for part in order.matrix(*size)? {
                let mut row = vec![0; count];
                row.iter_mut().skip(start).zip(part).for_each(|(entry, weight)| *entry = weight);
                rows.push(row);
            }
            start += size;
        }
        Some(rows)
    }

    fn check(&self, count: usize) -> Result<(), Error> {
        require_count(self, self.variable_count, count)
    }
}

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "block({})", comma_separated(self.blocks.iter().map(|(order, size)| format!("{order}({size})"))))
    }
}

/// Grevlex on the first few variables, then grevlex on the rest. It eliminates the first ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Elimination(usize);

impl Elimination {
    /// Eliminates the first `count` variables. Its name is `elim(count)`.
    pub fn new(count: usize) -> Self {
        Self(count)
    }

    /// The number of variables eliminated.
    pub fn count(&self) -> usize {
        self.0
    }
}

impl MonomialOrder for Elimination {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        Grevlex.compare(&a[..self.0], &b[..self.0]).then_with(|| Grevlex.compare(&a[self.0..], &b[self.0..]))
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        Block::new([(Grevlex.into(), self.0), (Grevlex.into(), count.checked_sub(self.0)?)]).ok()?.matrix(count)
    }

    fn check(&self, count: usize) -> Result<(), Error> {
        require_count(self, self.0.max(count), count)
    }
}

impl fmt::Display for Elimination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "elim({})", self.0)
    }
}
