//! Conditions on the rank of a Jacobian matrix, without all of its minors.
//!
//! The minors of c rows and n columns are C(n, c) in number. Multipliers say the same in n equations.

use nullstelle_factor::PolynomialMatrix;
use nullstelle_field::AnyField;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

use super::system::{AnyIdeal, AnyPolynomial, System, variables};
use crate::Error;

/// Up to this many minors are cheaper than eliminating multipliers.
const MOST_MINORS: f64 = 100.0;

/// The gradients of some equations, in the variables that occur.
pub(super) struct Gradients {
    equations: Vec<AnyPolynomial>,
    variables: Vec<usize>,
}

impl Gradients {
    pub fn new(equations: Vec<AnyPolynomial>) -> Self {
        Self { variables: variables(&equations), equations }
    }

    /// The points of `part` with x − centre = Σ λ·∇f + Σ u·∇g and u·g = 1, for the system's inequations g. The ring has
    /// the λ first, then the u.
    pub fn lagrange(&self, system: &System, part: &AnyIdeal, centre: &[i64]) -> Result<AnyIdeal, Error> {
        let inverted = part.with_inverses(&system.nonzero)?;
        let ring = with_multipliers(inverted.ring(), self.equations.len())?;
        let constraints = [&self.equations[..], &system.nonzero].concat();
        let multipliers: Vec<_> = (0..constraints.len()).map(|index| ring.variable(index)).collect();
        let condition = |x: usize| {
            let offset = ring.variable(constraints.len() + x) - ring.integer(centre[x]);
            Ok(combination(&constraints, &multipliers, x, &ring)? - offset)
        };
        let conditions = system.variables().into_iter().map(condition).collect::<Result<Vec<_>, Error>>()?;
        Ok(inverted.to_ring(&ring)?.adjoin(conditions)?)
    }

    /// An ideal of the points of `ideal` at which the gradients are dependent.
    pub fn dependent_on(&self, ideal: &AnyIdeal) -> Result<AnyIdeal, Error> {
        let count = self.equations.len();
        let minors: f64 = (0..count).map(|k| (self.variables.len() - k) as f64 / (k + 1) as f64).product();
        if count == 1 || minors <= MOST_MINORS {
            return Ok(ideal.adjoin(jacobian_minors(&self.equations, &self.variables, ideal)?)?);
        }
        // The last nonzero multiplier of a dependence can be taken to be 1.
        let mut locus = ideal.with_generators([ideal.ring().one()])?;
        for last in 0..count {
            let ring = with_multipliers(ideal.ring(), last)?;
            let multipliers: Vec<_> = (0..last).map(|index| ring.variable(index)).chain([ring.one()]).collect();
            let sums = self.variables.iter().map(|&x| combination(&self.equations, &multipliers, x, &ring));
            let dependences = ideal.to_ring(&ring)?.adjoin(sums.collect::<Result<Vec<_>, _>>()?)?;
            if !dependences.is_unit()? {
                locus = locus.intersect(&dependences.eliminate(&Vec::from_iter(0..last))?.to_ring(ideal.ring())?)?;
            }
        }
        Ok(locus)
    }
}

/// Σ λ·∂f/∂x, over as many polynomials as there are multipliers, in the ring of those.
fn combination(
    polynomials: &[AnyPolynomial],
    multipliers: &[AnyPolynomial],
    x: usize,
    ring: &Ring<AnyField>,
) -> Result<AnyPolynomial, Error> {
    let terms = polynomials.iter().zip(multipliers);
    let terms = terms.map(|(f, multiplier)| f.derivative(x).to_ring(ring)?.checked_mul(multiplier));
    Ok(ring.sum(terms.collect::<Result<Vec<_>, _>>()?)?)
}

/// The first `codimension` of a prime's generators whose gradients are independent at its generic point.
///
/// By Kronecker's theorem, a further row raises the rank exactly if a minor that borders a nonzero one is not zero.
pub(super) fn independent_equations(
    generators: &[AnyPolynomial],
    variables: &[usize],
    codimension: usize,
    prime: &AnyIdeal,
) -> Result<Vec<AnyPolynomial>, Error> {
    let mut chosen = Vec::new();
    let mut columns = Vec::new();
    for f in generators {
        chosen.push(f.clone());
        for &x in variables {
            if columns.contains(&x) {
                continue;
            }
            let bordered = [&columns[..], &[x]].concat();
            if !prime.contains(&jacobian_minors(&chosen, &bordered, prime)?[0])? {
                columns = bordered;
                break;
            }
        }
        chosen.truncate(columns.len());
        if chosen.len() == codimension {
            return Ok(chosen);
        }
    }
    unreachable!("in characteristic 0, the Jacobian matrix of a prime has its codimension for rank")
}

/// The largest minors, for no more equations than variables.
fn jacobian_minors(
    equations: &[AnyPolynomial],
    variables: &[usize],
    ideal: &AnyIdeal,
) -> Result<Vec<AnyPolynomial>, Error> {
    let rows = equations.iter().map(|f| variables.iter().map(|&x| f.derivative(x)).collect());
    let minors = PolynomialMatrix::new(ideal.ring(), rows).and_then(|m| m.minors(equations.len(), ideal.control()));
    Ok(minors?)
}

/// The grevlex ring with so many new variables before those of `ring`.
pub(super) fn with_multipliers(ring: &Ring<AnyField>, count: usize) -> Result<Ring<AnyField>, Error> {
    Ok(Ring::new(ring.field().clone(), [&ring.fresh_names("l", count), ring.names()].concat(), Grevlex)?)
}
