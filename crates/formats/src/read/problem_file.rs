//! Problem files: optional headers, then entries.

use super::draft::{Body, Draft, Setting};
use super::{content_lines, variables};
use crate::Source;
use crate::diagnostic::line_number;
use crate::error::Result;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Key {
    Field,
    Variables,
    Order,
}

pub(super) fn read(source: &Source) -> Result<Draft<'_>> {
    let mut draft = Draft::new(source, Body::List(""));
    let mut lines = content_lines(source.text());
    while let Some(line) = lines.next() {
        let Some((label, value)) = labelled(line) else {
            if let Some(late) = lines.find(|line| is_header(line)) {
                return Err(before_header(source, line, late));
            }
            draft.body = Body::List(&source.text()[source.range_of(line).start..]);
            return Ok(draft);
        };
        let Some(key) = key(label) else {
            let help = "the headers are `field:`, `vars:` and `order:`; a comment starts with `#`";
            return Err(source.error(label, format!("unknown header `{label}`"), help));
        };
        let repeated = match key {
            Key::Field => draft.field.replace(Setting::verbatim(source, value)).is_some(),
            Key::Variables => draft.variables.replace(variables::list(source, value)?).is_some(),
            Key::Order => draft.order.replace(Setting::verbatim(source, value)).is_some(),
        };
        if repeated {
            return Err(source.error(label, format!("a second `{label}:` header"), "keep one"));
        }
    }
    let help = "write one polynomial or equation a line; `0` gives the zero ideal";
    match draft.variables {
        Some(_) => Ok(draft),
        None => Err(source.error("", "there are no polynomials here", help)),
    }
}

pub(super) fn is_header(line: &str) -> bool {
    labelled(line).is_some_and(|(label, _)| key(label).is_some())
}

/// Splits a line such as `vars: x, y`.
fn labelled(line: &str) -> Option<(&str, &str)> {
    let (label, rest) = line.split_at(line.find(|c: char| !c.is_alphabetic())?);
    let value = rest.trim_start().strip_prefix([':', '：'])?;
    let value = value.trim_end_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    Some((label, value.trim_start())).filter(|_| !label.is_empty())
}

fn key(label: &str) -> Option<Key> {
    match &*label.to_lowercase() {
        "field" => Some(Key::Field),
        "vars" | "var" | "variables" => Some(Key::Variables),
        "order" | "ordering" => Some(Key::Order),
        _ => None,
    }
}

fn before_header(source: &Source, line: &str, header: &str) -> crate::Error {
    let number = line_number(&source.text()[..source.range_of(header).start]);
    let message = format!("this line comes before the header at {}:{number}", source.name());
    source.error(line, message, "put the headers first; if this is a title, start it with `#`")
}
