//! Tensor-product patches: Bézier curves whose control points move along Bézier curves.
//!
//! Whatever is done in one direction is done to each row or each column as a curve.

use nullstelle_field::Rational;

use super::bernstein::{Grid, quotient_rule};
use super::curve::transpose;
use super::{Curve, Hull, Invalid};
use crate::Error;

/// A tensor-product Bézier patch, polynomial or rational, for parameters `u` and `v` in [0, 1].
///
/// ```
/// use nullstelle_control::Control;
/// use nullstelle_geometry::bezier::{Curve, Patch};
///
/// let saddle = Patch::new([Curve::new([[0, 0, 0], [1, 0, 0]])?, Curve::new([[0, 1, 0], [1, 1, 1]])?])?;
/// assert_eq!(saddle.variety(&Control::new())?.ideal().generators()[0].to_string(), "x*y - z");
/// # Ok::<(), nullstelle_geometry::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Patch {
    rows: Vec<Curve>,
}

/// One of the two parameters of a [`Patch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Along each row of control points.
    U,
    /// From row to row.
    V,
}

impl Patch {
    /// The patch with the control points and weights of these curves as its rows.
    ///
    /// # Errors
    /// If there is no row, or the rows differ in degree or dimension.
    pub fn new(rows: impl IntoIterator<Item = Curve>) -> Result<Self, Error> {
        let rows: Vec<Curve> = rows.into_iter().collect();
        let first = rows.first().ok_or(Invalid::NoPoints)?;
        if rows.iter().any(|row| row.dimension() != first.dimension()) {
            return Err(Invalid::Dimension.into());
        }
        if rows.iter().any(|row| row.degree() != first.degree()) {
            return Err(Invalid::RaggedRows.into());
        }
        Ok(Self { rows })
    }

    /// The rows of control points and weights.
    pub fn rows(&self) -> &[Curve] {
        &self.rows
    }

    /// The degrees in `u` and in `v`.
    pub fn degrees(&self) -> [usize; 2] {
        [self.rows[0].degree(), self.rows.len() - 1]
    }

    /// The number of coordinates: 2 or 3.
    pub fn dimension(&self) -> usize {
        self.rows[0].dimension()
    }

    /// The point for these parameters, by de Casteljau's algorithm in each direction.
    ///
    /// # Errors
    /// If a parameter is not in [0, 1].
    pub fn point_at(&self, u: &Rational, v: &Rational) -> Result<Vec<Rational>, Error> {
        let [_, beyond] = self.split(Direction::V, v)?;
        beyond.rows[0].point_at(u)
    }

    /// The parts before and after the value `t` of one parameter, each over the unit square again.
    ///
    /// # Errors
    /// If `t` is not in [0, 1].
    pub fn split(&self, direction: Direction, t: &Rational) -> Result<[Self; 2], Error> {
        let halves = |curve: &Curve| curve.split(t).map(<(Curve, Curve)>::from);
        let (before, after) = self.along(direction).rows.iter().map(halves).collect::<Result<_, _>>()?;
        Ok([before, after].map(|rows| Self { rows }.along(direction)))
    }

    /// The same patch with one more degree in `direction`.
    #[must_use]
    pub fn elevate(&self, direction: Direction) -> Self {
        Self { rows: self.along(direction).rows.iter().map(Curve::elevate).collect() }.along(direction)
    }

    /// The patch of the partial derivatives. That of a rational patch has twice the degrees.
    #[must_use]
    pub fn derivative(&self, direction: Direction) -> Self {
        let patch = self.along(direction);
        if patch.rows.iter().all(Curve::is_polynomial) {
            return Self { rows: patch.rows.iter().map(Curve::derivative).collect() }.along(direction);
        }
        let grid = |coordinate: usize| -> Grid { patch.rows.iter().map(|row| row.rows[coordinate].clone()).collect() };
        let grids = quotient_rule(&(0..=self.dimension()).map(grid).collect::<Vec<_>>());
        Self { rows: transpose(&grids).into_iter().map(|rows| Curve { rows }).collect() }.along(direction)
    }

    /// The convex hull of the control points, which contains the patch.
    pub fn hull(&self) -> Hull {
        Hull::new(self.rows.iter().flat_map(Curve::control_points).collect())
    }

    /// The patch whose rows run in `direction`. Doing this twice changes nothing.
    fn along(&self, direction: Direction) -> Self {
        if direction == Direction::U {
            return self.clone();
        }
        let points: Vec<_> = self.rows.iter().map(|row| transpose(&row.rows)).collect();
        Self { rows: transpose(&points).iter().map(|column| Curve { rows: transpose(column) }).collect() }
    }
}
