//! Gröbner fans, and the walk.

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::gfan::{self, Digest, GFAN};
use crate::oracle::problem::{Problem, Shape};
use crate::oracle::singular::ideal;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const FAN: Topic = Topic { name: "fan", peers: &[GFAN], pose: fan };
pub const WALK: Topic = Topic { name: "walk", peers: &[SINGULAR], pose: walk };

/// gfan needs seconds for a few hundred cones.
const MOST_CONES: &str = "--limit=150";

/// Every marked basis is compared, coefficient by coefficient.
fn fan(case: &mut Case) -> Result<Check> {
    let characteristics = &[0, 0, 0, 2, 3, 7, 251, 32003];
    let shape = Shape { characteristics, variables: 2..=4, generators: 1..=3, ..Shape::default() };
    let problem = Problem::random(&mut case.rng, &shape);
    let file = case.file(&problem)?;
    // gfan reads neither brackets nor zeros, so it starts from a basis.
    let generators = strings(&case.ask(&["gb", &file, "--order=grevlex"])?["basis"])?;
    let answer = case.ask(&["fan", &file, MOST_CONES])?;
    if generators.is_empty() || answer["complete"] == false {
        return Ok(Check::Skipped);
    }
    let mut ours = Digest::new(problem.characteristic);
    for cone in answer["cones"].as_array().context("no cones")? {
        ours.start_basis();
        strings(&cone["basis"])?.iter().for_each(|polynomial| ours.add(polynomial));
    }
    let input = case.file(gfan::input(problem.characteristic, &problem.variables, &generators))?;
    let theirs = gfan::read(case.output(&mut gfan::bases(&input))?.lines(), problem.characteristic);
    let ours = ours.finish();
    ensure!(ours == theirs, "the number of cones and their hash are {ours}, but gfan has {theirs}");
    Ok(Check::Agreed)
}

fn walk(case: &mut Case) -> Result<Check> {
    let problem = Problem::random(&mut case.rng, &Shape::default());
    let file = case.file(&problem)?;
    let ours = ideal(&case.ask(&["gb", &file, "--route=walk"])?["basis"])?;
    Ok(Check::Singular(format!(
        r#"{}
        expect(isBasisOf({ours}, I), "the basis");"#,
        problem.singular()
    )))
}

fn strings(list: &Value) -> Result<Vec<String>> {
    Ok(serde_json::from_value(list.clone())?)
}
