//! Critical points under constraints, by Lagrange multipliers.
//!
//! A point is critical if the gradient is a combination of the constraints' gradients there. The
//! multipliers are adjoined as variables and eliminated again, so constraints may be redundant.

use nullstelle_field::Field;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

use crate::{Error, SolutionSet, solve};

/// The critical points of `objective` on the solutions of `constraints`, which may be the zero ideal.
///
/// ```
/// use nullstelle_field::Rationals;
/// use nullstelle_ideal::Ideal;
/// use nullstelle_monomial::Grevlex;
/// use nullstelle_poly::Ring;
///
/// let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
/// let circle = Ideal::parse(&ring, "x^2 + y^2 - 1")?;
/// let critical = nullstelle_solve::critical_points(&ring.parse("3x + 4y")?, &circle)?;
/// let points = critical.into_finite()?.real_solutions(10)?;
/// assert_eq!(points[1].decimals(), ["0.6", "0.8"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the rings differ, or as for [`solve`].
pub fn critical_points<F: Field>(objective: &Polynomial<F>, constraints: &Ideal<F>) -> Result<SolutionSet<F>, Error> {
    constraints.ring().require_same(objective.ring())?;
    let system = Lagrange::new(constraints, 0)?;
    system.solve(vec![(system.ring.one(), objective.to_ring(&system.ring)?)], Vec::new())
}

/// The critical points of the log-likelihood Σ uᵢ·log pᵢ on the solutions of `constraints`, given
/// the pairs (uᵢ, pᵢ). Points at which some pᵢ vanishes are left out; those at which one is
/// negative are not, and [`RealSolution::sign_of`](crate::RealSolution::sign_of) tells them apart.
///
/// # Errors
/// If the rings differ, or as for [`solve`].
pub fn likelihood_critical_points<F: Field>(
    terms: &[(F::Element, Polynomial<F>)],
    constraints: &Ideal<F>,
) -> Result<SolutionSet<F>, Error> {
    let system = Lagrange::new(constraints, terms.len())?;
    let (mut gradient, mut reciprocals) = (Vec::new(), Vec::new());
    for (index, (weight, probability)) in terms.iter().enumerate() {
        constraints.ring().require_same(probability.ring())?;
        let (reciprocal, probability) = (system.ring.variable(index), probability.to_ring(&system.ring)?);
        reciprocals.push(reciprocal.checked_mul(&probability)? - system.ring.one());
        gradient.push((reciprocal.scale(weight), probability));
    }
    system.solve(gradient, reciprocals)
}

/// A ring with some helper variables, a multiplier for each constraint, and the given variables.
struct Lagrange<'a, F: Field> {
    constraints: &'a Ideal<F>,
    ring: Ring<F>,
    helpers: usize,
}

impl<'a, F: Field> Lagrange<'a, F> {
    fn new(constraints: &'a Ideal<F>, helpers: usize) -> Result<Self, Error> {
        let given = constraints.ring();
        let fresh = given.fresh_names("l", helpers + constraints.generators().len());
        let ring = Ring::new(given.field().clone(), [&fresh, given.names()].concat(), Grevlex)?;
        Ok(Self { constraints, ring, helpers })
    }

    /// Solves the `equations` and Σ c·∇f + Σ λ·∇g = 0, over the pairs (c, f) and constraints g.
    fn solve(
        &self,
        mut gradient: Vec<(Polynomial<F>, Polynomial<F>)>,
        mut equations: Vec<Polynomial<F>>,
    ) -> Result<SolutionSet<F>, Error> {
        for (index, constraint) in self.constraints.generators().iter().enumerate() {
            let constraint = constraint.to_ring(&self.ring)?;
            gradient.push((self.ring.variable(self.helpers + index), constraint.clone()));
            equations.push(constraint);
        }
        let adjoined = self.helpers + self.constraints.generators().len();
        for variable in adjoined..self.ring.variable_count() {
            let terms = gradient.iter().map(|(factor, f)| factor.checked_mul(&f.derivative(variable)));
            equations.push(self.ring.sum(terms.collect::<Result<Vec<_>, _>>()?)?);
        }
        let system = Ideal::new(&self.ring, equations)?.with_control(self.constraints.control().clone());
        solve(&system.eliminate(&Vec::from_iter(0..adjoined))?.to_ring(self.constraints.ring())?)
    }
}
