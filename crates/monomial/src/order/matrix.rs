//! Orders given by a matrix of weights.
//!
//! Such an order is total when the matrix has full column rank, and a well-order when the first nonzero entry of each
//! column is positive (Robbiano, 1985).

use super::{comma_separated, require_count};
use crate::{Error, Exponents, MonomialOrder};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::cmp::Ordering;
use std::fmt;

/// Compares the weighted degrees that the rows of a matrix give, the first row first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MatrixOrder(Vec<Vec<i64>>);

impl MatrixOrder {
    /// The order with these rows; there may be more rows than variables. Its name is `matrix([1,1],[1,0])`.
    ///
    /// # Errors
    /// If the rows differ in length or do not give a well-order.
    pub fn new(rows: impl IntoIterator<Item: Into<Vec<i64>>>) -> Result<Self, Error> {
        let rows: Vec<Vec<i64>> = rows.into_iter().map(Into::into).collect();
        let count = rows.first().map_or(0, Vec::len);
        let invalid = |reason: String| Err(Error::InvalidOrder(reason));
        if rows.iter().any(|row| row.len() != count) {
            return invalid("the rows of the matrix differ in length".into());
        }
        let starts_negative =
            |column: &usize| rows.iter().map(|row| row[*column].signum()).find(|&s| s != 0) == Some(-1);
        if let Some(column) = (0..count).find(starts_negative) {
            return invalid(format!("column {} starts with a negative weight, which gives no well-order", column + 1));
        }
        if !has_full_column_rank(&rows, count) {
            return invalid(format!("the matrix has rank below {count}, so it leaves monomials tied"));
        }
        Ok(Self(rows))
    }

    /// The rows.
    pub fn rows(&self) -> &[Vec<i64>] {
        &self.0
    }
}

impl MonomialOrder for MatrixOrder {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        let mut by_row = self.0.iter().map(|row| a.weighted_degree(row).cmp(&b.weighted_degree(row)));
        by_row.find(|verdict| verdict.is_ne()).unwrap_or(Ordering::Equal)
    }

    fn matrix(&self, _count: usize) -> Option<Vec<Vec<i64>>> {
        Some(self.0.clone())
    }

    fn check(&self, count: usize) -> Result<(), Error> {
        require_count(self, self.0.first().map_or(0, Vec::len), count)
    }
}

impl fmt::Display for MatrixOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "matrix({})", comma_separated(self.0.iter().map(|row| format!("[{}]", comma_separated(row)))))
    }
}

/// Exact elimination on primitive integer rows; the sparsest row is the pivot, which keeps usual matrices sparse.
fn has_full_column_rank(rows: &[Vec<i64>], count: usize) -> bool {
    let mut rows: Vec<Vec<BigInt>> = rows.iter().map(|row| row.iter().map(|&entry| entry.into()).collect()).collect();
    for column in 0..count {
        let candidates = (0..rows.len()).filter(|&row| !rows[row][column].is_zero());
        let Some(best) = candidates.min_by_key(|&row| rows[row].iter().filter(|entry| !entry.is_zero()).count()) else {
            return false;
        };
        let pivot = rows.swap_remove(best);
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry = &*entry * &pivot[column] - above * &factor);
            let content = row.iter().fold(BigInt::ZERO, |content, entry| content.gcd(entry));
            if content.bits() > 1 {
                row.iter_mut().for_each(|entry| *entry /= &content);
            }
        }
    }
    true
}
