//! What a command found: named facts, from which every output format is derived.

mod json;
mod table;
mod text;
mod value;

use std::io::Write;

use nullstelle::control::Control;
use nullstelle::formats::{Format, write_ideal};

use crate::GroebnerBasis;
use crate::failure::{Failure, Result};
pub use table::Table;
pub use text::words;
pub use value::Value;

/// The facts are the keys of the JSON object. As text they are `key: value` lines, except that a lone fact is printed
/// bare and that an answer with an ideal is a problem file, with the other facts as comments.
#[derive(Default)]
pub struct Answer {
    facts: Vec<(&'static str, Value)>,
    preface: String,
    text: Option<String>,
    latex: Option<String>,
}

impl Answer {
    pub fn new() -> Self {
        Self::default()
    }

    /// The answer that is one ideal, given by its reduced basis.
    pub fn basis(basis: &GroebnerBasis) -> Self {
        Self::new().with("basis", basis)
    }

    /// Adds a fact. An ideal brings the keys `field`, `vars` and `order` with it.
    pub fn with(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.facts.push((key, value.into()));
        self
    }

    /// Replaces the text derived from the facts.
    pub fn with_text(self, text: String) -> Self {
        Self { text: Some(text), ..self }
    }

    /// Replaces the LaTeX derived from the facts.
    pub fn with_latex(self, latex: String) -> Self {
        Self { latex: Some(latex), ..self }
    }

    /// Puts lines, already in the output's format, before the answer.
    pub fn with_preface(self, preface: String) -> Self {
        Self { preface, ..self }
    }

    /// The control supplies threads, and knows whether the answer is proved.
    pub fn write(&self, out: &mut dyn Write, format: Format, control: &Control) -> Result<()> {
        out.write_all(self.preface.as_bytes())?;
        match (format, &self.text, &self.latex) {
            (Format::Json, ..) => Ok(json::write(out, &self.facts, control.is_proved())?),
            (Format::Problem, Some(own), _) | (Format::Latex, _, Some(own)) => Ok(writeln!(out, "{}", own.trim_end())?),
            (Format::Problem, ..) => text::write_plain(out, &self.facts, control),
            (Format::Latex, ..) => text::write_latex(out, &self.facts, control),
            _ => self.export(out, format, control),
        }
    }

    /// Writes the answer's ideals, one after the other, for another system.
    fn export(&self, out: &mut dyn Write, format: Format, control: &Control) -> Result<()> {
        let ideals: Vec<_> = self.facts.iter().flat_map(|(_, value)| value.ideals()).collect();
        if ideals.is_empty() {
            return Err(Failure::refusal("this answer holds no ideal to export; use --format text, json or latex"));
        }
        if ideals.len() > 1 && format == Format::Msolve {
            return Err(Failure::refusal(format_args!("an msolve file holds one ideal, not {}", ideals.len())));
        }
        ideals.into_iter().try_for_each(|(ring, generators)| Ok(write_ideal(out, format, ring, generators, control)?))
    }
}
