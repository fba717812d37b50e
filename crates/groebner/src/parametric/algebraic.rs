//! Bases over k\[a\]/(m), computed over k in the [flat](crate::flat) ring.

use nullstelle_control::Control;

use crate::erased::{AnyPolynomial, AnyRing};
use crate::flat::Flat;
use crate::pairs::degree_weights;
use crate::run::Run;
use crate::{Error, Options, Outcome, Route, cost, engine};

/// The engine, which the base field may bring back here.
pub(crate) type Engine = fn(&AnyRing, &[AnyPolynomial], usize, &Control) -> Result<Outcome, Error>;

/// As for [`super::basis`], or `None` if the field is no suitable algebraic extension.
pub(super) fn basis(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
    over_base: Engine,
) -> Result<Option<Outcome>, Error> {
    let Some(flat) = Flat::new(ring, generators)? else { return Ok(None) };
    let is_by_degree = degree_weights(ring.order(), ring.variable_count()).is_some();
    let flattened = |control: &Control| {
        let outcome = over_base(&flat.ring, &flat.polynomials, dropped, control)?;
        Ok(Outcome::new(flat.restore(&outcome.polynomials)?, outcome.statistics))
    };
    match flat.finite_degree() {
        _ if !flat.has_modulus() => flattened(control),
        _ if is_by_degree => flattened(&control.clone().with_setting(Options::of(control).with_route(Route::Direct))),
        Some(degree) if degree >= cost::LEAST_RACED_DEGREE => {
            let own = |control: &Control| Run::outcome(control, |run| engine::choose(ring, generators, dropped, run));
            take_turns(degree, &flattened, &own, control)
        }
        _ => flattened(control),
    }
    .map(Some)
}

type Method<'a> = &'a dyn Fn(&Control) -> Result<Outcome, Error>;

/// The flat ring's way through grevlex counts the powers of a in the degree. With a long modulus, that can cost far more
/// than the field's own slow arithmetic.
fn take_turns(degree: usize, flattened: Method<'_>, own: Method<'_>, control: &Control) -> Result<Outcome, Error> {
    let mut allowance = cost::FIRST_FLAT_ALLOWANCE;
    loop {
        if let Some(outcome) = control.attempt(allowance, flattened)? {
            return Ok(outcome);
        }
        if let Some(outcome) = control.attempt(allowance / degree as u64, own)? {
            return Ok(outcome);
        }
        allowance = allowance.saturating_mul(cost::ORDER_RACE_GROWTH);
    }
}
