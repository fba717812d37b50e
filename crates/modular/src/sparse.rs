//! Matrices whose rows are of mixed density, such as that of a multiplication in a quotient algebra.

use crate::vector::{Vectors, trim};

/// An entry that is found through its index costs about so many of a dense row's in a vector kernel.
const GATHER_COST: usize = 8;

/// A matrix that is built row by row, and multiplied with vectors from either side.
#[derive(Clone, Debug)]
pub struct Matrix<V: Vectors> {
    field: V,
    columns: usize,
    rows: Vec<Row<V::Element>>,
}

#[derive(Clone, Debug)]
enum Row<E> {
    /// A one in this column.
    Unit(usize),
    Sparse(Vec<u32>, Vec<E>),
    /// Up to the last nonzero entry.
    Dense(Vec<E>),
}

impl<V: Vectors> Matrix<V> {
    /// The matrix with no rows yet.
    pub fn new(field: V, columns: usize) -> Self {
        Self { field, columns, rows: Vec::new() }
    }

    /// The field.
    pub fn field(&self) -> &V {
        &self.field
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Adds a row with a single one.
    pub fn push_unit(&mut self, column: usize) {
        self.rows.push(Row::Unit(column));
    }

    /// Adds a row with these entries in these different columns.
    pub fn push_sparse(&mut self, columns: Vec<u32>, entries: Vec<V::Element>) {
        let length = columns.iter().max().map_or(0, |&last| last as usize + 1);
        if Self::is_sparse(entries.len(), length) {
            return self.rows.push(Row::Sparse(columns, entries));
        }
        let mut row = vec![self.field.zero(); length];
        columns.into_iter().zip(entries).for_each(|(column, entry)| row[column as usize] = entry);
        self.rows.push(Row::Dense(row));
    }

    /// Adds a row that starts with these entries.
    pub fn push_dense(&mut self, mut row: Vec<V::Element>) {
        trim(&self.field, &mut row);
        let nonzero = || (0..).zip(&row).filter(|(_, entry)| !self.field.is_zero(entry));
        self.rows.push(if Self::is_sparse(nonzero().count(), row.len()) {
            let (columns, entries) = nonzero().map(|(column, entry)| (column, entry.clone())).unzip();
            Row::Sparse(columns, entries)
        } else {
            Row::Dense(row)
        });
    }

    /// A longer element has no vector kernel, and finding it costs little next to multiplying it.
    fn is_sparse(entries: usize, length: usize) -> bool {
        let cost = if size_of::<V::Element>() <= size_of::<u32>() { 2 * GATHER_COST } else { 3 };
        entries * cost < 2 * length
    }

    /// The multiply-adds of a product with a vector, as if all were in dense rows.
    pub fn weight(&self) -> usize {
        let weight = |row: &Row<V::Element>| match row {
            Row::Unit(_) => 0,
            Row::Sparse(_, entries) => GATHER_COST * entries.len(),
            Row::Dense(entries) => entries.len(),
        };
        self.rows.iter().map(weight).sum()
    }

    /// The product with a column vector.
    pub fn apply(&self, vector: &[V::Element]) -> Vec<V::Element> {
        let mut gathered = Vec::new();
        let value = |row: &Row<V::Element>| match row {
            Row::Unit(column) => vector[*column].clone(),
            Row::Dense(entries) => self.field.inner(entries, vector),
            Row::Sparse(columns, entries) => {
                gathered.clear();
                gathered.extend(columns.iter().map(|&column| vector[column as usize].clone()));
                self.field.inner(entries, &gathered)
            }
        };
        self.rows.iter().map(value).collect()
    }

    /// The combination of the first rows with these factors.
    pub fn combine(&self, factors: &[V::Element]) -> Vec<V::Element> {
        let field = &self.field;
        let mut sum = vec![field.zero(); self.columns];
        for (factor, row) in factors.iter().zip(&self.rows).filter(|(factor, _)| !field.is_zero(factor)) {
            match row {
                Row::Unit(column) => sum[*column] = field.add(&sum[*column], factor),
                Row::Dense(entries) => field.add_scaled(&mut sum, factor, entries),
                Row::Sparse(columns, entries) => {
                    let terms = columns.iter().zip(entries);
                    terms.for_each(|(&column, entry)| field.add_mul(&mut sum[column as usize], factor, entry));
                }
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::Instructions;
    use crate::testing::random_vector;
    use crate::vector::Narrow;
    use nullstelle_field::{Field, PrimeField, Rng};

    #[test]
    fn both_products_agree_with_the_plain_matrix() {
        let rng = &mut Rng::new(1);
        for prime in [2, 32003, (1 << 31) - 1, 4_294_967_291] {
            let field = Narrow::new(PrimeField::new(prime).unwrap(), Instructions::best());
            let mut matrix = Matrix::new(field, 90);
            let mut plain = Vec::new();
            for index in 0..60 {
                let mut row = random_vector(&field, 90, rng);
                row.iter_mut().filter(|_| rng.below(1 + index) > 0).for_each(|entry| *entry = 0);
                match index % 3 {
                    0 => matrix.push_dense(row.clone()),
                    1 => {
                        let (columns, entries) = (0..).zip(row.clone()).filter(|term| term.1 != 0).unzip();
                        matrix.push_sparse(columns, entries);
                    }
                    _ => {
                        matrix.push_unit(index as usize);
                        row = (0..90).map(|column| (column == index).into()).collect();
                    }
                }
                plain.push(row);
            }
            let vector = random_vector(&field, 90, rng);
            assert_eq!(matrix.apply(&vector), Vec::from_iter(plain.iter().map(|row| field.dot(row, &vector))));
            let column = |column: usize| Vec::from_iter(plain.iter().map(|row| row[column]));
            assert_eq!(matrix.combine(&vector), Vec::from_iter((0..90).map(|c| field.dot(&column(c), &vector))));
        }
    }
}
