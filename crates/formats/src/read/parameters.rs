//! The hint for letters that are not among the declared variables: the field that has them as parameters.

use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_poly::parse::{ParseErrorKind, Parser, plain_name};
use nullstelle_registry::Registry;

use super::draft::{Body, Draft};
use crate::Error;

/// The entries are read again for each name. With more of them there is no hint.
const MOST_PARAMETERS: usize = 64;

/// Adds the hint to an error of reading the entries, if it is about an unknown name.
pub(super) fn suggest(error: Error, draft: &Draft, ring: &Ring<AnyField>, registry: &Registry) -> Error {
    let Error::Input(diagnostic) = &error else { return error };
    if !diagnostic.message().starts_with("unknown variable") || matches!(draft.body, Body::Generators { .. }) {
        return error;
    }
    let Some(names) = undeclared(draft, ring).filter(|names| !names.is_empty()) else { return error };
    let field = with_parameters(ring.field(), &names);
    if registry.field(&field).is_err() {
        return error;
    }
    let role = if names.len() == 1 { "a parameter" } else { "parameters" };
    let hint = format!("to make {} {role}, use `--field '{field}'`", names.join(", "));
    Error::Input(diagnostic.clone().with_further_help(&hint).into())
}

fn undeclared(draft: &Draft, ring: &Ring<AnyField>) -> Option<Vec<String>> {
    let mut names: Vec<String> = Vec::new();
    let mut parser_ring = ring.clone();
    for text in draft.body.expressions().iter().map(|expression| &*expression.text) {
        while let Err(error) = Parser::new(&parser_ring).entries(text)
            && error.kind() == ParseErrorKind::UnknownName
        {
            names.push(parameter_in(plain_name(&text[error.span()])?, &parser_ring));
            if names.len() > MOST_PARAMETERS {
                return None;
            }
            parser_ring = Ring::new(ring.field().clone(), ring.names().iter().chain(&names), Grevlex).ok()?;
        }
    }
    names.sort();
    Some(names)
}

/// In `ax^2 + bxy` the parameters are `a` and `b`: a letter before known ones is their coefficient.
fn parameter_in(word: String, ring: &Ring<AnyField>) -> String {
    let mut letters = word.matches(|_| true);
    let first = letters.next().expect("a name is not empty");
    let is_product = ring.index_of(first).is_none() && letters.all(|letter| ring.index_of(letter).is_some());
    if is_product { first.to_owned() } else { word }
}

/// The new names join the list that ends the field's name, as in `QQ(a)`, or else start one.
fn with_parameters(field: &AnyField, names: &[String]) -> String {
    let name = field.to_string();
    let generators = field.generators();
    let is_generator = |listed: &str| generators.iter().any(|generator| generator.0 == listed.trim());
    let has_list = |open: &&str| {
        open.rsplit_once('(').is_some_and(|(base, list)| !base.ends_with('/') && list.split(',').all(is_generator))
    };
    match name.strip_suffix(')').filter(has_list) {
        Some(open) => format!("{open},{})", names.join(",")),
        None => format!("{name}({})", names.join(",")),
    }
}
