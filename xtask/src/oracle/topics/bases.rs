//! Reduced bases, normal forms and division.

use anyhow::Result;
use serde_json::Value;

use crate::oracle::problem::{Order, Problem, Shape};
use crate::oracle::singular::{ideal, polynomial};
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const GB: Topic = Topic { name: "gb", peers: &[SINGULAR], pose: basis };
pub const LARGER: Topic = Topic { name: "gb-larger", peers: &[SINGULAR], pose: larger_basis };
pub const REDUCE: Topic = Topic { name: "reduce", peers: &[SINGULAR], pose: normal_form };
pub const DIVIDE: Topic = Topic { name: "divide", peers: &[SINGULAR], pose: division };

fn basis(case: &mut Case) -> Result<Check> {
    let problem = Problem::random(&mut case.rng, &Shape::default());
    let flags = ["--threads=1", "--certify", "--algorithm=f4", "--algorithm=signature", "--route=hilbert"];
    check_basis(case, &problem, &flags)
}

/// Matrices with hundreds of rows. Singular does not finish these over ℚ, or in orders not led by a degree.
fn larger_basis(case: &mut Case) -> Result<Check> {
    let characteristics = &[2, 2, 3, 7, 251, 32003, 32771, 536870909, 2147483647];
    let shape = Shape { characteristics, variables: 4..=6, generators: 3..=7, terms: 10, degree: 3 };
    let mut problem = Problem::random(&mut case.rng, &shape);
    if !["grlex", "weights"].iter().any(|name| problem.order.ours.starts_with(name)) {
        problem.order = Order::grevlex();
    }
    check_basis(case, &problem, &["--threads=1", "--threads=2", "--certify", "--kernel=portable", "--strategy=sugar"])
}

fn check_basis(case: &mut Case, problem: &Problem, flags: &[&str]) -> Result<Check> {
    let (file, flag) = (case.file(problem)?, flags[case.rng.usize(..flags.len())]);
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
