//! Exact values of unknowns: surds, and angles that are fractions of π.
//!
//! The digits of u/π suggest a fraction p/q. It is right if the sine of q·u vanishes, which is an exact test.

use std::fmt;

use nullstelle_field::Rational;
use num_bigint::BigInt;
use num_traits::One;

use super::angle::Located;
use super::chart::Place;
use crate::numeric::{Disc, Dyadic};
use crate::{Error, Surd};

/// The test of a denominator q among D points costs about q³·D², and takes a good part of a second beyond this.
const LARGEST_TEST: u64 = 1 << 26;
/// Enough digits that the test is seldom made in vain.
const GUESS_BITS: i64 = 80;

/// The exact value of an unknown. It prints like `1 + √2` or `-5π/6`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExactValue {
    /// A fraction or a quadratic irrational.
    Surd(Surd),
    /// An angle that is this multiple of π.
    TimesPi(Rational),
}

pub(super) fn values(located: &Located) -> Result<Vec<Option<ExactValue>>, Error> {
    let discs = located.unknowns(GUESS_BITS)?;
    let value = |(unknown, place): (usize, &Place)| match *place {
        Place::Number(coordinate) => Ok(located.point.recognize(coordinate)?.map(ExactValue::Surd)),
        Place::Angle { .. } => Ok(fraction_of_pi(located, unknown, &discs[unknown])?.map(ExactValue::TimesPi)),
    };
    located.chart.places.iter().enumerate().map(value).collect()
}

fn fraction_of_pi(located: &Located, unknown: usize, angle: &Disc) -> Result<Option<Rational>, Error> {
    if !angle.im().is_zero() {
        return Ok(None);
    }
    let pi = Disc::pi(GUESS_BITS, &located.chart.control)?;
    let ratio = angle.div(&pi, GUESS_BITS).expect("π is not zero");
    let points = located.point.companions() as u64;
    for denominator in (1_i64..).take_while(|&q| q <= 2 || q.unsigned_abs().pow(3) * points.pow(2) <= LARGEST_TEST) {
        let multiple = ratio.mul(&Disc::integer(&denominator.into()));
        let nearest = (multiple.re() + &Dyadic::power_of_two(-1)).in_units(0);
        if multiple.meets(&Disc::integer(&nearest)) {
            let mut multiples = vec![0; located.chart.places.len()];
            multiples[unknown] = denominator;
            return Ok(located.is_multiple_of_pi(&multiples)?.then(|| Rational::new(nearest, denominator)).flatten());
        }
    }
    Ok(None)
}

impl fmt::Display for ExactValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Surd(surd) => surd.fmt(f),
            Self::TimesPi(multiple) if multiple.is_zero() => f.write_str("0"),
            Self::TimesPi(multiple) => {
                let unless_one =
                    |prefix: &str, n: &BigInt| if n.is_one() { String::new() } else { format!("{prefix}{n}") };
                let sign = if multiple.is_negative() { "-" } else { "" };
                let numerator = unless_one("", &multiple.abs().numerator());
                write!(f, "{sign}{numerator}π{}", unless_one("/", &multiple.denominator()))
            }
        }
    }
}
