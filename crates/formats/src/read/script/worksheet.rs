//! What is special about Maple, Mathematica and SymPy: no ring is declared, entries may be equations and fractions, and
//! the order is an argument of the command that computes the basis.

use std::borrow::Cow;

use super::call::Call;
use super::functions::solves;
use super::scope::{Binding, Scope};
use super::tokens::{Tokens, group, is_name, is_one_of, split, split_once, string, unwrapped};
use crate::conventions::prime_field;
use crate::error::Result;
use crate::read::draft::{Body, Draft};
use crate::read::expression::Expression;
use crate::read::variables::{self, Declared};

impl<'s> Scope<'s> {
    /// Refuses `order = lex`, or a header after the list, which would otherwise be passed over.
    pub fn check_no_headers(&self, statements: &[Vec<&'s str>]) -> Result<()> {
        let Some(header) = statements.iter().find(|tokens| is_one_of(tokens[0], &["field", "order", "ordering"]))
        else {
            return Ok(());
        };
        let help = format!("put `{}:` in the first lines, or use another name", header[0]);
        Err(self.source.error(header[0], "this could be meant as a header", help))
    }

    /// Reads what Sage prints for an ideal: `Ideal (f, g) of Multivariate Polynomial Ring in x, y over Rational Field`.
    pub fn printed_by_sage(&mut self, statements: &[Vec<&'s str>]) -> Option<Result<Draft<'s>>> {
        let [statement] = statements else { return None };
        let (generators, ["of", "Multivariate", "Polynomial", "Ring", "in", ring @ ..]) =
            group(statement.strip_prefix(&["Ideal"])?)?
        else {
            return None;
        };
        let (names, field) = split_once(ring, &["over"])?;
        let characteristic = match field {
            ["Rational", "Field"] => "0",
            ["Finite", "Field", "of", "size", size] => size,
            _ => return None,
        };
        Some(self.items(generators, 0).and_then(|entries| {
            Ok(Draft {
                field: Some(self.setting(prime_field(characteristic), field)),
                variables: Some(variables::list(self.source, self.place(names))?),
                ..Draft::new(self.source, Body::Entries(entries))
            })
        }))
    }

    /// An entry as it is written, but with definitions written out and SymPy's functions replaced by their signs.
    pub fn entry(&mut self, tokens: Tokens<'_, 's>) -> Result<Expression<'s>> {
        if let [token] = tokens {
            if let Some(Binding::Alias(value)) = self.get(token) {
                let value = value.clone();
                self.charge([&value], token)?;
                return Ok(value);
            } else if let Some(inside) = string(token) {
                return Ok(Expression::verbatim(inside));
            }
        }
        let mut edits: Vec<(&str, Cow<str>)> = Vec::new();
        let mut skipped = 0..0;
        for (position, &token) in tokens.iter().enumerate().filter(|token| is_name(token.1)) {
            let after = &tokens[position + 1..];
            match (self.get(token), after) {
                _ if skipped.contains(&position) => {}
                (Some(Binding::Integer(digits)), _) => {
                    let is_factor = position > 0 && tokens[position - 1].starts_with(char::is_numeric);
                    edits.push((token, format!("{}{digits}", if is_factor { "*" } else { "" }).into()));
                }
                (Some(Binding::Alias(value)), _) if !matches!(after.first(), Some(&"(" | &"[")) => {
                    let value = Expression::standing_for(token, format!("({})", value.text));
                    self.charge([&value], token)?;
                    edits.push((token, value.text));
                }
                (Some(_), _) => return Err(self.unusable(token)),
                (None, [".", _, "(", ..] | [".", "pi", ..]) if matches!(token, "sp" | "sym" | "sympy") => {
                    edits.push((self.place(&tokens[position..position + 2]), "".into()));
                }
                (None, ["(" | "[", ..]) if token.len() > 1 => {
                    if let Some(dropped) = self.replace_call(&tokens[position..], &mut edits) {
                        skipped = position + dropped.start..position + dropped.end;
                    }
                }
                (None, _) => {}
            }
        }
        Ok(Expression::edited(self.source, self.place(tokens), edits))
    }

    /// Notes the edits for the call that `tokens` start with, and tells which of them are dropped.
    fn replace_call(
        &self,
        tokens: Tokens<'_, 's>,
        edits: &mut Vec<(&'s str, Cow<str>)>,
    ) -> Option<std::ops::Range<usize>> {
        let [opening, middle, closing] = match tokens[0] {
            "Eq" => ["", " = ", ""],
            "Ne" => ["", " != ", ""],
            "Rational" => ["((", ")/(", "))"],
            "Poly" | "Integer" | "expand" | "Expand" => ["(", "", ")"],
            _ => return None,
        };
        let (inside, _) = group(&tokens[1..])?;
        let end = inside.len() + 2;
        let comma = split_once(inside, &[","]).map(|parts| parts.0.len() + 2);
        // The further arguments of `Poly` repeat its variables, unless they name a field.
        let names_a_field = inside.contains(&"modulus") || inside.iter().any(|token| token.contains("GF"));
        let dropped = match comma {
            Some(comma) if tokens[0] == "Poly" && !names_a_field => comma..end + 1,
            Some(comma) if !middle.is_empty() => {
                edits.push((tokens[comma], middle.into()));
                end..end + 1
            }
            None if middle.is_empty() => end..end + 1,
            _ => return None,
        };
        edits.push((self.place(&tokens[..2]), opening.into()));
        edits.push((self.place(&tokens[dropped.clone()]), closing.into()));
        Some(dropped).filter(|dropped| dropped.len() > 1)
    }

    /// Takes the variables, order and modulus from a command such as `Basis(F, plex(x, y))`.
    pub fn read_command(&self, command: Tokens<'_, 's>, draft: &mut Draft<'s>) -> Result<()> {
        let Some(call) = Call::of(command, self.language) else { return Ok(()) };
        let computes_a_basis = call.is_one_of(&["Basis", "GBasis", "groebner", "GroebnerBasis"]);
        if !computes_a_basis && !solves(&call, self.language) {
            return Ok(());
        }
        let mut names = Declared::new(self.source);
        // SymPy and Mathematica take lex unless told otherwise, and Maple must be told.
        let mut order = "lex";
        for argument in call.operands().into_iter().skip(1) {
            let option = split_once(argument, &["=", "->"]).map(|(key, value)| (key.concat(), value));
            match option.as_ref().map(|(key, value)| (&**key, *value)) {
                Some(("Modulus" | "modulus" | "characteristic", value)) => {
                    let modulus = self.constant(value).ok_or_else(|| self.not_understood(argument))?;
                    draft.field = Some(self.setting(prime_field(&modulus), argument));
                }
                Some(("domain", [name])) if matches!(string(name).unwrap_or(name), "QQ" | "ZZ") => {}
                Some(("domain", _)) => return Err(self.not_understood(argument)),
                _ if !computes_a_basis => {}
                Some(("method" | "Method", _)) => {}
                Some(("order" | "MonomialOrder", [name])) => {
                    order = order_name(string(name).unwrap_or(name)).ok_or_else(|| self.not_understood(argument))?;
                }
                Some(_) => return Err(self.not_understood(argument)),
                None => {
                    let ordering =
                        Call::of(argument, self.language).and_then(|call| Some((order_name(call.function)?, call)));
                    order = ordering.map_or(order, |ordering| ordering.0);
                    self.add_variables(ordering.map_or(argument, |ordering| ordering.1.arguments), &mut names)?;
                }
            }
        }
        // Mathematica eliminates the variables of a second list.
        if call.operands().iter().skip(1).filter(|argument| argument.first() == Some(&"{")).count() > 1 {
            return Err(self.not_understood(command));
        }
        if computes_a_basis {
            draft.variables = Some(names.finish(self.place(command))).filter(|names| !names.value.is_empty());
            draft.order = Some(self.setting(order.to_owned(), command));
        }
        Ok(())
    }

    fn add_variables(&self, list: Tokens<'_, 's>, names: &mut Declared) -> Result<()> {
        for item in split(unwrapped(list), ",") {
            let place = self.place(item);
            let named = match item {
                [name] | ["*", name] | ["op", "(", name, ")"] => self.get(name),
                _ => None,
            };
            let texts = match named {
                Some(Binding::Collection(list)) => list.entries.iter().map(|entry| &*entry.text).collect(),
                _ => vec![place],
            };
            texts.into_iter().try_for_each(|text| names.push(variables::name(self.source, text, place)?, place))?;
        }
        Ok(())
    }
}

fn order_name(name: &str) -> Option<&'static str> {
    let names = [
        ("lex", ["lex", "plex", "Lexicographic"]),
        ("grlex", ["grlex", "deglex", "DegreeLexicographic"]),
        ("grevlex", ["grevlex", "tdeg", "DegreeReverseLexicographic"]),
    ];
    names.into_iter().find(|(_, spellings)| is_one_of(name, spellings)).map(|(ours, _)| ours)
}
