//! Membership, operations and invariants of ideals, and implicitization.

use anyhow::{Context, Result};
use serde_json::Value;

use crate::oracle::problem::{Order, Problem, Shape};
use crate::oracle::singular::ideal;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const MEMBER: Topic = Topic { name: "member", peers: &[SINGULAR], pose: membership };
pub const OPERATIONS: Topic = Topic { name: "operations", peers: &[SINGULAR], pose: operations };
pub const ELIMINATE: Topic = Topic { name: "eliminate", peers: &[SINGULAR], pose: elimination };
pub const SYZYGIES: Topic = Topic { name: "syzygies", peers: &[SINGULAR], pose: syzygies };
pub const HILBERT: Topic = Topic { name: "hilbert", peers: &[SINGULAR], pose: invariants };
pub const IMPLICITIZE: Topic = Topic { name: "implicitize", peers: &[SINGULAR], pose: implicitization };

/// Singular's saturation by repeated quotients, which needs no library and no helper variable.
const SATURATION: &str = "proc saturation(ideal a, ideal b) {
    ideal next = quotient(a, b);
    while (!sameIdeal(a, next)) { a = next; next = quotient(a, b); }
    return(a);
}";

fn small() -> Shape {
    Shape { variables: 2..=4, generators: 1..=3, terms: 3, ..Shape::default() }
}

fn membership(case: &mut Case) -> Result<Check> {
    let problem = Problem::random(&mut case.rng, &small());
    let mut summands: Vec<_> = problem
        .generators
        .iter()
        .map(|f| format!("({f})*({})", problem.random_polynomial(&mut case.rng, &small())))
        .collect();
    if case.rng.bool() {
        summands.push(format!("({})", problem.random_polynomial(&mut case.rng, &small())));
    }
    let (file, f) = (case.file(&problem)?, summands.join(" + "));
    let answer = case.ask(&["member", &file, "--poly", &f, "--cofactors"])?;
    let radical = case.ask(&["member", &file, "--poly", &f, "--radical"])?;
    let [member, radical] = [&answer, &radical].map(|answer| u8::from(answer["member"] == true));
    let cofactors = if member == 1 { ideal(&answer["cofactors"])? } else { "I".into() };
    Ok(Check::Singular(format!(
        r#"{SATURATION}
        {}
        poly f = {f};
        expect((reduce(f, std(I)) == 0) == {member}, "membership");
        expect(sameIdeal(saturation(I, f), 1) == {radical}, "radical membership");
        expect(!{member} || (matrix(I) * transpose(matrix({cofactors})))[1, 1] == f, "the cofactors");"#,
        problem.singular()
    )))
}

fn operations(case: &mut Case) -> Result<Check> {
    let shape = Shape { degree: 2, ..small() };
    let mut first = Problem::random(&mut case.rng, &shape);
    let second = Problem { generators: first.random_generators(&mut case.rng, &shape), ..first.clone() };
    for f in first.generators.iter_mut().filter(|_| case.rng.bool()) {
        *f = format!("({f})*({})", second.generators[0]);
    }
    let (a, b) = (case.file(&first)?, case.file(&second)?);
    let mut script = format!("{SATURATION}\n{}\nideal J = {};\n", first.singular(), second.generators.join(", "));
    for (ours, theirs) in [("intersect", "intersect"), ("quotient", "quotient"), ("saturate", "saturation")] {
        let basis = ideal(&case.ask(&[ours, &a, &b])?["basis"])?;
        script += &format!("expect(isBasisOf({basis}, {theirs}(I, J)), \"{ours}\");\n");
    }
    let equal = u8::from(case.ask(&["equal", &a, &b])?["equal"] == true);
    Ok(Check::Singular(script + &format!("expect(sameIdeal(I, J) == {equal}, \"equal\");")))
}

fn elimination(case: &mut Case) -> Result<Check> {
    let problem = Problem { order: Order::grevlex(), ..Problem::random(&mut case.rng, &small()) };
    let mut dropped = problem.variables.clone();
    case.rng.shuffle(&mut dropped);
    dropped.truncate(case.rng.usize(1..=dropped.len()));
    let nonzero = if case.rng.bool() { problem.random_polynomial(&mut case.rng, &small()) } else { "1".into() };
    projection(case, &problem, &nonzero, &["eliminate", "--drop"], &dropped)
}

fn implicitization(case: &mut Case) -> Result<Check> {
    let count = case.rng.usize(1..=2);
    let shape = Shape { variables: count..=count, degree: 4 / count as u32, ..Shape::default() };
    let source = Problem { order: Order::grevlex(), ..Problem::random(&mut case.rng, &shape) };
    let denominator = if case.rng.bool() { source.random_polynomial(&mut case.rng, &shape) } else { "1".into() };
    let mut problem = Problem { generators: Vec::new(), ..source.clone() };
    for coordinate in ["a", "b", "c"].into_iter().take(case.rng.usize(count + 1..=3)) {
        let numerator = source.random_polynomial(&mut case.rng, &shape);
        problem.variables.push(coordinate.into());
        problem.generators.push(format!("({denominator})*{coordinate} - ({numerator})"));
    }
    projection(case, &problem, &denominator, &["implicitize", "--params"], &source.variables)
}

fn projection(
    case: &mut Case,
    problem: &Problem,
    nonzero: &str,
    [command, flag]: &[&str; 2],
    dropped: &[String],
) -> Result<Check> {
    let file = case.file(format_args!("{problem}{nonzero} != 0"))?;
    let ours = ideal(&case.ask(&[command, &file, flag, &dropped.join(",")])?["basis"])?;
    Ok(Check::Singular(format!(
        r#"{SATURATION}
        {}
        expect(isBasisOf({ours}, eliminate(saturation(I, {nonzero}), {})), "the basis");"#,
        problem.singular(),
        dropped.join("*")
    )))
}

fn syzygies(case: &mut Case) -> Result<Check> {
    let problem =
        Problem { order: Order::grevlex(), ..Problem::random(&mut case.rng, &Shape { generators: 1..=4, ..small() }) };
    let file = case.file(&problem)?;
    let mut script = format!("{}\nmodule M;\n", problem.singular());
    for row in list(&case.ask(&["syzygies", &file])?["syzygies"])? {
        script += &format!("M = M, transpose(matrix({}));\n", ideal(row)?);
    }
    Ok(Check::Singular(
        script + r#"expect(size(reduce(M, std(syz(I)))) + size(reduce(syz(I), std(M))) == 0, "the module");"#,
    ))
}

fn invariants(case: &mut Case) -> Result<Check> {
    let problem = Problem { order: Order::grevlex(), ..Problem::random(&mut case.rng, &Shape::default()) };
    let file = case.file(&problem)?;
    let (dim, series) = (case.ask(&["dim", &file])?, case.ask(&["hilbert", &file, "--affine"])?);
    let mut script = format!(
        r#"{}
        I = std(I); int count;
        expect(dim(I) == {} && (dim(I) < 0 || mult(I) == {}), "dimension and degree");"#,
        problem.singular(),
        dim["dimension"],
        dim["degree"]
    );
    for (degree, value) in list(&series["values"])?.iter().enumerate() {
        script += &format!("\ncount = count + size(kbase(I, {degree})); expect(count == {value}, \"h({degree})\");");
    }
    Ok(Check::Singular(script))
}

fn list(value: &Value) -> Result<&Vec<Value>> {
    value.as_array().with_context(|| format!("expected a list, found {value}"))
}
