//! Just enough of a polynomial to collect like terms and print them.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

/// Integer coefficients by monomial, which is a sorted list of variables with repetition.
#[derive(Default)]
pub(crate) struct Sum(BTreeMap<(Reverse<usize>, Vec<usize>), i64>);

impl Sum {
    /// Adds `coefficient` times each of the monomials.
    pub(crate) fn plus(mut self, coefficient: i64, monomials: impl IntoIterator<Item = Vec<usize>>) -> Self {
        for mut monomial in monomials {
            monomial.sort_unstable();
            *self.0.entry((Reverse(monomial.len()), monomial)).or_default() += coefficient;
        }
        self
    }

    pub(crate) fn plus_constant(self, constant: i64) -> Self {
        self.plus(constant, [Vec::new()])
    }
}

impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, ((_, monomial), coefficient)) in self.0.iter().enumerate() {
            if *coefficient < 0 {
                f.write_str("-")?;
            } else if position > 0 {
                f.write_str("+")?;
            }
            let size = coefficient.abs();
            let number = (size != 1 || monomial.is_empty()).then(|| size.to_string());
            let powers = monomial.chunk_by(|a, b| a == b).map(|run| match run.len() {
                1 => variable(run[0]),
                exponent => format!("{}^{exponent}", variable(run[0])),
            });
            f.write_str(&number.into_iter().chain(powers).collect::<Vec<_>>().join("*"))?;
        }
        Ok(())
    }
}

pub(crate) fn variable(index: usize) -> String {
    format!("x{}", index + 1)
}
