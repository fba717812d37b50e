//! Texts with square roots and angles, read as polynomials with one more variable for each call.

use nullstelle_field::{AnyField, Field, Kind as FieldKind};
use nullstelle_monomial::Grevlex;

use super::Parser;
use super::call::Call;
use super::error::ParseErrorKind::NotPolynomial;
use super::error::{ParseError, Span};
use super::evaluation::Meaning;
use super::inference::variable_names;
use super::lexer::{Kind, Lexer};
use super::names::Names;
use super::sites::{Function, PI, Site, is_pi, sites};
use crate::Ring;

/// The calls of `sqrt`, `sin`, `cos` and `tan` in some texts, each with a variable that stands for its value.
///
/// A root is that of a rational number. An angle is an integer combination of the unknowns and π/12, or half of one
/// in a tangent. `nullstelle_solve::ElementarySystem` gives the variables their meaning.
///
/// ```
/// use nullstelle_field::Rationals;
/// use nullstelle_monomial::Lex;
/// use nullstelle_poly::{Ring, parse::Calls};
///
/// let text = "x*sin(2u) = √3, Sin[u + u] = 1";
/// let mut calls = Calls::new(&Ring::new(Rationals, ["x", "u"], Lex)?);
/// calls.scan(text)?;
/// let entries = calls.parser().entries(text)?;
/// assert_eq!(entries[0].numerator().ring().variable_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Calls {
    unknowns: Ring<AnyField>,
    calls: Vec<Call>,
    /// Each spelling, with the position of its call and the power that it takes of it.
    spellings: Vec<(String, usize, u32)>,
}

impl Calls {
    /// No calls yet, for texts in the variables of `unknowns`.
    pub fn new<F: Field>(unknowns: &Ring<F>) -> Self {
        Self { unknowns: unknowns.erase(), calls: Vec::new(), spellings: Vec::new() }
    }

    /// As [`variable_names`], for a text that may have calls. The `pi` in an angle is no variable.
    ///
    /// # Errors
    ///
    /// As [`variable_names`], or if a call is malformed.
    pub fn variable_names(text: &str, constants: &[&str]) -> Result<Vec<String>, ParseError> {
        let mut names = Names::default();
        constants.iter().for_each(|name| names.declare(name));
        let mut plain = text.to_owned();
        // A sign keeps the neighbours apart, and spaces keep every position.
        let mut hide =
            |span: Span| plain.replace_range(span.range(), &format!("+{}", " ".repeat(span.range().len() - 1)));
        for Site { argument, span, .. } in sites(text, &names)? {
            hide(Span { start: span.start, end: argument.start });
            let mut lexer = Lexer::new(argument.of(text));
            while let Some(token) = lexer.next().ok().filter(|token| token.kind != Kind::End) {
                if is_pi(token.span.of(argument.of(text))) {
                    hide(Span { start: argument.start + token.span.start, end: argument.start + token.span.end });
                }
            }
        }
        variable_names(&plain, constants)
    }

    /// Whether `word` is the name of one of the functions.
    pub fn is_function(word: &str) -> bool {
        Function::named(word).is_some()
    }

    /// Adds the calls of a text.
    ///
    /// # Errors
    ///
    /// If a call is malformed or has an argument of another kind, or if there is a call and the field is not ℚ.
    pub fn scan(&mut self, text: &str) -> Result<(), ParseError> {
        let sites = sites(text, &Parser::new(&self.unknowns).names)?;
        let Some(first) = sites.first() else { return Ok(()) };
        if self.unknowns.field().kind() != FieldKind::Rationals {
            return Err(other_field(first, self.unknowns.field()));
        }
        let mut arguments = Parser::new(&self.with_variables(1));
        for name in self.spellings_of_pi() {
            arguments.declare(name, Meaning::Variable(self.unknowns.variable_count()));
        }
        for site in sites {
            let argument = arguments.polynomial(site.argument.of(text)).map_err(|e| e.shifted(site.argument.start))?;
            self.add(site.span.of(text), Call::new(site.function, &argument, site.span)?, site.power);
        }
        Ok(())
    }

    /// Lets `pi` be written outside an angle too, as in the comparison of an angle with `pi/2`.
    #[must_use]
    pub fn with_pi(mut self) -> Self {
        for name in self.spellings_of_pi() {
            self.add(name, Call::Pi, 1);
        }
        self
    }

    /// Whether there are no calls.
    pub fn is_empty(&self) -> bool {
        self.calls.is_empty()
    }

    /// The ring of the unknowns alone.
    pub fn unknowns(&self) -> &Ring<AnyField> {
        &self.unknowns
    }

    /// The ring of the unknowns and then a variable for each call.
    pub fn ring(&self) -> Ring<AnyField> {
        if self.is_empty() { self.unknowns.clone() } else { self.with_variables(self.calls.len()) }
    }

    /// A parser into the [`ring`](Self::ring), for the texts that were scanned.
    pub fn parser(&self) -> Parser<AnyField> {
        let ring = self.ring();
        // Only a call names its variable, so no text can do so by accident.
        let mut parser = Parser { ring: ring.clone(), reads_calls: !self.is_empty(), ..Parser::new(&self.unknowns) };
        for (spelling, position, power) in &self.spellings {
            let variable = ring.variable(self.unknowns.variable_count() + position);
            parser.names.declare_verbatim(spelling);
            parser.meanings.push(Meaning::Defined(variable.pow(*power).expect("the exponent fits")));
        }
        parser
    }

    /// What the further variables stand for.
    #[doc(hidden)]
    pub fn list(&self) -> &[Call] {
        &self.calls
    }

    fn add(&mut self, spelling: &str, call: Call, power: u32) {
        let position = self.calls.iter().position(|known| *known == call).unwrap_or(self.calls.len());
        if position == self.calls.len() {
            self.calls.push(call);
        }
        self.spellings.push((spelling.to_owned(), position, power));
    }

    fn spellings_of_pi(&self) -> Vec<&'static str> {
        PI.into_iter().filter(|name| self.unknowns.index_of(name).is_none()).collect()
    }

    fn with_variables(&self, count: usize) -> Ring<AnyField> {
        let names = [self.unknowns.names(), &self.unknowns.fresh_names("call", count)].concat();
        Ring::new(self.unknowns.field().clone(), names, Grevlex).expect("the new names are fresh")
    }
}

fn other_field(site: &Site, field: &AnyField) -> ParseError {
    let help = match site.function {
        Function::Root => {
            "write a new variable `r` with an equation such as `r^2 = 2`, which gives both roots, or \
                           adjoin the root to the field, as in `QQ(a)[r]/(r^2-2)` or `GF(5)[r]/(r^2-2)`"
        }
        _ => "write new variables `s` and `c` for the sine and cosine of each angle, and add `s^2 + c^2 = 1`",
    };
    NotPolynomial.at(site.span, format!("square roots and angles are read only over QQ, not over {field}"), help)
}
