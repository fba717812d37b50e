//! The choice of algorithm.

use crate::run::{AnyPolynomial, AnyRing};
use crate::{Algorithm, Buchberger, Error, GroebnerBasis, Options, Outcome, Route};
use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_monomial::Exponents;
use nullstelle_poly::interreduce;

/// Faugère's F4.
#[derive(Clone, Copy, Debug, Default)]
pub struct F4;

impl Algorithm for F4 {
    fn name(&self) -> &str {
        "f4"
    }

    fn compute(
        &self,
        ring: &AnyRing,
        generators: &[AnyPolynomial],
        control: &Control,
    ) -> Result<Outcome, Error> {
        Buchberger.compute(ring, generators, control)
    }
}

pub(crate) fn compute(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
) -> Result<Outcome, Error> {
    let mut options = Options::of(control);
    let algorithm = options.algorithm.take().unwrap_or_else(|| std::sync::Arc::new(Buchberger));
    let mut outcome =
        algorithm.compute(ring, generators, &control.clone().with_setting(options))?;
    outcome.polynomials = interreduce(&outcome.polynomials, control)?;
    outcome
        .polynomials
        .retain(|f| f.leading_monomial().is_some_and(|lead| lead[..dropped].is_one()));
    Ok(outcome)
}

pub(crate) fn change_order(
    basis: &GroebnerBasis<AnyField>,
    target: &AnyRing,
    control: &Control,
) -> Result<Outcome, Error> {
    let mut options = Options::of(control);
    if let Route::Custom(route) = std::mem::take(&mut options.route) {
        let mut outcome = route.convert(basis, target, &control.clone().with_setting(options))?;
        outcome.polynomials = interreduce(&outcome.polynomials, control)?;
        return Ok(outcome);
    }
    compute(
        target,
        &basis.iter().map(|f| f.to_ring(target)).collect::<Result<Vec<_>, _>>()?,
        0,
        control,
    )
}

pub(crate) fn normal_forms(
    basis: &GroebnerBasis<AnyField>,
    polynomials: &[AnyPolynomial],
    control: &Control,
) -> Result<Vec<AnyPolynomial>, Error> {
    polynomials.iter().map(|f| basis.normal_form_with(f, control)).collect()
}
