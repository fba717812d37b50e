//! Reduced bases, normal forms and division.

use anyhow::Result;
use serde_json::Value;

use crate::oracle::problem::{Problem, Shape};
use crate::oracle::singular::{ideal, polynomial};
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const GB: Topic = Topic { name: "gb", peers: &[SINGULAR], pose: basis };
pub const REDUCE: Topic = Topic { name: "reduce", peers: &[SINGULAR], pose: normal_form };
pub const DIVIDE: Topic = Topic { name: "divide", peers: &[SINGULAR], pose: division };

fn basis(case: &mut Case) -> Result<Check> {
    let problem = Problem::random(&mut case.rng, &Shape::default());
    let file = case.file(&problem)?;
    let flag = ["--threads=1", "--threads=2", "--certify"][case.rng.usize(..3)];
    let ours = ideal(&case.ask(&["gb", &file, flag])?["basis"])?;
    Ok(Check::Singular(format!(
        r#"{}
        expect(isBasisOf({ours}, I), "the basis");"#,
        problem.singular()
    )))
}

fn normal_form(case: &mut Case) -> Result<Check> {
    let (problem, f) = problem_and_polynomial(case);
    let file = case.file(&problem)?;
    let answer = case.ask(&["reduce", &file, "--poly", &f])?;
    Ok(Check::Singular(format!(
        r#"{}
        expect(reduce(poly({f}), std(I)) == {}, "the normal form");"#,
        problem.singular(),
        polynomial(&answer["remainder"])?
    )))
}

fn division(case: &mut Case) -> Result<Check> {
    let (problem, f) = problem_and_polynomial(case);
    let file = case.file(&problem)?;
    let answer = case.ask(&["divide", &file, "--poly", &f])?;
    Ok(Check::Singular(problem.singular() + &expect_division(&f, &answer)?))
}

/// Statements that check our division of `f` by the generators of `I`.
pub fn expect_division(f: &str, answer: &Value) -> Result<String> {
    let (quotients, remainder) = (ideal(&answer["quotients"])?, polynomial(&answer["remainder"])?);
    Ok(format!("expect(isDivision({f}, I, {quotients}, {remainder}), \"the division\");\n"))
}

fn problem_and_polynomial(case: &mut Case) -> (Problem, String) {
    let problem = Problem::random(&mut case.rng, &Shape::default());
    let f = problem.random_polynomial(&mut case.rng, &Shape { degree: 5, ..Shape::default() });
    (problem, f)
}
