//! Sets that equations and inequations describe, as text, LaTeX and JSON.

use nullstelle::control::Control;
use nullstelle::factor::factor;
use nullstelle::field::AnyField;
use nullstelle::formats::latex;
use nullstelle::ideal::LocallyClosed;

use crate::Polynomial;
use crate::answer::Value;
use crate::failure::Result;

/// How formulas are spelt in one format.
pub struct Notation {
    pub polynomial: fn(&Polynomial) -> String,
    brackets: [&'static str; 2],
    power: fn(String, u32) -> String,
    times: &'static str,
    unequal: &'static str,
}

impl Notation {
    pub const TEXT: Self = Self {
        polynomial: Polynomial::to_string,
        brackets: ["(", ")"],
        power: |base, exponent| format!("{base}^{exponent}"),
        times: "*",
        unequal: "!=",
    };

    pub const LATEX: Self = Self {
        polynomial: latex,
        brackets: ["\\left(", "\\right)"],
        power: |base, exponent| format!("{base}^{{{exponent}}}"),
        times: " ",
        unequal: "\\neq",
    };

    /// The equations, factored, and then the inequations.
    pub fn conditions(&self, set: &LocallyClosed<AnyField>, control: &Control) -> Result<Vec<String>> {
        let equations = set.equations().iter().map(|f| Ok(format!("{} = 0", self.factored(f, control)?)));
        equations.chain(set.inequations().iter().map(|list| Ok(self.inequation(list)))).collect()
    }

    fn factored(&self, f: &Polynomial, control: &Control) -> Result<String> {
        let factors = factor(f, control)?.into_factors();
        if let [(_, 1)] = factors[..] {
            return Ok((self.polynomial)(f));
        }
        let written = |(g, exponent): &(Polynomial, u32)| {
            let base = if g.term_count() > 1 { self.enclosed(&[(self.polynomial)(g)]) } else { (self.polynomial)(g) };
            if *exponent > 1 { (self.power)(base, *exponent) } else { base }
        };
        Ok(factors.iter().map(written).collect::<Vec<_>>().join(self.times))
    }

    fn inequation(&self, list: &[Polynomial]) -> String {
        let members: Vec<_> = list.iter().map(self.polynomial).collect();
        match &members[..] {
            [f] => format!("{f} {} 0", self.unequal),
            _ => format!("{} {} ({})", self.enclosed(&members), self.unequal, vec!["0"; members.len()].join(", ")),
        }
    }

    fn enclosed(&self, members: &[String]) -> String {
        format!("{}{}{}", self.brackets[0], members.join(", "), self.brackets[1])
    }
}

/// The keys of a set in JSON: all of `zero` vanish, and not all of `nonzero`.
pub fn facts(set: &LocallyClosed<AnyField>, control: &Control) -> Result<Vec<(&'static str, Value)>> {
    Ok(vec![("zero", Value::list(set.equations())), ("nonzero", set.single_inequation(control)?.into())])
}
