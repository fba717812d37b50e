//! Pictures read back from their SVG, against the geometry they should show.

use crate::{Window, bezier, curves, fan, staircase};
use nullstelle_control::{Control, Rng};
use nullstelle_fan::GroebnerFan;
use nullstelle_field::{PrimeField, Rationals};
use nullstelle_geometry::bezier::Curve;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

type Point = [f64; 2];

/// One pixel in the coordinates of [`plane`].
const PIXEL: f64 = 4.0 / 480.0;
const FIRST_COLOUR: &str = "#0072b2";

/// A pixel's place in the window from −2 to 2.
fn plane(x: &str, y: &str) -> Point {
    [(x.parse::<f64>().unwrap() - 80.0) * PIXEL - 2.0, 2.0 - (y.parse::<f64>().unwrap() - 64.0) * PIXEL]
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

/// The points of each such element, those of the legend excepted.
fn shapes(svg: &str, tag: &str, colour: &str) -> Vec<Vec<Point>> {
    let points = |element| match tag {
        "<circle" => vec![plane(attribute(element, "cx"), attribute(element, "cy"))],
        _ => attribute(element, "points")
            .split(' ')
            .map(|p| p.split_once(',').unwrap())
            .map(|(x, y)| plane(x, y))
            .collect(),
    };
    let elements = svg.lines().filter(|line| line.starts_with(tag) && line.contains(colour));
    elements.map(points).filter(|points| points[0][1] > -2.1).collect()
}

fn distance(lines: &[Vec<Point>], [x, y]: Point) -> f64 {
    let to_segment = |ends: &[Point]| {
        let ([a, b], [c, d]) = (ends[0], ends[ends.len() - 1]);
        let share = ((x - a) * (c - a) + (y - b) * (d - b)) / ((c - a).powi(2) + (d - b).powi(2) + 1e-30);
        (a + share.clamp(0.0, 1.0) * (c - a) - x).hypot(b + share.clamp(0.0, 1.0) * (d - b) - y)
    };
    lines.iter().flat_map(|line| line.windows(2.min(line.len()))).map(to_segment).fold(f64::MAX, f64::min)
}

fn draw(text: &str) -> String {
    let ring = Ring::new(Rationals, ["x", "y"], Grevlex).unwrap();
    let window = Window::new([(-2).into(), 2.into()], [(-2).into(), 2.into()]).unwrap();
    curves(&ring, &ring.parse_list(text).unwrap(), Some(&window), &Control::new()).unwrap().to_string()
}

#[test]
fn every_sign_change_of_a_random_polynomial_is_drawn_and_nothing_else() {
    let (mut rng, ring) = (Rng::new(1), Ring::new(Rationals, ["x", "y"], Grevlex).unwrap());
    for _ in 0..10 {
        let f = ring.random(&mut rng, 7, 4);
        let lines = shapes(&draw(&f.to_string()), "<polyline", FIRST_COLOUR);
        let value = |f: &nullstelle_poly::Polynomial<Rationals>, [x, y]: Point| -> f64 {
            f.terms().map(|(m, c)| c.to_f64() * x.powi(m[0] as i32) * y.powi(m[1] as i32)).sum()
        };
        for row in 0..40 {
            let at = |column: i32| [f64::from(column) * PIXEL - 2.0, f64::from(row) / 10.0 - 1.951];
            for column in (0..480).filter(|&c| value(&f, at(c)) * value(&f, at(c + 1)) < 0.0) {
                assert!(distance(&lines, at(column)) < 2.0 * PIXEL, "{f} at {:?}", at(column));
            }
        }
        for &point in lines.iter().flatten() {
            let slope = value(&f.derivative(0), point).hypot(value(&f.derivative(1), point));
            assert!(value(&f, point).abs() <= PIXEL * slope + 1e-3, "{f} at {point:?}");
        }
    }
}

#[test]
fn thin_and_singular_features_are_kept() {
    let features = [
        ("y^2 - x^3", [0.0, 0.0]),
        ("y^2 - x^3 - x^2", [0.0, 0.0]),
        ("x^2 - y^9", [0.0, 0.0]),
        ("(x - y)^2", [1.0, 1.0]),
        ("(3*x - 1)*(y + 2)", [1.0 / 3.0, 1.5]),
        ("(x - 1)^2 + y^2 - 1e-40", [1.0, 0.0]),
        ("(1e20*x^2 + 1)*y - 1", [0.0, 1.0]),
    ];
    for (text, point) in features {
        assert!(distance(&shapes(&draw(text), "<polyline", FIRST_COLOUR), point) < PIXEL, "{text}");
    }
    let isolated = draw("(x^2 - 2)^2 + y^2");
    assert!(shapes(&isolated, "<polyline", FIRST_COLOUR).is_empty());
    assert!(distance(&shapes(&isolated, "<circle", FIRST_COLOUR), [2f64.sqrt(), 0.0]) < PIXEL);
}

#[test]
fn intersections_are_marked_beside_a_shared_component() {
    let marks = shapes(&draw("(x^2 + y^2 - 1)*(x - 3), (y - 1)*(x - 3), x + 1"), "<circle", "#ffffff");
    assert_eq!(marks.len(), 3);
    assert!([[0.0, 1.0], [-1.0, 0.0], [-1.0, 1.0]].iter().all(|&p| distance(&marks, p) < PIXEL));
}

#[test]
fn the_cones_of_a_fan_tile_the_picture() {
    let cases = [
        (&["x", "y"][..], "x^4 + x*y - 1, y^3 - x^2", 16.0),
        (&["x", "y", "z"], "x^2*y - z, y^2*z - x, z^2*x - y", 48f64.sqrt()),
    ];
    for (names, text, whole) in cases {
        let ring = Ring::new(Rationals, names, Grevlex).unwrap();
        let cones = GroebnerFan::new(&ring, &ring.parse_list(text).unwrap(), &Control::new()).unwrap();
        let polygons = shapes(&fan(&cones).unwrap().to_string(), "<polygon", "");
        let area = |p: &Vec<Point>| {
            p.iter().zip(p.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>() / 2.0
        };
        assert_eq!(polygons.len(), cones.cones().len());
        assert!((polygons.iter().map(|p| area(p).abs()).sum::<f64>() - whole).abs() < 0.01);
    }
}

#[test]
fn a_staircase_has_a_dot_for_each_standard_monomial() {
    let svg = staircase(["x", "y"], &[[4, 0], [2, 1], [3, 3], [2, 1], [0, 3]]).to_string();
    assert_eq!(shapes(&svg, "<circle", "#ffffff").len(), 8);
    assert!(svg.contains("8 standard monomials") && svg.contains("3 minimal generators"));
    let huge = staircase(["x", "y"], &[[u32::MAX, 0], [0, u32::MAX]]).to_string();
    assert!(huge.len() < 9000 && huge.contains("18446744065119617025 standard"));
}

#[test]
fn a_bezier_curve_is_drawn_through_its_points() {
    let arch = Curve::new([[0, 0], [0, 4], [4, 4], [4, 0]]).unwrap();
    let svg = bezier(&[arch], &Control::new()).unwrap().to_string();
    let [a, b, c, d] = shapes(&svg, "<circle", "").concat()[..] else { panic!("{svg}") };
    let middle = [0, 1].map(|i| (a[i] + 3.0 * b[i] + 3.0 * c[i] + d[i]) / 8.0);
    assert!([a, middle, d].iter().all(|&p| distance(&shapes(&svg, "<polyline", FIRST_COLOUR), p) < PIXEL));
}

#[test]
fn names_are_escaped() {
    let svg = staircase(["<script>", "a&b\u{1}"], &[[1, 1]]).to_string();
    assert!(svg.contains("&lt;script&gt;") && svg.contains("a&amp;b\u{fffd}") && !svg.contains("<script"));
}

#[test]
fn what_has_no_picture_is_refused() {
    let (control, finite) = (Control::new(), Ring::new(PrimeField::new(7).unwrap(), ["x", "y"], Grevlex).unwrap());
    assert!(curves(&finite, &[finite.variable(0)], None, &control).is_err());
    let plane = Ring::new(Rationals, ["x", "y"], Grevlex).unwrap();
    for text in ["0", "x^1000000 - y"] {
        assert!(!curves(&plane, &[plane.parse(text).unwrap()], None, &control).unwrap_err().is_limit());
    }
    assert!(bezier(&[Curve::new([[0, 0, 0]]).unwrap()], &control).is_err());
    assert!(Window::new([1.into(), 1.into()], [0.into(), 1.into()]).is_err());
}
