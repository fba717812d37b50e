//! Radicals, primes, primary components, Noether normalizations and relations.

use std::fmt::Write;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::oracle::problem::{Order, Problem, Shape};
use crate::oracle::singular::ideal;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const RADICAL: Topic = Topic { name: "radical", peers: &[SINGULAR], pose: radical };
pub const PRIMES: Topic = Topic { name: "primes", peers: &[SINGULAR], pose: primes };
pub const PRIMARY: Topic = Topic { name: "primary", peers: &[SINGULAR], pose: primary };
pub const NOETHER: Topic = Topic { name: "noether", peers: &[SINGULAR], pose: noether };
pub const RELATIONS: Topic = Topic { name: "relations", peers: &[SINGULAR], pose: relations };

const SHAPE: Shape =
    Shape { characteristics: &[0, 0, 2, 3, 7, 32003], variables: 2..=5, generators: 2..=4, terms: 3, degree: 3 };

fn radical(case: &mut Case) -> Result<Check> {
    let (ring, answer) = ask(case, "radical")?;
    Ok(Check::Singular(format!(
        r#"{ring}
        list theirs = minimalPrimes(I); ideal meet = 1; int i;
        for (i = 1; i <= size(theirs); i++) {{ meet = intersect(meet, theirs[i]); }}
        expect(isBasisOf({}, meet), "the radical");"#,
        ideal(&answer["basis"])?
    )))
}

fn primes(case: &mut Case) -> Result<Check> {
    let (ring, answer) = ask(case, "primes")?;
    let components = components(&answer)?;
    let mut script = format!(
        r#"{ring}
        list theirs = minimalPrimes(I);
        expect(size(theirs) == {}, "the number of primes");"#,
        components.len()
    );
    for component in components {
        write!(script, r#"expect(isAmong({}, theirs), "a prime");"#, ideal(&component["prime"])?)?;
    }
    Ok(Check::Singular(script))
}

/// Embedded components are not unique, so ours are checked to be primary and to intersect to the ideal.
fn primary(case: &mut Case) -> Result<Check> {
    let (ring, answer) = ask(case, "primary")?;
    let components = components(&answer)?;
    let mut script = format!(
        r#"{ring}
        list theirs = associatedPrimes(I); list minimal = minimalPrimes(I); list own; ideal meet = 1;
        expect(size(theirs) == {}, "the number of components");"#,
        components.len()
    );
    for component in components {
        let (prime, primary) = (ideal(&component["prime"])?, ideal(&component["primary"])?);
        write!(
            script,
            r#"
            expect(isAmong({prime}, theirs), "an associated prime");
            expect(isAmong({prime}, minimal) == {}, "whether it is embedded");
            own = associatedPrimes({primary});
            expect(size(own) == 1 && isAmong({prime}, own), "that a component is primary");
            meet = intersect(meet, {primary});"#,
            u8::from(component["embedded"] == false)
        )?;
    }
    Ok(Check::Singular(script + r#"expect(sameIdeal(meet, I), "the intersection");"#))
}

fn noether(case: &mut Case) -> Result<Check> {
    let mut problem = Problem::random(&mut case.rng, &Shape { generators: 1..=2, ..SHAPE });
    problem.order = Order::grevlex();
    let file = case.file(&problem)?;
    if case.ask(&["gb", &file])?["basis"][0] == "1" {
        return Ok(Check::Singular(problem.singular() + r#"expect(dim(std(I)) == -1, "the unit ideal");"#));
    }
    let coordinates = ideal(&case.ask(&["noether", &file])?["coordinates"])?;
    Ok(Check::Singular(format!(
        r#"{}
        ideal coordinates = {coordinates};
        expect(size(coordinates) == dim(std(I)), "the number of coordinates");
        expect(isFiniteOver(I, coordinates), "finiteness");"#,
        problem.singular()
    )))
}

fn relations(case: &mut Case) -> Result<Check> {
    let shape = Shape { variables: 1..=3, generators: 2..=4, terms: 2, ..SHAPE };
    let problem = Problem::random(&mut case.rng, &shape);
    let file = case.file(&problem)?;
    let ours = ideal(&case.ask(&["relations", &file])?["basis"])?;
    let names: Vec<_> = (1..=problem.generators.len()).map(|index| format!("y{index}")).collect();
    Ok(Check::Singular(format!(
        r#"{}
        ideal zero;
        ring S = {}, ({}), dp;
        expect(isBasisOf({ours}, preimage(R, I, zero)), "the relations");"#,
        problem.singular(),
        problem.characteristic,
        names.join(", ")
    )))
}

/// Singular's declarations and our answer, for sparse generators of which some are products or squares.
fn ask(case: &mut Case, command: &str) -> Result<(String, Value)> {
    let mut problem = Problem::random(&mut case.rng, &SHAPE);
    problem.order = Order::grevlex();
    let small = Shape { terms: 2, degree: 2, ..SHAPE };
    for index in 0..problem.generators.len() {
        let [f, g] = [(); 2].map(|()| problem.random_polynomial(&mut case.rng, &small));
        match case.rng.usize(..4) {
            0 => problem.generators[index] = format!("({f})*({g})"),
            1 => problem.generators[index] = format!("({f})^2*{}", problem.variables[0]),
            _ => {}
        }
    }
    let file = case.file(&problem)?;
    Ok((problem.singular(), case.ask(&[command, &file])?))
}

fn components(answer: &Value) -> Result<&Vec<Value>> {
    answer["components"].as_array().context("the answer lists no components")
}
