//! The labels of entries, as in `f1 = x^2 - y` or `g(x, y) = x*y`.

use std::collections::HashSet;

use nullstelle_poly::parse::{Calls, plain_name};

use super::expression::Expression;
use super::scan::{content_lines, words};
use crate::Source;
use crate::error::Result;

pub(super) struct Label<'s> {
    /// In its plain spelling.
    pub name: String,
    /// From the name to the `=`.
    pub place: &'s str,
}

/// The labels of a list of entries.
pub(super) fn find(text: &str) -> Vec<Label<'_>> {
    let mut labels = Vec::new();
    let mut goes_on = false;
    for line in rows(text) {
        // For each open bracket, where the entry inside it starts, unless it has had its `=`.
        let mut starts = vec![(!goes_on).then_some(0)];
        for (position, sign) in line.match_indices(['(', '[', '{', ')', ']', '}', ',', ';', '=']) {
            let after = position + 1;
            let innermost = starts.len() - 1;
            match sign {
                "(" | "[" | "{" => starts.push(Some(after)),
                ")" | "]" | "}" if innermost > 0 => drop(starts.pop()),
                "," | ";" => starts[innermost] = Some(after),
                "=" => {
                    let start = starts[innermost].take().filter(|_| !line[after..].starts_with('='));
                    labels.extend(start.and_then(|start| label(&line[start..after])));
                }
                _ => {}
            }
        }
        goes_on = line.trim_end().ends_with(['+', '-', '−', '*', '/', '^', '=']);
    }
    labels
}

/// The lines of a text, and the rows of LaTeX without the environment around them.
pub(super) fn rows(text: &str) -> impl Iterator<Item = &str> {
    content_lines(text).flat_map(|line| line.split("\\\\")).map(|row| {
        let mut row = row.split("\\end{").next().unwrap_or(row);
        if let Some((_, arguments)) = row.split_once("\\begin") {
            row = arguments;
            while let Some((_, rest)) = row.strip_prefix('{').and_then(|argument| argument.split_once('}')) {
                row = rest;
            }
        }
        row.trim()
    })
}

/// The label that `text`, which ends in `=`, is.
fn label(text: &str) -> Option<Label<'_>> {
    let is_layout = |c: char| c.is_whitespace() || c == '&' || c == '$';
    let place = text.trim_start_matches(is_layout);
    let head = place[..place.len() - 1].trim_end_matches(is_layout);
    let name = match head.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((name, _)) if Calls::is_function(name) => return None,
        Some((name, arguments)) if arguments.split(',').all(|name| plain_name(name.trim()).is_some()) => name,
        _ => head,
    };
    Some(Label { name: plain_name(name)?, place })
}

/// The list without its labels.
pub(super) fn without<'s>(source: &'s Source, text: &'s str, labels: &[Label<'s>]) -> Expression<'s> {
    Expression::edited(source, text, labels.iter().map(|label| (label.place, "".into())).collect())
}

/// The same, unless a label is used as a variable too.
pub(super) fn remove<'s>(source: &'s Source, text: &'s str) -> Result<Expression<'s>> {
    let labels = find(text);
    let list = without(source, text, &labels);
    match used_in(&labels, [&*list.text]) {
        None => Ok(list),
        Some(label) => {
            let message = format!("`{}` is a label here, but a variable elsewhere", label.name);
            Err(source.error(label.place, message, "write an equation with `==`, and a definition with `:=`"))
        }
    }
}

/// The first label whose name occurs in one of the texts.
pub(super) fn used_in<'l, 's, 't>(
    labels: &'l [Label<'s>],
    texts: impl IntoIterator<Item = &'t str>,
) -> Option<&'l Label<'s>> {
    let distinct: HashSet<&str> = texts.into_iter().flat_map(|text| words(text).chain(indexed_names(text))).collect();
    let names: HashSet<String> = distinct.into_iter().filter_map(plain_name).collect();
    labels.iter().find(|label| names.contains(&label.name))
}

/// The names such as `x[1]` and `x_{1}`, which are more than a word.
fn indexed_names(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive([']', '}']).filter_map(|piece| {
        let stem = piece[..piece.rfind(['[', '{'])?].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        Some(piece[stem.len()..].trim_start_matches(char::is_numeric))
    })
}
