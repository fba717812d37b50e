//! Values of integer polynomials on discs, with error bounds.
//!
//! Horner's rule runs in fixed point. The unit at step k is chosen so that one unit, multiplied by
//! the k factors still to come, lies a given number of bits below the largest term of the sum.
//! Every rounding then costs the same known amount, and no bound is carried through the loop.
//!
//! At a point that is not real, the rule divides by the real quadratic with that root (Goertzel), which
//! takes two products a step instead of four. A rounding there is still only a change of one coefficient.

use num_bigint::BigInt;
use num_traits::Zero;

use super::dyadic::shift;
use super::{Disc, Dyadic, Wide};

/// The value of a polynomial at a point, to a known relative accuracy.
#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub value: Disc,
    /// How many bits the value lies below the largest term.
    pub cancellation: i64,
}

/// A disc around all values that the polynomial takes on `point`, computed to `precision` bits
/// below its largest term. The radius is zero if nothing had to be rounded.
pub(crate) fn evaluate(coefficients: &[BigInt], point: &Disc, precision: i64) -> Disc {
    let modulus = point.modulus_bound();
    if modulus.is_zero() || coefficients.len() <= 1 {
        return Disc::real(coefficients.first().cloned().unwrap_or_default().into());
    }
    let slope = Wide::from(&modulus).log2();
    let top = largest_term(coefficients, slope);
    let unit = |power: usize| top - precision - (power as f64 * slope).ceil() as i64;
    let (x, y, point_unit) = point.re().align(point.im());

    let terms = coefficients.len() as u64;
    let mut rounding = Rounding::default();
    // The divisor is T − x, or T² − 2x·T + x² + y². The norm is cut where it moves no step by a unit.
    let (trace, norm) = if y.is_zero() { (x.clone(), BigInt::zero()) } else { (&x << 1, &x * &x + &y * &y) };
    let cut = (norm.bits() as i64 - precision - 2 * i64::from(terms.ilog2()) - 8).max(0);
    let norm = rounding.shift(&norm, -cut);

    let (mut last, mut before) = (BigInt::zero(), BigInt::zero());
    for (power, coefficient) in coefficients.iter().enumerate().rev() {
        let mut next = rounding.shift(&(&last * &trace), unit(power + 1) + point_unit - unit(power));
        if !y.is_zero() {
            next -= rounding.shift(&(&before * &norm), unit(power + 2) + 2 * point_unit + cut - unit(power));
        }
        next += rounding.shift(coefficient, -unit(power));
        before = std::mem::replace(&mut last, next);
    }
    // The value at a point z that is not real is last − z̄·before.
    let excess = unit(1) + point_unit - unit(0);
    let re = if y.is_zero() { last } else { last - rounding.shift(&(&before * &x), excess) };
    let im = rounding.shift(&(&before * &y), excess);

    // A step errs by less than 4 units and the end by 2, and the derivative is at most Σ k·2^top / modulus.
    let rounded = Dyadic::new(if rounding.inexact { 4 * terms + 2 } else { 0 }, unit(0));
    let spread = point.radius() * &Dyadic::new(terms * terms, top + 1 - modulus.size());
    Disc::new(Dyadic::new(re, unit(0)), Dyadic::new(im, unit(0)), &rounded + &spread)
}

/// The value at a disc of radius zero, exact or right to `accuracy` bits; so its sign is right.
/// The search for a sufficient precision starts from the `cancellation` expected.
pub(crate) fn sample(coefficients: &[BigInt], point: &Disc, accuracy: i64, cancellation: i64) -> Sample {
    let guard = i64::from(coefficients.len().ilog2()) + 16;
    let mut precision = cancellation + accuracy + guard;
    loop {
        let value = evaluate(coefficients, point, precision);
        let reached = value.accuracy();
        if reached >= accuracy {
            let lost = if value.radius().is_zero() { cancellation } else { precision - reached };
            return Sample { value, cancellation: lost.max(0) };
        }
        precision += if reached > 2 { accuracy - reached + guard } else { precision };
    }
}

/// An e for which every term is below 2^e at points of modulus 2^`slope`.
pub(crate) fn largest_term(coefficients: &[BigInt], slope: f64) -> i64 {
    let terms = coefficients.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
    let sizes = terms.map(|(power, c)| c.bits() as i64 + (power as f64 * slope).ceil() as i64);
    sizes.max().unwrap_or(0) + 1
}

/// Remembers whether a shift has dropped a nonzero bit.
#[derive(Default)]
struct Rounding {
    inexact: bool,
}

impl Rounding {
    fn shift(&mut self, value: &BigInt, exponent: i64) -> BigInt {
        self.inexact = self.inexact || value.trailing_zeros().is_some_and(|zeros| (zeros as i64) < -exponent);
        shift(value, exponent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encloses_the_exact_value_at_every_precision() {
        let coefficients: Vec<BigInt> = (0..40i64).map(|k| (k * k * k % 101 - 50).into()).collect();
        for (re, im, exponent) in
            [(12_345, 0, -13), (-7, 99, -3), (3, -1, -70), (0, 5, 40), (i64::MAX, 3, -63), (-5 << 59, i64::MAX, -62)]
        {
            let point = Disc::new(Dyadic::new(re, exponent), Dyadic::new(im, exponent), Dyadic::default());
            let step = |sum: Disc, c: &BigInt| sum.mul(&point).add(&Disc::real(c.clone().into()));
            let exact = coefficients.iter().rev().fold(Disc::default(), step);
            let offset = Dyadic::power_of_two(exponent - 20);
            let nearby = point.add(&Disc::real(offset.clone())).with_radius(offset);
            for precision in [1, 10, 64, 300] {
                assert!(evaluate(&coefficients, &point, precision).meets(&exact));
                assert!(evaluate(&coefficients, &nearby, precision).meets(&exact));
            }
            assert_eq!(evaluate(&coefficients, &point, 10_000), exact);
        }
    }
}
