//! One ring for several files, where that takes no guess.
//!
//! A file that leaves the field or the order open takes the other's. Variables are merged if only
//! one ranking agrees with every list.

use std::borrow::Cow;
use std::collections::HashSet;

use nullstelle_field::{AnyField, Field};
use nullstelle_poly::{ParseError, Ring};
use nullstelle_registry::Registry;

use super::draft::{Draft, Setting};
use super::expression::Expression;
use super::variables::{MAX_VARIABLES, too_many};
use crate::Source;
use crate::error::Result;

/// Finds the variables of a text, given the constants of its field.
pub(super) type Inference = fn(&str, &[&str]) -> std::result::Result<Vec<String>, ParseError>;

/// The ring of the drafts. Without declared variables, it has the names in `expressions` too.
pub(super) fn ring(
    registry: &Registry,
    drafts: &[Draft],
    expressions: &[&Source],
    infer: Inference,
) -> Result<Ring<AnyField>> {
    let fields = drafts.iter().flat_map(|draft| &draft.field);
    let field = agreed(fields, "field", |text| registry.field(text))?;
    let field = field.unwrap_or_else(AnyField::rationals);
    let variables = variables(&field, drafts, expressions, infer)?;
    let orders = drafts.iter().flat_map(|draft| &draft.order);
    let order = agreed(orders, "order", |text| registry.order(text, variables.value.len()))?;
    let order = order.unwrap_or_else(|| nullstelle_monomial::Grevlex.into());
    Ring::new(field, &variables.value, order)
        .map_err(|error| variables.error(error.to_string(), "give each variable and parameter a name of its own"))
}

/// The one value that all the settings give.
fn agreed<'a, T: PartialEq>(
    settings: impl Iterator<Item = &'a Setting<'a, String>>,
    what: &str,
    resolve: impl Fn(&str) -> std::result::Result<T, nullstelle_registry::Error>,
) -> Result<Option<T>> {
    let mut first: Option<(T, &Setting<String>)> = None;
    for setting in settings {
        let help = format!("`nullstelle plugins` lists each {what} with an example");
        let value = resolve(&setting.value).map_err(|e| setting.error(e.to_string(), help))?;
        match &first {
            None => first = Some((value, setting)),
            Some((same, _)) if *same == value => {}
            Some((_, other)) => {
                let (here, there, file) = (&setting.value, &other.value, other.source.name());
                let message = format!("the {what} is {here} here, but {there} in {file}");
                return Err(setting.error(message, format!("choose one with `--{what}`")));
            }
        }
    }
    Ok(first.map(|first| first.0))
}

fn variables<'s>(
    field: &AnyField,
    drafts: &[Draft<'s>],
    expressions: &[&'s Source],
    infer: Inference,
) -> Result<Setting<'s, Vec<String>>> {
    let mut lists = drafts.iter().flat_map(|draft| draft.variables.clone());
    if let Some(first) = lists.next() {
        return lists.try_fold(first, |merged, list| {
            let Some(value) = interleave(&merged.value, &list.value) else {
                let (here, there) = (list.value.join(", "), merged.value.join(", "));
                let file = merged.source.name();
                let message = format!("the variables are {here} here, but {there} in {file}");
                return Err(list.error(message, "rank them all with `--vars`"));
            };
            Ok(Setting { value, ..merged })
        });
    }

    let generators = field.generators();
    let constants: Vec<&str> = generators.iter().map(|generator| &*generator.0).collect();
    let flags: Vec<_> = expressions.iter().map(|source| (*source, Expression::verbatim(source.text()))).collect();
    let bodies = drafts.iter().flat_map(|draft| draft.body.expressions().iter().map(|text| (draft.source, text)));
    let texts: Vec<_> = bodies.chain(flags.iter().map(|(source, text)| (*source, text))).collect();
    let source = drafts[0].source;
    let place = texts.first().map_or("", |first| first.1.place);
    // The texts are judged as one, since `xy` in one is as doubtful beside `x` and `y` in another.
    let joined = match texts[..] {
        [(_, only)] => Cow::from(&*only.text),
        _ => Cow::from(texts.iter().map(|text| &*text.1.text).collect::<Vec<_>>().join("\n")),
    };
    let value = infer(&joined, &constants).map_err(|error| {
        let mut start = error.span().start;
        for (source, expression) in &texts {
            let length = expression.text.len();
            if start <= length {
                let end = length.min(start + error.span().len());
                return source.error(expression.locate(start..end), error.message(), error.help());
            }
            start -= length + 1;
        }
        source.error(place, error.message(), error.help())
    })?;
    if value.len() > MAX_VARIABLES {
        return Err(too_many(source, place));
    }
    Ok(Setting { value, source, place })
}

/// The only list that contains both lists in their orders, if there is exactly one.
fn interleave(mut a: &[String], mut b: &[String]) -> Option<Vec<String>> {
    let (in_a, in_b): (HashSet<_>, HashSet<_>) = (a.iter().collect(), b.iter().collect());
    let mut merged = Vec::new();
    while let ([x, after_x @ ..], [y, after_y @ ..]) = (a, b) {
        let next;
        (next, a, b) = match (in_b.contains(x), in_a.contains(y)) {
            _ if x == y => (x, after_x, after_y),
            (false, true) => (x, after_x, b),
            (true, false) => (y, a, after_y),
            _ => return None,
        };
        merged.push(next.clone());
    }
    Some([&merged, a, b].concat())
}
