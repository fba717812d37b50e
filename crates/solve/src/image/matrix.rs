//! Sparse matrices whose rows are normal forms, such as the matrix of a multiplication.
//!
//! In grevlex, the last variable times a standard monomial is mostly standard again, which makes a
//! unit row, or else a leading monomial, whose row can be read off the basis. Only what remains
//! needs reducing.

use hashbrown::HashMap;
use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_modular::sparse;
use nullstelle_modular::vector::{LANES, Narrow};
use nullstelle_monomial::OrderBy;

use super::basis::Basis;
use super::reduction::Reduction;
use super::staircase::{Exponents, Staircase};
use crate::Error;

/// A polynomial with small integer coefficients.
pub(super) type SmallPolynomial = Vec<(i64, Exponents)>;

/// A matrix modulo a prime, with a column for each standard monomial.
pub(super) type Matrix = sparse::Matrix<Narrow>;

/// How to get the normal forms of some polynomials from a basis modulo any prime.
#[derive(Debug)]
pub(super) struct Layout {
    /// For each polynomial, the standard monomial that it is, or the degree plus its dense row.
    rows: Vec<usize>,
    dense: Vec<Vec<(i64, Place)>>,
    reduction: Reduction,
    /// The number of each [`Place::Beyond`] in the reduction.
    beyond: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
enum Place {
    Standard(usize),
    Leading(usize),
    Beyond(usize),
}

impl Layout {
    pub fn new(
        staircase: &Staircase,
        polynomials: impl Iterator<Item = SmallPolynomial>,
        control: &Control,
    ) -> Result<Self, Error> {
        let leading: HashMap<_, _> = staircase.elements.iter().map(|e| &e.leading).zip(0..).collect();
        let mut targets = Vec::new();
        let mut place = |monomial: Exponents| {
            let standard = staircase.positions.get(&monomial).map(|&p| Place::Standard(p as usize));
            standard.or(leading.get(&monomial).copied().map(Place::Leading)).unwrap_or_else(|| {
                targets.push(monomial);
                Place::Beyond(targets.len() - 1)
            })
        };
        let (mut rows, mut dense) = (Vec::new(), Vec::new());
        for terms in polynomials {
            let terms: Vec<_> = terms.into_iter().map(|(c, monomial)| (c, place(monomial))).collect();
            if let [(1, Place::Standard(position))] = terms[..] {
                rows.push(position);
            } else {
                dense.push((rows.len(), terms));
                rows.push(0);
            }
        }
        // Rows that need reducing go together, to fill the lanes.
        dense.order_by_key(|(_, terms)| terms.iter().any(|t| matches!(t.1, Place::Beyond(_))));
        for (position, (row, _)) in dense.iter().enumerate() {
            rows[*row] = staircase.degree() + position;
        }
        let (reduction, beyond) = Reduction::new(staircase, &targets, control)?;
        Ok(Self { rows, dense: dense.into_iter().map(|row| row.1).collect(), reduction, beyond })
    }

    /// The matrix modulo one prime.
    pub fn matrix(&self, staircase: &Staircase, basis: &Basis, control: &Control) -> Result<Matrix, Error> {
        let degree = staircase.degree();
        let field = &basis.field;
        let tails = staircase.tails(&basis.coefficients);
        let entries = self.reduction.entries(field, &tails);
        let mut dense = Vec::new();
        for rows in self.dense.chunks(LANES) {
            control.check()?;
            let mut tile = vec![[0; LANES]; degree];
            for (lane, terms) in rows.iter().enumerate() {
                let mut add = |column: usize, value: i32| {
                    if column >= tile.len() {
                        tile.resize(column + 1, [0; LANES]);
                    }
                    tile[column][lane] = field.add(&tile[column][lane], &value);
                };
                for &(coefficient, place) in terms {
                    match place {
                        Place::Standard(column) => add(column, field.integer(coefficient)),
                        Place::Beyond(k) => add(self.beyond[k], field.integer(coefficient)),
                        Place::Leading(k) => {
                            let factor = field.integer(-coefficient);
                            for (&column, &c) in staircase.elements[k].tail.iter().zip(tails[k]) {
                                add(column as usize, field.mul(&factor, &c));
                            }
                        }
                    }
                }
            }
            self.reduction.reduce(field, &entries, &mut tile);
            dense.extend((0..rows.len()).map(|lane| Vec::from_iter(tile.iter().map(|column| column[lane]))));
        }
        let mut matrix = Matrix::new(*field, degree);
        for &row in &self.rows {
            match row.checked_sub(degree) {
                None => matrix.push_unit(row),
                Some(position) => matrix.push_dense(std::mem::take(&mut dense[position])),
            }
        }
        Ok(matrix)
    }
}
