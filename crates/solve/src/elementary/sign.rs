//! Exact signs at a real solution, of expressions in roots, sines and the angles themselves.
//!
//! If a and b have opposite signs, a + b·√k has that of a·(a² − k·b²), which removes the roots one by one.
//!
//! A rational combination L of angles and π has an algebraic e^(iL). By Lindemann's theorem L is then zero or
//! transcendental. So L + g, for an algebraic g, is zero only if both are, and otherwise digits will show its sign.

use std::cmp::Ordering;

use nullstelle_field::integer::{common_divisor, gcd};
use nullstelle_field::{AnyField, Field};
use nullstelle_poly::Polynomial;
use nullstelle_poly::parse::limits::MAX_MULTIPLE;
use nullstelle_poly::parse::{Call, Calls};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::angle::Located;
use super::chart::{Place, Values};
use super::root_sum::RootSum;
use crate::Error;
use crate::numeric::{Disc, Dyadic};
use crate::terms::IntegerTerms;

/// More digits are cheaper than an exact test, so they are tried up to here first.
const EXACT_FROM_BITS: i64 = 256;

const NOT_LINEAR: &str = "an angle or pi may only be added to rational multiples of others, and to a polynomial without \
                          roots and sines, as in `2*u - v < pi/2`";

pub(super) fn sign_of(
    located: &Located,
    calls: &Calls,
    polynomial: &Polynomial<AnyField>,
) -> Result<Option<Ordering>, Error> {
    let places = &located.chart.places;
    let is_transcendental = |variable: usize| match places.get(variable) {
        Some(place) => matches!(place, Place::Angle { .. }),
        None => calls.list()[variable - places.len()] == Call::Pi,
    };
    if polynomial.used_variables().into_iter().any(is_transcendental) {
        return sign_with_angles(located, polynomial, &is_transcendental).map(Some);
    }
    let (numerator, denominator) = Values::new(&located.chart, calls).of(polynomial)?;
    let mut sign = sign_of_sum(located, &numerator)?;
    for (factor, exponent) in denominator {
        match sign_of_sum(located, &factor)? {
            Ordering::Equal => return Ok(None),
            Ordering::Less if exponent % 2 == 1 => sign = sign.reverse(),
            _ => {}
        }
    }
    Ok(Some(sign))
}

fn sign_of_sum(located: &Located, sum: &RootSum) -> Result<Ordering, Error> {
    if sum.parts().any(|(kernel, _)| kernel.is_negative()) {
        return Err(Error::Undecidable("the root of a negative number is not real"));
    }
    let Some(factor) = splitting_factor(sum) else {
        let Some((_, rational)) = sum.parts().next() else { return Ok(Ordering::Equal) };
        let terms = IntegerTerms::new(rational)?;
        let value = |bits| Ok(terms.evaluate(&located.point.enclose(bits)?, bits));
        return sign_by_digits(&value, &|| located.point.is_zero_of(&terms));
    };
    let half = |has_factor: bool| {
        let parts = sum.parts().filter(|(kernel, _)| (*kernel % &factor).is_zero() == has_factor);
        parts.map(|(kernel, part)| RootSum::term(part.clone(), kernel.clone())).fold(RootSum::default(), RootSum::add)
    };
    let [plain, rooted] = [false, true].map(half);
    let control = &located.chart.control;
    let root = RootSum::term(located.chart.ring.one(), factor);
    let signs = [sign_of_sum(located, &plain)?, sign_of_sum(located, &rooted.mul(&root, control)?)?];
    if signs[0] as i8 * signs[1] as i8 >= 0 {
        return Ok(signs[0].then(signs[1]));
    }
    let norm = sign_of_sum(located, &plain.mul(&plain, control)?.sub(rooted.mul(&rooted, control)?))?;
    Ok(if signs[0].is_gt() { norm } else { norm.reverse() })
}

/// A kernel above 1 that divides one of the sum's, and divides or is coprime to each.
fn splitting_factor(sum: &RootSum) -> Option<BigInt> {
    let kernels = sum.parts().map(|(kernel, _)| kernel.clone()).filter(|kernel| !kernel.is_one());
    kernels.reduce(|factor, kernel| Some(gcd(&factor, &kernel)).filter(|common| !common.is_one()).unwrap_or(factor))
}

fn sign_with_angles(
    located: &Located,
    polynomial: &Polynomial<AnyField>,
    is_transcendental: &dyn Fn(usize) -> bool,
) -> Result<Ordering, Error> {
    let chart = &located.chart;
    let unknowns = chart.places.len();
    let terms = IntegerTerms::new(polynomial)?;
    let mut multiples = vec![BigInt::zero(); polynomial.ring().variable_count()];
    let mut rest = Vec::new();
    for (coefficient, exponents) in terms.terms() {
        match (0..exponents.len()).find(|&variable| exponents[variable] > 0 && is_transcendental(variable)) {
            Some(variable) if exponents.iter().map(|&e| u64::from(e)).sum::<u64>() == 1 => {
                multiples[variable] = coefficient.clone()
            }
            None if exponents[unknowns..].iter().all(|&e| e == 0) => {
                rest.push((&exponents[..unknowns], chart.ring.field().big_integer(coefficient)));
            }
            _ => return Err(Error::Undecidable(NOT_LINEAR)),
        }
    }
    let rest = chart.unknowns.polynomial(rest)?;
    let value = |bits| {
        // Of the calls, only π occurs.
        let mut values = located.unknowns(bits)?;
        values.resize(multiples.len(), Disc::pi(bits, &chart.control)?);
        Ok(terms.evaluate(&values, bits))
    };
    let is_zero = || {
        let rest = Values::new(chart, &Calls::new(&chart.unknowns)).of(&rest)?.0;
        if sign_of_sum(located, &rest)?.is_ne() {
            return Ok(false);
        }
        let common = common_divisor(&multiples);
        let small = |n: &BigInt| (n / &common).to_i64().filter(|n| n.unsigned_abs() <= MAX_MULTIPLE.into());
        let small: Option<Vec<i64>> = multiples[..unknowns].iter().map(small).collect();
        let small = small.ok_or(Error::Undecidable("its sides are very close, and its fractions are too long"))?;
        // The only multiple of π below 1 is zero.
        let mut bits = EXACT_FROM_BITS;
        let mut near: Disc = value(bits)?;
        while near.radius() > &Dyadic::power_of_two(-2) {
            bits *= 2;
            near = value(bits)?;
        }
        Ok(near.re().size() <= 0 && located.is_multiple_of_pi(&small)?)
    };
    sign_by_digits(&value, &is_zero)
}

/// The sign of a real number, from its `value` at a given accuracy and an exact test.
fn sign_by_digits(
    value: &dyn Fn(i64) -> Result<Disc, Error>,
    is_zero: &dyn Fn() -> Result<bool, Error>,
) -> Result<Ordering, Error> {
    let mut bits = EXACT_FROM_BITS / 4;
    loop {
        if let Some(sign) = value(bits)?.real_parts().sign() {
            return Ok(sign);
        }
        if bits == EXACT_FROM_BITS && is_zero()? {
            return Ok(Ordering::Equal);
        }
        bits *= 2;
    }
}
