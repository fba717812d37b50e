//! What can be asked of an algebraic point, however it is held: any number of digits, and exact tests for zero.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::point::Point;
use super::recognize::{RECOGNITION_BITS, recognize};
use crate::numeric::Disc;
use crate::terms::IntegerTerms;
use crate::{Error, Surd};

pub(crate) trait AlgebraicPoint: Send + Sync {
    fn multiplicity(&self) -> usize;

    /// The number of points that an exact test here decides about at once, on which its cost depends.
    fn companions(&self) -> usize;

    /// A disc for each coordinate. Each part of its centre is right to `bits` bits, and so zero only if the
    /// coordinate's is.
    fn enclose(&self, bits: i64) -> Result<Vec<Disc>, Error>;

    fn is_zero_of(&self, polynomial: &IntegerTerms) -> Result<bool, Error>;

    /// The exact value of a coordinate, if that is a short fraction or quadratic irrational.
    fn recognize(&self, variable: usize) -> Result<Option<Surd>, Error> {
        recognize(&self.enclose(RECOGNITION_BITS)?[variable], variable, &mut |relation| self.is_zero_of(relation))
    }
}

/// A point of a rational univariate representation, or the conjugate of one.
pub(super) struct Represented {
    point: Mutex<Point>,
    conjugated: bool,
    /// For each coordinate, whether it is real or purely imaginary.
    on_axis: Vec<bool>,
}

impl Represented {
    pub fn shared(point: Point, conjugated: bool, on_axis: Vec<bool>) -> Arc<dyn AlgebraicPoint> {
        Arc::new(Self { point: Mutex::new(point), conjugated, on_axis })
    }

    fn point(&self) -> MutexGuard<'_, Point> {
        self.point.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl AlgebraicPoint for Represented {
    fn multiplicity(&self) -> usize {
        self.point().part.multiplicity()
    }

    fn companions(&self) -> usize {
        self.point().part.count()
    }

    fn enclose(&self, bits: i64) -> Result<Vec<Disc>, Error> {
        let discs = self.point().settle(&self.on_axis, bits)?;
        Ok(if self.conjugated { discs.iter().map(Disc::conjugate).collect() } else { discs })
    }

    fn is_zero_of(&self, polynomial: &IntegerTerms) -> Result<bool, Error> {
        self.point().is_zero_of(polynomial)
    }
}
