//! Wiedemann's method, for a linear form that generates the quotient algebra.
//!
//! If the powers of the form are a basis of the algebra, every coordinate is a polynomial in it, and it separates the
//! solutions.

use nullstelle_control::Control;
use nullstelle_factor::univariate::square_free;
use nullstelle_modular::sequence::{Krylov, krylov};
use nullstelle_poly::Univariate;

use super::basis::Basis;
use super::matrix::Layout;
use super::series::Series;
use super::staircase::Staircase;
use crate::Error;

pub(super) enum Outcome {
    Generates(Series),
    /// The form generates a smaller algebra, which has no nilpotents.
    Semisimple,
    Undecided,
}

/// `by_form` has the products of the form with the standard monomials, and then the coordinates.
pub(super) fn series(
    staircase: &Staircase,
    by_form: &Layout,
    basis: &Basis,
    control: &Control,
) -> Result<Outcome, Error> {
    let matrix = by_form.matrix(staircase, basis, control)?;
    let Krylov { generator, at_one, at_rows } = krylov(&matrix, &mut control.rng(&("krylov", basis.prime())), control)?;
    let generator = Univariate::new(basis.prime(), basis.residues(&generator));
    let parts = square_free(&generator, control)?;
    if generator.degree() < Some(staircase.degree()) {
        let semisimple = matches!(parts[..], [(_, 1)]);
        return Ok(if semisimple { Outcome::Semisimple } else { Outcome::Undecided });
    }
    Ok(Outcome::Generates(Series::new(parts, &generator, &at_one, &at_rows, basis)))
}
