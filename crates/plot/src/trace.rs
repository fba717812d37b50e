//! The real zeros of a polynomial in the unit square, as lines.
//!
//! Looking for sign changes on a grid would miss thin loops and blunt the cusps. Instead the square
//! is cut into vertical strips wherever the curve has a singular point or a vertical or horizontal
//! tangent, or leaves through the top or the bottom. Inside a strip it is a fixed number of
//! monotone graphs, one above the other. So the k-th exact root above one sample joins the k-th
//! above the next, and the curve between them stays inside the box they span.

use nullstelle_control::Control;
use nullstelle_factor::{gcd, resultant};
use nullstelle_field::{Field, Rational, Rationals};
use nullstelle_poly::Polynomial;
use nullstelle_solve::{RealAlgebraic, real_roots_between};

use crate::Error;
use crate::canvas::{Position, distance};
use crate::polyline::thin;

pub(crate) type Poly = Polynomial<Rationals>;

/// The longest step in pixels. Shorter ones give rounder bends and cost more root isolations.
const STEP: f64 = 3.0;

/// Bits that place a point within a small part of a pixel.
const PIXEL_BITS: u32 = 14;

/// All zeros of a square-free polynomial in two variables, except isolated points.
pub(crate) fn trace(f: &Poly, control: &Control) -> Result<Vec<Vec<Position>>, Error> {
    let (mut curve, mut lines) = (f.clone(), Vec::new());
    for axis in 0..2 {
        let parallel = gcd(&curve, &curve.derivative(1 - axis), control)?;
        for at in floats(roots(&parallel, axis, control)?)? {
            lines.push([0.0, 1.0].map(|end| if axis == 0 { [at, end] } else { [end, at] }).to_vec());
        }
        curve = quotient(&curve, &parallel, control)?;
    }
    if curve.is_constant() {
        return Ok(lines);
    }
    let strips = strips(&curve, control)?;
    for branches in control.map(strips, |strip| branches(&curve, strip, control)) {
        lines.extend(branches?);
    }
    Ok(lines)
}

/// The strips, each narrowed by so little that no branch visibly moves in what is cut off.
fn strips(f: &Poly, control: &Control) -> Result<Vec<[Rational; 2]>, Error> {
    let x = f.ring().variable(0);
    let tangents = [0, 1].map(|variable| resultant(f, &f.derivative(variable), 1, control));
    let edges = [Rational::ZERO, Rational::ONE].map(|y| f.specialize(&[(1, y)]));
    let factors = tangents.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().chain(edges);
    let mut cuts = roots(&f.ring().product(factors.chain([&x * &x - &x]))?, 0, control)?;

    // Near a cut, a branch can move like a root of order `degree`, magnified by the coefficients.
    let height = f.coefficients().iter().map(Rational::bits).max().unwrap_or(0);
    let margin_bits = u64::from(PIXEL_BITS) * u64::from(f.degree_in(1)) + 2 * height;
    let mut strips = Vec::new();
    for right in 1..cuts.len() {
        let inner = |cuts: &[RealAlgebraic]| {
            [cuts[right - 1].interval().upper(), cuts[right].interval().lower()].map(Rational::from)
        };
        let [low, high] = inner(&cuts);
        let bits = margin_bits + inverse_bits(&(high - low));
        for cut in &mut cuts[right - 1..=right] {
            cut.refine(u32::try_from(bits).unwrap_or(u32::MAX))?;
        }
        let ([low, high], margin) = (inner(&cuts), Rational::ONE / Rationals.pow(&2.into(), bits));
        strips.push([low + &margin, high - margin]);
    }
    Ok(strips)
}

/// The graphs over a strip, from the lowest up.
fn branches(f: &Poly, [left, right]: [Rational; 2], control: &Control) -> Result<Vec<Vec<Position>>, Error> {
    let sample = |x: Rational| -> Result<(Rational, Vec<Position>), Error> {
        let heights = floats(roots(&f.specialize(&[(0, x.clone())]), 1, control)?)?;
        let at = x.to_f64();
        Ok((x, heights.into_iter().map(|y| [at, y]).collect()))
    };
    let (mut last, mut ahead) = (sample(left)?, vec![sample(right)?]);
    let mut branches: Vec<Vec<Position>> = last.1.iter().map(|&start| vec![start]).collect();
    while let Some(next) = ahead.pop() {
        control.check()?;
        if last.1.iter().zip(&next.1).any(|(&a, &b)| distance(a, b) > STEP) {
            let middle = sample(short_middle(&last.0, &next.0))?;
            ahead.extend([next, middle]);
        } else {
            branches.iter_mut().zip(&next.1).for_each(|(branch, &point)| branch.push(point));
            last = next;
        }
    }
    Ok(branches.iter().map(|branch| thin(branch)).collect())
}

/// A number near the middle with few digits, since the ends of a strip have very many.
fn short_middle(low: &Rational, high: &Rational) -> Rational {
    let scale = Rationals.pow(&2.into(), inverse_bits(&(high - low)) + 3);
    let middle = (low + high) * &scale / Rational::from(2);
    Rational::from(&*middle.numerator() / &*middle.denominator()) / scale
}

/// A number `k` with `2⁻ᵏ` just below `x`, which is in (0, 1].
fn inverse_bits(x: &Rational) -> u64 {
    x.denominator().bits() + 1 - x.numerator().bits()
}

/// The roots in [0, 1] of a polynomial in `variable` alone.
fn roots(f: &Poly, variable: usize, control: &Control) -> Result<Vec<RealAlgebraic>, Error> {
    let f = f.to_univariate(variable).expect("only one variable is left");
    Ok(real_roots_between(&f, &[Rational::ZERO, Rational::ONE], control)?)
}

fn floats(roots: Vec<RealAlgebraic>) -> Result<Vec<f64>, Error> {
    roots.into_iter().map(|mut root| Ok(root.refine(PIXEL_BITS + 4)?.midpoint().to_f64())).collect()
}

pub(crate) fn quotient(f: &Poly, divisor: &Poly, control: &Control) -> Result<Poly, Error> {
    Ok(f.exact_quotient(divisor, control)?.expect("a gcd divides"))
}
