//! Real sets whose connected components are known, in random coordinates.

use nullstelle_control::Rng;
use nullstelle_field::Rationals;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring, RingMap};
use nullstelle_solve::{Inequality, RealSolution, real_points};

/// Disjoint sets in space, each with a list of polynomials for every component, which are positive on that one alone.
const SHAPES: [(&str, &[&str]); 9] = [
    ("x^2 + y^2 + z^2 - 1", &["1"]),
    ("x^2 + y^2 + (z - 2)^2", &["1"]),
    ("x^2 + y^2 + z^2 + 1", &[]),
    ("x^2 + y^2 - 2, z - 3", &["1"]),
    ("x*y - 1, z - 4", &["x", "-x"]),
    ("(x*y - 1)^2 + (z - 5)^2", &["x", "-x"]),
    ("y^2 - x^2*(x - 1), z - 6", &["2*x - 1", "1 - 2*x"]),
    ("(x^2 - 1)^2 + y^2 - 1/4, z - 7", &["x", "-x"]),
    ("x^2 + y^2 - 1, (z - 9)^2 - x^2 + 1/4", &["x", "-x"]),
];

fn space() -> Ring<Rationals> {
    Ring::new(Rationals, ["x", "y", "z"], Grevlex).unwrap()
}

/// A random affine map that has an inverse, as a product of shears.
fn coordinates(ring: &Ring<Rationals>, rng: &mut Rng) -> RingMap<Rationals> {
    let count = ring.variable_count();
    let mut images: Vec<_> = (0..count).map(|x| ring.variable(x) + ring.integer(rng.between(-1, 1))).collect();
    for _ in 0..rng.below(5) {
        let target = rng.below(count as u64) as usize;
        let source = (target + 1 + rng.below(count as u64 - 1) as usize) % count;
        images[target] = &images[target] + &images[source] * ring.integer(rng.between(-2, 2));
    }
    RingMap::new(ring, ring, images).unwrap()
}

fn moved(text: &str, map: &RingMap<Rationals>) -> Vec<Polynomial<Rationals>> {
    map.source().parse_list(text).unwrap().iter().map(|f| map.apply(f).unwrap()).collect()
}

fn all_signs(point: &RealSolution, polynomials: &[Polynomial<Rationals>], sign: i8) -> bool {
    polynomials.iter().all(|f| point.sign_of(f).unwrap() as i8 == sign)
}

/// The points of an ideal, checked to lie on it and to differ.
fn checked_points(ideal: &Ideal<Rationals>, inequalities: &[Inequality<Rationals>]) -> Vec<RealSolution> {
    let points = real_points(ideal, inequalities, 15).unwrap();
    assert!(points.iter().all(|point| all_signs(point, ideal.generators(), 0)), "{ideal}");
    assert!(points.windows(2).all(|pair| pair[0].decimals() != pair[1].decimals()), "{ideal}");
    points
}

fn assert_meets(points: &[RealSolution], (equations, regions): (&str, &[&str]), map: &RingMap<Rationals>) {
    for region in regions {
        let is_inside = |p| all_signs(p, &moved(equations, map), 0) && all_signs(p, &moved(region, map), 1);
        assert!(points.iter().any(is_inside), "{equations} where {region}, at {:?}", map.images());
    }
}

#[test]
fn every_component_of_a_union_is_met() {
    let ring = space();
    let mut rng = Rng::new(1);
    for round in 0..27 {
        let map = coordinates(&ring, &mut rng);
        let shapes: Vec<_> = (0..=round / 9).map(|k| if k == 0 { round % 9 } else { rng.below(9) as usize }).collect();
        let ideals = shapes.iter().map(|&shape| Ideal::new(&ring, moved(SHAPES[shape].0, &map)).unwrap());
        let points = checked_points(&ideals.reduce(|a, b| a.product(&b).unwrap()).unwrap(), &[]);
        shapes.iter().for_each(|&shape| assert_meets(&points, SHAPES[shape], &map));
    }
}

#[test]
fn singular_sets_and_those_with_many_equations_are_met() {
    let cases: [(&[&str], &str, &[&str]); 5] = [
        // Of Whitney's umbrella, only the handle reaches z < 0.
        (&["x", "y", "z", "w"], "x^2 - y^2*z, z*w^2 + 1", &["w", "-w"]),
        (&["x", "y", "z"], "x^2 + y^2*(z^2 + 1) + (z^2 - 1)^2", &["z", "-z"]),
        // (t³, t⁴, t⁵) needs three equations.
        (&["x", "y", "z", "w"], "y^2 - x*z, x^2*y - z^2, x^3 - y*z, w*x - 1", &["x", "-x"]),
        // Symmetric matrices of rank one with a unit trace or its negative.
        (&["a", "b", "c", "d", "e", "f"], RANK_ONE, &["a + d + f", "-a - d - f"]),
        // O(3), where the determinant tells the components apart.
        (&["a", "b", "c", "d", "e", "f", "g", "h", "i"], ORTHOGONAL, &[DETERMINANT, NEGATED_DETERMINANT]),
    ];
    let mut rng = Rng::new(2);
    for (names, equations, regions) in cases {
        let ring = Ring::new(Rationals, names, Grevlex).unwrap();
        let map = coordinates(&ring, &mut rng);
        let points = checked_points(&Ideal::new(&ring, moved(equations, &map)).unwrap(), &[]);
        assert_meets(&points, (equations, regions), &map);
    }
}

const RANK_ONE: &str = "a*d - b^2, a*f - c^2, d*f - e^2, a*e - b*c, b*e - c*d, b*f - c*e, (a + d + f)^2 - 2";
const ORTHOGONAL: &str = "a^2 + b^2 + c^2 - 1, d^2 + e^2 + f^2 - 1, g^2 + h^2 + i^2 - 1, \
    a*d + b*e + c*f, a*g + b*h + c*i, d*g + e*h + f*i";
const DETERMINANT: &str = "a*(e*i - f*h) - b*(d*i - f*g) + c*(d*h - e*g)";
const NEGATED_DETERMINANT: &str = "b*(d*i - f*g) - a*(e*i - f*h) - c*(d*h - e*g)";

#[test]
fn a_singular_point_is_found_without_minors() {
    // Four gradients in ten variables have 210 minors, and here every real point is singular.
    let ring = Ring::new(Rationals, ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"], Grevlex).unwrap();
    let equations = "a^2 + b^2 + c^2 - (d - 1)*d^2, e^2 + f^2, g^2 + h^2, i^2 + j^2 - 1";
    let points = checked_points(&Ideal::parse(&ring, equations).unwrap(), &[]);
    let identity = RingMap::new(&ring, &ring, (0..10).map(|x| ring.variable(x))).unwrap();
    assert_meets(&points, (equations, &["2*d - 1", "1 - 2*d"]), &identity);
}

#[test]
fn inequalities_cut_components_apart() {
    let ring = space();
    let mut rng = Rng::new(3);
    for _ in 0..4 {
        let map = coordinates(&ring, &mut rng);
        let f = |text| moved(text, &map).remove(0);
        let points = |equations, inequalities: &[_]| {
            checked_points(&Ideal::new(&ring, moved(equations, &map)).unwrap(), inequalities)
        };
        let sphere = "x^2 + y^2 + z^2 - 1";
        let quarters = points(sphere, &[Inequality::Nonzero(f("x")), Inequality::Positive(f("y"))]);
        assert_meets(&quarters, (sphere, &["x", "-x"]), &map);
        assert!(quarters.iter().all(|point| all_signs(point, &[f("x^2"), f("y")], 1)));

        let poles = points(sphere, &[Inequality::Nonnegative(f("z^2 - 1"))]);
        assert_eq!(poles.len(), 2);
        assert!(points(sphere, &[Inequality::Positive(f("z^2 - 1"))]).is_empty());

        let umbrella = "x^2 - y^2*z";
        let handle = points(umbrella, &[Inequality::Nonnegative(f("-z - 1")), Inequality::Nonzero(f("z + 2"))]);
        assert_meets(&handle, (umbrella, &["z + 2", "-z - 2"]), &map);
    }
}

#[test]
fn lines_in_general_position_leave_one_point_in_each_region() {
    let ring = Ring::new(Rationals, ["x", "y"], Grevlex).unwrap();
    // Tangents of a parabola, of which no three meet.
    let lines: Vec<_> = (0..7).map(|k| ring.parse(&format!("y - 2*{k}*x + {k}^2")).unwrap()).collect();
    let inequalities: Vec<_> = lines.iter().cloned().map(Inequality::Nonzero).collect();
    let points = checked_points(&Ideal::zero(&ring), &inequalities);
    let signs = |point: &RealSolution| lines.iter().map(|line| point.sign_of(line).unwrap()).collect::<Vec<_>>();
    let regions: std::collections::BTreeSet<_> = points.iter().map(signs).collect();
    assert_eq!((points.len(), regions.len()), (29, 29));
}

#[test]
fn points_that_nearly_agree_are_both_kept() {
    let ring = Ring::new(Rationals, ["x", "y"], Grevlex).unwrap();
    let count = |text| real_points(&Ideal::parse(&ring, text).unwrap(), &[], 15).unwrap().len();
    assert_eq!(count("((x^2 - 2)^2 + y^2)*((x^2 - 2 - 1/10^40)^2 + y^2)"), 4);
    assert_eq!(count("((x^2 - 2)^2 + y^2)*((x^2 - 2)^2 + 3*y^2)"), 2);
}
