//! Polynomials and rational functions in one variable z from their values at n positions.

use nullstelle_control::Rng;
use nullstelle_modular::sequence::{for_each_lagrange, vanishing};
use nullstelle_poly::{Polynomial, Univariate};

use super::ground::Values;

pub(super) type Dense<F> = Univariate<F>;

/// Distinct positions on a line, other than its origin.
pub(super) struct Nodes<F: Values> {
    field: F,
    positions: Vec<u64>,
    vanishing: Dense<F>,
    /// The inverse of the Vandermonde matrix.
    inverse: Vec<Vec<u64>>,
}

impl<F: Values> Nodes<F> {
    pub fn new(field: &F, count: usize) -> Self {
        let mut rng = Rng::new(0);
        let mut taken = std::collections::HashSet::from([0]);
        let draws = std::iter::repeat_with(|| field.random(&mut rng));
        let positions: Vec<_> = draws.filter(|&z| taken.insert(z)).take(count).collect();
        let master = vanishing(field, &positions);
        let mut inverse = vec![Vec::with_capacity(count); count];
        let tabulate = |basis: &[u64], weight: &u64| {
            inverse.iter_mut().zip(basis).for_each(|(row, c)| row.push(field.mul(c, weight)));
        };
        for_each_lagrange(field, &positions, &master, tabulate).expect("the positions are distinct");
        Self { field: field.clone(), positions, vanishing: Dense::new(field.clone(), master), inverse }
    }

    pub fn count(&self) -> usize {
        self.positions.len()
    }

    /// The points `origin + z·direction`.
    pub fn points(&self, origin: &[u64], direction: &[u64]) -> Vec<Vec<u64>> {
        let field = &self.field;
        let point = |z| origin.iter().zip(direction).map(|(x, d)| field.add(x, &field.mul(z, d))).collect();
        self.positions.iter().map(point).collect()
    }

    /// All n coefficients of the polynomial with these values.
    pub fn coefficients(&self, values: &[u64]) -> Vec<u64> {
        self.inverse.iter().map(|row| self.field.dot(row, values)).collect()
    }

    /// The numerator and denominator, scaled to 1 at z = 0, if there is a value to spare.
    ///
    /// Euclid's quotients are almost surely linear, except for one that is as much longer as
    /// there are spare values, and the fraction stands just before it.
    pub fn fraction(&self, values: &[u64]) -> Option<(Dense<F>, Dense<F>)> {
        let mut previous = (self.vanishing.clone(), Dense::zero(self.field.clone()));
        let mut current = (Dense::new(self.field.clone(), self.coefficients(values)), Dense::one(self.field.clone()));
        while previous.0.degree()? == current.0.degree()? + 1 {
            let (quotient, remainder) = previous.0.div_rem(&current.0)?;
            let next = (remainder, &previous.1 - &(&quotient * &current.1));
            previous = std::mem::replace(&mut current, next);
        }
        let unit = self.field.inv(&current.1.coefficient(0))?;
        Some((current.0.scale(&unit), current.1.scale(&unit)))
    }
}

/// The values of a polynomial at several points, a term at a time so that the products overlap.
pub(super) fn values<F: Values>(f: &Polynomial<F>, points: &[Vec<u64>]) -> Vec<u64> {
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
