//! `solve --in-field`: the solutions with coordinates in the field, and nothing about the others.

use nullstelle::field::Field;
use nullstelle::formats::Format;
use nullstelle::solve::solve_in_field;

use super::table::Solutions;
use super::wording::solutions;
use super::{Answer, Result, json};
use crate::answer::{Value, display, words};
use crate::{Ideal, Polynomial};

pub fn answer(ideal: &Ideal, nonzero: &[Polynomial], format: Format) -> Result<Answer> {
    let ring = ideal.ring();
    let mut points = solve_in_field(ideal)?;
    // The saturated ideal is that of the closure, which in positive dimension has points that are excluded.
    for f in nonzero {
        points.retain(|point| !ring.field().is_zero(&f.evaluate(point).expect("a point has all its coordinates")));
    }
    let headline = match points.len() {
        0 => format!("No solutions in {}.", ring.field()),
        count => format!("{} in {}.", solutions(count), ring.field()),
    };
    let table = || Solutions::of_points(ring, points.iter().map(|point| (&point[..], 1)));
    let is_empty = points.is_empty() || ring.variable_count() == 0;
    let answer = Answer::new().with("vars", Value::list(ring.names()));
    Ok(match format {
        Format::Problem if is_empty => answer.with_text(format!("{headline}\n")),
        Format::Problem => answer.with_text(format!("{headline}\n\n{}", table().text())),
        Format::Latex if is_empty => answer.with_latex(display(&words(&headline))),
        Format::Latex => answer.with_latex(table().latex(ring)),
        _ => answer.with("points", Value::list(points.iter().map(|point| json::coordinates(ring, point)))),
    })
}
