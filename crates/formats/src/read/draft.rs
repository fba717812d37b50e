//! What a reader finds in a file before the ring is settled.
//!
//! Every format is brought into the syntax of problem files, so one parser and one registry serve all.

use std::borrow::Cow;

use nullstelle_field::AnyField;
use nullstelle_poly::parse::Parser;
use nullstelle_poly::{ParseError, Ring};

use crate::error::Result;
use crate::{Error, Problem, Source};

pub(super) struct Draft<'s> {
    pub source: &'s Source,
    pub field: Option<Setting<'s, String>>,
    pub variables: Option<Setting<'s, Vec<String>>>,
    pub order: Option<Setting<'s, String>>,
    pub body: Body<'s>,
}

/// A part of a ring, with the text that gave it.
#[derive(Clone)]
pub(super) struct Setting<'s, T> {
    pub value: T,
    pub source: &'s Source,
    pub place: &'s str,
}

impl<'s> Setting<'s, String> {
    pub fn verbatim(source: &'s Source, place: &'s str) -> Self {
        Self { value: place.to_owned(), source, place }
    }
}

impl<T> Setting<'_, T> {
    pub fn error(&self, message: impl Into<String>, help: impl Into<String>) -> Error {
        self.source.error(self.place, message, help)
    }
}

pub(super) enum Body<'s> {
    /// Entries as a problem file separates them.
    List(&'s str),
    /// Polynomials that the format has separated, which may use those defined before.
    Generators { definitions: Vec<(String, Expression<'s>)>, generators: Vec<Expression<'s>> },
}

/// An expression in the syntax of problem files, and the text that it was made from.
pub(super) struct Expression<'s> {
    pub text: Cow<'s, str>,
    pub place: &'s str,
    /// Ascending pairs of positions in `text` and in `place`, from which on the two run in step.
    pub origins: Vec<(usize, usize)>,
}

impl<'s> Expression<'s> {
    pub fn verbatim(place: &'s str) -> Self {
        Self { text: place.into(), place, origins: Vec::new() }
    }

    fn error(&self, source: &Source, error: &ParseError) -> Error {
        if let Cow::Borrowed(text) = self.text {
            return source.parse_error(text, error);
        }
        let span = error.span();
        let origin = self.origins.iter().rfind(|origin| origin.0 <= span.start);
        let start = origin.map(|(here, there)| span.start - here + there);
        let place = start.and_then(|start| self.place.get(start..self.place.len().min(start + span.len())));
        source.error(place.unwrap_or(self.place), error.message(), error.help())
    }
}

impl<'s> Draft<'s> {
    pub fn new(source: &'s Source, body: Body<'s>) -> Self {
        Self { source, field: None, variables: None, order: None, body }
    }

    pub fn evaluate(&self, ring: &Ring<AnyField>) -> Result<Problem> {
        let source = self.source;
        let mut parser = Parser::new(ring);
        let (entries, places): (Vec<_>, Vec<_>) = match &self.body {
            Body::List(text) => {
                let entries = parser.entries(text).map_err(|e| source.parse_error(text, &e))?;
                let places = entries.iter().map(|entry| &text[entry.span()]).collect();
                (entries, places)
            }
            Body::Generators { definitions, generators } => {
                for (name, value) in definitions {
                    parser.define(name, &value.text).map_err(|e| value.error(source, &e))?;
                }
                let read = |f: &Expression<'s>| match parser.entry(&f.text) {
                    Ok(entry) => Ok((entry, f.place)),
                    Err(error) => Err(f.error(source, &error)),
                };
                generators.iter().map(read).collect::<Result<_>>()?
            }
        };
        let problem = Problem::new(ring, entries, source, &places);
        // Other systems round such a quotient or reject it; none saturates.
        if matches!(self.body, Body::Generators { .. }) {
            problem.check_polynomial()?;
        }
        Ok(problem)
    }
}
