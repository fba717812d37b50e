//! Runs many checks in one Singular process, each in a procedure so that its names die with it.

use std::fmt::Write;
use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::Verdict;
use crate::peer::SINGULAR;
use crate::process;

/// A JSON string, as a Singular polynomial.
pub fn polynomial(value: &Value) -> Result<&str> {
    value.as_str().with_context(|| format!("expected a polynomial, found {value}"))
}

/// A JSON list of strings, as a Singular ideal.
pub fn ideal(value: &Value) -> Result<String> {
    let list = value.as_array().with_context(|| format!("expected polynomials, found {value}"))?;
    let generators = list.iter().map(polynomial).collect::<Result<Vec<_>>>()?;
    Ok(format!("ideal({})", if list.is_empty() { "0".to_owned() } else { generators.join(", ") }))
}

/// One verdict for each script.
pub(super) fn judge(scripts: &[&str], seconds: u64) -> Result<Vec<Verdict>> {
    let mut verdicts = Vec::new();
    while verdicts.len() < scripts.len() {
        let output = run(&scripts[verdicts.len()..], seconds)?;
        ensure!(output.contains("@ready"), "Singular does not start: {output}");
        let mut replies: Vec<_> = output.split("@end\n").collect();
        replies.pop();
        // A script that was cut short starts the next batch, where it has all the time to itself.
        if replies.is_empty() {
            verdicts.push(Verdict::Slow("Singular"));
        }
        verdicts.extend(replies.into_iter().map(verdict));
    }
    Ok(verdicts)
}

fn run(scripts: &[&str], seconds: u64) -> Result<String> {
    let mut program = format!("{}print(\"@ready\");\n", include_str!("prelude.sing"));
    for script in scripts {
        writeln!(program, "proc oracleCase()\n{{\n{script}\n}}\noracleCase();\nprint(\"@end\");")?;
    }
    let folder = tempfile::tempdir()?;
    let (input, output) = (folder.path().join("input"), folder.path().join("output"));
    fs::write(&input, program + "quit;\n")?;
    let mut command = SINGULAR.command();
    command.args(["--quiet", "--no-tty", "--no-rc"]).arg(input);
    process::measure(&mut command, &output, Duration::from_secs(seconds))?;
    Ok(fs::read_to_string(output)?)
}

fn verdict(reply: &str) -> Verdict {
    let failed = |line: &str| line.starts_with("@fails") || line.trim_start().starts_with('?');
    if reply.lines().any(failed) || !reply.contains("@holds") {
        let lines = reply.lines().filter(|line| !["@holds", "@ready"].contains(line));
        return Verdict::Disagreed(format!("Singular: {}", lines.collect::<Vec<_>>().join("\n")));
    }
    Verdict::Agreed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_check_that_ran_and_held_counts_as_agreement() {
        assert_eq!(verdict("@holds\n@holds\n"), Verdict::Agreed);
        for reply in ["", "@holds\n@fails the basis\n", "@holds\n   ? `w` is not defined\n"] {
            assert!(matches!(verdict(reply), Verdict::Disagreed(_)), "{reply}");
        }
    }
}
