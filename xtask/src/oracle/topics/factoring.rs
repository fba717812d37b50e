//! Factorizations, gcds and resultants.

use std::fmt::Write;

use anyhow::{Context, Result};

use crate::oracle::problem::{Problem, Shape};
use crate::oracle::singular::polynomial;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const FACTOR: Topic = Topic { name: "factor", peers: &[SINGULAR], pose: factorization };
pub const GCD: Topic = Topic { name: "gcd", peers: &[SINGULAR], pose: common_divisor };
pub const RESULTANT: Topic = Topic { name: "resultant", peers: &[SINGULAR], pose: resultant };

/// Singular factors only below characteristic 2²⁹.
fn shape() -> Shape {
    let characteristics = &[0, 0, 0, 2, 2, 3, 3, 5, 251, 257, 32003, 536870909];
    Shape { characteristics, variables: 1..=5, terms: 5, degree: 4, ..Shape::default() }
}

/// A product of a few powers of random polynomials.
fn product(problem: &Problem, case: &mut Case) -> String {
    let mut factor = |position| {
        let exponent = if position == 0 { [1, 1, 2, 3][case.rng.usize(..4)] } else { 1 };
        format!("({})^{exponent}", problem.random_polynomial(&mut case.rng, &shape()))
    };
    [factor(0), factor(1), factor(2)][..case.rng.usize(1..=3)].join("*")
}

/// Factors that multiply to the polynomial are irreducible if they are as many as Singular's.
fn factorization(case: &mut Case) -> Result<Check> {
    let mut problem = Problem::random(&mut case.rng, &shape());
    problem.generators = vec![product(&problem, case)];
    let file = case.file(&problem)?;
    let answer = &case.ask(&["factor", &file])?["factorizations"][0];
    let factors = answer["factors"].as_array().context("expected factors")?;
    let (mut ours, mut count) = (format!("poly({})", polynomial(&answer["unit"])?), 0);
    for factor in factors {
        let multiplicity = factor["multiplicity"].as_u64().context("expected a multiplicity")?;
        write!(ours, "*({})^{multiplicity}", polynomial(&factor["factor"])?)?;
        count += multiplicity;
    }
    Ok(Check::Singular(format!(
        r#"{}
        expect({ours} == I[1], "the product");
        list theirs = factorize(I[1]); int i, distinct, total;
        for (i = 1; i <= ncols(theirs[1]); i++) {{
            if (theirs[1][i] != jet(theirs[1][i], 0)) {{ distinct++; total = total + theirs[2][i]; }}
        }}
        expect(distinct == {} && total == {count}, "the number of factors");"#,
        problem.singular(),
        factors.len()
    )))
}

fn common_divisor(case: &mut Case) -> Result<Check> {
    let mut problem = Problem::random(&mut case.rng, &shape());
    let [common, a, b] = [(); 3].map(|()| product(&problem, case));
    problem.generators = vec![format!("{common}*{a}"), format!("{common}*{b}")];
    let file = case.file(&problem)?;
    let answer = case.ask(&["gcd", &file])?;
    Ok(Check::Singular(format!(
        r#"{}
        expect(simplify(gcd(I[1], I[2]), 1) == {}, "the gcd");"#,
        problem.singular(),
        polynomial(&answer["gcd"])?
    )))
}

/// The Sylvester matrix is spelt out, as conventions differ on the sign.
fn resultant(case: &mut Case) -> Result<Check> {
    let shape = Shape { variables: 1..=3, terms: 7, degree: 5, ..shape() };
    let mut problem = Problem::random(&mut case.rng, &shape);
    let mut entry = |_| {
        let degree = case.rng.u32(6..=7);
        format!("x^{degree} + {}", problem.random_polynomial(&mut case.rng, &shape))
    };
    problem.generators = (0..2).map(&mut entry).collect();
    let file = case.file(&problem)?;
    let answer = case.ask(&["resultant", &file, "--var", "x"])?;
    Ok(Check::Singular(format!(
        r#"{}
        matrix a = coeffs(I[1], x); matrix b = coeffs(I[2], x);
        int m = nrows(a) - 1; int n = nrows(b) - 1; int i, j; matrix S[m + n][m + n];
        for (i = 1; i <= n; i++) {{ for (j = 0; j <= m; j++) {{ S[i, i + j] = a[m + 1 - j, 1]; }} }}
        for (i = 1; i <= m; i++) {{ for (j = 0; j <= n; j++) {{ S[n + i, i + j] = b[n + 1 - j, 1]; }} }}
        expect(det(S) == {}, "the resultant");"#,
        problem.singular(),
        polynomial(&answer["resultant"])?
    )))
}
