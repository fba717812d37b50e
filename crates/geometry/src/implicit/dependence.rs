//! The first column of a dense matrix that depends on those before it, modulo a prime below 2³¹.
//!
//! This is Crout's LU decomposition, on a panel of columns at a time. Nearly all the work is then one row of L times
//! the panel, whose sums stay in vector registers and are reduced only at the end.

use crate::Error;
use nullstelle_control::Control;
use nullstelle_field::{Field, PrimeField};
use nullstelle_groebner::modular::vectorized;

/// The columns in a panel. More reuse each entry of L more often, but leave more work to scalar code.
const LANES: usize = 16;

type Panel = Vec<[u32; LANES]>;

/// The coefficients, the last of them 1, of the shortest vanishing combination of the first columns, if there is one.
/// `entry(row, column)` is reduced, and there are more rows than columns.
pub(super) fn first_dependence(
    field: &PrimeField,
    (rows, columns): (usize, usize),
    entry: impl Fn(usize, usize) -> u32,
    control: &Control,
) -> Result<Option<Vec<u64>>, Error> {
    let mut factors = Factors { field, lower: vec![Vec::new(); rows], origins: (0..rows).collect(), upper: Vec::new() };
    for start in (0..columns).step_by(LANES) {
        control.check()?;
        let width = LANES.min(columns - start);
        let fill = |&row: &usize| std::array::from_fn(|lane| if lane < width { entry(row, start + lane) } else { 0 });
        let mut panel: Panel = factors.origins.iter().map(fill).collect();
        vectorized(
            #[inline(always)]
            || factors.subtract_earlier(&mut panel, start),
        );
        let dependent = (0..width).find(|&lane| !factors.pivot(&mut panel, start, lane));
        panel.truncate(start + width);
        factors.upper.push(panel);
        if let Some(lane) = dependent {
            return Ok(Some(factors.combination(start + lane)));
        }
    }
    Ok(None)
}

struct Factors<'a> {
    field: &'a PrimeField,
    /// The negated rows of L, left of its unit diagonal.
    lower: Vec<Vec<u32>>,
    /// The row of the matrix that each row of L belongs to.
    origins: Vec<usize>,
    upper: Vec<Panel>,
}

impl Factors<'_> {
    /// Applies the first `rank` pivots to a panel.
    #[inline(always)]
    fn subtract_earlier(&self, panel: &mut Panel, rank: usize) {
        for row in 0..panel.len() {
            let known = row.min(rank);
            let sums = row_sums(&self.lower[row][..known], &panel[..known]);
            for (entry, sum) in panel[row].iter_mut().zip(sums) {
                *entry = self.field.reduce_wide(sum + u128::from(*entry)) as u32;
            }
        }
    }

    /// Finishes one column of a panel and extends L by it. Returns `false` if it has no pivot.
    fn pivot(&mut self, panel: &mut Panel, start: usize, lane: usize) -> bool {
        let (field, column) = (self.field, start + lane);
        for row in start..panel.len() {
            let products = self.lower[row][start..].iter().zip(&panel[start..]);
            let sum: u128 =
                products.map(|(&factor, above)| u128::from(u64::from(factor) * u64::from(above[lane]))).sum();
            panel[row][lane] = field.reduce_wide(sum + u128::from(panel[row][lane])) as u32;
        }
        let Some((found, inverse)) =
            (column..panel.len()).find_map(|row| Some((row, field.inv(&panel[row][lane].into())?)))
        else {
            return false;
        };
        panel.swap(column, found);
        self.lower.swap(column, found);
        self.origins.swap(column, found);
        let scale = field.neg(&inverse);
        for (lower, entries) in self.lower.iter_mut().zip(panel.iter()).skip(column + 1) {
            lower.push(field.mul(&scale, &entries[lane].into()) as u32);
        }
        true
    }

    /// Back substitution in U, for the column that has no pivot.
    fn combination(&self, dependent: usize) -> Vec<u64> {
        let field = self.field;
        let upper = |row: usize, column: usize| u64::from(self.upper[column / LANES][row][column % LANES]);
        let mut solution = vec![1; dependent + 1];
        for row in (0..dependent).rev() {
            let sum: u128 = (row + 1..=dependent).map(|column| u128::from(upper(row, column) * solution[column])).sum();
            solution[row] = field.div(&field.neg(&field.reduce_wide(sum)), &upper(row, row)).unwrap_or_default();
        }
        solution
    }
}

/// Σ factor·row, lane by lane. Four products fit in a word, and a sum of words is known from its value modulo 2⁶⁴ and
/// the sum of their upper halves. The groups also keep the compiler from vectorizing across the rows.
#[inline(always)]
fn row_sums(factors: &[u32], rows: &[[u32; LANES]]) -> [u128; LANES] {
    let product = |factor: u32, entry: u32| u64::from(factor).wrapping_mul(entry.into());
    let ((groups, last_factors), (blocks, last_rows)) = (factors.as_chunks::<4>(), rows.as_chunks::<4>());
    let (mut wrapped, mut high) = ([0u64; LANES], [0u64; LANES]);
    for (group, block) in groups.iter().zip(blocks) {
        for lane in 0..LANES {
            let term = |j: usize| product(group[j], block[j][lane]);
            let word = term(0).wrapping_add(term(1)).wrapping_add(term(2).wrapping_add(term(3)));
            (wrapped[lane], high[lane]) = (wrapped[lane].wrapping_add(word), high[lane].wrapping_add(word >> 32));
        }
    }
    std::array::from_fn(|lane| {
        let rest: u64 = last_factors.iter().zip(last_rows).map(|(&factor, row)| product(factor, row[lane])).sum();
        (u128::from(high[lane]) << 32) + u128::from(wrapped[lane].wrapping_sub(high[lane] << 32)) + u128::from(rest)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use nullstelle_field::{Echelon, Rng};

    #[test]
    fn it_agrees_with_plain_elimination() {
        let mut rng = Rng::new(1);
        for (modulus, size) in [(2, 5), (2, 40), (3, 33), (32003, 16), (2_147_483_647, 70)] {
            let field = PrimeField::new(modulus).unwrap();
            let mut columns: Vec<Vec<u64>> =
                (0..size).map(|_| (0..size + 4).map(|_| rng.below(modulus)).collect()).collect();
            columns.push(columns[1].iter().zip(&columns[size - 1]).map(|(a, b)| field.sub(a, b)).collect());
            let mut span = Echelon::new(field);
            let expected = columns.iter().find_map(|column| span.insert(column.clone())).unwrap();
            let expected = expected.iter().map(|c| field.neg(c)).chain([1]).collect();
            let entry = |row: usize, column: usize| columns[column][row] as u32;
            assert_eq!(first_dependence(&field, (size + 4, size + 1), entry, &Control::new()).unwrap(), Some(expected));
        }
    }
}
