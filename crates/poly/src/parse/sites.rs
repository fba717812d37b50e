//! Where a text calls `sqrt`, `sin`, `cos` or `tan`, and how far each call reaches.
//!
//! An argument stands in brackets. Without them it is one number under a root, as in `√3/2`, or one name that nothing
//! could extend, as in `\sin u \cos v`.

use super::alphabet::{spelling, superscript};
use super::error::ParseErrorKind::{Ambiguous, NotPolynomial, Syntax};
use super::error::{Result, Span};
use super::lexer::{Kind, Lexer, Token};
use super::names::Names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Root,
    Sine,
    Cosine,
    Tangent,
}

/// One call in a text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Site {
    pub function: Function,
    /// The 2 of `sin^2(u)`.
    pub power: u32,
    /// With its brackets.
    pub argument: Span,
    pub span: Span,
}

/// The calls of a text, in order. A declared name is no function.
pub(super) fn sites(text: &str, names: &Names) -> Result<Vec<Site>> {
    let mut scanner = Scanner { text, names, lexer: Lexer::new(text) };
    let mut sites = Vec::new();
    loop {
        let token = scanner.next()?;
        if token.kind == Kind::End {
            return Ok(sites);
        }
        if let Some(function) = scanner.function(token) {
            sites.push(scanner.call(function, token.span)?);
        }
    }
}

/// Whether a word is a spelling of π.
pub(super) fn is_pi(word: &str) -> bool {
    PI.contains(&&*spelling(word))
}

pub(super) const PI: [&str; 4] = ["pi", "Pi", "PI", "π"];

impl Function {
    pub fn named(word: &str) -> Option<Self> {
        let names = [
            ("sqrt", Self::Root),
            ("√", Self::Root),
            ("sin", Self::Sine),
            ("cos", Self::Cosine),
            ("tan", Self::Tangent),
        ];
        let word = word.strip_prefix('\\').unwrap_or(word);
        names.into_iter().find(|name| name.0.eq_ignore_ascii_case(word)).map(|name| name.1)
    }
}

#[derive(Clone)]
struct Scanner<'t> {
    text: &'t str,
    names: &'t Names,
    lexer: Lexer<'t>,
}

impl Scanner<'_> {
    /// The next token. The lexer refuses `√` and `\sin`, which are words here.
    fn next(&mut self) -> Result<Token> {
        self.lexer.next().or_else(|error| {
            let span = Span { start: error.span().start, end: error.span().end };
            Function::named(span.of(self.text)).map(|_| Token { kind: Kind::Word, span }).ok_or(error)
        })
    }

    fn function(&self, token: Token) -> Option<Function> {
        let word = token.span.of(self.text);
        Function::named(word).filter(|_| token.kind == Kind::Word && self.names.exact(word).is_none())
    }

    fn call(&mut self, function: Function, name: Span) -> Result<Site> {
        let power = if function == Function::Root { 1 } else { self.power()? };
        let first = self.next()?;
        let is_latex = name.of(self.text).starts_with('\\');
        let argument = match (function, first.kind) {
            (Function::Root, Kind::Open(']')) if is_latex => {
                let help = "give it a variable, with an equation such as `r^3 = 2`";
                return Err(NotPolynomial.at(name.to(first.span), "only square roots are read", help));
            }
            (_, Kind::Open(_)) => self.brackets(first.span)?,
            // TeX puts only the first digit under the root.
            (Function::Root, Kind::Number) if !is_latex || first.span.range().len() == 1 => first.span,
            (_, Kind::Word) if self.function(first).is_none() && self.ends_argument()? => first.span,
            _ => {
                let name_text = name.of(self.text);
                let message = format!("it is not clear what `{name_text}` applies to");
                let help =
                    format!("put its argument in brackets; if `{name_text}` is a variable, declare it in `vars:`");
                return Err(Ambiguous.at(name, message, help));
            }
        };
        Ok(Site { function, power, argument, span: name.to(argument) })
    }

    /// Takes an exponent between a function and its argument.
    fn power(&mut self) -> Result<u32> {
        let mut ahead = self.clone();
        let first = ahead.next()?;
        let digits: String = match first.kind {
            Kind::Superscript => first.span.of(self.text).chars().filter_map(superscript).collect(),
            Kind::Caret => {
                let token = ahead.next()?;
                let exponent =
                    if matches!(token.kind, Kind::Open(_)) { ahead.brackets(token.span)? } else { token.span };
                exponent.of(self.text).trim_matches(['{', '}', '(', ')', ' ']).to_owned()
            }
            _ => return Ok(1),
        };
        *self = ahead;
        digits.parse().map_err(|_| {
            let help = "write a power as `sin(u)^n`; for an inverse function, give the angle a name: `sin(u) = x`";
            Ambiguous.at(first.span, "this could be a power or an inverse function", help)
        })
    }

    /// Passes what follows an opening bracket, up to its partner.
    fn brackets(&mut self, opening: Span) -> Result<Span> {
        let mut depth = 1_usize;
        loop {
            let token = self.next()?;
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) if depth == 1 => return Ok(opening.to(token.span)),
                Kind::Close(_) => depth -= 1,
                Kind::End => {
                    return Err(Syntax.at(opening, "this bracket is not closed", "close it after the argument"));
                }
                _ if self.function(token).is_some() => {
                    let help = "give the inner value a variable: for `sqrt(2 + sqrt(2))` write `r`, add \
                                `r^2 = 2 + sqrt(2)`, and choose with --where 'r > 0'";
                    return Err(NotPolynomial.at(token.span, "a function inside a function is not read", help));
                }
                _ => {}
            }
        }
    }

    /// Whether what follows could not be more of an argument without brackets.
    fn ends_argument(&self) -> Result<bool> {
        let mut ahead = self.clone();
        let token = ahead.next()?;
        Ok(match token.kind {
            Kind::Times => ahead.next().is_ok_and(|factor| self.function(factor).is_some()),
            Kind::Word => self.function(token).is_some(),
            Kind::Number | Kind::Superscript | Kind::Slash | Kind::Caret | Kind::Frac | Kind::Open(_) => false,
            _ => true,
        })
    }
}
