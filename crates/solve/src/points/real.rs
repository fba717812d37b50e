//! Real solutions in isolating boxes, and exact signs at them.

use std::cmp::Ordering;
use std::sync::Arc;

use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_monomial::OrderBy;
use nullstelle_poly::Polynomial;

use super::algebraic::{AlgebraicPoint, Represented};
use super::point::{Point, Root};
use super::ranks::{count_distinct, ranks};
use super::{points, sharpen};
use crate::numeric::{Disc, Dyadic, Interval};
use crate::real::isolate;
use crate::terms::IntegerTerms;
use crate::{Error, Representation, Surd};

/// A real solution, in a box that holds no other.
#[derive(Clone)]
pub struct RealSolution {
    pub(super) point: Point,
    bounds: Vec<Interval>,
    digits: u32,
}

/// The real solutions in lexicographic order, as far as their boxes tell it.
pub(crate) fn real_solutions(
    representation: &Representation,
    digits: u32,
    control: &Control,
) -> Result<Vec<RealSolution>, Error> {
    control.report("real roots", &[("degree", representation.distinct() as u64)]);
    let roots = |f: &[_]| Ok(isolate(f, control)?.into_iter().map(Root::Real).collect());
    let mut points = points(representation, roots, Dyadic::bits_for_digits(digits)?.into(), control)?;
    loop {
        let boxes: Vec<_> = points.iter().map(bounds).collect();
        let ranks = ranks(&boxes);
        if count_distinct(&ranks) == points.len() {
            let solutions = points.into_iter().zip(boxes);
            let solutions = solutions.map(|(point, bounds)| RealSolution { point, bounds, digits });
            let mut ranked: Vec<_> = ranks.into_iter().zip(solutions).collect();
            ranked.order_by(|a, b| a.0.cmp(&b.0));
            return Ok(ranked.into_iter().map(|(_, solution)| solution).collect());
        }
        sharpen(&mut points, control)?;
    }
}

impl RealSolution {
    /// The dimension of the local algebra at the solution.
    pub fn multiplicity(&self) -> usize {
        self.point.part.multiplicity()
    }

    /// The isolating box: an interval for each variable. A coordinate that is zero has the interval
    /// \[0, 0\], and no other interval contains zero.
    pub fn bounds(&self) -> &[Interval] {
        &self.bounds
    }

    /// The coordinates, to the significant digits asked for, without trailing zeros.
    pub fn decimals(&self) -> Vec<String> {
        self.bounds.iter().map(|side| side.midpoint().to_decimal(self.digits)).collect()
    }

    /// The midpoint of the box, in floats.
    pub fn to_f64(&self) -> Vec<f64> {
        self.bounds.iter().map(|side| side.midpoint().to_f64()).collect()
    }

    /// Shrinks the box until every coordinate is known to `digits` significant digits.
    ///
    /// # Errors
    /// If `digits` exceeds a million, or the control interrupts the computation.
    pub fn refine(&mut self, digits: u32) -> Result<(), Error> {
        self.point.refine(Dyadic::bits_for_digits(digits)?.into())?;
        let smaller = self.bounds.iter().zip(bounds(&self.point)).map(|(old, new)| old.intersect(&new));
        (self.bounds, self.digits) = (smaller.collect(), digits);
        Ok(())
    }

    /// For each coordinate its exact value, if that is a short fraction or quadratic irrational.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn exact(&self) -> Result<Vec<Option<Surd>>, Error> {
        self.point.clone().recognize()
    }

    /// How the value of `polynomial` at the solution compares with zero, exactly.
    ///
    /// # Errors
    /// If the polynomial is not over ℚ or has another number of variables, or the control
    /// interrupts the computation.
    pub fn sign_of<F: Field>(&self, polynomial: &Polynomial<F>) -> Result<Ordering, Error> {
        if polynomial.ring().variable_count() != self.bounds.len() {
            return Err(Error::OtherRing);
        }
        self.sign_of_terms(&IntegerTerms::new(polynomial)?)
    }

    pub(crate) fn into_algebraic(self) -> Arc<dyn AlgebraicPoint> {
        Represented::shared(self.point, false, vec![true; self.bounds.len()])
    }

    /// The simple point that has only the last `count` coordinates.
    pub(crate) fn last_coordinates(&self, count: usize) -> Self {
        let dropped = self.bounds.len() - count;
        let mut point = self.point.clone();
        point.part = point.part.without_first(dropped).into();
        point.coordinates.drain(..dropped);
        Self { point, bounds: self.bounds[dropped..].to_vec(), digits: self.digits }
    }

    fn sign_of_terms(&self, polynomial: &IntegerTerms) -> Result<Ordering, Error> {
        let mut point = self.point.clone();
        for round in 0.. {
            if let Some(sign) = polynomial.evaluate(&point.coordinates, point.bits).real_parts().sign() {
                return Ok(sign);
            }
            // More digits are cheaper than the exact test, so they get one try first.
            if round == 1 && point.is_zero_of(polynomial)? {
                break;
            }
            point.refine(2 * point.bits + 64)?;
        }
        Ok(Ordering::Equal)
    }
}

/// The box, with endpoints little longer than its accuracy needs.
fn bounds(point: &Point) -> Vec<Interval> {
    let side = |disc: &Disc| {
        let (side, unit) = (disc.real_parts(), disc.size() - point.bits - 2);
        if disc.radius().is_zero() {
            side
        } else {
            Interval::between(side.lower().floor(unit), side.upper().ceil(unit))
        }
    };
    point.coordinates.iter().map(side).collect()
}
