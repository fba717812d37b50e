//! The facts of a `solve` answer.

use nullstelle::field::{AnyElement, AnyField, Field};
use nullstelle::solve::{NonrealSolution, Point, RealSolution, TriangularSet};

use super::report::Written;
use super::{Report, Result, Solve, formulas};
use crate::Ring;
use crate::answer::Value;

type Facts = Vec<(&'static str, Value)>;

pub fn finite(flags: &Solve, report: &Report) -> Result<Facts> {
    let mut facts = vec![("degree", report.set.degree().into()), ("distinct", report.set.distinct().into())];
    if let Some(count) = report.real_count {
        let solutions = report.real.iter().map(real).chain(report.nonreal.iter().map(nonreal));
        facts.extend([("real_count", count.into()), ("solutions", Value::list(solutions))]);
    } else {
        let points = report.points.iter().map(|point| coordinates(report.ring(), point.coordinates()));
        let multiplicities = report.points.iter().map(Point::multiplicity);
        facts.extend([("points", Value::list(points)), ("multiplicities", Value::list(multiplicities))]);
    }
    if flags.triangular {
        facts.push(("triangular", Value::list(report.triangular.iter().map(triangular))));
    } else if report.real_count.is_none() {
        facts.push(("triangular", Value::list(report.set.triangular_sets()?.iter().map(triangular))));
    }
    if let Some(found) = report.formulas(flags)? {
        facts.extend(formulas::json(&found)?.map(|value| ("formulas", value)));
    }
    if flags.representation {
        facts.push(("representation", representation(report.representation()?)));
    }
    Ok(facts)
}

pub fn coordinates(ring: &Ring, point: &[AnyElement]) -> Value {
    Value::list(point.iter().map(|c| ring.field().format(c)))
}

fn real(solution: &RealSolution) -> Value {
    let point = solution.decimals().into_iter().map(|re| vec![re, "0".into()]);
    let sides = solution.bounds().iter().map(|side| vec![side.lower().to_string(), side.upper().to_string()]);
    Value::record([
        ("real", true.into()),
        ("multiplicity", solution.multiplicity().into()),
        ("point", Value::list(point)),
        ("box", Value::list(sides)),
    ])
}

fn nonreal(solution: &NonrealSolution) -> Value {
    let discs = solution.discs().iter().map(|z| Value::list([z.re(), z.im(), z.radius()].map(|x| x.to_string())));
    Value::record([
        ("real", false.into()),
        ("multiplicity", solution.multiplicity().into()),
        ("point", Value::list(solution.decimals().into_iter().map(Value::list))),
        ("discs", Value::list(discs)),
    ])
}

fn triangular(set: &TriangularSet<AnyField>) -> Value {
    let equations = match set.polynomials() {
        [] => Value::List(Vec::new()),
        polynomials => Value::ideal(polynomials[0].ring(), polynomials),
    };
    Value::record([
        ("count", set.count().into()),
        ("multiplicity", set.multiplicity().into()),
        ("equations", equations),
    ])
}

fn representation(Written { unknown, form, parts }: Written) -> Value {
    let parts = parts.into_iter().map(|(multiplicity, eliminant, denominator, numerators)| {
        Value::record([
            ("multiplicity", multiplicity.into()),
            ("eliminant", eliminant.into()),
            ("denominator", denominator.into()),
            ("numerators", numerators.into()),
        ])
    });
    Value::record([("unknown", unknown.into()), ("form", form.into()), ("parts", Value::list(parts))])
}
