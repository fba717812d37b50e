//! Rouillier's method, for any quotient algebra.
//!
//! By Stickelberger's theorem, Tr(v) is the sum of v over the solutions with their multiplicities.
//! So the Tr(tᵏ) are the power sums of the characteristic polynomial of t, and v·Tr = 0 exactly if
//! v vanishes at every solution. That tests each x·N₁(t) − Nₓ(t), and so whether t separates.

use nullstelle_control::Control;

use super::matrix::{Layout, Matrix};
use super::staircase::Staircase;
use super::{Basis, Plan, Series};
use crate::Error;
use crate::residue::Modulus;

/// The method holds a square matrix of this size at most.
pub(super) const MOST_SOLUTIONS: usize = 1 << 14;

/// The series of the trace, or `None` if the form takes one value at two solutions.
pub(super) fn series(
    plan: &Plan,
    by_variable: &[Layout],
    basis: &Basis,
    control: &Control,
) -> Result<Option<Series>, Error> {
    let (modulus, degree) = (Modulus::new(basis.prime), plan.staircase.degree());
    let matrix = |layout: &Layout| layout.matrix(plan.staircase, basis, control);
    let by_form = matrix(&plan.by_form)?;
    let by_variable = by_variable.iter().map(matrix).collect::<Result<Vec<_>, _>>()?;
    // The form itself is the last variable, if it has been adjoined.
    let multipliers: Vec<&Matrix> = by_variable.iter().chain([&by_form]).collect();

    let mut powers = vec![trace(plan.staircase, modulus, &multipliers, control)?];
    let mut at_coordinates = vec![Vec::new(); plan.coordinates];
    for k in 0..degree {
        control.check()?;
        let mut next = by_form.apply(&powers[k]);
        at_coordinates.iter_mut().zip(next.drain(degree..)).for_each(|(s, term)| s.push(term));
        powers.push(next);
    }
    let at_one: Vec<u32> = powers.iter().map(|functional| functional[0]).collect();
    let parts = modulus.square_free_parts(&modulus.with_power_sums(&at_one));
    let distinct = parts.iter().fold(vec![1], |product, part| modulus.product(&product, &part.1));
    let denominator = modulus.numerator(&distinct, &at_one);
    let numerators: Vec<_> = at_coordinates.iter().map(|s| modulus.numerator(&distinct, s)).collect();

    let times_trace = |polynomial: &[u32]| {
        let mut sum = vec![0; degree];
        polynomial.iter().zip(&powers).for_each(|(&c, v)| modulus.add_multiple(&mut sum, c, v));
        sum
    };
    let common = times_trace(&denominator);
    let separates = by_variable.iter().zip(&numerators).all(|(x, n)| x.apply(&common) == times_trace(n));
    Ok(separates.then_some(Series { parts, denominator, numerators }))
}

/// The trace Σ b·b*, over the standard monomials b and their dual basis, by Horner's rule.
fn trace(
    staircase: &Staircase,
    modulus: Modulus,
    multipliers: &[&Matrix],
    control: &Control,
) -> Result<Vec<u32>, Error> {
    let degree = staircase.degree();
    let mut sums = vec![vec![0; degree]; degree];
    loop {
        control.check()?;
        let position = sums.len() - 1;
        let mut sum = sums.swap_remove(position);
        sum[position] = modulus.add(sum[position], 1);
        let mut monomial = staircase.standard[position].clone();
        let Some(variable) = monomial.iter().rposition(|&exponent| exponent > 0) else {
            return Ok(sum);
        };
        monomial[variable] -= 1;
        let parent = &mut sums[staircase.positions[&monomial] as usize];
        modulus.add_multiple(parent, 1, &multipliers[variable].apply(&sum));
    }
}
