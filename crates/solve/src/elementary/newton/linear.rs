//! The little linear algebra that Newton's iteration needs. An inverse is only a guess, and nothing rests on it.

use crate::numeric::Disc;

/// An approximate inverse of the centres of a square matrix, by Gauss and Jordan, unless a pivot is zero.
pub(super) fn inverse(matrix: &[Vec<Disc>], bits: i64) -> Option<Vec<Vec<Disc>>> {
    let size = matrix.len();
    let cut = |z: &Disc| z.round(z.size() - bits).centre();
    let augment = |(index, row): (usize, &Vec<Disc>)| row.iter().map(cut).chain(unit(index, size)).collect();
    let mut rows: Vec<Vec<Disc>> = matrix.iter().enumerate().map(augment).collect();
    for column in 0..size {
        let largest = (column..size).max_by_key(|&row| rows[row][column].size())?;
        rows.swap(column, largest);
        let reciprocal = Disc::one().div(&rows[column][column], bits)?.centre();
        let pivot: Vec<Disc> = rows[column].iter().map(|z| cut(&z.mul(&reciprocal))).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(z, p)| *z = cut(&z.sub(&factor.mul(p))));
        }
        rows[column] = pivot;
    }
    Some(rows.into_iter().map(|mut row| row.split_off(size)).collect())
}

/// A row of the identity matrix.
pub(super) fn unit(index: usize, size: usize) -> impl Iterator<Item = Disc> {
    (0..size).map(move |column| if column == index { Disc::one() } else { Disc::default() })
}

pub(super) fn dot<'a>(row: &[Disc], column: impl IntoIterator<Item = &'a Disc>) -> Disc {
    row.iter().zip(column).fold(Disc::default(), |sum, (a, b)| sum.add(&a.mul(b)))
}
