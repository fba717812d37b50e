//! The resultant as the determinant of the Bézout matrix, which is half the size of Sylvester's.
//!
//! In many variables, the subresultant sequence passes through products far larger than its
//! result. Expansion by minors does not.

use nullstelle_control::Control;

use crate::Error;
use crate::matrix::expansion;
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// Lower degrees give a short sequence anyway, and higher ones too many minors.
const DEGREES: std::ops::RangeInclusive<u32> = 3..=12;
/// With fewer variables than this, the products of the sequence stay moderate.
const FEWEST_VARIABLES: usize = 4;

/// The resultant, unless subresultants are the better way.
pub fn resultant<F: Scalars>(
    [f, g]: &[Sparse<F>; 2],
    variable: usize,
    control: &Control,
) -> Result<Option<Sparse<F>>, Error> {
    let degrees = [f.degrees(), g.degrees()];
    let (m, n) = (degrees[0][variable], degrees[1][variable]);
    let used = degrees[0].iter().zip(&degrees[1]).filter(|&(&a, &b)| a.max(b) > 0).count();
    if used < FEWEST_VARIABLES || !DEGREES.contains(&m) || !DEGREES.contains(&n) {
        return Ok(None);
    }
    let (higher, lower, size) = if m >= n { (f, g, m as usize) } else { (g, f, n as usize) };
    let [a, b] = [higher, lower].map(|f| {
        let mut coefficients = f.coefficients_in(variable);
        Vec::from_iter((0..=size as u32).map(|e| coefficients.remove(&e).unwrap_or_else(|| f.empty())))
    });
    let minus_b: Vec<_> = b.iter().cloned().map(Sparse::negated).collect();
    let entry = |i: usize, j: usize| {
        let cross = |k: usize| [(&a[j + k + 1], &b[i - k]), (&a[i - k], &minus_b[j + k + 1])];
        f.sum_of_products(&Vec::from_iter((0..=i.min(size - 1 - j)).flat_map(cross)), control)
    };
    // With its rows in this order, the determinant is the resultant for two equal degrees. Each
    // degree that the lower polynomial lacks adds a leading coefficient of the higher as a factor.
    let rows = (0..size).rev().map(|i| (0..size).map(|j| entry(i, j)).collect());
    let rows = rows.collect::<Result<_, _>>()?;
    let determinant = expansion::minors(&rows, size, &f.one(), control)?.remove(0);
    let resultant = determinant.quotient(&a[size].pow(m.abs_diff(n), control)?, control)?;
    Ok(Some(if m < n && m * n % 2 == 1 { resultant.negated() } else { resultant }))
}
