//! Polynomials on [0, 1] as their coefficients in the Bernstein basis `C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ`.
//!
//! Each coordinate of a Bézier curve is one of these. No list of coefficients is empty.

use nullstelle_field::Rational;

/// A polynomial in two parameters: the first runs along each row. A curve needs only one row.
pub(super) type Grid = Vec<Vec<Rational>>;

/// The coefficients on [0, t] and on [t, 1]: the two sides of de Casteljau's triangle.
pub(super) fn split(coefficients: &[Rational], t: &Rational) -> [Vec<Rational>; 2] {
    let mut left = Vec::with_capacity(coefficients.len());
    let mut right = coefficients.to_vec();
    for last in (0..right.len()).rev() {
        left.push(right[0].clone());
        for i in 0..last {
            right[i] = &right[i] + t * (&right[i + 1] - &right[i]);
        }
    }
    [left, right]
}

pub(super) fn value(coefficients: &[Rational], t: &Rational) -> Rational {
    let [_, mut right] = split(coefficients, t);
    right.swap_remove(0)
}

pub(super) fn derivative(coefficients: &[Rational]) -> Vec<Rational> {
    let degree = Rational::from(coefficients.len() as u64 - 1);
    match coefficients {
        [_] => vec![Rational::ZERO],
        _ => coefficients.windows(2).map(|pair| &degree * (&pair[1] - &pair[0])).collect(),
    }
}

/// The same polynomial in the basis of the next degree: its product with `(1 − t) + t`.
pub(super) fn elevate(coefficients: &[Rational]) -> Vec<Rational> {
    product(&vec![coefficients.to_vec()], &vec![vec![Rational::ONE; 2]]).swap_remove(0)
}

/// The derivatives along the rows of fractions with the last of `grids` as their denominator, in
/// the same form and with twice the degrees.
pub(super) fn quotient_rule(grids: &[Grid]) -> Vec<Grid> {
    let (numerators, denominator) = (&grids[..grids.len() - 1], &grids[grids.len() - 1]);
    let derive = |grid: &Grid| grid.iter().map(|row| elevate(&derivative(row))).collect();
    let subtract = |(a, b): (Vec<Rational>, Vec<Rational>)| a.iter().zip(b).map(|(a, b)| a - b).collect();
    let numerator = |grid: &Grid| {
        let (first, second) = (product(&derive(grid), denominator), product(grid, &derive(denominator)));
        first.into_iter().zip(second).map(subtract).collect()
    };
    numerators.iter().map(numerator).chain([product(denominator, denominator)]).collect()
}

/// With the binomials moved into the coefficients, a product is a convolution.
fn product(a: &Grid, b: &Grid) -> Grid {
    let (a, b) = (rescale(a, |c, k| c * k), rescale(b, |c, k| c * k));
    let mut sums = vec![vec![Rational::ZERO; a[0].len() + b[0].len() - 1]; a.len() + b.len() - 1];
    for (i, row) in a.iter().enumerate() {
        for (j, factor) in row.iter().enumerate() {
            for (sums, row) in sums[i..].iter_mut().zip(&b) {
                sums[j..].iter_mut().zip(row).for_each(|(sum, c)| *sum = &*sum + factor * c);
            }
        }
    }
    rescale(&sums, |c, k| c / k)
}

/// Combines each coefficient with the product of its two binomials.
fn rescale(grid: &Grid, combine: fn(&Rational, Rational) -> Rational) -> Grid {
    let row = |(row, outer): (&Vec<Rational>, Rational)| {
        row.iter().zip(binomials(row.len())).map(|(c, inner)| combine(c, inner * &outer)).collect()
    };
    grid.iter().zip(binomials(grid.len())).map(row).collect()
}

/// The coefficients of 1, t, t², …, which are the forward differences times binomials.
pub(super) fn to_powers(coefficients: &[Rational]) -> Vec<Rational> {
    let mut differences = coefficients.to_vec();
    let next = |binomial: Rational| {
        let coefficient = binomial * &differences[0];
        differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        coefficient
    };
    binomials(coefficients.len()).map(next).collect()
}

/// The row of Pascal's triangle that has `length` entries.
fn binomials(length: usize) -> impl Iterator<Item = Rational> {
    (1..=length as u64).scan(Rational::ONE, move |binomial, i| {
        let next = &*binomial * Rational::from(length as u64 - i) / Rational::from(i);
        Some(std::mem::replace(binomial, next))
    })
}
