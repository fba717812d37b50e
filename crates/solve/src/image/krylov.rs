//! Wiedemann's method, for a linear form that generates the quotient algebra.
//!
//! A random functional is multiplied by the form again and again, and a few random projections of
//! the results are recorded. The form's minimal polynomial annihilates those sequences. So if no
//! recurrence shorter than the algebra's dimension does, the powers of the form are a basis of the
//! algebra, every coordinate is a polynomial in it, and it separates the solutions.

use nullstelle_control::Control;

use super::{Basis, Plan, Series};
use crate::Error;
use crate::residue::Modulus;
use crate::residue::shortest_recurrence;

/// Terms beyond those that determine the recurrence; they confirm it.
const SPARE_TERMS: usize = 3;

pub(super) enum Outcome {
    Generates(Series),
    /// The form generates a smaller algebra, which has no nilpotents.
    Semisimple,
    Undecided,
}

pub(super) fn series(plan: &Plan, basis: &Basis, control: &Control) -> Result<Outcome, Error> {
    let (modulus, degree) = (Modulus::new(basis.prime), plan.staircase.degree());
    let mut matrix = plan.by_form.matrix(plan.staircase, basis, control)?;
    let mut rng = control.rng(&("krylov", basis.prime));
    let mut random = || (0..degree).map(|_| modulus.reduce(rng.next_u64())).collect::<Vec<_>>();

    // More projections save products with the matrix and lengthen Berlekamp–Massey.
    let projections = (plan.by_form.dense_rows() / 3).isqrt().max(1);
    (0..projections).for_each(|_| matrix.push_row(&random()));
    let mut functional = random();
    let mut at_one = Vec::new();
    let mut sequences = vec![Vec::new(); plan.coordinates + projections];
    for _ in 0..degree + degree.div_ceil(projections) + SPARE_TERMS {
        control.check()?;
        at_one.push(functional[0]);
        functional = matrix.apply(&functional);
        sequences.iter_mut().zip(functional.drain(degree..)).for_each(|(s, term)| s.push(term));
    }

    let (at_coordinates, projected) = sequences.split_at(plan.coordinates);
    let generator = shortest_recurrence(modulus, projected);
    if at_one.windows(generator.len()).any(|terms| modulus.dot(&generator, terms) != 0) {
        return Ok(Outcome::Undecided);
    }
    let parts = modulus.square_free_parts(&generator);
    if generator.len() <= degree {
        let semisimple = matches!(parts[..], [(1, _)]);
        return Ok(if semisimple { Outcome::Semisimple } else { Outcome::Undecided });
    }
    Ok(Outcome::Generates(Series {
        parts,
        denominator: modulus.numerator(&generator, &at_one),
        numerators: at_coordinates.iter().map(|s| modulus.numerator(&generator, s)).collect(),
    }))
}
