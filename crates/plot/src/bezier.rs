//! Plane Bézier curves with their control polygons.
//!
//! A curve lies in the hull of its control points, so it is halved until these are on a line.

use nullstelle_control::Control;
use nullstelle_field::Rational;
use nullstelle_geometry::bezier::Curve;

use crate::canvas::{Anchor, GREY, INK, Key, PAPER, Picture, Position, Stroke, colour, distance, moved};
use crate::polyline::{is_straight, thin};
use crate::window::Point;
use crate::{Error, Window, label};

/// Draws curves with their control points and polygons. The points of a lone curve are named.
///
/// # Errors
/// If a curve is not plane, or `control` interrupts.
pub fn bezier(curves: &[Curve], control: &Control) -> Result<Picture, Error> {
    if curves.iter().any(|curve| curve.dimension() != 2) {
        return Err(Error::Unsuitable("only plane curves are drawn; give two coordinates for each point".into()));
    }
    let points = curves.iter().flat_map(Curve::control_points);
    let points: Vec<Point> = points.filter_map(|point| point.try_into().ok()).collect();
    let window = Window::around(&points, 120);
    let title = match curves {
        [curve] if curve.is_polynomial() => format!("Bézier curve of degree {}", curve.degree()),
        [curve] => format!("Rational Bézier curve of degree {}", curve.degree()),
        _ => label::counted(curves.len(), "Bézier curve"),
    };
    let mut canvas = window.canvas(&title, ["x", "y"]);
    for curve in curves {
        canvas.line(&polygon(curve, &window), Stroke::Dashed(GREY));
    }
    for (index, curve) in curves.iter().enumerate() {
        canvas.line(&flatten(curve, &window, control)?, Stroke::Solid(colour(index), 2.5));
    }
    for point in &points {
        canvas.dot(window.place(point), 3.5, PAPER, INK);
    }
    if let [curve] = curves {
        let polygon = polygon(curve, &window);
        for (index, &position) in polygon.iter().enumerate() {
            // The names of points that coincide are stacked.
            let earlier = polygon[..index].iter().filter(|&&other| distance(other, position) < 8.0).count();
            let name = match curve.is_polynomial() {
                true => format!("P{index}"),
                false => format!("P{index} (weight {})", curve.weights()[index]),
            };
            // A name goes on the side that the polygon turns away from.
            let neighbours = &polygon[index.saturating_sub(1)..polygon.len().min(index + 2)];
            let rise: f64 = neighbours.iter().map(|other| other[1] - position[1]).sum();
            let up = (14.0 + 14.0 * earlier as f64).copysign(-rise);
            canvas.text(moved(position, 0.0, up), Anchor::Middle, 12.0, &name);
        }
    }
    canvas.legend(Key::Line(Stroke::Dashed(GREY)), "control polygon");
    canvas.legend(Key::Dot(PAPER, INK), "control point");
    Ok(canvas.finish())
}

fn polygon(curve: &Curve, window: &Window) -> Vec<Position> {
    curve.control_points().iter().map(|point| window.place(point)).collect()
}

fn flatten(curve: &Curve, window: &Window, control: &Control) -> Result<Vec<Position>, Error> {
    let half = Rational::ONE / Rational::from(2);
    let (mut line, mut ahead) = (vec![polygon(curve, window)[0]], vec![curve.clone()]);
    while let Some(piece) = ahead.pop() {
        control.check()?;
        let polygon = polygon(&piece, window);
        if is_straight(&polygon) {
            line.extend(polygon.last());
        } else {
            ahead.extend(piece.split(&half)?.into_iter().rev());
        }
    }
    Ok(thin(&line))
}
