//! An answer for people to read, as plain text.

use std::io::Write;

use nullstelle::control::Control;
use nullstelle::formats::{Format, write_ideal};

use super::Value;
use crate::Polynomial;
use crate::failure::Result;

pub type Facts = [(&'static str, Value)];

pub fn write_plain(out: &mut dyn Write, facts: &Facts, control: &Control) -> Result<()> {
    let (ideals, others): (Vec<_>, Vec<_>) = facts.iter().partition(|(_, value)| matches!(value, Value::Ideal(..)));
    if let [(_, Value::Ideal(ring, generators))] = ideals[..] {
        for line in others.into_iter().flat_map(fact_lines) {
            writeln!(out, "# {line}")?;
        }
        return Ok(write_ideal(out, Format::Problem, ring, generators, control)?);
    }
    let lines = match facts {
        [(_, value)] => lines(value),
        _ => facts.iter().flat_map(fact_lines).collect(),
    };
    Ok(lines.iter().try_for_each(|line| writeln!(out, "{line}"))?)
}

fn fact_lines((key, value): &(&'static str, Value)) -> Vec<String> {
    if is_block(value) {
        let body = lines(value).into_iter().map(|line| format!("  {line}"));
        [format!("{}:", label(key))].into_iter().chain(body).collect()
    } else {
        vec![format!("{}: {}", label(key), lines(value).concat())]
    }
}

/// Whether the value gets lines of its own, as opposed to following its key.
fn is_block(value: &Value) -> bool {
    match value {
        Value::Ideal(_, generators) => !generators.is_empty(),
        Value::List(items) => {
            items.iter().any(|item| is_block(item) || matches!(item, Value::List(_) | Value::Polynomial(_)))
        }
        Value::Record(_) => true,
        _ => false,
    }
}

fn lines(value: &Value) -> Vec<String> {
    match value {
        Value::Ideal(_, generators) if is_block(value) => generators.iter().map(Polynomial::to_string).collect(),
        Value::List(items) if is_block(value) => items.iter().flat_map(item_lines).collect(),
        Value::List(items) if !items.is_empty() => vec![join(items.iter().map(inline), ", ")],
        Value::Record(facts) => facts.iter().flat_map(fact_lines).collect(),
        _ => vec![inline(value)],
    }
}

fn item_lines(item: &Value) -> Vec<String> {
    let Value::Record(_) = item else { return vec![inline(item)] };
    let marks = ["- "].into_iter().chain(std::iter::repeat("  "));
    marks.zip(lines(item)).map(|(mark, line)| format!("{mark}{line}")).collect()
}

pub fn inline(value: &Value) -> String {
    match value {
        Value::Null => "none".to_owned(),
        Value::Bool(truth) => if *truth { "yes" } else { "no" }.to_owned(),
        Value::Number(text) | Value::Text(text) | Value::Formula(text) | Value::Json(text) => text.clone(),
        Value::Polynomial(polynomial) => polynomial.to_string(),
        Value::Ideal(_, generators) if generators.is_empty() => "<0>".to_owned(),
        Value::Ideal(_, generators) => {
            format!("<{}>", join(generators.iter().map(Polynomial::to_string), ", "))
        }
        Value::List(items) => format!("[{}]", join(items.iter().map(inline), ", ")),
        Value::Record(facts) => {
            join(facts.iter().map(|(key, value)| format!("{}: {}", label(key), inline(value))), "; ")
        }
    }
}

pub fn label(key: &str) -> String {
    key.replace('_', " ")
}

fn join(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}
