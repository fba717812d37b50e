//! JSON with a ring and a list of polynomials, as this crate and the command line write it.

use serde_json::{Map, Value};

use super::draft::{Body, Draft, Expression, Setting};
use super::variables::{Declared, not_a_name};
use crate::Source;
use crate::error::Result;

/// The keys that can hold the generators.
const LISTS: [&str; 2] = ["generators", "basis"];

const HELP: &str = "give `field`, `vars`, `order`, and `generators` or `basis`, all made of strings";

pub(super) fn recognizes(text: &str) -> bool {
    let key = text.trim_start().strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix('"'));
    // Without a colon, it is a list of polynomials in quotation marks.
    key.is_some_and(|rest| rest.contains(':'))
}

pub(super) fn read(source: &Source) -> Result<Draft<'_>> {
    let text = source.text();
    let mut object: Map<String, Value> = serde_json::from_str(text).map_err(|error| {
        let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
        let place = line.get(error.column().saturating_sub(1)..).unwrap_or(line);
        source.error(place, format!("cannot read the JSON: {error}"), HELP)
    })?;
    // Values do not keep their positions, so a fault is shown at its key.
    let place = |key: &str| text.find(&format!("\"{key}\"")).map_or("", |start| &text[start..][..key.len() + 2]);
    let bad = |key: &str| source.error(place(key), format!("`{key}` is missing or malformed"), HELP);
    if let Some(version) = object.get("version").filter(|version| **version != crate::write::JSON_VERSION) {
        let message = format!("version {version} of the JSON format is unknown");
        return Err(source.error(place("version"), message, "read it with the release that wrote it"));
    }
    let [key] = LISTS.into_iter().filter(|key| object.contains_key(*key)).collect::<Vec<_>>()[..] else {
        return Err(bad(LISTS[0]));
    };
    let mut strings = |key: &str| {
        let list = object.remove(key).and_then(|value| serde_json::from_value::<Vec<String>>(value).ok());
        list.ok_or_else(|| bad(key))
    };
    let (polynomials, names) = (strings(key)?, strings("vars")?);
    let mut variables = Declared::new(source);
    for name in names {
        let name = nullstelle_poly::parse::plain_name(&name).ok_or_else(|| not_a_name(source, place("vars")))?;
        variables.push(name, "")?;
    }
    let setting = |key: &str| match object.get(key).and_then(Value::as_str) {
        Some(value) => Ok(Some(Setting { value: value.to_owned(), source, place: place(key) })),
        None => Err(bad(key)),
    };
    let list = place(key);
    let generators = polynomials.into_iter().map(|f| Expression { text: f.into(), ..Expression::verbatim(list) });
    Ok(Draft {
        source,
        field: setting("field")?,
        variables: Some(variables.finish(place("vars"))),
        order: setting("order")?,
        body: Body::Generators { definitions: Vec::new(), generators: generators.collect() },
    })
}
