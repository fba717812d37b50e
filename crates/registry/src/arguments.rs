//! The bracketed text after a name, as a builder reads it.

use std::fmt::Display;
use std::str::FromStr;

use crate::{Registry, Rejection};

/// The text after an entry's name. Each reading method takes the next group in round brackets.
///
/// A builder that needs no arguments ignores this. What it leaves is an error, except that after a field it may
/// describe an extension, as in `GF(7)(t)`, and after an order the number of variables, as in `lex(3)`.
#[derive(Debug)]
pub struct Arguments<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) rest: &'a str,
}

impl<'a> Arguments<'a> {
    /// The registry in use, for an entry that is built from others.
    pub fn registry(&self) -> &'a Registry {
        self.registry
    }

    /// Whether nothing follows, so that optional arguments were left out.
    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// The text inside the brackets.
    ///
    /// # Errors
    /// If no bracket opens here, or it does not close.
    pub fn text(&mut self) -> Result<&'a str, Rejection> {
        let inside = self.rest.strip_prefix('(').ok_or("expected arguments in round brackets")?;
        let end = find_outside_brackets(inside, ')').ok_or("a bracket is not closed")?;
        self.rest = inside[end + 1..].trim_start();
        Ok(inside[..end].trim())
    }

    /// The arguments, split at the commas that no inner bracket encloses.
    ///
    /// # Errors
    /// As for [`text`](Self::text).
    pub fn list(&mut self) -> Result<Vec<&'a str>, Rejection> {
        self.text().map(split_list)
    }

    /// The only argument, parsed.
    ///
    /// # Errors
    /// As for [`text`](Self::text), and if it does not parse.
    pub fn value<T: FromStr<Err: Display>>(&mut self) -> Result<T, Rejection> {
        parse(self.text()?)
    }

    /// All the arguments, parsed.
    ///
    /// # Errors
    /// As for [`text`](Self::text), and if one does not parse.
    pub fn values<T: FromStr<Err: Display>>(&mut self) -> Result<Vec<T>, Rejection> {
        self.list()?.into_iter().map(parse).collect()
    }

    pub(crate) fn finish(&self) -> Result<(), Rejection> {
        if self.is_empty() { Ok(()) } else { Err(format!("unexpected `{}`", self.rest).into()) }
    }
}

fn parse<T: FromStr<Err: Display>>(text: &str) -> Result<T, Rejection> {
    text.parse().map_err(|error| format!("cannot read `{text}`: {error}").into())
}

pub(crate) fn split_list(mut text: &str) -> Vec<&str> {
    let mut items = Vec::new();
    while let Some(comma) = find_outside_brackets(text, ',') {
        items.push(text[..comma].trim());
        text = &text[comma + 1..];
    }
    if !items.is_empty() || !text.trim().is_empty() {
        items.push(text.trim());
    }
    items
}

/// The name at the start of `text`, and what follows it.
pub(crate) fn split_name(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '-' || c == '_');
    (&text[..text.len() - rest.len()], rest.trim_start())
}

fn find_outside_brackets(text: &str, wanted: char) -> Option<usize> {
    let mut depth = 0_usize;
    for (position, character) in text.char_indices() {
        match character {
            _ if character == wanted && depth == 0 => return Some(position),
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    None
}
