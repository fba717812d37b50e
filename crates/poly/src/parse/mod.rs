//! Reads polynomials as people write them.
//!
//! Expressions have brackets, `^` or `**`, exact decimals, products by juxtaposition, the symbols that
//! a PDF pastes, and simple LaTeX. A text with two reasonable meanings is refused. [`Ring::parse`] and
//! [`Ring::parse_list`] read polynomials; a [`Parser`] also reads denominators and inequations.
//!
//! ```
//! use nullstelle_field::Rationals;
//! use nullstelle_monomial::Lex;
//! use nullstelle_poly::{Ring, parse::Parser};
//!
//! let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
//! assert_eq!(ring.parse("0.5(x + y)² − xy")?.to_string(), "1/2*x^2 + 1/2*y^2");
//!
//! let entry = Parser::new(&ring).entry("y = 1/(x - 1)")?;
//! assert_eq!(entry.numerator().to_string(), "x*y - y - 1");
//! assert_eq!(entry.divisors(), [ring.parse("x - 1")?]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alphabet;
mod budget;
mod call;
mod calls;
mod cursor;
mod entries;
mod entry;
mod error;
mod evaluation;
mod expansion;
mod exponent;
mod expression;
mod inference;
mod juxtaposition;
mod lexer;
pub mod limits;
mod names;
mod number;
mod sites;
#[cfg(test)]
mod tests;

use nullstelle_field::Field;

pub(crate) use alphabet::is_letter;
pub use alphabet::{greek_name, is_greek_name};
pub use call::{Angle, Call};
pub use calls::Calls;
pub use entry::Entry;
pub use error::{ParseError, ParseErrorKind};
pub use inference::{plain_name, variable_names};

use crate::{Polynomial, Ring};
use entries::List;
use error::Span;
use evaluation::{Evaluation, Meaning};
use names::Names;

impl<F: Field> Ring<F> {
    /// Reads one polynomial. An equation `f = g` gives `f - g`.
    ///
    /// # Errors
    ///
    /// If the text is not one polynomial of this ring, or is past one of the [`limits`].
    #[inline(never)]
    pub fn parse(&self, text: &str) -> Result<Polynomial<F>, ParseError> {
        Parser::new(self).polynomial(text)
    }

    /// Reads polynomials separated by commas, semicolons or line breaks.
    ///
    /// # Errors
    ///
    /// If an entry is not a polynomial of this ring, or the text is past one of the [`limits`].
    #[inline(never)]
    pub fn parse_list(&self, text: &str) -> Result<Vec<Polynomial<F>>, ParseError> {
        Parser::new(self).list(text, false, Entry::into_numerator)
    }
}

/// Reads texts into one ring. Making it once saves time when there are many texts.
#[derive(Clone, Debug)]
pub struct Parser<F: Field> {
    ring: Ring<F>,
    names: Names,
    /// In the order of `names`.
    meanings: Vec<Meaning<F>>,
    /// Whether `names` has the spellings of some [`Calls`].
    reads_calls: bool,
}

impl<F: Field> Parser<F> {
    /// A parser that knows the variables of `ring` and the generators of its field.
    pub fn new(ring: &Ring<F>) -> Self {
        let mut parser = Self { ring: ring.clone(), names: Names::default(), meanings: Vec::new(), reads_calls: false };
        for (name, constant) in ring.field().generators() {
            parser.declare(&name, Meaning::Constant(constant));
        }
        for (variable, name) in ring.names().iter().enumerate() {
            parser.declare(name, Meaning::Variable(variable));
        }
        parser
    }

    /// Lets `name` stand for the polynomial `text` from now on, whatever it stood for before.
    ///
    /// # Errors
    ///
    /// As [`Ring::parse`].
    #[inline(never)]
    pub fn define(&mut self, name: &str, text: &str) -> Result<(), ParseError> {
        let value = self.polynomial(text)?;
        self.declare(name, Meaning::Defined(value));
        Ok(())
    }

    /// Reads one polynomial.
    ///
    /// # Errors
    ///
    /// As [`Ring::parse`].
    pub fn polynomial(&self, text: &str) -> Result<Polynomial<F>, ParseError> {
        self.single(text, false).map(Entry::into_numerator)
    }

    /// Reads one entry, `f`, `f = g` or `f != g`, which may have denominators and span lines.
    ///
    /// # Errors
    ///
    /// If the text is not one entry over this ring, or is past one of the [`limits`].
    pub fn entry(&self, text: &str) -> Result<Entry<F>, ParseError> {
        self.single(text, true)
    }

    /// Reads entries separated by commas, semicolons or line breaks. A line that ends in an operator
    /// or inside brackets goes on, and the whole list may stand in brackets.
    ///
    /// # Errors
    ///
    /// If the text is not a list of entries over this ring, or is past one of the [`limits`].
    #[inline(never)]
    pub fn entries(&self, text: &str) -> Result<Vec<Entry<F>>, ParseError> {
        self.list(text, true, |entry| entry)
    }

    fn declare(&mut self, name: &str, meaning: Meaning<F>) {
        self.names.declare(name);
        self.meanings.push(meaning);
    }

    fn calls_in(&self, text: &str) -> Result<Vec<Span>, ParseError> {
        let sites = if self.reads_calls { sites::sites(text, &self.names)? } else { Vec::new() };
        Ok(sites.iter().map(|site| site.span).collect())
    }

    #[inline(never)]
    fn single(&self, text: &str, fractions: bool) -> Result<Entry<F>, ParseError> {
        let mut evaluation = Evaluation::new(&self.ring, &self.meanings, text, fractions);
        let shape = entries::single(text, &self.calls_in(text)?, &self.names, &mut evaluation)?;
        evaluation.finish(shape)
    }

    #[inline(never)]
    fn list<T>(&self, text: &str, fractions: bool, keep: fn(Entry<F>) -> T) -> Result<Vec<T>, ParseError> {
        let mut evaluation = Evaluation::new(&self.ring, &self.meanings, text, fractions);
        let calls = self.calls_in(text)?;
        let (mut list, mut kept) = (List::new(text, &calls)?, Vec::new());
        while let Some(shape) = list.next(&self.names, &mut evaluation)? {
            kept.push(keep(evaluation.finish(shape)?));
        }
        Ok(kept)
    }
}
