//! Gröbner fans in two and three variables.
//!
//! In two variables the picture is the square of weights up to 1. In three it is the triangle of
//! weights with sum 1, which every positive ray meets once. Each cone is that outline, cut by the
//! cone's walls.

use nullstelle_fan::{GroebnerCone, GroebnerFan};
use nullstelle_field::Field;

use crate::canvas::{Anchor, Axis, Canvas, INK, Key, Picture, Position, SIDE, Stroke, distance, moved, tint};
use crate::polyline::between;
use crate::{Error, label};

/// A weight. In two variables its last entry is zero.
type Weight = [f64; 3];

const SQUARE: [Weight; 4] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0], [0.0, 1.0, 0.0]];
const TRIANGLE: [Weight; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

/// Larger fans are drawn without numbers and without a list of their leading ideals.
const MOST_LISTED: usize = 16;

/// Draws the cones of a fan, numbered by their positions, with the leading ideal of each below.
///
/// # Errors
/// If the ring does not have two or three variables.
pub fn fan<F: Field>(fan: &GroebnerFan<F>) -> Result<Picture, Error> {
    let (names, cones) = (fan.ring().names(), fan.cones());
    let (outline, place): (&[Weight], fn(Weight) -> Position) = match names.len() {
        2 => (&SQUARE, |[x, y, _]| [x, y]),
        3 => (&TRIANGLE, |[_, y, z]| [y + z / 2.0, z * 0.75f64.sqrt()]),
        count => {
            return Err(Error::Unsuitable(format!("a fan is drawn in 2 or 3 variables, not in {count}")));
        }
    };
    let kind = if fan.is_complete() { "Gröbner fan" } else { "Part of a Gröbner fan" };
    let mut canvas = Canvas::new(&format!("{kind}: {}", label::counted(cones.len(), "cone")));
    let region = |cone: &GroebnerCone<F>| cone.walls().iter().fold(outline.to_vec(), |r, wall| cut(&r, wall));
    let regions: Vec<Vec<Position>> = cones.iter().map(|cone| region(cone).into_iter().map(place).collect()).collect();
    let shades = shades(cones);
    for (region, &shade) in regions.iter().zip(&shades) {
        canvas.area(region, tint(shade));
    }
    let pen = Stroke::Solid(INK, if cones.len() > 100 { 0.4 } else { 1.0 });
    for region in regions.iter().chain([&outline.iter().copied().map(place).collect()]) {
        canvas.line(&region.iter().chain(region.first()).copied().collect::<Vec<_>>(), pen);
    }
    if names.len() == 2 {
        label_square(&mut canvas, names, cones.iter().flat_map(|cone| cone.walls()));
    } else {
        label_triangle(&mut canvas, names, place);
    }
    for (index, cone) in cones.iter().enumerate().filter(|_| cones.len() <= MOST_LISTED) {
        if let Some(centre) = roomy_centre(&regions[index]) {
            canvas.text(centre, Anchor::Middle, 13.0, &index.to_string());
        }
        let ideal = label::monomial_ideal(names, cone.leading_monomials().iter().map(|m| &m[..]));
        canvas.legend(Key::Area(tint(shades[index])), &format!("{index}: {ideal} for {}", cone.order()));
    }
    Ok(canvas.finish())
}

/// The part of a convex polygon on which `wall` is not negative.
fn cut(polygon: &[Weight], wall: &[i64]) -> Vec<Weight> {
    let height = |weight: Weight| wall.iter().zip(weight).map(|(&a, w)| a as f64 * w).sum::<f64>();
    let mut kept = Vec::new();
    for (start, end) in edges(polygon) {
        let (from, to) = (height(start), height(end));
        kept.extend((from >= 0.0).then_some(start));
        kept.extend((from * to < 0.0).then(|| between(start, end, from / (from - to))));
    }
    kept
}

fn edges<T: Copy>(polygon: &[T]) -> impl Iterator<Item = (T, T)> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

/// For each cone the first shade that no earlier neighbour has.
fn shades<F: Field>(cones: &[GroebnerCone<F>]) -> Vec<usize> {
    let mut shades: Vec<usize> = Vec::new();
    for cone in cones {
        let is_free = |shade: &usize| cone.neighbours().iter().all(|&n| shades.get(n) != Some(shade));
        shades.push((0..).find(is_free).unwrap_or(0));
    }
    shades
}

/// The centroid of a polygon, if a number fits there.
fn roomy_centre(polygon: &[Position]) -> Option<Position> {
    let cross = |(a, b): (Position, Position)| a[0] * b[1] - a[1] * b[0];
    let twice_area: f64 = edges(polygon).map(cross).sum();
    let perimeter: f64 = edges(polygon).map(|(a, b)| distance(a, b)).sum();
    let moment = |i: usize| edges(polygon).map(|(a, b)| (a[i] + b[i]) * cross((a, b))).sum::<f64>();
    // For a triangle, this quotient is the radius of the inscribed circle.
    (SIDE * SIDE * twice_area / perimeter > 6.0).then(|| [0, 1].map(|i| moment(i) / (3.0 * twice_area)))
}

/// Names the axes, and each wall by the smallest integer weight on it.
fn label_square<'a>(canvas: &mut Canvas, names: &[String], walls: impl Iterator<Item = &'a Vec<i64>>) {
    let ticks = || vec![(0.0, "0".to_owned()), (1.0, "1".to_owned())];
    canvas.axes(&[0, 1].map(|i| Axis { name: format!("weight of {}", names[i]), ticks: ticks() }));
    // The name of the vertical axis stands in the top left corner.
    let mut taken: Vec<Position> = vec![[0.0, 1.0], [0.1, 1.0]];
    for wall in walls {
        let [x, y] = [wall[1].unsigned_abs(), wall[0].unsigned_abs()];
        let end = [x, y].map(|entry| entry as f64 / x.max(y) as f64);
        let (room, at, anchor) = if x >= y {
            (16.0, moved(end, 6.0, 0.0), Anchor::Start)
        } else {
            (48.0, moved(end, 0.0, 12.0), Anchor::Middle)
        };
        if taken.iter().all(|&other| distance(other, end) > room) {
            canvas.text(at, anchor, 12.0, &format!("({x}, {y})"));
            taken.push(end);
        }
    }
}

fn label_triangle(canvas: &mut Canvas, names: &[String], place: fn(Weight) -> Position) {
    for ((corner, name), up) in TRIANGLE.into_iter().zip(names).zip([-16.0, -16.0, 16.0]) {
        let [x, y, z] = corner;
        canvas.text(moved(place(corner), 0.0, up), Anchor::Middle, 14.0, &format!("{name}: ({x}, {y}, {z})"));
    }
    canvas.text(moved([0.5, 0.0], 0.0, -16.0), Anchor::Middle, 12.0, "weights with sum 1");
}
