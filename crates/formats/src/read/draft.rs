//! What a reader finds in a file before the ring is settled.
//!
//! Every format is brought into the syntax of problem files, so one parser and one registry serve all.

use std::fmt::Display;

use nullstelle_poly::parse::Calls;
use nullstelle_registry::Registry;

use super::definition::Definition;
use super::expression::Expression;
use crate::error::Result;
use crate::{Error, Note, NoteKind, Problem, Source};

pub(super) struct Draft<'s> {
    pub source: &'s Source,
    pub field: Option<Setting<'s, String>>,
    pub variables: Option<Setting<'s, Vec<String>>>,
    pub order: Option<Setting<'s, String>>,
    pub body: Body<'s>,
    pub notes: Vec<Note>,
    /// Whether the text names its ideals, so that one could be chosen.
    pub is_script: bool,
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
    List(Expression<'s>),
    /// Entries that the format has separated.
    Entries(Vec<Expression<'s>>),
    /// Polynomials that the format has separated, which may use those defined before.
    Generators { definitions: Vec<Definition<'s>>, generators: Vec<Expression<'s>> },
}

impl<'s> Body<'s> {
    pub fn expressions(&self) -> &[Expression<'s>] {
        match self {
            Self::List(list) => std::slice::from_ref(list),
            Self::Entries(all) | Self::Generators { generators: all, .. } => all,
        }
    }
}

impl<'s> Draft<'s> {
    pub fn new(source: &'s Source, body: Body<'s>) -> Self {
        Self { source, field: None, variables: None, order: None, body, notes: Vec::new(), is_script: false }
    }

    pub fn note(&mut self, kind: NoteKind, message: impl Display) {
        self.notes.push(Note::new(kind, self.source, message));
    }

    /// Adds the calls of the entries. A script that declares a ring has only polynomials.
    pub fn scan(&self, calls: &mut Calls) -> Result<()> {
        if matches!(self.body, Body::Generators { .. }) {
            return Ok(());
        }
        self.body
            .expressions()
            .iter()
            .try_for_each(|f| calls.scan(&f.text).map_err(|error| f.error(self.source, &error)))
    }

    pub fn evaluate(&self, calls: &Calls, registry: &Registry) -> Result<Problem> {
        let source = self.source;
        let mut parser = calls.parser();
        if let Body::Generators { definitions, .. } = &self.body {
            definitions.iter().try_for_each(|definition| definition.teach(&mut parser, source, registry))?;
        }
        let (entries, places): (Vec<_>, Vec<_>) = if let Body::List(list) = &self.body {
            let entries = parser.entries(&list.text).map_err(|error| list.error(source, &error))?;
            let places = entries.iter().map(|entry| list.locate(entry.span())).collect();
            (entries, places)
        } else {
            let read = |f: &Expression<'s>| match parser.entry(&f.text) {
                Ok(entry) => Ok((entry, f.place)),
                Err(error) => Err(f.error(source, &error)),
            };
            self.body.expressions().iter().map(read).collect::<Result<_>>()?
        };
        let problem = Problem::new(calls, entries, source, &places, self.notes.clone());
        // Other systems round such a quotient or reject it; none saturates.
        if matches!(self.body, Body::Generators { .. }) {
            problem.check_polynomial()?;
        }
        Ok(problem)
    }
}
