//! The ring of a script. Whatever is no polynomial ring over a field is refused.

use super::Language;
use super::order::{cocoa_order, macaulay2_order, singular_order};
use super::scope::{Binding, Scope};
use super::tokens::{Tokens, group, is_name, nesting, split, unwrapped};
use crate::error::Result;
use crate::read::draft::Setting;
use crate::read::prime_field;
use crate::read::variables::{Declared, not_a_name};

/// A field as a problem file names it.
#[derive(Clone)]
pub(super) struct Coefficients {
    prime_field: String,
    generators: Vec<String>,
    minimal_polynomial: Option<String>,
}

pub(super) struct Declaration<'s> {
    pub field: Setting<'s, Coefficients>,
    pub variables: Setting<'s, Vec<String>>,
    pub order: Option<Setting<'s, String>>,
}

impl Coefficients {
    fn prime(characteristic: &str) -> Self {
        Self { prime_field: prime_field(characteristic), generators: Vec::new(), minimal_polynomial: None }
    }

    pub fn generators(&self) -> &[String] {
        &self.generators
    }

    /// Makes the only parameter algebraic, and tells whether there is just one and it was not yet.
    pub fn make_algebraic(&mut self, minimal_polynomial: &str) -> bool {
        self.generators.len() == 1 && self.minimal_polynomial.replace(minimal_polynomial.into()).is_none()
    }

    pub fn name(&self) -> String {
        let (base, generators) = (&self.prime_field, self.generators.join(","));
        match &self.minimal_polynomial {
            Some(polynomial) => format!("{base}[{generators}]/({polynomial})"),
            None if generators.is_empty() => base.clone(),
            None => format!("{base}({generators})"),
        }
    }
}

impl<'s> Scope<'_, 's> {
    /// Reads `0, (x, y), dp` or `QQ[x, y]`, with the options of the language.
    pub fn ring(&self, tokens: Tokens<'_, 's>) -> Result<Declaration<'s>> {
        let (field, variables, options) = match (self.language, &split(tokens, ",")[..]) {
            (Language::Singular, &[field, variables, order]) => (field, split(unwrapped(variables), ","), vec![order]),
            (Language::Cocoa, &[ring, _]) | (_, &[ring]) => {
                let (field, inside) = adjunction(ring).ok_or_else(|| self.not_understood(ring))?;
                let (mut options, variables): (Vec<_>, _) =
                    split(inside, ",").into_iter().partition(|item| item.contains(&"=>"));
                options.extend(tokens.get(ring.len() + 1..));
                (field, variables, options)
            }
            _ => return Err(self.not_understood(tokens)),
        };
        let field = self.setting(self.field(field)?, field);
        let variables = self.setting(self.names(&variables)?, tokens);
        let order = match (self.language, &options[..]) {
            (_, []) => None,
            (Language::Macaulay2, _) => Some(macaulay2_order(self, &options, variables.value.len())?),
            (Language::Singular, [order]) => Some(singular_order(self, order, variables.value.len())?),
            (Language::Cocoa, [order]) => Some(cocoa_order(self, order)?),
            _ => return Err(self.not_understood(tokens)),
        };
        let order = order.map(|order| self.setting(order, options[0]));
        Ok(Declaration { field, variables, order })
    }

    /// What Singular makes of `ring r;`.
    pub fn default_ring(&self, tokens: Tokens<'_, 's>) -> Declaration<'s> {
        let variables = self.setting(["x", "y", "z"].map(String::from).into(), tokens);
        Declaration { field: self.setting(Coefficients::prime("32003"), tokens), variables, order: None }
    }

    pub fn field(&self, tokens: Tokens<'_, 's>) -> Result<Coefficients> {
        let refusal = || {
            let help = "use the rationals or a prime field, with parameters or one algebraic number if needed";
            self.source.error(self.place(tokens), "these coefficients are not understood as a field", help)
        };
        let extension = |ring| {
            let (base, names) = adjunction(unwrapped(ring)).ok_or_else(refusal)?;
            let base = self.prime_field(base).ok_or_else(refusal)?;
            Ok(Coefficients { generators: self.names(&split(names, ","))?, ..base })
        };
        if let Some(field) = self.prime_field(tokens) {
            return Ok(field);
        }
        match unwrapped(tokens) {
            [name] => self.named_field(name).ok_or_else(refusal),
            ["frac", ring @ ..] => extension(ring),
            ["toField", quotient @ ..] => {
                let parts = split(unwrapped(quotient), "/");
                let relation = parts.last().ok_or_else(refusal)?;
                let ring = &unwrapped(quotient)[..unwrapped(quotient).len().saturating_sub(relation.len() + 1)];
                let mut field: Coefficients = extension(ring)?;
                let mut scope = Scope::new(self.source, self.language);
                field.generators.iter().try_for_each(|name| scope.bind(name, Binding::Symbol, ""))?;
                let relation = scope.expression(relation.strip_prefix(&["ideal"]).unwrap_or(relation))?;
                if field.make_algebraic(&relation.text) { Ok(field) } else { Err(refusal()) }
            }
            [characteristic, ",", parameters @ ..] if self.language == Language::Singular => {
                let base = self.prime_field(&[*characteristic]).ok_or_else(refusal)?;
                Ok(Coefficients { generators: self.names(&split(parameters, ","))?, ..base })
            }
            _ => Err(refusal()),
        }
    }

    fn prime_field(&self, tokens: Tokens<'_, 's>) -> Option<Coefficients> {
        let modulus = match unwrapped(tokens) {
            ["QQ" | "Q"] => return Some(Coefficients::prime("0")),
            [number] if self.language == Language::Singular => {
                return self.digits(number).map(Coefficients::prime);
            }
            [name] => return self.named_field(name).filter(|field| field.generators.is_empty()),
            ["ZZ" | "Z", "/", modulus @ ..] | ["integer", ",", modulus @ ..] | ["GF", modulus @ ..] => modulus,
            _ => return None,
        };
        let [modulus] = unwrapped(modulus) else { return None };
        self.digits(modulus).filter(|digits| *digits != "0").map(Coefficients::prime)
    }

    fn named_field(&self, name: &str) -> Option<Coefficients> {
        if let Some(Binding::Field(field)) = self.get(name) { Some(field.clone()) } else { None }
    }

    /// Reads names and ranges: `x`, `a..d`, `x_1..x_n`, `x(1..3)(1..2)`, `x[1..3,1..2]`.
    fn names(&self, items: &[Tokens<'_, 's>]) -> Result<Vec<String>> {
        let mut names = Declared::new(self.source);
        for item in items {
            let place = self.place(item);
            let ends = split(item, "..");
            let end = |tokens: Option<&Tokens<'_, 's>>, upper: bool| match tokens {
                Some([stem, after @ ..]) if is_name(stem) && ends.len() <= 2 => {
                    let (mut indices, []) = self.indices(after) else {
                        return Err(not_a_name(self.source, place));
                    };
                    for index in &mut indices {
                        if let [first, last] = split(index, "..")[..] {
                            *index = if upper { last } else { first };
                        }
                    }
                    self.indexed(stem, &indices)
                }
                _ => Err(not_a_name(self.source, place)),
            };
            match (end(ends.first(), false)?, end(ends.last(), true)?) {
                (first, last) if first == last => names.push(first, place)?,
                (first, last) => names.range(&first, &last, place)?,
            }
        }
        Ok(names.finish("").value)
    }

    fn setting<T>(&self, value: T, tokens: Tokens<'_, 's>) -> Setting<'s, T> {
        Setting { value, source: self.source, place: self.place(tokens) }
    }
}

/// Splits `K[x, y]` into `K` and `x, y`.
pub(super) fn adjunction<'t, 's>(tokens: Tokens<'t, 's>) -> Option<(Tokens<'t, 's>, Tokens<'t, 's>)> {
    let mut depth = 0;
    let (field, rest) = tokens.split_at(tokens.iter().position(|token| {
        depth += nesting(token);
        depth == 1 && *token == "["
    })?);
    let (inside, []) = group(rest)? else { return None };
    (!field.is_empty()).then_some((field, inside))
}
