//! Evaluation and interpolation at fixed points, as products with precomputed matrices.

use nullstelle_field::Field;

use super::{Sampler, require_room};
use crate::Error;
use crate::scalars::Scalars;
use crate::sparse::powers;

/// Distinct points, with their Vandermonde matrix and its inverse.
pub struct Grid<F: Field> {
    field: F,
    /// For each point, its powers.
    powers: Vec<Vec<F::Element>>,
    /// For each exponent, its coefficient in each Lagrange polynomial.
    lagrange: Vec<Vec<F::Element>>,
}

impl<F: Scalars> Grid<F> {
    /// `count` random points for evaluating polynomials of up to `length` coefficients, or `None`
    /// if the field is too small.
    pub fn random(field: &F, count: usize, length: usize, sampler: &mut Sampler<F>) -> Result<Option<Self>, Error> {
        require_room(count, length.max(count))?;
        let Some(points) = sampler.distinct(count) else { return Ok(None) };
        let master = vanishing(field, &points);
        let mut lagrange = vec![Vec::with_capacity(count); count];
        for_each_lagrange(field, &points, &master, |basis, weight| {
            lagrange.iter_mut().zip(basis).for_each(|(row, c)| row.push(field.mul(c, weight)));
        });
        let powers = points.iter().map(|x| powers(field, x, length)).collect();
        Ok(Some(Self { field: field.clone(), powers, lagrange }))
    }

    pub fn len(&self) -> usize {
        self.powers.len()
    }

    pub fn powers(&self, point: usize) -> &[F::Element] {
        &self.powers[point]
    }

    #[inline]
    pub fn evaluate(&self, coefficients: &[F::Element], point: usize) -> F::Element {
        self.field.inner(coefficients.iter().zip(&self.powers[point][..coefficients.len()]))
    }

    /// The coefficients of the polynomial with these values.
    pub fn interpolate(&self, values: &[F::Element]) -> impl Iterator<Item = F::Element> {
        self.lagrange.iter().map(move |row| self.field.inner(row.iter().zip(values)))
    }
}

/// The coefficients of the monic polynomial with these roots.
pub fn vanishing<F: Field>(field: &F, roots: &[F::Element]) -> Vec<F::Element> {
    let mut product = vec![field.one(); roots.len() + 1];
    for (degree, root) in roots.iter().enumerate() {
        let mut below = field.zero();
        for c in &mut product[..=degree] {
            let next = field.sub(&below, &field.mul(c, root));
            below = std::mem::replace(c, next);
        }
    }
    product
}

/// Visits the Lagrange polynomial of each of the distinct roots of `master`, as a list of
/// coefficients and a constant factor.
pub fn for_each_lagrange<F: Scalars>(
    field: &F,
    roots: &[F::Element],
    master: &[F::Element],
    mut visit: impl FnMut(&[F::Element], &F::Element),
) {
    // All roots advance together, so that no product waits for the one before it.
    let mut slopes = vec![field.zero(); roots.len()];
    for (exponent, c) in master.iter().enumerate().skip(1).rev() {
        let c = field.mul(c, &field.integer(exponent as i64));
        slopes.iter_mut().zip(roots).for_each(|(s, x)| *s = field.add(&field.mul(s, x), &c));
    }
    invert_all(field, &mut slopes);
    let mut quotients = vec![vec![field.one(); roots.len()]; roots.len().min(LANES)];
    for (roots, weights) in roots.chunks(LANES).zip(slopes.chunks(LANES)) {
        for k in (1..master.len() - 1).rev() {
            for (quotient, root) in quotients.iter_mut().zip(roots) {
                quotient[k - 1] = field.add(&master[k], &field.mul(&quotient[k], root));
            }
        }
        quotients.iter().zip(weights).for_each(|(quotient, weight)| visit(quotient, weight));
    }
}

/// So many synthetic divisions run side by side, to hide the latency of a product.
const LANES: usize = 4;

/// Inverts nonzero elements with a single inversion (Montgomery's trick).
pub fn invert_all<F: Field>(field: &F, elements: &mut [F::Element]) {
    let mut product = field.one();
    let before = elements.iter().map(|x| {
        let next = field.mul(&product, x);
        std::mem::replace(&mut product, next)
    });
    let before: Vec<_> = before.collect();
    let mut inverse = field.inv(&product).expect("no element is zero");
    for (x, before) in elements.iter_mut().zip(before).rev() {
        (*x, inverse) = (field.mul(&inverse, &before), field.mul(&inverse, x));
    }
}
