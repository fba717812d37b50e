//! Abbott's quadratic interval refinement.
//!
//! The secant through the endpoints predicts which of 2^k cells holds the root, and two signs check
//! the prediction. A success doubles k and a failure halves it, so the method is never much slower
//! than bisection and converges quadratically in the end. Only signs are trusted.

use std::cmp::Ordering;

use nullstelle_control::Control;
use num_bigint::BigInt;

use crate::Error;
use crate::numeric::{Disc, Dyadic, Interval, Sample, sample};

/// Shrinks an interval from [`super::isolate`] until it has a relative accuracy of `bits` bits.
pub(crate) fn refine(
    coefficients: &[BigInt],
    interval: &Interval,
    bits: i64,
    control: &Control,
) -> Result<Interval, Error> {
    if interval.accuracy() >= bits {
        return Ok(interval.clone());
    }
    // An interval that has been refined before is probably in the quadratic regime.
    let mut gain = (interval.accuracy() - 16).max(2);
    let lower = Endpoint::new(coefficients, interval.lower().clone(), gain, interval.accuracy());
    let expected = lower.sample.cancellation;
    let mut ends = [lower, Endpoint::new(coefficients, interval.upper().clone(), gain, expected)];
    loop {
        control.check()?;
        let interval = Interval::between(ends[0].point.clone(), ends[1].point.clone());
        let missing = bits - interval.accuracy();
        if missing <= 0 {
            return Ok(interval);
        }
        gain = gain.min(missing + 1);
        let unit = interval.width().size() - 1 - gain;
        let cell = Dyadic::power_of_two(unit);
        let expected = ends[0].sample.cancellation.max(ends[1].sample.cancellation) + gain;
        let mut point = secant(&ends, unit);
        for _ in 0..2 {
            if point <= ends[0].point || point >= ends[1].point {
                break;
            }
            // These values steer the next round, so they get the accuracy that it needs.
            let accuracy = (2 * gain).min(missing - gain);
            let end = Endpoint::new(coefficients, point, accuracy, expected);
            if end.value().is_zero() {
                return Ok(Interval::point(end.point));
            }
            let side = usize::from(end.value().sign() != ends[0].value().sign());
            point = if side == 0 { &end.point + &cell } else { &end.point - &cell };
            ends[side] = end;
        }
        gain = if &ends[1].point - &ends[0].point <= cell { 2 * gain } else { (gain / 2).max(1) };
    }
}

/// The exact sign of a polynomial at a point.
pub(super) fn sign_at(coefficients: &[BigInt], point: &Dyadic) -> Ordering {
    sample(coefficients, &Disc::real(point.clone()), 1, 32).value.re().sign()
}

/// Whether a divisor of a square-free polynomial vanishes at the root that `interval` isolates.
pub(crate) fn changes_sign(divisor: &[BigInt], interval: &Interval) -> bool {
    let lower = sign_at(divisor, interval.lower());
    lower.is_eq() || lower != sign_at(divisor, interval.upper())
}

struct Endpoint {
    point: Dyadic,
    sample: Sample,
}

impl Endpoint {
    fn new(coefficients: &[BigInt], point: Dyadic, accuracy: i64, cancellation: i64) -> Self {
        let at = Disc::real(point.clone());
        Self { point, sample: sample(coefficients, &at, accuracy.max(0) + 4, cancellation.max(0)) }
    }

    fn value(&self) -> &Dyadic {
        self.sample.value.re()
    }
}

/// The zero of the secant, moved to the nearest inner multiple of 2^`unit` from the lower end.
fn secant([lower, upper]: &[Endpoint; 2], unit: i64) -> Dyadic {
    let width = &upper.point - &lower.point;
    let share = lower.value().divide(&(lower.value() - upper.value()), width.size() - unit + 4);
    let nearest: BigInt = ((&share * &width).in_units(unit - 1) + 1) >> 1;
    &lower.point + &Dyadic::new(nearest.clamp(1.into(), width.in_units(unit) - 1), unit)
}
