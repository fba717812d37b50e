//! A certificate over a prime field as an `example` for Lean 4 with Mathlib.
//!
//! The statement is about any field of that characteristic. `linear_combination` proves that the left side of the identity
//! is zero, and the inequations and the power are then taken off. Its normal form knows nothing of a characteristic p, so
//! the multiple of p by which the sides differ over ℤ is one more summand.

use std::collections::{BTreeSet, HashSet};

use nullstelle_control::Control;
use nullstelle_field::{AnyField, BigInt, Field, Rational, Rationals};
use nullstelle_ideal::{Certificate, Error};
use nullstelle_poly::Polynomial;

use super::renaming::{Renaming, is_identifier};

/// The keywords of Lean and Mathlib that read like names, and the names that a proof mentions.
const RESERVED: &str = include_str!("reserved/lean.txt");

/// A proof of more bytes than this may pass Lean's default limits on depth and time, so they are lifted.
const LONG_PROOF: usize = 1500;

pub(super) fn example(certificate: &Certificate, control: &Control) -> Result<String, Error> {
    let mut names = Names::new(certificate);
    let equations = certificate.summands().iter().map(|summand| names.hypothesis("h", summand.index, "hmin"));
    let equations: Vec<_> = equations.collect();
    let inequations =
        certificate.multipliers().iter().map(|multiplier| names.hypothesis("n", multiplier.index, "hden"));
    let inequations: Vec<_> = inequations.collect();
    let mut writer = Writer { certificate, names, equations, inequations };

    let mut legend = Vec::new();
    writer.names.renaming.write_legend("--", &mut legend).expect("memory takes all that is written");
    let legend = String::from_utf8_lossy(&legend);
    let proof = writer.proof(control)?.join("\n  ");
    let is_long = proof.len() > LONG_PROOF;
    let options = if is_long { "set_option maxRecDepth 1000000 in\nset_option maxHeartbeats 0 in\n" } else { "" };
    Ok(format!("import Mathlib\n\n{legend}{options}{} := by\n  {proof}\n", writer.statement().join("\n    ")))
}

struct Names {
    renaming: Renaming,
    variables: Vec<String>,
    field: String,
}

impl Names {
    fn new(certificate: &Certificate) -> Self {
        let summands = certificate.summands().iter().flat_map(|summand| [&summand.generator, &summand.cofactor]);
        let multipliers = certificate.multipliers().iter().map(|multiplier| &multiplier.polynomial);
        let all = summands.chain(multipliers).chain([certificate.conclusion()]);
        let used: BTreeSet<usize> = all.flat_map(Polynomial::used_variables).collect();
        let used: Vec<_> = used.into_iter().map(|variable| &certificate.ring().names()[variable]).collect();
        let reserved: HashSet<&str> = RESERVED.split_whitespace().collect();
        let mut renaming = Renaming::new(&used, |name| is_identifier(name) && !reserved.contains(name));
        let variables = used.iter().map(|name| renaming.apply(name)).collect();
        let field = renaming.fresh("K", is_identifier);
        Self { renaming, variables, field }
    }

    /// The letter with the number of an input, or else the other name.
    fn hypothesis(&mut self, letter: &str, index: Option<usize>, other: &str) -> String {
        self.renaming.primed(&index.map_or(other.to_owned(), |index| format!("{letter}{}", index + 1)))
    }

    /// A number needs its type, or Lean takes it for a natural one.
    fn term<F: Field>(&self, f: &Polynomial<F>) -> String {
        if f.is_constant() { format!("({f} : {})", self.field) } else { self.renaming.apply(&f.to_string()) }
    }

    fn factor<F: Field>(&self, f: &Polynomial<F>, power: u32) -> String {
        let term = self.term(f);
        let base = if f.is_constant() || is_identifier(&term) { term } else { format!("({term})") };
        if power == 1 { base } else { format!("{base}^{power}") }
    }
}

struct Writer<'a> {
    certificate: &'a Certificate,
    names: Names,
    /// The names of the hypotheses.
    equations: Vec<String>,
    inequations: Vec<String>,
}

impl Writer<'_> {
    fn statement(&self) -> Vec<String> {
        let Self { certificate, names, .. } = self;
        let field = &names.field;
        let class = match self.characteristic() {
            None => format!("CharZero {field}"),
            Some(p) => format!("CharP {field} {p}"),
        };
        let mut lines = vec![format!("example {{{field} : Type*}} [Field {field}] [{class}]")];
        if !names.variables.is_empty() {
            lines[0] += &format!(" ({} : {field})", names.variables.join(" "));
        }
        for (name, summand) in self.equations.iter().zip(certificate.summands()) {
            lines.push(format!("({name} : {} = 0)", names.term(&summand.generator)));
        }
        for (name, multiplier) in self.inequations.iter().zip(certificate.multipliers()) {
            lines.push(format!("({name} : {} ≠ 0)", names.term(&multiplier.polynomial)));
        }
        *lines.last_mut().expect("the first line") += " :";
        let conclusion = certificate.conclusion();
        lines.push(if conclusion.is_one() { "False".to_owned() } else { format!("{} = 0", names.term(conclusion)) });
        lines
    }

    fn proof(&mut self, control: &Control) -> Result<Vec<String>, Error> {
        let certificate = self.certificate;
        let mut lines = Vec::new();
        let summands = self.equations.iter().zip(certificate.summands());
        let mut summands: Vec<_> =
            summands.map(|(name, f)| format!("{} * {name}", self.names.factor(&f.cofactor, 1))).collect();
        if let Some(p) = self.characteristic() {
            let quotient = self.multiple_of(&p, control)?;
            if !quotient.is_zero() {
                let name = self.names.renaming.primed("hp");
                let field = &self.names.field;
                lines.push(format!(
                    "have {name} : ({p} : {field}) = 0 := by exact_mod_cast CharP.cast_eq_zero {field} {p}"
                ));
                summands.push(format!("{} * {name}", self.names.factor(&quotient, 1)));
            }
        }
        let tactic = |indent: &str| match &summands[..] {
            [] => "ring".to_owned(),
            _ => format!("linear_combination {}", summands.join(&format!("\n    {indent}+ "))),
        };
        if self.inequations.is_empty() && certificate.power() == 1 && !certificate.conclusion().is_one() {
            lines.push(tactic(""));
        } else {
            let key = self.names.renaming.primed("key");
            lines.push(format!("have {key} : {} = 0 := by\n    {}", self.left_side(), tactic("  ")));
            lines.push(format!("exact {}", self.deduction(key)));
        }
        Ok(lines)
    }

    fn left_side(&self) -> String {
        let certificate = self.certificate;
        let mut factors: Vec<_> =
            certificate.multipliers().iter().map(|g| self.names.factor(&g.polynomial, g.power)).collect();
        if factors.is_empty() || !certificate.conclusion().is_one() {
            factors.push(self.names.factor(certificate.conclusion(), certificate.power()));
        }
        factors.join(" * ")
    }

    /// The goal, from the fact `key` that the left side is zero.
    fn deduction(&self, key: String) -> String {
        let powers = self.inequations.iter().zip(self.certificate.multipliers()).map(|(name, g)| match g.power {
            1 => name.clone(),
            power => format!("(pow_ne_zero {power} {name})"),
        });
        let nonzero = powers.reduce(|product, next| format!("(mul_ne_zero {product} {next})"));
        if self.certificate.conclusion().is_one() {
            return format!("absurd {key} {}", nonzero.as_deref().unwrap_or("one_ne_zero"));
        }
        let vanishes = nonzero.map(|nonzero| format!("(mul_eq_zero.mp {key}).resolve_left {nonzero}"));
        match self.certificate.power() {
            1 => vanishes.unwrap_or(key),
            power => {
                let argument = vanishes.map_or(key, |term| format!("({term})"));
                format!("(pow_eq_zero_iff (n := {power}) (by decide)).mp {argument}")
            }
        }
    }

    fn characteristic(&self) -> Option<BigInt> {
        Some(BigInt::from(self.certificate.ring().field().characteristic())).filter(|p| *p != BigInt::ZERO)
    }

    /// The left side less the right, with the coefficients read as the integers that they print as, divided by p.
    fn multiple_of(&self, p: &BigInt, control: &Control) -> Result<Polynomial<Rationals>, Error> {
        let certificate = self.certificate;
        let ring = certificate.ring().with_field(Rationals)?;
        let integral = |f: &Polynomial<AnyField>| {
            f.map_coefficients(&ring, |c| f.field().format(c).parse().expect("a residue prints as an integer"))
        };
        let mut difference = integral(certificate.conclusion())?.pow_with(certificate.power(), control)?;
        for g in certificate.multipliers() {
            difference = difference.mul_with(&integral(&g.polynomial)?.pow_with(g.power, control)?, control)?;
        }
        for f in certificate.summands() {
            difference -= integral(&f.cofactor)?.mul_with(&integral(&f.generator)?, control)?;
        }
        Ok(difference.scale(&Rational::new(1, p.clone()).expect("a prime is not zero")))
    }
}
