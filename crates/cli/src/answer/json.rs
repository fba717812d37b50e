//! An answer as one JSON object on one line, streamed so that a large basis is never held as text.

use std::fmt::Write as _;
use std::io::{Result, Write};

use super::Value;
use crate::Polynomial;

/// Raised only if a key is removed or changes its meaning.
const VERSION: u32 = 1;

pub fn write(out: &mut dyn Write, facts: &[(&str, Value)], certified: bool) -> Result<()> {
    let mut json = Json { out, buffer: String::new() };
    write!(json.out, "{{\"version\":{VERSION}")?;
    if let Some((ring, _)) = facts.iter().find_map(|(_, value)| value.ideals().pop()) {
        let description = [
            ("field", ring.field().to_string().into()),
            ("vars", Value::list(ring.names())),
            ("order", ring.order().to_string().into()),
        ];
        for (key, value) in description.iter().filter(|(key, _)| facts.iter().all(|(own, _)| own != key)) {
            json.member(",", key, value)?;
        }
    }
    for (key, value) in facts {
        json.member(",", key, value)?;
    }
    if facts.iter().all(|(key, _)| *key != "certified") {
        json.member(",", "certified", &certified.into())?;
    }
    writeln!(json.out, "}}")
}

struct Json<'a> {
    out: &'a mut dyn Write,
    buffer: String,
}

impl Json<'_> {
    fn member(&mut self, separator: &str, key: &str, value: &Value) -> Result<()> {
        write!(self.out, "{separator}\"{key}\":")?;
        self.value(value)
    }

    fn value(&mut self, value: &Value) -> Result<()> {
        match value {
            Value::Null => write!(self.out, "null"),
            Value::Bool(truth) => write!(self.out, "{truth}"),
            Value::Number(written) | Value::Json(written) => write!(self.out, "{written}"),
            Value::Text(text) | Value::Formula(text) => Ok(serde_json::to_writer(&mut self.out, text)?),
            Value::Polynomial(polynomial) => self.polynomial(polynomial),
            Value::Ideal(_, generators) => self.sequence("[]", generators, Self::polynomial),
            Value::List(items) => self.sequence("[]", items, Self::value),
            Value::Record(facts) => self.sequence("{}", facts, |json, (key, value)| json.member("", key, value)),
        }
    }

    fn polynomial(&mut self, polynomial: &Polynomial) -> Result<()> {
        self.buffer.clear();
        write!(self.buffer, "{polynomial}").map_err(std::io::Error::other)?;
        Ok(serde_json::to_writer(&mut self.out, &self.buffer)?)
    }

    fn sequence<T>(&mut self, brackets: &str, items: &[T], write: impl Fn(&mut Self, &T) -> Result<()>) -> Result<()> {
        let (open, close) = brackets.split_at(1);
        self.out.write_all(open.as_bytes())?;
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                self.out.write_all(b",")?;
            }
            write(self, item)?;
        }
        self.out.write_all(close.as_bytes())
    }
}
