//! Implicit equations, inverses and missed points.

use crate::{Outcome, Ring, Variety, imperfect_ring, ring};
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Rng};
use nullstelle_geometry::{Error, implicitize};
use nullstelle_ideal::Ideal;

type Map = nullstelle_geometry::RationalMap<AnyField>;

fn random_map(source: &Ring, target: &Ring, degree: u32, rng: &mut Rng) -> Map {
    let denominator = |rng: &mut Rng| Some(source.random(rng, 2, 1)).filter(|q| !q.is_zero() && rng.below(2) == 0);
    let fraction = |_| (source.random(rng, 3, degree), denominator(rng).unwrap_or_else(|| source.one()));
    Map::new(source, target, (0..target.variable_count()).map(fraction)).unwrap()
}

/// The image by plain elimination from the saturated graph.
fn eliminated(map: &Map) -> Result<Ideal<AnyField>, Error> {
    let both = Variety::space(map.source()).product(&Variety::space(map.target()))?;
    let (ring, count) = (both.ring(), map.source().variable_count());
    let (mut graph, mut denominators) = (Vec::new(), Vec::new());
    for (coordinate, (p, q)) in (count..).zip(map.fractions()) {
        graph.push(q.to_ring(ring)? * ring.variable(coordinate) - p.to_ring(ring)?);
        denominators.push(q.to_ring(ring)?);
    }
    Ok(Ideal::new(ring, graph)?.eliminate_where(&denominators, &Vec::from_iter(0..count))?)
}

#[test]
fn implicit_equations_vanish_and_agree_with_elimination() -> Outcome {
    let shapes = [("t", "x y", 4), ("s t", "x y z", 2), ("t", "x y z", 2), ("r s t", "w x y z", 1)];
    for seed in 0..60 {
        let (characteristic, (source, target, degree)) = ([0, 32003, 3][seed % 3], shapes[seed % 4]);
        let map = random_map(
            &ring(characteristic, source),
            &ring(characteristic, target),
            degree,
            &mut Rng::new(seed as u64),
        );
        let image = map.image()?;
        for equation in image.ideal().generators() {
            assert!(map.pull_back(equation)?.0.is_zero(), "{map}");
        }
        assert_eq!(image.ideal().groebner_basis()?, eliminated(&map)?.groebner_basis()?, "{map}");
    }
    Ok(())
}

#[test]
fn a_biquadratic_patch_has_degree_eight_however_often_it_is_covered() -> Outcome {
    let (plane, space, mut rng) = (ring(0, "s t"), ring(0, "x y z"), Rng::new(1));
    let coordinate =
        |_| plane.polynomial((0..9).map(|k| ([k / 3, k % 3], plane.field().integer(rng.between(-5, 5))))).unwrap();
    let patch = Map::polynomial(&plane, &space, (0..3).map(coordinate))?;
    let surface = patch.image()?.ideal().generators()[0].clone();
    assert!(surface.degree() == Some(8) && patch.pull_back(&surface)?.0.is_zero() && patch.control().is_proved());
    let cover = Map::polynomial(&plane, &plane, plane.parse_list("s^2 + t, t^2")?)?;
    assert_eq!(cover.then(&patch)?.image()?.ideal().generators(), [surface]);
    Ok(())
}

#[test]
fn an_inverse_undoes_the_map() -> Outcome {
    let (line, plane, mut inverted) = (ring(0, "t"), ring(0, "x y"), 0);
    for seed in 0..12 {
        let map = random_map(&line, &plane, 3, &mut Rng::new(seed));
        if let Some(inverse) = map.inverse()? {
            assert_eq!(map.then(&inverse)?.to_string(), "t = t");
            inverted += 1;
        }
    }
    assert!(inverted > 8);
    assert!(Map::polynomial(&line, &plane, line.parse_list("t^2, t^4 + t^2")?)?.inverse()?.is_none());
    Ok(())
}

/// Each axis goes to a cusp in a plane of its own, so a formula for one is 0/0 on all the others.
#[test]
fn one_inverse_serves_every_component() -> Outcome {
    let mut rng = Rng::new(1);
    for (characteristic, count) in [(0, 2), (2, 3), (32003, 4), (0, 6)] {
        let names = |letter: char, count: usize| Vec::from_iter((0..count).map(|i| format!("{letter}{i}"))).join(" ");
        let source = ring(characteristic, &names('s', count));
        let target = ring(characteristic, &names('x', 2 * count));
        let s = |i: usize| source.variable(i);
        let axes = Ideal::new(&source, (0..count).flat_map(|i| (0..i).map(move |j| s(i) * s(j))))?;
        let cusps = Map::polynomial(&source, &target, (0..count).flat_map(|i| [s(i) * s(i), s(i) * s(i) * s(i)]))?;
        let cusps = cusps.restrict(&Variety::new(axes))?;
        let inverse = cusps.inverse()?.expect("the map is birational on each axis");
        for axis in 0..count {
            let mut point = vec![source.field().zero(); count];
            point[axis] = source.field().integer(2 * rng.between(1, 99) + 1);
            assert_eq!(inverse.evaluate(&cusps.evaluate(&point)?.unwrap())?, Some(point), "{inverse}");
        }
    }
    Ok(())
}

#[test]
fn an_inverse_depends_only_on_the_points_of_the_domain() -> Outcome {
    let inverse = |source: &Ring, domain, coordinates| {
        let map = Map::polynomial(source, source, source.parse_list(coordinates)?)?;
        Ok::<_, Error>(map.restrict(&Variety::parse(source, domain)?)?.inverse()?.map(|inverse| inverse.to_string()))
    };
    let plane = ring(0, "u v");
    assert_eq!(inverse(&plane, "u^2", "v, 0")?.as_deref(), Some("u = 0, v = u"));
    // Two axes onto one, and an axis folded in two.
    assert_eq!(inverse(&plane, "u*v", "u + v, 0")?, None);
    assert_eq!(inverse(&plane, "u*v", "u, v^2")?, None);
    // One to one, but the formula would be a square root.
    assert_eq!(inverse(&imperfect_ring(2, "u v"), "u^2 - t", "v, 0")?, None);
    Ok(())
}

#[test]
fn every_point_of_the_image_is_reached_or_among_the_missed() -> Outcome {
    let (source, target) = (ring(5, "s t"), ring(5, "x y"));
    for seed in 0..16 {
        let map = random_map(&source, &target, 2, &mut Rng::new(seed));
        let (image, missed) = (map.image()?, map.missed()?);
        let is_finite = missed.dimension()? == Some(0);
        for point in (0..25).map(|k| [k / 5, k % 5].map(|c| target.field().integer(c))) {
            let unreached = image.contains_point(&point)? && !map.reaches(&point)?;
            let listed = missed.contains_point(&point)?;
            assert!(if is_finite { unreached == listed } else { listed || !unreached }, "{map}");
            if let Some(value) = map.evaluate(&point)? {
                assert!(map.fibre(&value)?.contains_point(&point)?);
            }
        }
    }
    Ok(())
}

#[test]
fn a_pencil_parametrizes_the_curve_it_came_from() -> Outcome {
    let (plane, control) = (ring(0, "x y"), Control::new());
    let pencil = |curve, point: [i64; 2]| {
        Map::by_pencil(&plane.parse(curve)?, &point.map(|c| plane.field().integer(c)), "t", &control)
    };
    let curves = [
        ("x^2 + y^2 - 25", [3, 4]),
        ("x*y - 1", [1, 1]),
        ("x^3 + x^2 - y^2", [0, 0]),
        ("x^3 + x*y^2 + x^2 - y^2", [0, 0]),
        ("(x^2 + (y - 1)^2)^2 - x^3 + 3*x*(y - 1)^2", [0, 1]),
        ("x - 2", [0, 0]),
    ];
    for (curve, point) in curves {
        assert_eq!(pencil(curve, point)?.image()?.ideal().generators(), [plane.parse(curve)?]);
    }
    for curve in ["x^2 + y^2 - 1", "x*(y - 1)", "x*y", "y^2 - x^3 - x", "0", "1"] {
        assert!(matches!(pencil(curve, [0, 0]), Err(Error::NoPencil(_))));
    }
    Ok(())
}

#[test]
fn formulas_have_the_brackets_they_need() -> Outcome {
    let (source, target) = (ring(0, "s t"), ring(0, "w x y z"));
    let (above, below) = (source.parse_list("-s/2, s + 1, s, s*t")?, source.parse_list("t^2, 2*t, -t, 1")?);
    let map = Map::new(&source, &target, above.into_iter().zip(below))?;
    assert_eq!(map.formulas(), ["w = -1/2*s/t^2", "x = (s + 1)/(2*t)", "y = s/(-t)", "z = s*t"]);
    Ok(())
}

#[test]
fn a_cleared_denominator_is_not_taken_for_a_fraction() -> Outcome {
    let ring = ring(0, "t x y");
    let equations = Ideal::parse(&ring, "t*x = t^2, y = t")?;
    assert_eq!(implicitize(&equations, &[], &[0])?.to_string(), "V(x*y - y^2)");
    assert_eq!(implicitize(&equations, &[ring.parse("t^2")?], &[0])?.to_string(), "V(x - y)");
    assert!(implicitize(&equations, &[ring.zero()], &[0])?.is_empty()?);
    Ok(())
}

#[test]
fn homogeneous_maps_agree_with_elimination() -> Outcome {
    for (coordinates, denominator) in [
        ("s + t, s^5 + t^5, s^6 + t^6", "1"),
        ("s*t + t^2, s^3 - t^3, s^2 + 3t^2", "1"),
        ("s^2 + t^2, s^3, s*t^3 - t^4", "s + 2t"),
    ] {
        for characteristic in [0, 32003] {
            let (source, target) = (ring(characteristic, "s t"), ring(characteristic, "x y z"));
            let fraction = |p| (source.parse(p).unwrap(), source.parse(denominator).unwrap());
            let map = Map::new(&source, &target, coordinates.split(',').map(fraction))?;
            assert_eq!(map.image()?.ideal().groebner_basis()?, eliminated(&map)?.groebner_basis()?, "{map}");
        }
    }
    Ok(())
}

#[test]
fn the_exact_image_holds_the_points_that_are_reached() -> Outcome {
    let (source, target) = (ring(5, "s t"), ring(5, "x y"));
    let circle = Variety::parse(&source, "s^2 + t^2 = 1")?;
    for seed in 0..16 {
        let map = random_map(&source, &target, 2, &mut Rng::new(seed));
        let map = if seed % 2 == 0 { map } else { map.restrict(&circle)? };
        let image = map.exact_image()?;
        for index in 0..25 {
            let point = [index / 5, index % 5].map(|c| target.field().integer(c));
            assert_eq!(image.contains_point(&point)?, map.reaches(&point)?, "{map} at {point:?}");
        }
    }
    Ok(())
}
