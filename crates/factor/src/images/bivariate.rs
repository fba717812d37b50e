//! Dense polynomials in x and y.

use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_poly::Univariate;

use super::{Grid, require_room};
use crate::Error;
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// A nonzero polynomial in x whose coefficients are polynomials in y.
#[derive(Clone, Debug)]
pub struct Bivariate<F: Field> {
    /// The coefficients of 1, x, x², …. The last is not zero.
    pub rows: Vec<Univariate<F>>,
}

impl<F: Scalars> Bivariate<F> {
    /// The polynomial with these rows of coefficients, unless it is zero.
    pub fn new(field: &F, rows: impl IntoIterator<Item = Vec<F::Element>>) -> Option<Self> {
        let mut rows: Vec<_> = rows.into_iter().map(|r| Univariate::new(field.clone(), r)).collect();
        rows.truncate(rows.iter().rposition(|row| !row.is_zero())? + 1);
        Some(Self { rows })
    }

    /// The image of `f` in its first variable and the one given, the others being 1.
    pub fn plane(f: &Sparse<F>, variable: usize) -> Result<Option<Self>, Error> {
        let (field, height) = (&f.field, f.monomial(0)[0] as usize + 1);
        let mut rows = vec![Vec::new(); height];
        for (monomial, c) in f.terms() {
            let (row, column) = (&mut rows[monomial[0] as usize], monomial[variable] as usize);
            if column >= row.len() {
                require_room(height, column + 1)?;
                row.resize(column + 1, field.zero());
            }
            row[column] = field.add(&row[column], c);
        }
        Ok(Self::new(field, rows))
    }

    pub fn field(&self) -> &F {
        self.leading().field()
    }

    /// The coefficient of the highest power of x.
    pub fn leading(&self) -> &Univariate<F> {
        &self.rows[self.x_degree()]
    }

    pub fn x_degree(&self) -> usize {
        self.rows.len() - 1
    }

    pub fn y_degree(&self) -> usize {
        self.rows.iter().filter_map(Univariate::degree).max().unwrap_or(0)
    }

    pub fn term_count(&self) -> usize {
        let coefficients = self.rows.iter().flat_map(Univariate::coefficients);
        coefficients.filter(|c| !self.field().is_zero(c)).count()
    }

    /// The image at a point of a grid for y.
    pub fn at(&self, grid: &Grid<F>, point: usize) -> Univariate<F> {
        let values = self.rows.iter().map(|row| grid.evaluate(row.coefficients(), point));
        Univariate::new(self.field().clone(), values.collect())
    }

    /// The image at y = 1.
    pub fn at_one(&self) -> Univariate<F> {
        let field = self.field();
        let sum = |row: &Univariate<F>| row.coefficients().iter().fold(field.zero(), |sum, c| field.add(&sum, c));
        Univariate::new(field.clone(), self.rows.iter().map(sum).collect())
    }

    /// Substitutes y + 1 for y, or y − 1, with the field's sum or difference as `step`.
    pub fn shifted(self, step: impl Fn(&F, &F::Element, &F::Element) -> F::Element) -> Self {
        let field = self.field().clone();
        let shift = |row: Univariate<F>| {
            let mut c = row.into_coefficients();
            for start in (0..c.len().saturating_sub(1)).rev() {
                (start..c.len() - 1).for_each(|k| c[k] = step(&field, &c[k], &c[k + 1]));
            }
            Univariate::new(field.clone(), c)
        };
        Self { rows: self.rows.into_iter().map(shift).collect() }
    }

    /// A gcd of `start` and all rows.
    pub fn content(&self, start: Univariate<F>, control: &Control) -> Result<Univariate<F>, Error> {
        let mut content = start;
        for row in self.rows.iter().rev() {
            if content.degree() == Some(0) {
                break;
            }
            if content.is_zero() {
                content = row.clone();
            } else if let Some((_, remainder)) = row.div_rem(&content) {
                content = F::euclid(content, remainder, control)?.monic();
            }
        }
        Ok(content)
    }

    /// The quotient by the gcd of the rows.
    pub fn primitive(self, control: &Control) -> Result<Self, Error> {
        let content = self.content(Univariate::zero(self.field().clone()), control)?;
        if content.degree() == Some(0) {
            return Ok(self);
        }
        let divide = |row: &Univariate<F>| row.checked_div(&content).expect("a gcd divides");
        Ok(Self { rows: self.rows.iter().map(divide).collect() })
    }

    /// The quotient by what is believed to be a divisor, through the substitution x = yⁿ.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        let (field, stride) = (self.field(), self.y_degree().max(divisor.y_degree()) + 1);
        let flatten = |f: &Self| {
            let mut flat = vec![field.zero(); f.rows.len() * stride];
            for (chunk, row) in flat.chunks_mut(stride).zip(&f.rows) {
                chunk[..row.coefficients().len()].clone_from_slice(row.coefficients());
            }
            Univariate::new(field.clone(), flat)
        };
        let quotient = flatten(self).checked_div(&flatten(divisor))?;
        Self::new(field, quotient.coefficients().chunks(stride).map(<[_]>::to_vec))
    }
}
