//! A position in the tokens, with one token of look-ahead.

use super::error::ParseErrorKind::Syntax;
use super::error::{ParseError, Result, Span};
use super::lexer::{Kind, Lexer, Token};

#[derive(Clone, Debug)]
pub(super) struct Cursor<'t> {
    pub text: &'t str,
    pub token: Token,
    /// The last token taken, line breaks aside.
    pub previous: Token,
    lexer: Lexer<'t>,
}

impl<'t> Cursor<'t> {
    pub fn new(text: &'t str) -> Result<Self> {
        Self::with_calls(text, &[])
    }

    /// Each of the `calls`, which ascend, is one word.
    pub fn with_calls(text: &'t str, calls: &'t [Span]) -> Result<Self> {
        let mut lexer = Lexer::with_calls(text, calls);
        let previous = Token { kind: Kind::Newline, span: Span::default() };
        Ok(Self { text, token: lexer.next()?, previous, lexer })
    }

    /// Takes the current token.
    #[inline]
    pub fn advance(&mut self) -> Result<Token> {
        let taken = std::mem::replace(&mut self.token, self.lexer.next()?);
        if taken.kind != Kind::Newline {
            self.previous = taken;
        }
        Ok(taken)
    }

    /// Takes the current token if it is of this kind.
    #[inline]
    pub fn eat(&mut self, kind: Kind) -> Result<bool> {
        let found = self.token.kind == kind;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Passes line breaks, and tells whether there were any.
    #[inline]
    pub fn skip_newlines(&mut self) -> Result<bool> {
        let found = self.token.kind == Kind::Newline;
        while self.eat(Kind::Newline)? {}
        Ok(found)
    }

    /// Passes any signs, and tells whether they amount to a minus.
    #[inline]
    pub fn signs(&mut self) -> Result<bool> {
        let mut negative = false;
        while matches!(self.token.kind, Kind::Plus | Kind::Minus | Kind::Newline) {
            negative ^= self.advance()?.kind == Kind::Minus;
        }
        Ok(negative)
    }

    pub fn at_comma_between_digits(&self) -> bool {
        let Span { start, end } = self.token.span;
        let around = self.text.as_bytes().get(start.saturating_sub(1)..=end);
        matches!(around, Some([b'0'..=b'9', b',', b'0'..=b'9']))
    }

    pub fn closes_on_this_line(&self, closer: char) -> bool {
        self.text[self.token.span.end..]
            .lines()
            .next()
            .is_some_and(|line| line.matches(closer).count() > line.matches(['(', '[', '{']).count())
    }

    /// The error for a token that is not the `wanted` one.
    pub fn expected(&self, wanted: &str, help: &str) -> ParseError {
        if matches!(self.token.kind, Kind::End | Kind::Newline) {
            let message = format!("expected {wanted}, but the text ends here");
            return Syntax.at(self.previous.span, message, help);
        }
        let found: String = self.token.span.of(self.text).chars().take(40).collect();
        Syntax.at(self.token.span, format!("expected {wanted}, found `{found}`"), help)
    }
}
