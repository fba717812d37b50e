//! A point in every connected component of a real solution set.
//!
//! [`distance`] finds them for equations and conditions g ≠ 0. Other inequalities are brought back to those, exactly:
//!
//! - Where g ≠ 0 it has one sign on each component, so g > 0 selects whole components.
//! - Given g₁, …, gₖ ≥ 0, take a point of a component at which a maximal set of them vanishes. The others stay positive
//!   on the whole component, through that point, of the solutions at which this set vanishes. So it is enough to try
//!   each set as further equations.

mod distance;
mod distinct;
mod rank;
mod system;

use nullstelle_field::{Field, Kind};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Polynomial;

use self::system::{AnyIdeal, AnyPolynomial, System};
use crate::{Error, RealSolution};

/// A condition on the sign of a polynomial.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Inequality<F: Field> {
    /// f ≠ 0.
    Nonzero(Polynomial<F>),
    /// f > 0.
    Positive(Polynomial<F>),
    /// f ≥ 0.
    Nonnegative(Polynomial<F>),
}

/// At least one point in each connected component of the real solutions that satisfy the inequalities, so none exactly
/// if there is no such solution. A component may get several.
///
/// The points are distinct, right to `digits` significant digits, and in lexicographic order as far as floats tell it.
/// Their multiplicity is given as 1, and their boxes may meet.
///
/// ```
/// use nullstelle_solve::{Grevlex, Ideal, Inequality, Rationals, Ring, real_points};
///
/// let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
/// let hyperbola = Ideal::parse(&ring, "x*y - 1")?;
/// let points = real_points(&hyperbola, &[], 10)?;
/// assert_eq!(format!("{} {}", points[0], points[1]), "(-1, -1) (1, 1)");
/// let inside = Inequality::Positive(ring.parse("2 - x^2 - y^2")?);
/// assert!(real_points(&hyperbola, &[inside], 10)?.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the field is not ℚ, the rings differ, `digits` exceeds a million, or as for [`solve`](crate::solve).
pub fn real_points<F: Field>(
    ideal: &Ideal<F>,
    inequalities: &[Inequality<F>],
    digits: u32,
) -> Result<Vec<RealSolution>, Error> {
    let ring = ideal.ring();
    if ring.field().kind() != Kind::Rationals {
        return Err(Error::not_rational(ring.field()));
    }
    let mut signs = Signs::default();
    for inequality in inequalities {
        let (list, f) = match inequality {
            Inequality::Nonzero(f) => (&mut signs.nonzero, f),
            Inequality::Positive(f) => (&mut signs.positive, f),
            Inequality::Nonnegative(f) => (&mut signs.nonnegative, f),
        };
        ring.require_same(f.ring())?;
        list.push(f.erase());
    }
    let erased = Ideal::new(&ring.erase(), ideal.generators().iter().map(Polynomial::erase))?;
    signs.points(&erased.with_control(ideal.control().clone()), digits)
}

#[derive(Default)]
struct Signs {
    nonzero: Vec<AnyPolynomial>,
    positive: Vec<AnyPolynomial>,
    nonnegative: Vec<AnyPolynomial>,
}

impl Signs {
    fn points(&self, ideal: &AnyIdeal, digits: u32) -> Result<Vec<RealSolution>, Error> {
        let graded = ideal.with_order(Grevlex)?;
        let strict: Vec<_> =
            self.nonzero.iter().chain(&self.positive).map(|f| f.to_ring(graded.ring())).collect::<Result<_, _>>()?;
        let mut sets = Vec::new();
        for face in faces(graded, &self.nonnegative)? {
            distance::sample(System::new(face, strict.clone()), &mut sets)?;
        }
        let mut points = Vec::new();
        for point in distinct::real_points(&sets, ideal.ring(), digits)? {
            if self.hold_at(&point)? {
                points.push(point);
            }
        }
        Ok(points)
    }

    fn hold_at(&self, point: &RealSolution) -> Result<bool, Error> {
        // Those that have to be positive are not zero.
        for f in self.positive.iter().chain(&self.nonnegative) {
            if point.sign_of(f)?.is_lt() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The ideal with each set of the `walls` as further equations, unless that leaves no solution or the same ones.
fn faces(ideal: AnyIdeal, walls: &[AnyPolynomial]) -> Result<Vec<AnyIdeal>, Error> {
    let ring = ideal.ring().clone();
    let mut faces = vec![ideal];
    for wall in walls {
        let wall = wall.to_ring(&ring)?;
        for index in 0..faces.len() {
            let face = faces[index].adjoin([wall.clone()])?;
            if !face.is_unit()? && !faces[index].contains(&wall)? {
                faces.push(face);
            }
        }
    }
    Ok(faces)
}
