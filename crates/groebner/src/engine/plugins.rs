//! The engine's front: it runs the plugins that the options name, and checks them if the control certifies.

use super::rings::{in_ring, keep_free};
use super::{choice, notes, order};
use crate::erased::{AnyPolynomial, AnyRing};
use crate::run::Run;
use crate::uses::Part;
use crate::{
    Algorithm, Buchberger, ChainCriterion, Error, F4, GroebnerBasis, Options, Outcome, ProductCriterion, Route,
};
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Kind};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::interreduce;
use std::any::Any;
use std::sync::Arc;

/// The reduced basis of nonzero generators, or its elements free of the first `dropped` variables.
pub(crate) fn compute(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
) -> Result<Outcome, Error> {
    let mut outcome = attended(ring, generators, control, &|control| by_options(ring, generators, dropped, control))?;
    if ring.order().is::<Grevlex>() && has_route(&Options::of(control)) {
        outcome.statistics.note("the choice of route has no effect, since the order is grevlex");
    }
    Ok(outcome)
}

/// Does `work`, which turns `input` into polynomials of `ring`, while watching the order and collecting notes.
pub(crate) fn attended(
    ring: &AnyRing,
    input: &[AnyPolynomial],
    control: &Control,
    work: &dyn Fn(&Control) -> Result<Outcome, Error>,
) -> Result<Outcome, Error> {
    order::watched(ring, input, control, &|| notes::collected(control, work))
}

fn by_options(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
) -> Result<Outcome, Error> {
    let mut options = Options::of(control);
    let algorithm =
        options.algorithm.take().or_else(|| options.steps.as_ref().map(|_| Arc::new(Buchberger) as Arc<dyn Algorithm>));
    let is_routed = has_route(&options) && !ring.order().is::<Grevlex>();
    let mut outcome = if is_routed && (algorithm.is_some() || matches!(options.route, Route::Custom(_))) {
        let start = ring.with_order(Grevlex)?;
        let first = by_options(&start, &in_ring(generators, &start)?, 0, control)?;
        let basis = GroebnerBasis::assemble(&start, first.polynomials, control.is_proved(), first.statistics.clone())?;
        let mut outcome = convert(&basis, ring, control)?;
        outcome.statistics.absorb(&first.statistics);
        outcome
    } else {
        if algorithm.is_some() {
            options.uses.watch();
        }
        let inner = control.clone().with_setting(options.clone());
        let mut suspects = foreign_criteria(&options);
        let outcome = match &algorithm {
            None => automatic(ring, generators, dropped, &inner)?,
            Some(algorithm) if is_built_in(&**algorithm) => algorithm.compute(ring, generators, &inner)?,
            Some(algorithm) => {
                suspects.push(format!("the algorithm `{}`", algorithm.name()));
                reduced(algorithm.compute(ring, generators, &inner)?, ring, control)?
            }
        };
        if let Some(algorithm) = algorithm {
            // A route that converts afterwards has its own use for these two.
            let is_left_to_route = |part| matches!(part, Part::Kernel | Part::LinearAlgebra) && has_route(&options);
            let heeds = |part| options.uses.contains(part) || is_left_to_route(part);
            notes::on_unheeded(&options, algorithm.name(), &heeds, control);
        }
        let outcome = Outcome { polynomials: keep_free(outcome.polynomials, dropped), ..outcome };
        vouch(&outcome, &suspects, control, |trusted| automatic(ring, generators, dropped, trusted))?;
        outcome
    };
    outcome.polynomials = keep_free(outcome.polynomials, dropped);
    Ok(outcome)
}

/// The basis of the same ideal in `target`.
pub(crate) fn change_order(
    basis: &GroebnerBasis<AnyField>,
    target: &AnyRing,
    control: &Control,
) -> Result<Outcome, Error> {
    attended(target, basis, control, &|control| convert(basis, target, control))
}

fn convert(basis: &GroebnerBasis<AnyField>, target: &AnyRing, control: &Control) -> Result<Outcome, Error> {
    let options = Options::of(control);
    let built_in = |control: &Control| Run::outcome(control, |run| crate::parametric::convert(basis, target, 0, run));
    let mut suspects = foreign_criteria(&options);
    let mut outcome = match &options.route {
        Route::Custom(route) => {
            suspects.push(format!("the route `{}`", route.name()));
            let inner = control.clone().with_setting(options.clone().with_route(Route::Automatic));
            reduced(route.convert(basis, target, &inner)?, target, control)?
        }
        Route::Automatic if basis.ring().field().kind() == Kind::Other && !basis.has_finite_quotient() => {
            return compute(target, &in_ring(basis, target)?, 0, control);
        }
        _ => built_in(control)?,
    };
    vouch(&outcome, &suspects, control, built_in)?;
    if (options.algorithm.is_some() || options.steps.is_some()) && !has_route(&options) {
        outcome.statistics.note("a known basis was converted to this order, so the algorithm asked for did not run");
    }
    Ok(outcome)
}

fn automatic(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    dropped: usize,
    control: &Control,
) -> Result<Outcome, Error> {
    if let Some(outcome) = crate::parametric::basis(ring, generators, dropped, control, compute)? {
        return Ok(outcome);
    }
    Run::outcome(control, |run| choice::basis(ring, generators, dropped, run))
}

/// Whether the options ask for a certain way through grevlex.
fn has_route(options: &Options) -> bool {
    !matches!(options.route, Route::Automatic | Route::Direct)
}

fn is_built_in(algorithm: &dyn Any) -> bool {
    algorithm.is::<F4>() || algorithm.is::<Buchberger>()
}

fn foreign_criteria(options: &Options) -> Vec<String> {
    let is_own = |criterion: &dyn Any| criterion.is::<ChainCriterion>() || criterion.is::<ProductCriterion>();
    let foreign = options.criteria.iter().flatten().filter(|criterion| !is_own(&***criterion));
    foreign.map(|criterion| format!("the criterion `{}`", criterion.name())).collect()
}

fn reduced(outcome: Outcome, ring: &AnyRing, control: &Control) -> Result<Outcome, Error> {
    outcome.polynomials.iter().try_for_each(|f| ring.require_same(f.ring()))?;
    Ok(Outcome { polynomials: interreduce(&outcome.polynomials, control)?, ..outcome })
}

/// A result that plugins had a hand in is unproved, unless the engine reaches the same one without them.
fn vouch(
    outcome: &Outcome,
    suspects: &[String],
    control: &Control,
    recompute: impl Fn(&Control) -> Result<Outcome, Error>,
) -> Result<(), Error> {
    if suspects.is_empty() {
        return Ok(());
    }
    if !control.certifies() {
        control.record_chance();
    } else if recompute(&control.clone().with_setting(Options::new()))?.polynomials != outcome.polynomials {
        return Err(Error::Unsound(suspects.join(" or ")));
    }
    Ok(())
}
