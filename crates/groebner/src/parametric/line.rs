//! Polynomials and rational functions in one variable z from their values at z = 1, …, n.

use nullstelle_field::{Field, PrimeField};
use nullstelle_poly::{Polynomial, Univariate};

pub(super) type Dense = Univariate<PrimeField>;

/// The positions 1, …, n on a line.
pub(super) struct Nodes {
    field: PrimeField,
    vanishing: Dense,
    /// The inverse of the Vandermonde matrix.
    inverse: Vec<Vec<u64>>,
}

impl Nodes {
    pub fn new(field: PrimeField, count: usize) -> Self {
        let vanishing = vanishing(&field, 1..=count as u64);
        let mut inverse = vec![Vec::with_capacity(count); count];
        for node in 1..=count as u64 {
            let others = deflate(&vanishing, node);
            let lagrange = others.scale(&field.inv(&others.evaluate(&node)).unwrap_or(0));
            inverse.iter_mut().zip(lagrange.coefficients()).for_each(|(row, &c)| row.push(c));
        }
        Self { field, vanishing, inverse }
    }

    pub fn count(&self) -> usize {
        self.inverse.len()
    }

    /// The points `origin + z·direction`.
    pub fn points(&self, origin: &[u64], direction: &[u64]) -> Vec<Vec<u64>> {
        let step = |point: &Vec<u64>| Some(point.iter().zip(direction).map(|(x, d)| self.field.add(x, d)).collect());
        std::iter::successors(Some(origin.to_vec()), step).skip(1).take(self.count()).collect()
    }

    /// All n coefficients of the polynomial with these values.
    pub fn coefficients(&self, values: &[u64]) -> Vec<u64> {
        self.inverse.iter().map(|row| self.field.dot(row, values)).collect()
    }

    /// The numerator and denominator, scaled to 1 at z = 0, if there is a value to spare.
    ///
    /// Euclid's quotients are almost surely linear, except for one that is as much longer as
    /// there are spare values, and the fraction stands just before it.
    pub fn fraction(&self, values: &[u64]) -> Option<(Dense, Dense)> {
        let mut previous = (self.vanishing.clone(), Dense::zero(self.field));
        let mut current = (Dense::new(self.field, self.coefficients(values)), Dense::one(self.field));
        while previous.0.degree()? == current.0.degree()? + 1 {
            let (quotient, remainder) = previous.0.div_rem(&current.0)?;
            let next = (remainder, &previous.1 - &(&quotient * &current.1));
            previous = std::mem::replace(&mut current, next);
        }
        let unit = self.field.inv(&current.1.coefficient(0))?;
        Some((current.0.scale(&unit), current.1.scale(&unit)))
    }
}

/// The monic polynomial with these roots.
pub(super) fn vanishing(field: &PrimeField, roots: impl IntoIterator<Item = u64>) -> Dense {
    let mut product = vec![1];
    for root in roots {
        product.push(0);
        for i in (1..product.len()).rev() {
            product[i] = field.sub(&product[i], &field.mul(&root, &product[i - 1]));
        }
    }
    product.reverse();
    Dense::new(*field, product)
}

/// The quotient by z − root.
pub(super) fn deflate(f: &Dense, root: u64) -> Dense {
    let (field, mut quotient) = (f.field(), f.coefficients()[1..].to_vec());
    for i in (1..quotient.len()).rev() {
        quotient[i - 1] = field.add(&quotient[i - 1], &field.mul(&root, &quotient[i]));
    }
    Dense::new(*field, quotient)
}

/// The values of a polynomial at several points, a term at a time so that the products overlap.
pub(super) fn values(f: &Polynomial<PrimeField>, points: &[Vec<u64>]) -> Vec<u64> {
    let field = f.field();
    let powers_of = |(variable, degree): (usize, u32)| -> Vec<Vec<u64>> {
        let raise =
            |power: &Vec<u64>| Some(power.iter().zip(points).map(|(p, x)| field.mul(p, &x[variable])).collect());
        std::iter::successors(Some(vec![1; points.len()]), raise).take(degree as usize + 1).collect()
    };
    let powers: Vec<_> = f.degrees().into_iter().enumerate().map(powers_of).collect();
    let (mut sums, mut term) = (vec![0; points.len()], vec![0; points.len()]);
    for (exponents, &c) in f.terms() {
        term.fill(c);
        for (table, &e) in powers.iter().zip(exponents).filter(|(_, e)| **e > 0) {
            term.iter_mut().zip(&table[e as usize]).for_each(|(t, power)| *t = field.mul(t, power));
        }
        sums.iter_mut().zip(&term).for_each(|(sum, t)| *sum = field.add(sum, t));
    }
    sums
}
