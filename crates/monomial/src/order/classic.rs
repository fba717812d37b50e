//! The three classic orders. The first variable is the largest.

use crate::{Exponents, MonomialOrder};
use std::cmp::Ordering;
use std::fmt;

/// The lexicographic order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lex;

/// Total degree first, then lexicographic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Grlex;

/// Total degree first; then the monomial with less of the last variable that differs is the larger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Grevlex;

impl MonomialOrder for Lex {
    #[inline]
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        a.cmp(b)
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        Some((0..count).map(|variable| unit_row(count, variable, 1)).collect())
    }
}

impl MonomialOrder for Grlex {
    #[inline]
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        a.degree().cmp(&b.degree()).then_with(|| a.cmp(b))
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        Some((0..count).map(|row| if row == 0 { vec![1; count] } else { unit_row(count, row - 1, 1) }).collect())
    }
}

impl MonomialOrder for Grevlex {
    #[inline]
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let (mut excess, mut last) = (0_i64, 0_i64);
        for (&a, &b) in a.iter().zip(b) {
            let difference = i64::from(a) - i64::from(b);
            excess += difference;
            last = if difference == 0 { last } else { difference };
        }
        excess.cmp(&0).then(0.cmp(&last))
    }

    fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
        Some((0..count).map(|row| if row == 0 { vec![1; count] } else { unit_row(count, count - row, -1) }).collect())
    }
}

fn unit_row(length: usize, position: usize, weight: i64) -> Vec<i64> {
    (0..length).map(|index| if index == position { weight } else { 0 }).collect()
}

impl fmt::Display for Lex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("lex")
    }
}

impl fmt::Display for Grlex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("grlex")
    }
}

impl fmt::Display for Grevlex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("grevlex")
    }
}
