//! Hensel lifting of a factorization of f(x, 0) to monic factors over the power series in y.
//!
//! The lifting is linear, one power of y at a time. The factors are multiplied by their values at
//! points for x, which brings the cost down to the cube of the degree (Bernardin; Monagan).

use nullstelle_control::Control;
use nullstelle_poly::Univariate;

use crate::Error;
use crate::images::{Bivariate, Grid, require_room};
use crate::scalars::Scalars;

/// The first coefficients of a power series in y.
type Series<E> = Vec<E>;

/// The factorization f = lc(f) · g₁ ⋯ gᵣ modulo a power of y.
pub struct Lifting<'a, F: Scalars> {
    f: &'a Bivariate<F>,
    grid: &'a Grid<F>,
    precision: usize,
    factors: Vec<Factor<F::Element>>,
    /// For i = 0, …, r and each point, the value of lc(f) · g₁ ⋯ gᵢ.
    products: Vec<Vec<Series<F::Element>>>,
}

struct Factor<E> {
    /// The coefficient of each power of x but the highest.
    rows: Vec<Series<E>>,
    /// The value at each point.
    values: Vec<Series<E>>,
    /// The matrix that takes an error to the correction of this factor.
    corrector: Vec<Vec<E>>,
}

impl<'a, F: Scalars> Lifting<'a, F> {
    /// Lifts the monic factors of f(x, 0), or returns `None` if they are not coprime or f loses
    /// degree there. The grid has one more point than that degree.
    pub fn new(
        f: &'a Bivariate<F>,
        images: &[Univariate<F>],
        grid: &'a Grid<F>,
        precision: usize,
        control: &Control,
    ) -> Result<Option<Self>, Error> {
        require_room(grid.len() * images.len(), precision)?;
        let field = f.field();
        let start = |c: F::Element| {
            let mut series = vec![field.zero(); precision];
            series[0] = c;
            series
        };
        let whole = Univariate::new(field.clone(), f.rows.iter().map(|r| r.coefficient(0)).collect());
        let leading: Vec<_> = (0..precision).map(|k| f.leading().coefficient(k)).collect();
        let (mut factors, mut products) = (Vec::new(), vec![vec![leading; grid.len()]]);
        for image in images {
            let corrector = corrector(&whole, image).filter(|_| whole.degree() == Some(f.x_degree()));
            let Some(corrector) = corrector else { return Ok(None) };
            let lower = &image.coefficients()[..corrector.len()];
            let values: Vec<_> = (0..grid.len()).map(|j| start(grid.evaluate(image.coefficients(), j))).collect();
            let before = products[factors.len()].iter().zip(&values);
            products.push(before.map(|(a, b)| start(field.mul(&a[0], &b[0]))).collect());
            factors.push(Factor { rows: lower.iter().cloned().map(start).collect(), values, corrector });
        }
        let mut lifting = Self { f, grid, precision, factors, products };
        for power in 1..precision {
            control.spend((power * grid.len() * images.len()) as u64)?;
            lifting.step(power);
        }
        Ok(Some(lifting))
    }

    /// Finds the coefficients of yᵏ.
    fn step(&mut self, k: usize) {
        let (field, grid) = (self.f.field(), self.grid);
        for (i, factor) in self.factors.iter().enumerate() {
            let (before, after) = self.products.split_at_mut(i + 1);
            for ((a, b), product) in before[i].iter().zip(&factor.values).zip(&mut after[0]) {
                product[k] = field.inner(a[1..=k].iter().zip(b[..k].iter().rev()));
            }
        }
        let found: Vec<_> = self.products[self.factors.len()].iter().map(|p| p[k].clone()).collect();
        let error = self.f.rows.iter().zip(grid.interpolate(&found));
        let error: Vec<_> = error.map(|(row, c)| field.sub(&row.coefficient(k), &c)).collect();
        let mut changes = vec![field.zero(); grid.len()];
        for (i, factor) in self.factors.iter_mut().enumerate() {
            let solve = |row: &Vec<F::Element>| field.inner(row.iter().zip(&error));
            let correction: Vec<_> = factor.corrector.iter().map(solve).collect();
            for (j, (change, value)) in changes.iter_mut().zip(&mut factor.values).enumerate() {
                value[k] = grid.evaluate(&correction, j);
                let pairs = [(&*change, &value[0]), (&self.products[i][j][0], &value[k])];
                *change = field.inner(pairs.into_iter());
                let product = &mut self.products[i + 1][j][k];
                *product = field.add(product, change);
            }
            factor.rows.iter_mut().zip(correction).for_each(|(row, c)| row[k] = c);
        }
    }

    /// lc(f) · gᵢ. If gᵢ belongs to a true factor, this is a multiple of it by a polynomial in y.
    pub fn candidate(&self, i: usize) -> Bivariate<F> {
        let (field, leading) = (self.f.field(), self.f.leading().coefficients());
        let lower = self.factors[i].rows.iter().map(|row| product(field, leading, row, 0));
        Bivariate::new(field, lower.chain([leading.to_vec()])).expect("the top row is not zero")
    }

    /// The coefficients of f · gᵢ′ / gᵢ for each i at one point, from y to the power `start` on.
    pub fn logarithmic_derivatives(&self, point: usize, start: usize) -> Vec<Series<F::Element>> {
        let field = self.f.field();
        let (mut derivatives, mut later) = (Vec::new(), vec![field.one()]);
        for (i, factor) in self.factors.iter().enumerate().rev() {
            let slope = |k: usize| {
                let top = if k == 0 { field.one() } else { field.zero() };
                let column = factor.rows.iter().map(|row| row[k].clone()).chain([top]).collect();
                let derivative = Univariate::new(field.clone(), column).derivative();
                self.grid.evaluate(derivative.coefficients(), point)
            };
            let slopes: Vec<_> = (0..self.precision).map(slope).collect();
            let others = product(field, &later, &self.products[i][point], 0);
            derivatives.push(product(field, &others, &slopes, start));
            later = product(field, &later, &factor.values[point], 0);
        }
        derivatives.reverse();
        derivatives
    }
}

/// The product of two series to the precision of the second, from y to the power `start` on.
fn product<F: Scalars>(field: &F, a: &[F::Element], b: &[F::Element], start: usize) -> Series<F::Element> {
    (start..b.len()).map(|k| field.inner(a.iter().zip(b[..=k].iter().rev()))).collect()
}

/// The matrix of e ↦ e · (whole / factor)⁻¹ modulo the factor. By partial fractions, these
/// corrections of all factors together change their product by e.
fn corrector<F: Scalars>(whole: &Univariate<F>, factor: &Univariate<F>) -> Option<Vec<Vec<F::Element>>> {
    let (field, degree, length) = (whole.field(), factor.degree()?, whole.degree()?);
    let (_, cofactor) = whole.checked_div(factor)?.div_rem(factor)?;
    let mut column = cofactor.inverse_modulo(factor)?.into_coefficients();
    column.resize(degree, field.zero());
    let mut rows = vec![Vec::with_capacity(length); degree];
    for _ in 0..length {
        rows.iter_mut().zip(&column).for_each(|(row, c)| row.push(c.clone()));
        column.rotate_right(1);
        let top = field.neg(&std::mem::replace(&mut column[0], field.zero()));
        column.iter_mut().zip(factor.coefficients()).for_each(|(c, m)| field.add_mul(c, &top, m));
    }
    Some(rows)
}
