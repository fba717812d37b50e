//! The real zeros in the unit square of polynomials in two variables `s` and `t`.
//!
//! The greatest common divisor `g` of the polynomials gives a curve, and their cofactors give
//! finitely many points. The curve's part in the square consists of arcs, and of isolated points,
//! which lie on the boundary or are singular. The arcs are described by their shadows on the two
//! axes: the number of zeros of `g` above `s` can only change where the curve meets the top or the
//! bottom of the square or has a vertical tangent, so one sample between such places decides.

use std::cmp::Ordering;

use nullstelle_control::Control;
use nullstelle_factor::{gcd, resultant, square_free_part};
use nullstelle_field::{Rational, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_poly::{Polynomial, Ring};
use nullstelle_solve::{RealAlgebraic, RealSolution, real_roots_between};

use crate::Error;

type Poly = Polynomial<Rationals>;

/// Closed intervals of positive length, ascending and disjoint.
pub(super) type Shadow = Vec<[RealAlgebraic; 2]>;

/// Equations in the first two variables of a ring, split into a curve and the rest.
pub(super) struct System {
    /// Square-free.
    curve: Poly,
    cofactors: Ideal<Rationals>,
}

impl System {
    /// At least one of the `equations` is not zero.
    pub(super) fn new(ring: &Ring<Rationals>, equations: &[Poly], control: &Control) -> Result<Self, Error> {
        let (common, cofactors) = cancel(equations, control)?;
        let cofactors = Ideal::new(ring, cofactors)?.with_control(control.clone());
        Ok(Self { curve: square_free_part(&common, control)?, cofactors })
    }

    /// The values of the variable `axis` along the arcs.
    pub(super) fn shadow(&self, axis: usize) -> Result<Shadow, Error> {
        let (g, other, control) = (&self.curve, 1 - axis, self.cofactors.control());
        if g.degree_in(other) == 0 {
            return Ok(Vec::new());
        }
        let edges = [Rational::ZERO, Rational::ONE].map(|end| g.specialize(&[(other, end)]));
        let turns = resultant(g, &g.derivative(other), other, control)?;
        let factors = edges.into_iter().chain([turns, ends(g.ring(), axis)]);
        let critical = unit_roots(&g.ring().product(factors.filter(|f| !f.is_zero()))?, axis, control)?;

        let (mut shadow, mut covered): (Shadow, _) = (Vec::new(), false);
        for pair in critical.windows(2) {
            let gap = Rational::from(pair[0].interval().upper()) + Rational::from(pair[1].interval().lower());
            let above = g.specialize(&[(axis, gap / Rational::from(2))]);
            let continued = covered;
            covered = !unit_roots(&above, other, control)?.is_empty();
            match shadow.last_mut() {
                Some([_, end]) if covered && continued => *end = pair[1].clone(),
                _ if covered => shadow.push([pair[0].clone(), pair[1].clone()]),
                _ => {}
            }
        }
        Ok(shadow)
    }

    /// An ideal of common zeros that include all those in the square that are on no arc. They are
    /// finitely many unless the curve contains a side of the square.
    pub(super) fn isolated(&self) -> Result<Ideal<Rationals>, Error> {
        let (g, cofactors) = (&self.curve, &self.cofactors);
        if g.is_constant() {
            return Ok(cofactors.clone());
        }
        let boundary = cofactors.with_generators([g.clone(), ends(g.ring(), 0) * ends(g.ring(), 1)])?;
        let singular = cofactors.with_generators([g.clone(), g.derivative(0), g.derivative(1)])?;
        let reduced = |ideal: &Ideal<Rationals>| ideal.with_generators(ideal.groebner_basis()?.to_vec());
        Ok(reduced(cofactors)?.product(&reduced(&boundary)?)?.product(&reduced(&singular)?)?)
    }
}

/// The greatest common divisor of polynomials that are not all zero, and their cofactors.
pub(super) fn cancel(polynomials: &[Poly], control: &Control) -> Result<(Poly, Vec<Poly>), Error> {
    let zero = polynomials[0].ring().zero();
    let common = polynomials.iter().try_fold(zero, |common, f| gcd(&common, f, control))?;
    let divide = |f: &Poly| Ok(f.exact_quotient(&common, control)?.expect("a gcd divides"));
    let cofactors = polynomials.iter().map(divide).collect::<Result<_, Error>>()?;
    Ok((common, cofactors))
}

/// The roots in [0, 1] of a polynomial in `variable` alone.
pub(super) fn unit_roots(f: &Poly, variable: usize, control: &Control) -> Result<Vec<RealAlgebraic>, Error> {
    let f = f.to_univariate(variable).expect("only one variable is left");
    Ok(real_roots_between(&f, &[Rational::ZERO, Rational::ONE], control)?)
}

/// `x·(1 − x)`, which is not negative exactly on [0, 1].
pub(super) fn ends(ring: &Ring<Rationals>, variable: usize) -> Poly {
    ring.variable(variable) * (ring.one() - ring.variable(variable))
}

/// Whether the value of `x`, a variable, at `solution` lies in the shadow.
pub(super) fn covers(shadow: &Shadow, solution: &RealSolution, x: &Poly) -> Result<bool, Error> {
    for [start, end] in shadow {
        if compare(solution, x, start)?.is_ge() && compare(solution, x, end)?.is_le() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Within its isolating interval, the number is where its polynomial changes sign.
fn compare(solution: &RealSolution, x: &Poly, number: &RealAlgebraic) -> Result<Ordering, Error> {
    let [lower, upper] = [number.interval().lower(), number.interval().upper()].map(Rational::from);
    let side = |bound: &Rational| solution.sign_of(&(x - x.ring().constant(bound.clone())));
    match (side(&lower)?, side(&upper)?) {
        (below, above) if below == above => Ok(below),
        _ => {
            let f = number.polynomial().to_rational();
            let sign = solution.sign_of(&f.to_polynomial(x.ring(), x.used_variables()[0])?)?;
            Ok(if f.evaluate(&lower).is_negative() { sign } else { sign.reverse() })
        }
    }
}
