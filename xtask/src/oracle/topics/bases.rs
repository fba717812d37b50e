//! Reduced bases, normal forms and division.

use anyhow::Result;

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

/// Singular's own division picks other divisors, so the textbook's loop is spelt out.
fn division(case: &mut Case) -> Result<Check> {
    let (problem, f) = problem_and_polynomial(case);
    let file = case.file(&problem)?;
    let answer = case.ask(&["divide", &file, "--poly", &f])?;
    Ok(Check::Singular(format!(
        r#"{}
        poly f = {f}; poly r, t; matrix q[1][ncols(I)]; int i;
        while (f != 0) {{
            t = 0;
            for (i = 1; i <= ncols(I); i++) {{
                if (I[i] != 0) {{ t = lead(f) / lead(I[i]); }}
                if (t != 0) {{ break; }}
            }}
            if (t != 0) {{ q[1, i] = q[1, i] + t; f = f - t * I[i]; }}
            else {{ r = r + lead(f); f = f - lead(f); }}
        }}
        expect(q == matrix({}), "the quotients");
        expect(r == {}, "the remainder");"#,
        problem.singular(),
        ideal(&answer["quotients"])?,
        polynomial(&answer["remainder"])?
    )))
}

fn problem_and_polynomial(case: &mut Case) -> (Problem, String) {
    let problem = Problem::random(&mut case.rng, &Shape::default());
    let f = problem.random_polynomial(&mut case.rng, &Shape { degree: 5, ..Shape::default() });
    (problem, f)
}
