//! The choice among the fraction-free routes, all of which are proofs.
//!
//! For an order that no degree leads, the way through grevlex and FGLM is usually far better if the quotient is finite,
//! but for input that is nearly triangular it can be far worse. So the direct computation gets turns beside it.

use nullstelle_monomial::{Grevlex, Order};

use super::race::{Meter, race};
use super::rows::Primitive;
use super::system::System;
use super::{conversion, fraction_free};
use crate::pairs::degree_weights;
use crate::quotient::is_finite_within;
use crate::run::{Run, Stop};
use crate::{Route, cost};

pub(super) fn basis(system: &System, meter: &mut dyn Meter) -> Result<Primitive, Stop> {
    if let Some(source) = &system.source {
        return conversion::fglm(system, &system.rows, source, meter);
    }
    if may_gain_by_grevlex(system, meter.run()) {
        let mut direct = |run: &mut Run| fraction_free::basis(system, run).map(|basis| Some(Some(basis)));
        let detour = |meter: &mut dyn Meter| meter.charge(0).and_then(|()| through_grevlex(system, meter));
        if let Some(basis) = race(meter, cost::Turns::for_direct_order(), &mut direct, detour)? {
            return Ok(basis);
        }
    }
    fraction_free::basis(system, meter)
}

/// Fewer equations than variables never have a finite quotient, but for zero.
fn may_gain_by_grevlex(system: &System, run: &Run) -> bool {
    let variables = system.ring.variable_count();
    matches!(run.options.route, Route::Automatic)
        && !run.options.has_hooks()
        && degree_weights(system.ring.order(), variables).is_none()
        && system.rows.len() >= variables
}

/// `None` if the quotient turns out too large.
fn through_grevlex(system: &System, meter: &mut dyn Meter) -> Result<Option<Primitive>, Stop> {
    let grevlex = Order::from(Grevlex);
    let first = fraction_free::basis(&system.in_order(&grevlex)?, meter)?;
    let leads: Vec<&[u32]> = first.rows.iter().map(|row| &*row[0].0).collect();
    if leads.iter().all(|lead| lead.iter().all(|&exponent| exponent == 0)) {
        return Ok(Some(first));
    }
    if !is_finite_within(&leads, cost::FGLM_CHOSEN) {
        return Ok(None);
    }
    let mut converted = conversion::fglm(system, &first.rows, &grevlex, meter)?;
    converted.contents.extend(first.contents);
    Ok(Some(converted))
}
