//! The lecture examples: the basis of each, whatever else it is about, and the normal forms and
//! divisions that it runs. Singular is given the example as our own exporter writes it.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::bases::expect_division;
use crate::oracle::singular::polynomial;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;
use crate::workspace;

/// Its seeds number the examples.
pub const LECTURES: Topic = Topic { name: "lectures", peers: &[SINGULAR], pose: example };

pub fn examples() -> Vec<PathBuf> {
    xtask::lectures::files(&workspace::root(), "ideal")
}

fn example(case: &mut Case) -> Result<Check> {
    let Some(path) = examples().into_iter().nth(case.seed as usize) else {
        return Ok(Check::Skipped);
    };
    let file = &path.display().to_string();
    let mut export = |command| case.print(&[command, file, "--format", "singular"]);
    let (problem, basis) = (export("convert")?, export("gb")?);
    let (name, _) = declared_ideal(&problem)?;
    let (_, ours) = declared_ideal(&basis)?;
    let mut script = format!("{problem}expect(isBasisOf(ideal({ours}), {name}), \"the basis\");\n");
    // Expressions cannot be pasted into a ring whose names were changed or clash with ours.
    if name != "I" || problem.contains("//") {
        return Ok(Check::Singular(script));
    }
    for line in fs::read_to_string(&path)?.lines() {
        let words: Vec<_> = line.split('"').collect();
        match words[..] {
            ["# run: reduce FILE --poly ", f, ""] => {
                let answer = case.ask(&["reduce", file, "--poly", f])?;
                let ours = polynomial(&answer["remainder"])?;
                script += &format!("expect(reduce(poly({f}), std(I)) == {ours}, \"a normal form\");\n");
            }
            ["# run: divide FILE --poly ", f, "" | " --steps"] => {
                script += &expect_division(f, &case.ask(&["divide", file, "--poly", f])?)?;
            }
            _ => {}
        }
    }
    Ok(Check::Singular(script))
}

/// The name and the generators of the ideal that an exported script ends with.
fn declared_ideal(script: &str) -> Result<(&str, &str)> {
    let declaration = script.split_once("\nideal ").and_then(|(_, rest)| rest.split_once('='));
    let (name, generators) = declaration.context("the export declares no ideal")?;
    Ok((name.trim(), generators.trim().trim_end_matches(';')))
}
