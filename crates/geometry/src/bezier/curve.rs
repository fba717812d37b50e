//! Bézier curves and the constructions on their control points.
//!
//! A rational curve is the central projection of a polynomial one in one more dimension, whose
//! control points are `(w·P, w)`. Every construction acts on each coordinate of that curve alike.

use nullstelle_field::Rational;

use super::{Hull, Invalid, bernstein};
use crate::Error;

/// A Bézier curve in the plane or in space, polynomial or rational, for parameters in [0, 1].
///
/// ```
/// use nullstelle_field::Rational;
/// use nullstelle_geometry::bezier::Curve;
///
/// let arch = Curve::new([[0, 0], [1, 2], [3, 3], [4, 0]])?;
/// let half = Rational::ONE / Rational::from(2);
/// assert_eq!(format!("{:?}", arch.point_at(&half)?), "[2, 15/8]");
/// assert_eq!(arch.derivative(), Curve::new([[3, 6], [6, 3], [3, -9]])?);
/// # Ok::<(), nullstelle_geometry::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Curve {
    /// The Bernstein coefficients of each numerator, and last those of the denominator.
    pub(super) rows: Vec<Vec<Rational>>,
}

impl Curve {
    /// The polynomial curve with these control points.
    ///
    /// # Errors
    /// If there is no point, or the points do not all have two or all have three coordinates.
    pub fn new<P: IntoIterator<Item: Into<Rational>>>(points: impl IntoIterator<Item = P>) -> Result<Self, Error> {
        let convert = |point: P| point.into_iter().map(Into::into).collect();
        let points: Vec<Vec<Rational>> = points.into_iter().map(convert).collect();
        let dimension = points.first().ok_or(Invalid::NoPoints)?.len();
        if !(2..=3).contains(&dimension) || points.iter().any(|point| point.len() != dimension) {
            return Err(Invalid::Dimension.into());
        }
        let mut rows = transpose(&points);
        rows.push(vec![Rational::ONE; points.len()]);
        Ok(Self { rows })
    }

    /// The rational curve with the same control points and these weights.
    ///
    /// # Errors
    /// Unless there is one positive weight for each point, which keeps poles out of [0, 1].
    pub fn with_weights(&self, weights: impl IntoIterator<Item: Into<Rational>>) -> Result<Self, Error> {
        let weights: Vec<Rational> = weights.into_iter().map(Into::into).collect();
        if weights.len() != self.degree() + 1 || weights.iter().any(|w| *w <= Rational::ZERO) {
            return Err(Invalid::Weights.into());
        }
        let weigh = |row: &Vec<Rational>| row.iter().zip(&weights).map(|(x, w)| x * w).collect();
        let mut rows: Vec<Vec<Rational>> = transpose(&self.control_points()).iter().map(weigh).collect();
        rows.push(weights);
        Ok(Self { rows })
    }

    /// One less than the number of control points.
    pub fn degree(&self) -> usize {
        self.weights().len() - 1
    }

    /// The number of coordinates: 2 or 3.
    pub fn dimension(&self) -> usize {
        self.rows.len() - 1
    }

    /// The control points.
    pub fn control_points(&self) -> Vec<Vec<Rational>> {
        transpose(&self.rows).into_iter().map(project).collect()
    }

    /// The weights of the control points.
    pub fn weights(&self) -> &[Rational] {
        &self.rows[self.dimension()]
    }

    /// The point for the parameter `t`, by de Casteljau's algorithm.
    ///
    /// # Errors
    /// If `t` is not in [0, 1].
    pub fn point_at(&self, t: &Rational) -> Result<Vec<Rational>, Error> {
        check_parameter(t)?;
        Ok(project(self.rows.iter().map(|row| bernstein::value(row, t)).collect()))
    }

    /// The parts before and after the parameter `t`, each over [0, 1] again.
    ///
    /// # Errors
    /// If `t` is not in [0, 1].
    pub fn split(&self, t: &Rational) -> Result<[Self; 2], Error> {
        check_parameter(t)?;
        let (left, right) = self.rows.iter().map(|row| bernstein::split(row, t).into()).unzip();
        Ok([Self { rows: left }, Self { rows: right }])
    }

    /// The same curve with one more control point.
    #[must_use]
    pub fn elevate(&self) -> Self {
        Self { rows: self.rows.iter().map(|row| bernstein::elevate(row)).collect() }
    }

    /// The curve of the velocity vectors. Its degree is one less for a polynomial curve, and twice
    /// as much for a rational one.
    #[must_use]
    pub fn derivative(&self) -> Self {
        if self.is_polynomial() {
            let numerators = self.rows[..self.dimension()].iter().map(|row| bernstein::derivative(row));
            let weights = vec![self.weights()[0].clone(); self.degree().max(1)];
            return Self { rows: numerators.chain([weights]).collect() };
        }
        let grids: Vec<_> = self.rows.iter().map(|row| vec![row.clone()]).collect();
        Self { rows: bernstein::quotient_rule(&grids).concat() }
    }

    /// Whether all weights are equal.
    pub fn is_polynomial(&self) -> bool {
        self.weights().windows(2).all(|pair| pair[0] == pair[1])
    }

    /// The convex hull of the control points, which contains the curve.
    pub fn hull(&self) -> Hull {
        Hull::new(self.control_points())
    }

    /// Whether all control points coincide, so that the curve is a single point.
    pub fn is_point(&self) -> bool {
        self.control_points().windows(2).all(|pair| pair[0] == pair[1])
    }
}

fn check_parameter(t: &Rational) -> Result<(), Invalid> {
    if (Rational::ZERO..=Rational::ONE).contains(t) { Ok(()) } else { Err(Invalid::Parameter(t.clone())) }
}

pub(super) fn transpose<T: Clone>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    let column = |index: usize| rows.iter().map(|row| row[index].clone()).collect();
    (0..rows.first().map_or(0, Vec::len)).map(column).collect()
}

fn project(mut point: Vec<Rational>) -> Vec<Rational> {
    let weight = point.pop().unwrap_or(Rational::ONE);
    point.iter().map(|x| x / &weight).collect()
}
