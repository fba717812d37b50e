//! The error of the parser: a place, a cause and a way to mend it.

use std::fmt;
use std::ops::Range;

/// Why a text is not a polynomial, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ParseErrorKind,
    span: Span,
    message: String,
    help: String,
}

/// The kinds of [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is not an expression.
    Syntax,
    /// The text has more than one reasonable meaning.
    Ambiguous,
    /// A name is neither a variable nor a constant of the field.
    UnknownName,
    /// The expression has a function, a root, an inequality or an unwanted denominator.
    NotPolynomial,
    /// A divisor is zero in the ring.
    DivisionByZero,
    /// The text is past one of the [limits](super::limits).
    Limit,
}

impl ParseError {
    /// The kind of fault.
    pub fn kind(&self) -> ParseErrorKind {
        self.0.kind
    }

    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.0.span.range()
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// A way to mend the text.
    pub fn help(&self) -> &str {
        &self.0.help
    }

    /// The same fault in a text that has `offset` more bytes before it.
    pub(super) fn shifted(mut self, offset: usize) -> Self {
        self.0.span.start += offset;
        self.0.span.end += offset;
        self
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (at byte {}); {}", self.0.message, self.0.span.start, self.0.help)
    }
}

impl std::error::Error for ParseError {}

impl ParseErrorKind {
    #[cold]
    pub(super) fn at(self, span: Span, message: impl Into<String>, help: impl Into<String>) -> ParseError {
        let (message, help) = (message.into(), help.into());
        ParseError(Box::new(Details { kind: self, span, message, help }))
    }
}

pub(super) type Result<T> = std::result::Result<T, ParseError>;

/// A range of bytes that is `Copy`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.range()]
    }
}

pub(super) fn decimal_comma(span: Span) -> ParseError {
    let help = "write decimals with a point, or put a space after a comma that ends an entry";
    ParseErrorKind::Ambiguous.at(span, "this could be a decimal comma", help)
}
