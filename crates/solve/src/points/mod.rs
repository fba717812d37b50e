//! The real and complex points of a rational univariate representation.

mod algebraic;
mod nonreal;
mod point;
mod ranks;
mod real;
mod recognize;

use std::sync::atomic::{AtomicU64, Ordering};

use nullstelle_control::Control;

use self::point::{Point, Root};
use crate::work::map_by_degree;
use crate::{Error, Representation};

pub use self::nonreal::NonrealSolution;
pub use self::real::RealSolution;

pub(crate) use self::algebraic::AlgebraicPoint;
pub(crate) use self::nonreal::nonreal_solutions;
pub(crate) use self::ranks::{count_distinct, ranks};
pub(crate) use self::real::real_solutions;

/// The points for the roots that `roots` finds of each eliminant, to `bits` bits.
fn points(
    representation: &Representation,
    roots: impl Fn(&[num_bigint::BigInt]) -> Result<Vec<Root>, Error>,
    bits: i64,
    control: &Control,
) -> Result<Vec<Point>, Error> {
    let mut points = Vec::new();
    for part in representation.shared_parts() {
        let roots = roots(part.eliminant().coefficients())?;
        let (done, total) = (AtomicU64::new(0), roots.len() as u64);
        points.extend(map_by_degree(part.count(), control, roots, |root| {
            let done = done.fetch_add(1, Ordering::Relaxed);
            control.report("coordinates", &[("done", done), ("points", total)]);
            Point::new(part, root, bits, control)
        })?);
    }
    Ok(points)
}

/// Doubles the accuracy of every point.
fn sharpen(points: &mut [Point], control: &Control) -> Result<(), Error> {
    let size = points.iter().map(|point| point.part.count()).max().unwrap_or(0);
    map_by_degree(size, control, points, |point| point.refine(2 * point.bits)).map(drop)
}
