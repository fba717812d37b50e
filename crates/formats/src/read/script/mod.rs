//! The first ring and ideal of a Singular, Macaulay2 or CoCoA script.
//!
//! Nothing is run. Up to the ideal, every statement must be understood or known to be harmless; after
//! it, none may assign to it. So what is read is what the system itself would have.

mod order;
mod ring;
mod scope;
mod statement;
mod tokens;

use super::content_lines;
use super::draft::{Body, Draft, Expression, Setting};
use crate::Source;
use crate::error::Result;
use ring::Declaration;
use scope::{Binding, Scope};
use statement::{Statement, classify, join_declarations, may_change};
use tokens::{Tokens, split, statements, unwrapped};

/// The lines searched for the sign of a language.
const SAMPLE_LINES: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Language {
    Singular,
    Macaulay2,
    Cocoa,
}

impl Language {
    /// The language that the extension names, or that a declaration of a ring betrays.
    pub fn of(extension: &str, text: &str) -> Option<Self> {
        match extension {
            "sing" | "singular" => return Some(Self::Singular),
            "m2" => return Some(Self::Macaulay2),
            "cocoa" | "cocoa5" | "cocoa4" | "coc" | "cpkg5" => return Some(Self::Cocoa),
            _ => {}
        }
        let mut clauses = content_lines(text).take(SAMPLE_LINES).flat_map(|line| line.split(';'));
        clauses.find_map(|clause| {
            let clause = clause.rsplit("*/").next().unwrap_or(clause);
            let clause = clause.split_once("--").map_or(clause, |parts| parts.0).trim();
            let (word, rest) = clause.split_once(char::is_whitespace).unwrap_or_default();
            let value = clause.split_once('=').map_or(clause, |parts| parts.1).trim_start_matches([' ', '(']);
            let is_field = ["QQ", "ZZ", "GF", "frac", "toField"].iter().any(|field| {
                value.strip_prefix(field).is_some_and(|rest| rest.trim_start().starts_with(['[', '/', '(', 'Q']))
            });
            if word == "ring" && (rest.contains('=') || rest.chars().all(char::is_alphanumeric)) {
                Some(Self::Singular)
            } else if clause.contains("::=") || word.eq_ignore_ascii_case("use") && rest.contains('[') {
                Some(Self::Cocoa)
            } else {
                let is_ideal = value.strip_prefix("ideal").is_some_and(|rest| rest.starts_with([' ', '(', '{', '"']));
                (is_field || is_ideal && value.len() < clause.len()).then_some(Self::Macaulay2)
            }
        })
    }
}

pub(super) fn read(source: &Source, language: Language) -> Result<Draft<'_>> {
    let statements = join_declarations(statements(source, language)?);
    let mut script =
        Script { scope: Scope::new(source, language), ring: None, ring_name: None, definitions: Vec::new() };
    for (position, tokens) in statements.iter().enumerate() {
        match classify(tokens, language) {
            Statement::Ideal { name, generators } => {
                let generators = script.generators(generators)?;
                script.check_unchanged(name.unwrap_or("oo"), &statements[position + 1..])?;
                return script.finish(generators);
            }
            statement => script.run(statement, tokens)?,
        }
    }
    Err(source.error("", "this script defines no ideal", "declare a ring, then an ideal by its generators"))
}

/// What the statements so far have set up.
struct Script<'t, 's> {
    scope: Scope<'t, 's>,
    ring: Option<Declaration<'s>>,
    ring_name: Option<&'s str>,
    definitions: Vec<(String, Expression<'s>)>,
}

impl<'t, 's> Script<'t, 's> {
    fn run(&mut self, statement: Statement<'t, 's>, tokens: Tokens<'t, 's>) -> Result<()> {
        match (statement, &mut self.ring) {
            (Statement::Harmless, _) => Ok(()),
            (Statement::Use(name), _) if self.ring_name == Some(name) => Ok(()),
            (Statement::Ring { name, value }, None) => self.declare_ring(name, value, tokens),
            (Statement::MinimalPolynomial(value), Some(ring)) => {
                let polynomial = self.scope.expression(value)?;
                ring.field.place = self.scope.place(tokens);
                let fits = ring.field.value.make_algebraic(&polynomial.text);
                if fits { Ok(()) } else { Err(self.scope.not_understood(tokens)) }
            }
            (Statement::Assignment { name, value }, _) => {
                let binding = match (self.scope.field(value), value) {
                    (Ok(field), _) if self.ring.is_none() => Binding::Field(field),
                    (_, ["{" | "[" | "(", ..]) if split(unwrapped(value), ",").len() > 1 || value[0] != "(" => {
                        Binding::List(value)
                    }
                    _ => self.number(value).map_or_else(|| self.polynomial(name, value), Ok)?,
                };
                self.scope.bind(name, binding, name)
            }
            (Statement::Declaration { name, value, integer }, _) => {
                let binding = if integer { self.number(value) } else { self.polynomial(name, value).ok() };
                self.scope.bind(name, binding.unwrap_or(Binding::Opaque), name)
            }
            (Statement::Indexed { stem, rest }, Some(_)) => {
                let (indices, ["=", value @ ..]) = self.scope.indices(rest) else {
                    return Err(self.scope.not_understood(tokens));
                };
                let name = self.scope.indexed(stem, &indices)?;
                let binding = self.polynomial(&name, value)?;
                self.scope.bind(&name, binding, stem)
            }
            _ => Err(self.scope.not_understood(tokens)),
        }
    }

    fn declare_ring(&mut self, name: Option<&'s str>, value: Tokens<'t, 's>, tokens: Tokens<'t, 's>) -> Result<()> {
        let ring = if value.is_empty() { self.scope.default_ring(tokens) } else { self.scope.ring(value)? };
        for symbol in ring.field.value.generators().iter().chain(&ring.variables.value) {
            self.scope.bind(symbol, Binding::Symbol, ring.variables.place)?;
        }
        (self.ring, self.ring_name) = (Some(ring), name);
        name.map_or(Ok(()), |name| self.scope.bind(name, Binding::Opaque, name))
    }

    fn number(&self, value: Tokens<'t, 's>) -> Option<Binding<'t, 's>> {
        let digits = match value {
            [token] => self.scope.digits(token)?.to_owned(),
            _ => u64::try_from(self.scope.integer(value).ok()?).ok()?.to_string(),
        };
        Some(Binding::Integer(digits))
    }

    fn polynomial(&mut self, name: &str, value: Tokens<'t, 's>) -> Result<Binding<'t, 's>> {
        self.definitions.push((name.to_owned(), self.scope.expression(value)?));
        Ok(Binding::Symbol)
    }

    fn generators(&self, tokens: Tokens<'t, 's>) -> Result<Vec<Expression<'s>>> {
        let mut list = unwrapped(tokens);
        if let [ring, ",", rest @ ..] = list
            && self.ring_name == Some(ring)
        {
            list = unwrapped(rest);
        }
        if let [name] = list
            && let Some(Binding::List(value)) = self.scope.get(name)
        {
            list = unwrapped(value);
        }
        if let [string] = list
            && self.scope.language == Language::Macaulay2
            && let Some(inside) = string.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'))
        {
            return inside.split(',').map(|text| self.scope.classic_expression(text)).collect();
        }
        let items = split(list, ",");
        if items.iter().any(|item| item.is_empty()) {
            return Err(self.scope.source.error(self.scope.place(list), "a generator is missing", "remove a comma"));
        }
        items.into_iter().map(|item| self.scope.expression(item)).collect()
    }

    fn check_unchanged(&self, name: &str, later: &[Vec<&'s str>]) -> Result<()> {
        let mut other_ring = false;
        for tokens in later {
            match classify(tokens, self.scope.language) {
                Statement::Ring { .. } => other_ring = true,
                // The script has gone on to another problem.
                Statement::Ideal { name: Some(other), .. } if other_ring && other == name => break,
                Statement::MinimalPolynomial(_) if other_ring => continue,
                _ => {}
            }
            if may_change(tokens, name, self.scope.language) {
                let message = format!("this could change the ideal `{name}` after its definition");
                let help = "give all generators in the definition, or the result a new name";
                return Err(self.scope.source.error(self.scope.place(tokens), message, help));
            }
        }
        Ok(())
    }

    fn finish(self, generators: Vec<Expression<'s>>) -> Result<Draft<'s>> {
        let Self { scope: Scope { source, .. }, ring, definitions, .. } = self;
        let Some(Declaration { field, variables, order }) = ring else {
            return Err(source.error("", "this script declares no ring before its ideal", "declare one"));
        };
        // A script that names no order has chosen its system's default.
        let order = order.unwrap_or(Setting { value: "grevlex".into(), source, place: variables.place });
        Ok(Draft {
            source,
            field: Some(Setting { value: field.value.name(), source, place: field.place }),
            variables: Some(variables),
            order: Some(order),
            body: Body::Generators { definitions, generators },
        })
    }
}
