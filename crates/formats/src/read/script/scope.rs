//! What the names of a script stand for, and its expressions in the syntax of problem files.

use std::collections::HashMap;

use super::Language;
use super::ring::Coefficients;
use super::tokens::{Tokens, group, is_integer, is_name, nesting, split};
use crate::error::Result;
use crate::read::draft::Expression;
use crate::{Error, Source};

/// A longer operand is taken for a polynomial, so that nested quotients are judged in linear time.
const MAX_INTEGER_TOKENS: usize = 200;

pub(super) enum Binding<'t, 's> {
    /// A variable, a parameter or a polynomial: the parser will know it by this name.
    Symbol,
    Integer(String),
    Field(Coefficients),
    List(Tokens<'t, 's>),
    /// Something that may be skipped as long as the ideal does not use it.
    Opaque,
}

pub(super) struct Scope<'t, 's> {
    pub source: &'s Source,
    pub language: Language,
    bindings: HashMap<String, Binding<'t, 's>>,
}

impl<'t, 's> Scope<'t, 's> {
    pub fn new(source: &'s Source, language: Language) -> Self {
        Self { source, language, bindings: HashMap::new() }
    }

    pub fn get(&self, name: &str) -> Option<&Binding<'t, 's>> {
        self.bindings.get(name)
    }

    /// Gives a name its meaning. It keeps that, so the time of a use never matters.
    pub fn bind(&mut self, name: &str, binding: Binding<'t, 's>, place: &str) -> Result<()> {
        if self.bindings.insert(name.to_owned(), binding).is_none() {
            return Ok(());
        }
        let message = format!("`{name}` is given a second meaning, which could change the ideal");
        Err(self.source.error(place, message, "use a new name"))
    }

    /// The text from the first token to the last.
    pub fn place(&self, tokens: Tokens<'_, 's>) -> &'s str {
        let range = |token: Option<&&str>| token.map_or(0..0, |token| self.source.range_of(token));
        &self.source.text()[range(tokens.first()).start..range(tokens.last()).end]
    }

    pub fn not_understood(&self, tokens: Tokens<'_, 's>) -> Error {
        let help = "write out the ring and the generators, or print them in that system and read the result";
        self.source.error(self.place(tokens), "this is not understood and could change the ideal", help)
    }

    /// The digits of a number, or of a name for one.
    pub fn digits<'a>(&'a self, token: &'a str) -> Option<&'a str> {
        match self.get(token) {
            Some(Binding::Integer(digits)) => Some(digits),
            _ => is_integer(token).then_some(token),
        }
    }

    /// The value of a sum such as `n - 1`.
    pub fn integer(&self, tokens: Tokens<'_, 's>) -> Result<i64> {
        let terms = tokens.split_inclusive(|token| !matches!(*token, "+" | "-"));
        let sum = terms.enumerate().try_fold(0i64, |sum, (position, term)| {
            let value = self.digits(term.last()?)?.parse().ok()?;
            match (position, term) {
                (0, [_]) | (_, ["+", _]) => sum.checked_add(value),
                (_, ["-", _]) => sum.checked_sub(value),
                _ => None,
            }
        });
        sum.filter(|_| !tokens.is_empty()).ok_or_else(|| self.not_understood(tokens))
    }

    /// The indices that follow a name, as in `x(1)(2)`, `x_(1,2)` or `x[1,2]`, and what follows them.
    pub fn indices<'a>(&self, mut rest: Tokens<'a, 's>) -> (Vec<Tokens<'a, 's>>, Tokens<'a, 's>) {
        let mut indices = Vec::new();
        loop {
            let index = match (self.language, rest) {
                (Language::Singular, ["(", ..]) | (Language::Cocoa, ["[", ..]) => group(rest),
                (Language::Macaulay2, ["_", after @ ..]) => group(after).or(after.split_at_checked(1)),
                _ => None,
            };
            let Some((inside @ [_, ..], after)) = index else { return (indices, rest) };
            indices.extend(split(inside, ","));
            rest = after;
        }
    }

    /// The name that a problem file has for `stem` with these indices.
    pub fn indexed(&self, stem: &str, indices: &[Tokens<'_, 's>]) -> Result<String> {
        indices.iter().try_fold(stem.to_owned(), |name, index| match self.integer(index)? {
            ..0 => Err(self.not_understood(index)),
            value => Ok(format!("{name}_{value}")),
        })
    }

    /// Translates an expression. Only what means the same in both languages is let through.
    pub fn expression(&self, tokens: Tokens<'_, 's>) -> Result<Expression<'s>> {
        let place = self.place(tokens);
        let (start, mut translation) = (self.source.range_of(place).start, Translation::default());
        let (mut rest, short) = (tokens, self.language == Language::Singular);
        while let [token, after @ ..] = rest {
            translation.begin(token, self.source.range_of(token).start - start);
            let text = &mut translation.text;
            let (before, here) = (&tokens[..tokens.len() - rest.len()], &rest[..1]);
            rest = after;
            match (*token, after) {
                ("/", _) if self.divides_integers(before, after) => {
                    let help = "write a fraction without spaces or brackets, as in `3/2`";
                    return Err(self.source.error(token, "Singular rounds this quotient of integers", help));
                }
                ("+" | "-" | "*" | "/" | "^" | "(" | ")", _) => text.push_str(token),
                ("**", _) if self.language == Language::Singular => text.push('^'),
                (_, ["_", ring, more @ ..]) if is_integer(token) && matches!(self.get(ring), Some(Binding::Opaque)) => {
                    text.push_str(token);
                    rest = more;
                }
                _ if is_name(token) => rest = self.name(token, after, text)?,
                _ if token.starts_with(|c: char| c.is_ascii_digit()) => self.monomial(token, short, text)?,
                _ => return Err(self.not_understood(here)),
            }
        }
        Ok(Expression { text: translation.text.into(), place, origins: translation.origins })
    }

    /// Translates a sum of short monomials, as Macaulay2 reads them in `ideal"x2 - 3yz"`.
    pub fn classic_expression(&self, place: &'s str) -> Result<Expression<'s>> {
        let mut text = String::new();
        for piece in place.split_inclusive(['+', '-']) {
            let term = piece.trim_end_matches(['+', '-']);
            self.monomial(term.trim(), true, &mut text)?;
            text.push_str(&piece[term.len()..]);
        }
        Ok(Expression { text: text.into(), ..Expression::verbatim(place) })
    }

    fn name<'a>(&self, stem: &'s str, after: Tokens<'a, 's>, text: &mut String) -> Result<Tokens<'a, 's>> {
        let (indices, rest) = self.indices(after);
        let name = self.indexed(stem, &indices).map_err(|_| self.not_understood(&[stem]))?;
        match self.get(&name) {
            // Only CoCoA tells a product from a call by the name alone.
            Some(Binding::Symbol) if self.language == Language::Cocoa => text.push_str(&name),
            _ if rest.first() == Some(&"(") => return Err(self.not_understood(&[stem])),
            Some(Binding::Symbol) => text.push_str(&name),
            Some(Binding::Integer(digits)) => text.push_str(digits),
            Some(_) => return Err(self.not_understood(&[stem])),
            None if indices.is_empty() && self.language != Language::Macaulay2 => {
                self.monomial(stem, self.language == Language::Singular, text)?
            }
            None => return Err(self.unknown(&name, stem)),
        }
        Ok(rest)
    }

    /// Spells out a number, or a product of one-letter variables such as CoCoA's `xy` or Singular's `2x3y`.
    ///
    /// A `short` one has digits for exponents, and is one operand: in Singular, `2x^2` is `4*x^2`.
    fn monomial(&self, token: &'s str, short: bool, text: &mut String) -> Result<()> {
        let bracketed = short && !is_integer(token);
        text.extend(bracketed.then_some('('));
        let mut previous = '0';
        for (position, c) in token.char_indices() {
            let is_symbol = matches!(self.get(c.encode_utf8(&mut [0; 4])), Some(Binding::Symbol));
            match c {
                _ if is_symbol => text.extend((position > 0).then_some('*')),
                '0'..='9' if previous.is_alphabetic() && short => text.push('^'),
                '0'..='9' | '.' | '/' if !previous.is_alphabetic() => {}
                _ => return Err(self.unknown(token, token)),
            }
            text.push(c);
            previous = c;
        }
        text.extend(bracketed.then_some(')'));
        Ok(())
    }

    /// Whether Singular has integers on both sides of a `/`, judging by the operands next to it.
    fn divides_integers(&self, before: Tokens<'_, 's>, after: Tokens<'_, 's>) -> bool {
        self.language == Language::Singular
            && self.is_integer_operand(after.iter())
            && !matches!(before, [.., base, "^" | "**", _] if self.digits(base).is_none())
            && self.is_integer_operand(before.iter().rev())
    }

    fn is_integer_operand<'a>(&self, tokens: impl Iterator<Item = &'a &'s str>) -> bool
    where
        's: 'a,
    {
        let mut depth = 0;
        for token in tokens.take(MAX_INTEGER_TOKENS) {
            depth += nesting(token);
            if self.digits(token).is_none() && token.starts_with(char::is_alphanumeric) {
                return false;
            }
            if depth == 0 {
                return true;
            }
        }
        false
    }

    fn unknown(&self, name: &str, place: &str) -> Error {
        let help = "declare it in the ring, or write its value out";
        self.source.error(place, format!("unknown variable `{name}`"), help)
    }
}

/// A text that keeps in step with the script where it can, so that few positions need recording.
#[derive(Default)]
struct Translation {
    text: String,
    origins: Vec<(usize, usize)>,
}

impl Translation {
    /// Prepares for a token that stands at `offset` in the original.
    fn begin(&mut self, token: &str, offset: usize) {
        let in_step = self.origins.last().map(|(here, there)| self.text.len() - here + there);
        let fuses = self.text.ends_with(|last: char| match token {
            "-" | "*" | "/" => token.starts_with(last),
            _ => (last.is_alphanumeric() || last == '_') && token.starts_with(char::is_alphanumeric),
        });
        let spaced = fuses || in_step.is_some_and(|position| position < offset);
        self.text.extend(spaced.then_some(' '));
        if in_step.map(|position| position + usize::from(spaced)) != Some(offset) {
            self.origins.push((self.text.len(), offset));
        }
    }
}
