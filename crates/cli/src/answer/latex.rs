//! An answer as LaTeX that needs only amsmath, in lines that fit a page.

use std::io::Write;

use nullstelle::control::Control;
use nullstelle::formats::{Format, latex, latex_fits, latex_rows, latex_text, write_ideal};

use super::Value;
use super::text::{Facts, inline, label};
use crate::failure::Result;

pub fn write(out: &mut dyn Write, facts: &Facts, control: &Control) -> Result<()> {
    match facts {
        [(_, Value::Ideal(ring, generators))] => write_ideal(out, Format::Latex, ring, generators, control)?,
        [(_, value)] => writeln!(out, "{}", display(&formula(value)))?,
        _ => {
            let row = |(key, value): &(&str, Value)| (format!("{}\\colon\\", words(&label(key))), formula(value));
            write!(out, "{}", latex_rows(&facts.iter().map(row).collect::<Vec<_>>()))?;
        }
    }
    Ok(())
}

/// A formula on a line of its own, or on several.
pub fn display(formula: &str) -> String {
    if latex_fits(formula) { format!("\\[ {formula} \\]") } else { latex_rows(&[("", formula)]).trim_end().to_owned() }
}

/// Plain text within a formula.
pub fn words(text: &str) -> String {
    format!("\\text{{{}}}", latex_text(text))
}

fn formula(value: &Value) -> String {
    let enclose = |open, parts: Vec<String>, close| format!("\\left{open} {} \\right{close}", parts.join(",\\ "));
    match value {
        Value::Number(text) | Value::Formula(text) => text.clone(),
        Value::Polynomial(polynomial) => latex(polynomial),
        Value::Ideal(_, generators) if generators.is_empty() => "\\langle 0 \\rangle".to_owned(),
        Value::Ideal(_, generators) => enclose("\\langle", generators.iter().map(latex).collect(), "\\rangle"),
        Value::List(items) => enclose("[", items.iter().map(formula).collect(), "]"),
        Value::Record(facts) => {
            let parts = facts.iter().map(|(key, value)| format!("{}\\colon {}", words(&label(key)), formula(value)));
            enclose("(", parts.collect(), ")")
        }
        _ => words(&inline(value)),
    }
}
