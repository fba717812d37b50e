//! Affine varieties and their operations.
//!
//! By the Nullstellensatz two ideals have the same solutions exactly when they have the same radical. A variety keeps
//! whichever ideal it was given, and the radical is only computed for questions that depend on it.

mod components;
mod frobenius;
mod points;
mod smoothness;

pub use components::CoordinateRing;

use crate::Error;
use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_ideal::{Constructible, Ideal};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use std::fmt;

/// The solutions of an ideal over the algebraic closure of its field. It computes under the ideal's control.
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_geometry::Variety, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// let ring = Ring::new(Rationals, ["x", "y", "z"], Lex)?;
/// let (both, plane) = (Variety::parse(&ring, "x*z, y*z^2")?, Variety::parse(&ring, "z")?);
/// assert!(both.contains(&plane)?);
/// assert!(both.difference(&plane)?.equals(&Variety::parse(&ring, "x, y")?)?);
/// # Ok::<(), nullstelle_geometry::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Variety<F: Field> {
    ideal: Ideal<F>,
}

impl<F: Field> Variety<F> {
    /// The solutions of an ideal.
    pub fn new(ideal: Ideal<F>) -> Self {
        Self { ideal }
    }

    /// The solutions of a list of polynomials or equations.
    ///
    /// # Errors
    /// If an entry is not a polynomial of this ring.
    pub fn parse(ring: &Ring<F>, text: &str) -> Result<Self, Error> {
        Ok(Self::new(Ideal::parse(ring, text)?))
    }

    /// The whole space whose coordinates are the ring's variables.
    pub fn space(ring: &Ring<F>) -> Self {
        Self::new(Ideal::zero(ring))
    }

    /// The same variety, computing under `control`.
    #[must_use]
    pub fn with_control(self, control: Control) -> Self {
        Self::new(self.ideal.with_control(control))
    }

    /// The ideal that defines it, which need not be the [vanishing ideal](Self::vanishing_ideal).
    pub fn ideal(&self) -> &Ideal<F> {
        &self.ideal
    }

    /// The ring of polynomial functions on the surrounding space.
    pub fn ring(&self) -> &Ring<F> {
        self.ideal.ring()
    }

    /// Whether there is no point.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_empty(&self) -> Result<bool, Error> {
        Ok(self.ideal.is_unit()?)
    }

    /// The dimension, or `None` if there is no point.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn dimension(&self) -> Result<Option<usize>, Error> {
        Ok(self.ideal.dimension()?)
    }

    /// Whether a point lies on it.
    ///
    /// # Errors
    /// If the point has not one coordinate for each variable.
    pub fn contains_point(&self, point: &[F::Element]) -> Result<bool, Error> {
        let zero = self.ring().zero().evaluate(point)?;
        self.ideal.generators().iter().try_fold(true, |on, f| Ok(on && f.evaluate(point)? == zero))
    }

    /// Whether `other` is a subset.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn contains(&self, other: &Self) -> Result<bool, Error> {
        self.ring().require_same(other.ring())?;
        let other = self.ideal.operand(&other.ideal)?;
        self.ideal
            .generators()
            .iter()
            .try_fold(true, |all, f| Ok(all && (other.contains(f)? || other.radical_contains(f)?)))
    }

    /// Whether the two have the same points.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn equals(&self, other: &Self) -> Result<bool, Error> {
        Ok(self.contains(other)? && Self { ideal: self.ideal.operand(&other.ideal)? }.contains(self)?)
    }

    /// The union.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        Ok(Self::new(self.ideal.intersect(&other.ideal)?))
    }

    /// The intersection.
    ///
    /// # Errors
    /// If the rings differ.
    pub fn intersection(&self, other: &Self) -> Result<Self, Error> {
        Ok(Self::new(self.ideal.sum(&other.ideal)?))
    }

    /// The closure of the points that are not on `other`.
    ///
    /// # Errors
    /// If the rings differ, or the computation fails.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        Ok(Self::new(self.ideal.saturate(&other.ideal)?))
    }

    /// The Cartesian product, in the grevlex ring with this variety's variables and then the other's.
    ///
    /// # Errors
    /// If the fields differ, or the two share the name of a variable.
    pub fn product(&self, other: &Self) -> Result<Self, Error> {
        let ring =
            Ring::new(self.ring().field().clone(), self.ring().names().iter().chain(other.ring().names()), Grevlex)?;
        other.ring().zero().to_ring(&ring)?;
        Ok(Self::new(self.ideal.to_ring(&ring)?.sum(&other.ideal.to_ring(&ring)?)?))
    }

    /// The image under the projection that forgets the variables with these indices. It need not be closed.
    ///
    /// ```
    /// # use nullstelle_geometry::{Lex, Rationals, Ring, Variety};
    /// let hyperbola = Variety::parse(&Ring::new(Rationals, ["x", "y"], Lex)?, "x*y = 1")?;
    /// assert_eq!(hyperbola.projection(&[1])?.to_string(), "x != 0");
    /// # Ok::<(), nullstelle_geometry::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an index is not that of a variable, or the computation fails.
    pub fn projection(&self, variables: &[usize]) -> Result<Constructible<F>, Error> {
        Ok(self.ideal.projection(&[], variables)?)
    }

    /// The cone over the closure in projective space, whose new last coordinate `name` is zero at infinity.
    ///
    /// # Errors
    /// If the name is invalid or taken, or the computation fails.
    pub fn projective_closure(&self, name: &str) -> Result<Self, Error> {
        Ok(Self::new(self.ideal.homogenize(name)?))
    }
}

impl<F: Field> fmt::Display for Variety<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "V{}", self.ideal)
    }
}
