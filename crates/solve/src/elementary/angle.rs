//! The unknowns at a point of a chart. An angle is u = −i·log(c + i·s), for its cosine c and sine s.
//!
//! The angle is real exactly if s and c are. Its real part is 0 or π exactly if c + i·s is real, which is when c is
//! real and s purely imaginary. So the exact zeros of s and c decide those of u, and the side of the cut at π.

use std::sync::Arc;

use nullstelle_control::Control;

use super::chart::{Chart, Place};
use crate::Error;
use crate::numeric::{Disc, Dyadic};
use crate::points::AlgebraicPoint;
use crate::terms::IntegerTerms;

/// The logarithm needs a disc that is at least this small beside its distance from zero.
const LEAST_BITS: i64 = 16;

/// A point whose first coordinates are those of a chart.
#[derive(Clone)]
pub(super) struct Located {
    pub chart: Arc<Chart>,
    pub point: Arc<dyn AlgebraicPoint>,
}

impl Located {
    /// A disc for each unknown, with each part exactly zero or right to `bits` bits.
    pub fn unknowns(&self, bits: i64) -> Result<Vec<Disc>, Error> {
        let mut precision = bits + LEAST_BITS;
        loop {
            let coordinates = self.point.enclose(precision)?;
            let unknown = |place: &Place| match *place {
                Place::Number(coordinate) => Ok(Some(coordinates[coordinate].clone())),
                Place::Angle { sine, cosine } => {
                    angle(&coordinates[sine], &coordinates[cosine], bits, precision, &self.chart.control)
                }
            };
            if let Some(discs) = self.chart.places.iter().map(unknown).collect::<Result<_, _>>()? {
                return Ok(discs);
            }
            precision *= 2;
        }
    }

    /// Whether an integer combination of the angles is a multiple of π, exactly.
    pub fn is_multiple_of_pi(&self, multiples: &[i64]) -> Result<bool, Error> {
        let [_, sine] = self.chart.direction(multiples)?;
        self.point.is_zero_of(&IntegerTerms::new(&sine)?)
    }
}

/// The angle with real part in (−π, π], unless the discs or the working `precision` do not give each part to `bits`
/// bits. The parts of their centres must be zero where those of the sine and cosine are, and nowhere else.
fn angle(sine: &Disc, cosine: &Disc, bits: i64, precision: i64, control: &Control) -> Result<Option<Disc>, Error> {
    let is_real = sine.im().is_zero() && cosine.im().is_zero();
    let turns_by_halves = sine.re().is_zero() && cosine.im().is_zero();
    // The exponential of a far from real angle is lost to cancellation, but then that of its negative is not.
    let [forward, backward] = [cosine.add(&sine.times_i()), cosine.sub(&sine.times_i())];
    let exponential = match forward.size() < backward.size() - 2 {
        true => Disc::one().div(&backward, precision),
        false => Some(forward),
    };
    let Some(exponential) = exponential.filter(|w| w.accuracy() >= LEAST_BITS) else { return Ok(None) };
    let is_positive = exponential.re().sign().is_gt();
    if is_real && turns_by_halves && is_positive {
        return Ok(Some(Disc::default()));
    }
    if !turns_by_halves && exponential.imaginary_parts().sign().is_none() {
        return Ok(None);
    }
    let exponential = if turns_by_halves { exponential.snap_to_axis() } else { exponential };
    let angle = exponential.log(precision, control)?.times_i().negate();
    let settle = |is_zero: bool, part: &Dyadic| match is_zero {
        true => Some(Dyadic::default()),
        false => (!part.is_zero()).then(|| part.clone()),
    };
    let parts = settle(turns_by_halves && is_positive, angle.re()).zip(settle(is_real, angle.im()));
    Ok(parts.map(|(re, im)| Disc::new(re, im, angle.radius().clone())).filter(|u| u.has_accurate_parts(bits)))
}
