//! Classical theorems, and false variants of them.

use crate::{Outcome, Ring, ring};
use nullstelle_field::AnyField;
use nullstelle_geometry::plane::{Point, collinear, concyclic, equal_length, midpoint, parallel, perpendicular};
use nullstelle_geometry::{Error, Statement};
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;

fn points<const N: usize>(ring: &Ring, texts: [&str; N]) -> [Point<AnyField>; N] {
    texts.map(|text| Point::parse(ring, text).unwrap())
}

/// The conditions that the statement needs, having checked that they suffice and leave something to speak of.
fn conditions(hypotheses: &[Polynomial<AnyField>], conclusion: Polynomial<AnyField>) -> Result<Option<String>, Error> {
    let statement = Statement::new(Ideal::new(conclusion.ring(), hypotheses.to_vec())?, conclusion)?;
    let Some(conditions) = statement.conditions(&statement.free_variables()?)? else {
        return Ok(None);
    };
    assert_eq!(statement.holds()?, conditions.is_empty());
    let mended = statement.assuming(conditions.clone())?;
    assert!(mended.holds()? && !mended.is_vacuous()?);
    Ok(Some(conditions.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")))
}

#[test]
fn thales() -> Outcome {
    let [centre, a, b, c] = &points(&ring(0, "r x y"), ["0, 0", "-r, 0", "r, 0", "x, y"]);
    let on_circle = [equal_length(centre, a, centre, c)?];
    assert_eq!(conditions(&on_circle, perpendicular(c, a, c, b)?)?.as_deref(), Some(""));
    assert_eq!(conditions(&on_circle, equal_length(c, a, c, b)?)?, None);
    Ok(())
}

#[test]
fn the_medians_meet_in_the_centroid() -> Outcome {
    let ring = ring(0, "b u v d1 d2 e1 e2 f1 f2 x y");
    let [a, b, c, d, e, f, g] = &points(&ring, ["0, 0", "b, 0", "u, v", "d1, d2", "e1, e2", "f1, f2", "x, y"]);
    let figure =
        [midpoint(d, b, c)?, midpoint(e, c, a)?, midpoint(f, a, b)?, [collinear(a, d, g)?, collinear(b, e, g)?]]
            .concat();
    assert_eq!(conditions(&figure, collinear(c, f, g)?)?.as_deref(), Some(""));
    assert_eq!(conditions(&figure, parallel(d, e, a, b)?)?.as_deref(), Some(""));
    assert_eq!(conditions(&figure, ring.parse("3*y - v")?)?.as_deref(), Some("b"));
    assert_eq!(conditions(&figure, ring.parse("2*y - v")?)?, None);
    Ok(())
}

#[test]
fn pappus() -> Outcome {
    let ring = ring(0, "a b c d e f p1 p2 q1 q2 r1 r2");
    let [a, b, c, d, e, f] = &points(&ring, ["a, 0", "b, 0", "c, 0", "0, d", "0, e", "0, f"]);
    let [p, q, r] = &points(&ring, ["p1, p2", "q1, q2", "r1, r2"]);
    let lines = [(a, e, p), (b, d, p), (a, f, q), (c, d, q), (b, f, r), (c, e, r)];
    let figure = lines.map(|(a, b, c)| collinear(a, b, c).unwrap());
    assert!(conditions(&figure, collinear(p, q, r)?)?.is_some_and(|needed| !needed.is_empty()));
    Ok(())
}

#[test]
fn pascal_on_a_parabola() -> Outcome {
    let ring = ring(0, "a b c d e f p1 p2 q1 q2 r1 r2");
    let [a, b, c, d, e, f] = &points(&ring, ["a, a^2", "b, b^2", "c, c^2", "d, d^2", "e, e^2", "f, f^2"]);
    let [p, q, r] = &points(&ring, ["p1, p2", "q1, q2", "r1, r2"]);
    let lines = [(a, b, p), (d, e, p), (b, c, q), (e, f, q), (c, d, r), (f, a, r)];
    let figure = Ideal::new(&ring, lines.map(|(a, b, c)| collinear(a, b, c).unwrap()))?;
    let statement = Statement::new(figure, collinear(p, q, r)?)?;
    assert!(!statement.holds()?);
    assert_eq!(statement.free_variables()?, [0, 1, 2, 3, 4, 5]);
    assert!(statement.conditions(&[0, 1, 2, 3, 4, 5])?.unwrap().contains(&ring.parse("a - b")?));
    Ok(())
}

#[test]
fn free_variables_need_not_come_first_in_any_field() -> Outcome {
    for characteristic in [0, 3] {
        let ring = ring(characteristic, "a x b y");
        let statement = Statement::new(Ideal::parse(&ring, "x - a^2, b*y - b*x")?, ring.parse("y - a^2")?)?;
        assert_eq!(statement.free_variables()?, [0, 2]);
        assert_eq!(statement.conditions(&[0, 2])?, Some(vec![ring.variable(2)]));
        assert_eq!(statement.conditions(&[])?, None);
        assert!(matches!(statement.conditions(&[0, 1]), Err(Error::NotFree)));
    }
    Ok(())
}

#[test]
fn simson() -> Outcome {
    let ring = ring(0, "b u v x y d1 d2 e1 e2");
    let [a, b, c, p, d, e, f] = &points(&ring, ["0, 0", "b, 0", "u, v", "x, y", "d1, d2", "e1, e2", "x, 0"]);
    let figure = [
        collinear(b, c, d)?,
        perpendicular(p, d, b, c)?,
        collinear(a, c, e)?,
        perpendicular(p, e, a, c)?,
        concyclic(a, b, c, p)?,
    ];
    assert!(conditions(&figure, collinear(d, e, f)?)?.is_some_and(|needed| !needed.is_empty()));
    assert_eq!(conditions(&figure[..4], collinear(d, e, f)?)?, None);
    Ok(())
}
