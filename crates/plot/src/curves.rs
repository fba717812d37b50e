//! Real plane curves, with their singular points and the points where they meet.
//!
//! The marked points come from solving equations, not from the drawn lines. An isolated point of a
//! real curve is singular, so it is marked although no branch passes through it.

use nullstelle_control::Control;
use nullstelle_factor::{gcd, square_free_part};
use nullstelle_field::{Field, Kind, Rational, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};
use nullstelle_solve::{Interval, solve};

use crate::canvas::{INK, Key, PAPER, Picture, Stroke, colour};
use crate::trace::{Poly, quotient, trace};
use crate::window::Point;
use crate::{Error, Window, label};

/// The resultants have about the square of the degree; beyond this they take hours.
const HIGHEST_DEGREE: u64 = 100;

/// Significant digits of the marked points, which bound how far a window can zoom in on them.
const DIGITS: u32 = 60;

/// Draws the real zeros of each polynomial in a colour of its own.
///
/// Without a `window`, it chooses one that holds all singular points, intersections and points
/// with a horizontal or vertical tangent. A component that two curves share is drawn for both, and
/// its points do not count as intersections.
///
/// # Errors
/// If the ring is not over ℚ in two variables, a polynomial is zero, of a degree above 100 or from
/// another ring, or `control` interrupts.
pub fn curves<F: Field>(
    ring: &Ring<F>,
    polynomials: &[Polynomial<F>],
    window: Option<&Window>,
    control: &Control,
) -> Result<Picture, Error> {
    if ring.field().kind() != Kind::Rationals || ring.variable_count() != 2 {
        let (field, count) = (ring.field(), label::counted(ring.variable_count(), "variable"));
        return Err(Error::Unsuitable(format!("curves are drawn over QQ in 2 variables, not over {field} in {count}")));
    }
    let plane = Ring::new(Rationals, ring.names(), Grevlex)?;
    let mut curves = Vec::new();
    for f in polynomials {
        ring.require_same(f.ring())?;
        let terms = f.terms().filter_map(|(monomial, c)| Some((monomial, ring.field().to_rational(c)?)));
        curves.push(Curve::new(&plane.polynomial(terms)?, f.to_string(), control)?);
    }
    draw(ring.names(), &curves, window, control)
}

fn draw(names: &[String], curves: &[Curve], window: Option<&Window>, control: &Control) -> Result<Picture, Error> {
    let mut meetings = Vec::new();
    for (index, curve) in curves.iter().enumerate() {
        for other in &curves[..index] {
            meetings.extend(isolated_zeros(&[curve.equation.clone(), other.equation.clone()], control)?);
        }
    }
    let window = window.cloned().map_or_else(|| choose_window(curves, &meetings, control), Ok)?;
    let title = if curves.len() == 1 { "Real plane curve" } else { "Real plane curves" };
    let mut canvas = window.canvas(title, [&names[0], &names[1]]);
    for (index, curve) in curves.iter().enumerate() {
        let pen = Stroke::Solid(colour(index), 2.0);
        trace(&curve.in_unit_square(&window)?, control)?.iter().for_each(|line| canvas.line(line, pen));
        canvas.legend(Key::Line(pen), &format!("{} = 0", label::typeset(&curve.text)));
    }
    let singular = curves.iter().enumerate().map(|(index, curve)| (&curve.singular, colour(index), "singular point"));
    for (points, fill, name) in [(&meetings, PAPER, "intersection")].into_iter().chain(singular) {
        let visible: Vec<_> = points.iter().filter_map(|point| window.visible(point)).collect();
        let (radius, outline) = if fill == PAPER { (4.5, INK) } else { (2.5, fill) };
        visible.iter().for_each(|&position| canvas.dot(position, radius, fill, outline));
        if !visible.is_empty() {
            canvas.legend(Key::Dot(fill, outline), name);
        }
    }
    Ok(canvas.finish())
}

struct Curve {
    text: String,
    /// Square-free.
    equation: Poly,
    singular: Vec<Point>,
}

impl Curve {
    fn new(f: &Poly, text: String, control: &Control) -> Result<Self, Error> {
        match f.degree() {
            None => {
                return Err(Error::Unsuitable("the equation 0 = 0 holds everywhere and is no curve".into()));
            }
            Some(degree) if degree > HIGHEST_DEGREE => {
                return Err(Error::Unsuitable(format!("curves are drawn up to degree {HIGHEST_DEGREE}, not {degree}")));
            }
            Some(_) => {}
        }
        let f = square_free_part(f, control)?;
        let singular = isolated_zeros(&[f.clone(), f.derivative(0), f.derivative(1)], control)?;
        Ok(Self { text, equation: f, singular })
    }

    /// The equation in coordinates for which the window is the unit square.
    fn in_unit_square(&self, window: &Window) -> Result<Poly, Error> {
        let ring = self.equation.ring();
        let image = |i: usize| ring.variable(i).scale(&window.size[i]) + ring.constant(window.corner[i].clone());
        Ok(self.equation.substitute(0, &image(0))?.substitute(1, &image(1))?)
    }
}

fn choose_window(curves: &[Curve], meetings: &[Point], control: &Control) -> Result<Window, Error> {
    let mut points = meetings.to_vec();
    for Curve { equation: f, singular, .. } in curves {
        let mut own = singular.clone();
        for variable in 0..2 {
            own.extend(isolated_zeros(&[f.clone(), f.derivative(variable)], control)?);
        }
        // A line or a hyperbola has none of these, but it passes closest to the origin somewhere.
        if own.is_empty() && meetings.is_empty() {
            let [x, y] = f.ring().variables()?;
            own = isolated_zeros(&[f.clone(), x * f.derivative(1) - y * f.derivative(0)], control)?;
        }
        points.extend(own);
    }
    Ok(Window::around(&merge_coordinates(points), 150))
}

/// Equal coordinates come with different rounding errors, which must not pass for an extent.
fn merge_coordinates(mut points: Vec<Point>) -> Vec<Point> {
    let noise = Rationals.pow(&10.into(), (DIGITS - 2).into());
    let first = points.first().cloned().unwrap_or_default();
    for (value, first) in points.iter_mut().flat_map(|point| point.iter_mut().zip(&first)) {
        if (&*value - first).abs() * &noise < first.abs() {
            *value = first.clone();
        }
    }
    points
}

/// The common real zeros of the polynomials, after removing their common factor.
fn isolated_zeros(polynomials: &[Poly], control: &Control) -> Result<Vec<Point>, Error> {
    let ideal = Ideal::new(polynomials[0].ring(), cofactors(polynomials, control)?)?;
    let solutions = solve(&ideal.with_control(control.clone()))?.into_finite()?.real_solutions(DIGITS)?;
    Ok(solutions.iter().map(|solution| midpoint(solution.bounds())).collect())
}

fn midpoint(bounds: &[Interval]) -> Point {
    [0, 1].map(|i| Rational::from(&bounds[i].midpoint()))
}

/// The polynomials, of which the first is not zero, divided by their greatest common divisor.
fn cofactors(polynomials: &[Poly], control: &Control) -> Result<Vec<Poly>, Error> {
    let common = polynomials[1..].iter().try_fold(polynomials[0].clone(), |g, f| gcd(&g, f, control))?;
    polynomials.iter().map(|f| quotient(f, &common, control)).collect()
}
