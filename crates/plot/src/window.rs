//! The rectangle of the plane that a picture shows.
//!
//! It is exact, and points become floats only as positions within it. So a figure may be of any
//! size and at any distance from the origin.

use nullstelle_field::{BigInt, Field, Rational, Rationals};

use crate::canvas::{Axis, Canvas, GREY, Position, Stroke};
use crate::{Error, label};

pub(crate) type Point = [Rational; 2];

/// Longer tick labels would run into each other or off the sheet.
const LONGEST_TICK: usize = 8;

/// A rectangle with sides parallel to the axes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window {
    pub(crate) corner: Point,
    pub(crate) size: Point,
}

impl Window {
    /// The rectangle between these bounds, each given as the lower and the upper.
    ///
    /// # Errors
    /// If a lower bound is not below its upper bound.
    pub fn new([left, right]: [Rational; 2], [bottom, top]: [Rational; 2]) -> Result<Self, Error> {
        if left >= right || bottom >= top {
            return Err(Error::Unsuitable("each lower bound of a window must be below its upper bound".into()));
        }
        Ok(Self { size: [right - &left, top - &bottom], corner: [left, bottom] })
    }

    /// A window that shows all `points`, and is `percent` of their extent in size. Both axes get
    /// one scale, unless that would flatten the figure to a streak.
    pub(crate) fn around(points: &[Point], percent: u32) -> Self {
        let [(x, width), (y, height)] = [0, 1].map(|i| {
            let values = || points.iter().map(|point| point[i].clone());
            let (low, high) = (values().min().unwrap_or_default(), values().max().unwrap_or_default());
            ((&low + &high) / Rational::from(2), high - low)
        });
        let longest = Some(width.clone().max(height.clone())).filter(|l| !l.is_zero()).unwrap_or(2.into());
        let side = |centre: Rational, extent: Rational| {
            let own_scale = !extent.is_zero() && &extent * Rational::from(12) < longest;
            let size = if own_scale { &extent } else { &longest } * Rational::from(percent) / Rational::from(100);
            // Short numbers keep the exact arithmetic on the curves cheap.
            let unit = power_below(&size) / Rational::from(100);
            let size = floor(&(size / &unit)) * &unit;
            (floor(&((centre - &size / Rational::from(2)) / &unit)) * unit, size)
        };
        let ((left, width), (bottom, height)) = (side(x, width), side(y, height));
        Self { corner: [left, bottom], size: [width, height] }
    }

    pub(crate) fn place(&self, point: &[Rational]) -> Position {
        [0, 1].map(|i| ((&point[i] - &self.corner[i]) / &self.size[i]).to_f64())
    }

    /// The position of a point, if it can be seen.
    pub(crate) fn visible(&self, point: &Point) -> Option<Position> {
        Some(self.place(point)).filter(|position| position.iter().all(|p| (-1e-6..=1.0 + 1e-6).contains(p)))
    }

    /// A canvas with a grid, the labelled axes, and the lines through the origin.
    pub(crate) fn canvas(&self, title: &str, names: [&str; 2]) -> Canvas {
        let (mut canvas, axes) = (Canvas::new(title), [0, 1].map(|i| self.axis(i, names[i])));
        canvas.grid(&axes);
        let [x, y] = self.place(&Point::default());
        for (at, line) in [(x, [[x, 0.0], [x, 1.0]]), (y, [[0.0, y], [1.0, y]])] {
            if (0.0..=1.0).contains(&at) {
                canvas.line(&line, Stroke::Solid(GREY, 1.0));
            }
        }
        canvas.axes(&axes);
        canvas
    }

    /// Ticks at the multiples of 1, 2 or 5 times a power of ten. If their labels would be long,
    /// they count from the roundest one, which joins the name.
    fn axis(&self, index: usize, name: &str) -> Axis {
        let (low, size) = (&self.corner[index], &self.size[index]);
        let rough = size / Rational::from(4);
        let steps = [5, 2].map(|digit| power_below(&rough) * Rational::from(digit));
        let step = steps.into_iter().find(|step| *step <= rough).unwrap_or_else(|| power_below(&rough));
        let first = -floor(&(-low / &step)) * &step;
        let values = (0..).map(|k: i32| &first + &step * Rational::from(k));
        let values: Vec<Rational> = values.take_while(|value| value - low <= *size).collect();
        let long = values.iter().any(|value| decimal(value).chars().count() > LONGEST_TICK);
        let roundest = values.iter().min_by_key(|value| decimal(value).len());
        let origin = roundest.filter(|_| long && first.abs() > *size).cloned().unwrap_or_default();
        let sign = if origin.is_negative() { '+' } else { '−' };
        let name = match origin.is_zero() {
            true => name.to_owned(),
            false => format!("{name} {sign} {}", decimal(&origin.abs())),
        };
        let tick = |value: &Rational| (((value - low) / size).to_f64(), decimal(&(value - &origin)));
        Axis { name, ticks: values.iter().map(tick).collect() }
    }
}

fn floor(x: &Rational) -> Rational {
    let truncated = Rational::from(&*x.numerator() / &*x.denominator());
    if truncated > *x { truncated - Rational::ONE } else { truncated }
}

/// The exponent of the largest power of ten that does not exceed the positive `x`.
fn magnitude(x: &Rational) -> i64 {
    let digits = |n: &BigInt| n.to_string().len() as i64;
    let guess = digits(&x.numerator()) - digits(&x.denominator());
    guess - i64::from(power_of_ten(guess) > *x)
}

fn power_below(x: &Rational) -> Rational {
    power_of_ten(magnitude(x))
}

fn power_of_ten(exponent: i64) -> Rational {
    let power = Rationals.pow(&10.into(), exponent.unsigned_abs());
    if exponent < 0 { Rational::ONE / power } else { power }
}

/// All digits of a number whose decimal expansion ends.
fn decimal(x: &Rational) -> String {
    if x.is_zero() {
        return "0".to_owned();
    }
    let places = x.denominator().bits() as i64;
    let digits = (x.abs() * power_of_ten(places)).to_string();
    let (exponent, digits) = (magnitude(&x.abs()), digits.trim_end_matches('0'));
    let point = |whole: usize| format!("{}.{}", &digits[..whole], &digits[whole..]);
    let text = match exponent {
        -4..0 => format!("0.{}{digits}", "0".repeat((-1 - exponent) as usize)),
        0..6 if digits.len() as i64 <= exponent + 1 => x.abs().to_string(),
        0..6 => point(exponent as usize + 1),
        _ => format!("{}e{exponent}", point(1).trim_end_matches('.')),
    };
    label::typeset(&format!("{}{text}", if x.is_negative() { "-" } else { "" }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_exact_and_short() {
        let cases = [(0, 0), (1, 0), (-25, -1), (12, 2), (5, -3), (15, -9), (2, 400), (100001, -5)];
        let texts = cases.map(|(n, exponent)| decimal(&(Rational::from(n) * power_of_ten(exponent))));
        assert_eq!(texts, ["0", "1", "−2.5", "1200", "0.005", "1.5e−8", "2e400", "1.00001"]);
    }

    #[test]
    fn a_narrow_axis_far_from_zero_counts_from_a_round_number() {
        let bounds = || [Rational::ONE, Rational::ONE + power_of_ten(-30)];
        let axis = Window::new(bounds(), bounds()).unwrap().axis(0, "x");
        assert_eq!((&*axis.name, &axis.ticks[1]), ("x − 1", &(0.2, "2e−31".to_owned())));
    }
}
