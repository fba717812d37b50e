//! Gröbner bases over a field k(t) of rational functions, and over the [`algebraic`] extensions.
//!
//! Over k(t), two methods [`race`]. The fraction-free one is proved, works over any k, and wins when there are many
//! parameters and the coefficients stay sparse. Interpolation, over ℚ and 𝔽p, wins when the intermediate coefficients
//! dwarf those of the answer.

mod algebraic;
mod condition;
mod conversion;
mod errors;
mod exact;
mod fraction_free;
mod ground;
mod guess;
mod images;
mod interpolation;
mod line;
mod nested;
mod race;
mod rows;
mod sparse;
mod system;
mod tape;
#[cfg(test)]
mod tests;

use nullstelle_control::Control;
use nullstelle_extension::RationalFunctions;

pub use condition::specialization_condition;
use ground::Ground;
use guess::Guesser;
use nested::Nested;
use race::{Meter, race};
use system::System;

use crate::erased::{AnyPolynomial, AnyRing, lead};
use crate::quotient::is_finite_within;
use crate::run::{Run, Stop};
use crate::{Error, Options, Outcome, Route, cost, engine};

/// The elements of the reduced basis that are free of the first `dropped` variables, or `None`
/// if the field is neither kind of extension, there is nothing to reduce, or a route is set.
pub(crate) fn basis(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
    over_base: algebraic::Engine,
) -> Result<Option<Outcome>, Error> {
    if generators.len() <= 1 || !matches!(Options::of(control).route, Route::Automatic | Route::Direct) {
        return Ok(None);
    }
    if !has_parameters(ring) {
        return algebraic::basis(ring, generators, dropped, control, over_base);
    }
    Run::outcome(control, |run| solve(ring, generators, dropped, run)).map(Some)
}

/// The reduced basis within a run that has begun, or `None` if the field is not one of rational functions.
pub(crate) fn basis_in_run(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    run: &mut Run,
) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
    has_parameters(ring).then(|| solve(ring, generators, 0, run)).transpose()
}

/// As [`engine::convert`], which over k(t) would reduce a fraction in every operation of FGLM.
pub(crate) fn convert(
    basis: &[AnyPolynomial],
    target: &AnyRing,
    dropped: usize,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let is_by_fglm = has_parameters(target)
        && matches!(run.options.route, Route::Automatic)
        && !engine::keep_their_leads(basis, target)
        && is_finite_within(&Vec::from_iter(basis.iter().map(lead)), cost::FGLM_CHOSEN);
    if is_by_fglm { solve(target, basis, dropped, run) } else { engine::convert(basis, target, dropped, run) }
}

/// Whether the field is one of rational functions.
pub(crate) fn has_parameters(ring: &AnyRing) -> bool {
    ring.field().downcast_ref::<RationalFunctions>().is_some()
}

/// The generators are as for [`System::new`].
fn solve(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    // A plugin's hooks are to see the ring that they were given.
    if let Some(nested) = Nested::new(ring.field()).filter(|_| !run.options.has_hooks()) {
        let merged: Vec<_> = generators.iter().map(|f| nested.merge(f, &run.control)).collect::<Result<_, _>>()?;
        let basis = solve(&nested.ring(ring)?, &merged, dropped, run)?;
        return basis.iter().map(|f| Ok(nested.restore(f, ring)?)).collect();
    }
    let mut system = System::new(ring, generators, dropped, &run.control)?.expect("the field has parameters");
    system.known = run.known;
    if run.control.certifies() || !Ground::exists(system.field.base()) {
        return proved(&system, run);
    }
    let mut guesser = None;
    let mut guess = |run: &mut Run| match &mut guesser {
        None => guesser.insert(Guesser::new(&system, run)?).guess(&system, run),
        Some(guesser) => guesser.guess(&system, run),
    };
    let turns = cost::Turns::for_interpolation(system.field.ring().variable_count());
    race(run, turns, &mut guess, |meter| proved(&system, meter))
}

fn proved(system: &System, meter: &mut dyn Meter) -> Result<Vec<AnyPolynomial>, Stop> {
    let primitive = exact::basis(system, meter)?;
    primitive.rows.iter().map(|row| Ok(system.monic(row, &meter.run().control)?)).collect()
}
