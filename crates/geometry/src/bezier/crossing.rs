//! Isolated solutions with parameters in [0, 1], certified by exact signs.

use nullstelle_field::Rationals;
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;
use nullstelle_solve::{Interval, RealSolution, solve};

use super::square::ends;
use crate::Error;

/// As many as a float holds. A caller can refine a solution further.
const DIGITS: u32 = 15;

/// A point that is reached for certain parameters, in a box that holds no other such solution.
#[derive(Clone, Debug)]
pub struct Crossing {
    solution: RealSolution,
    parameter_count: usize,
}

impl Crossing {
    /// Bounds on the parameters.
    pub fn parameters(&self) -> &[Interval] {
        &self.solution.bounds()[..self.parameter_count]
    }

    /// Bounds on the coordinates of the point.
    pub fn point(&self) -> &[Interval] {
        &self.solution.bounds()[self.parameter_count..]
    }

    /// The parameters and then the coordinates, for decimals, exact values and more digits.
    pub fn solution(&self) -> &RealSolution {
        &self.solution
    }
}

/// The zeros in the unit cube of a finite system in the first variables of its ring, ascending.
/// The ring's last variables take the coordinates of the point, from numerators and a denominator.
pub(super) fn crossings(system: &Ideal<Rationals>, point: &[Polynomial<Rationals>]) -> Result<Vec<Crossing>, Error> {
    let (ring, dimension) = (system.ring(), point.len() - 1);
    let parameter_count = ring.variable_count() - dimension;
    let coordinate = |i: usize| ring.variable(parameter_count + i) * &point[dimension] - &point[i];
    let graph = system.adjoin((0..dimension).map(coordinate))?;
    let mut inside = Vec::new();
    'solutions: for solution in solve(&graph)?.into_finite()?.real_solutions(DIGITS)? {
        for parameter in 0..parameter_count {
            if solution.sign_of(&ends(ring, parameter))?.is_lt() {
                continue 'solutions;
            }
        }
        inside.push(Crossing { solution, parameter_count });
    }
    Ok(inside)
}
