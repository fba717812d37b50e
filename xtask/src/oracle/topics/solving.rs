//! Solutions of systems: the real ones against msolve, and the counts and triangular systems against Singular.

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::oracle::problem::{Order, Problem, Shape};
use crate::oracle::singular::ideal;
use crate::oracle::{Case, Check, Topic};
use crate::peer::{MSOLVE, SINGULAR};
use crate::points::{msolve_points, our_points};

pub const REAL: Topic = Topic { name: "solve-real", peers: &[MSOLVE], pose: real_solutions };
pub const COUNTS: Topic = Topic { name: "solve-counts", peers: &[SINGULAR], pose: counts };
pub const TRIANGULAR: Topic = Topic { name: "solve-triangular", peers: &[SINGULAR], pose: triangular };

fn real_solutions(case: &mut Case) -> Result<Check> {
    let problem = square_system(case, &[0]);
    let file = case.file(&problem)?;
    let answer = case.ask(&["solve", &file, "--real"])?;
    if answer["dimension"] != 0 {
        return Ok(Check::Skipped);
    }
    let mut ours = our_points(&answer)?;

    // msolve wants expanded polynomials.
    let expanded = case.ask(&["convert", &file])?;
    let expanded = expanded["generators"].as_array().context("no generators")?.iter();
    let expanded: Vec<_> = expanded.filter_map(|f| f.as_str()).filter(|f| *f != "0").collect();
    let converted = format!("{}\n0\n{}\n", problem.variables.join(","), expanded.join(",\n").replace(' ', ""));
    let (input, output) = (case.file(converted)?, case.file("")?);
    case.output(MSOLVE.command().args(["-f", &input, "-o", &output]))?;
    let theirs = msolve_points(&fs::read_to_string(output)?)?;
    if ours.len() != theirs.len() {
        // msolve 0.10 can lose a solution that shares a coordinate with a multiple one, so Singular decides.
        let (ring, count) = (problem.singular(), ours.len());
        return Ok(Check::Singular(format!(
            r#"{ring}
            LIB "rootsmr.lib";
            expect(nrRootsDeterm(std(I)) == {count}, "the real count, which msolve disputes too");"#
        )));
    }
    for point in theirs {
        let near = |own: &Vec<f64>| own.iter().zip(&point).all(|(a, b)| (a - b).abs() <= 1e-12 * (1.0 + b.abs()));
        ours.swap_remove(ours.iter().position(near).with_context(|| format!("{point:?} is missing"))?);
    }
    Ok(Check::Agreed)
}

fn counts(case: &mut Case) -> Result<Check> {
    let problem = square_system(case, &[0, 0, 0, 2, 3, 7, 32003]);
    let file = case.file(&problem)?;
    let answer = case.ask(&["solve", &file])?;
    let mut script =
        format!("{}\nI = std(I); expect(dim(I) == {}, \"the dimension\");", problem.singular(), answer["dimension"]);
    if answer["dimension"] != 0 {
        return Ok(Check::Singular(script));
    }
    script += &format!(
        r#"LIB "primdec.lib";
        expect(vdim(I) == {}, "the degree");
        expect(vdim(std(radical(I))) == {}, "the number of distinct solutions");"#,
        answer["degree"], answer["distinct"]
    );
    if let Some(solutions) = answer["solutions"].as_array() {
        let total: u64 = solutions.iter().filter_map(|s| s["multiplicity"].as_u64()).sum();
        ensure!(answer["distinct"] == solutions.len() && answer["degree"] == total, "the list is incomplete");
    } else if problem.characteristic < 10 {
        let p = problem.characteristic;
        let equations: Vec<_> = problem.variables.iter().map(|x| format!("{x}^{p} - {x}")).collect();
        script += &format!(
            r#"expect(vdim(std(I + ideal({}))) == {}, "the points in the field");"#,
            equations.join(", "),
            answer["points"].as_array().context("no points")?.len()
        );
    }
    Ok(Check::Singular(script))
}

/// Over a prime field, the triangular systems are the primes, and their degrees add up to that of the ideal.
fn triangular(case: &mut Case) -> Result<Check> {
    let problem = square_system(case, &[2, 3, 7, 32003]);
    let file = case.file(&problem)?;
    let answer = case.ask(&["solve", &file])?;
    if answer["dimension"] != 0 {
        return Ok(Check::Skipped);
    }
    let mut script = problem.singular() + "list primes = minimalPrimes(I); ideal meet = 1; ideal P; int total;";
    let sets = answer["triangular"].as_array().context("no triangular systems")?;
    for set in sets {
        let (equations, count, multiplicity) = (ideal(&set["equations"])?, &set["count"], &set["multiplicity"]);
        script += &format!(
            r#"
            P = reducedBasis({equations});
            expect(isAmong(P, primes) && vdim(P) == {count}, "a system and its count");
            expect(vdim(std(I)) - vdim(std(saturated(I, P))) == {count} * {multiplicity}, "a multiplicity");
            meet = intersect(meet, P); total = total + {count} * {multiplicity};"#
        );
    }
    let points = answer["points"].as_array().context("no points")?;
    ensure!(points.len() == sets.iter().filter(|set| set["count"] == 1).count(), "the points in the field");
    Ok(Check::Singular(
        script
            + r#"LIB "primdec.lib";
            expect(total == vdim(std(I)), "the sum of the degrees");
            expect(sameIdeal(meet, radical(I)), "the intersection");"#,
    ))
}

/// As many equations as unknowns. Sparse ones often have multiple solutions and shared coordinates.
fn square_system(case: &mut Case, characteristics: &'static [u64]) -> Problem {
    let count = case.rng.usize(1..=4);
    let shape = Shape { characteristics, variables: count..=count, generators: count..=count, terms: 5, degree: 3 };
    let mut problem = Problem { order: Order::grevlex(), ..Problem::random(&mut case.rng, &shape) };
    for (generator, variable) in problem.generators.iter_mut().zip(&problem.variables) {
        if case.rng.bool() {
            *generator += &format!(" + {variable}^{}", case.rng.u32(2..=4));
        }
    }
    problem
}
