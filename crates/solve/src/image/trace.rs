//! Rouillier's method, for any quotient algebra.
//!
//! By Stickelberger's theorem, Tr(v) is the sum of v over the solutions with their multiplicities.
//! So the Tr(tᵏ) are the power sums of the characteristic polynomial of t, and v·Tr = 0 exactly if
//! v vanishes at every solution. That tests each x·N₁(t) − Nₓ(t), and so whether t separates.

use nullstelle_control::Control;
use nullstelle_factor::univariate::square_free;
use nullstelle_field::{Field, PrimeField};
use nullstelle_modular::sequence::with_power_sums;
use nullstelle_modular::vector::{Narrow, Vectors};
use nullstelle_poly::Univariate;

use super::basis::Basis;
use super::matrix::{Layout, Matrix};
use super::series::Series;
use super::staircase::Staircase;
use crate::Error;

/// The method holds a square matrix of this size at most.
pub(super) const MOST_SOLUTIONS: usize = 1 << 14;

/// The series of the trace, or `None` if the form takes one value at two solutions.
pub(super) fn series(
    staircase: &Staircase,
    by_form: &Layout,
    by_variable: &[Layout],
    basis: &Basis,
    control: &Control,
) -> Result<Option<Series>, Error> {
    let field = &basis.field;
    let degree = staircase.degree();
    let matrix = |layout: &Layout| layout.matrix(staircase, basis, control);
    let by_form = matrix(by_form)?;
    let by_variable = by_variable.iter().map(matrix).collect::<Result<Vec<_>, _>>()?;
    // The form itself is the last variable, if it has been adjoined.
    let multipliers: Vec<&Matrix> = by_variable.iter().chain([&by_form]).collect();

    let mut powers = vec![trace(staircase, field, &multipliers, control)?];
    let mut at_coordinates = vec![Vec::new(); by_variable.len()];
    for k in 0..degree {
        control.check()?;
        let mut next = by_form.apply(&powers[k]);
        at_coordinates.iter_mut().zip(next.drain(degree..)).for_each(|(s, term)| s.push(term));
        powers.push(next);
    }
    let at_one: Vec<i32> = powers.iter().map(|functional| functional[0]).collect();
    let prime = basis.prime();
    let parts = square_free(&Univariate::new(prime, with_power_sums(&prime, &basis.residues(&at_one))), control)?;
    let distinct = parts.iter().fold(Univariate::one(prime), |product, part| &product * &part.0);
    let series = Series::new(parts, &distinct, &at_one, &at_coordinates, basis);

    let times_trace = |polynomial: &Univariate<PrimeField>| {
        let mut sum = vec![0; degree];
        for (&c, power) in polynomial.coefficients().iter().zip(&powers) {
            field.add_scaled(&mut sum, &field.centre(c as u32), power);
        }
        sum
    };
    let common = times_trace(&series.denominator);
    let separates = by_variable.iter().zip(&series.numerators).all(|(x, n)| x.apply(&common) == times_trace(n));
    Ok(separates.then_some(series))
}

/// The trace Σ b·b*, over the standard monomials b and their dual basis, by Horner's rule.
fn trace(staircase: &Staircase, field: &Narrow, multipliers: &[&Matrix], control: &Control) -> Result<Vec<i32>, Error> {
    let degree = staircase.degree();
    let mut sums = vec![vec![0; degree]; degree];
    loop {
        control.check()?;
        let position = sums.len() - 1;
        let mut sum = sums.swap_remove(position);
        sum[position] = field.add(&sum[position], &1);
        let mut monomial = staircase.standard[position].clone();
        let Some(variable) = monomial.iter().rposition(|&exponent| exponent > 0) else {
            return Ok(sum);
        };
        monomial[variable] -= 1;
        let parent = &mut sums[staircase.positions[&monomial] as usize];
        field.add_scaled(parent, &1, &multipliers[variable].apply(&sum));
    }
}
