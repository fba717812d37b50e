//! `algebra`: the quotient ring as a vector space, and its multiplication.

use nullstelle::formats::Format;

use super::{Answer, Command, Result, Session};
use crate::Polynomial;
use crate::answer::Value;
use crate::input::Input;

/// List the monomials that are a basis of the quotient ring, given finitely many solutions
#[derive(clap::Args)]
pub struct Algebra {
    #[command(flatten)]
    input: Input,
    /// Also give the product of every two of them
    #[arg(long)]
    table: bool,
}

impl Command for Algebra {
    const EXAMPLE: &str = "algebra -e 'x^2 - y, y^2 - x' --table";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let algebra = ideal.quotient_algebra()?;
        let basis = algebra.basis().iter().map(|monomial| Ok(ideal.ring().monomial(monomial)?));
        let basis: Vec<Polynomial> = basis.collect::<Result<_>>()?;
        let table = self.table.then(|| algebra.multiplication_table()).transpose()?;
        let answer = Answer::new().with("size", basis.len());
        if session.format() == Format::Problem {
            return Ok(answer.with_text(text(&basis, &table.unwrap_or_default())));
        }
        let answer = answer.with("standard_monomials", basis);
        let Some(table) = table else { return Ok(answer) };
        let row = |i: usize| Value::list((0..table.len()).map(|j| &table[i.max(j)][i.min(j)]));
        Ok(answer.with("table", Value::list((0..table.len()).map(row))))
    }
}

/// Products with 1 are left out, and each other product is given once.
fn text(basis: &[Polynomial], table: &[Vec<Polynomial>]) -> String {
    let names: Vec<String> = basis.iter().map(Polynomial::to_string).collect();
    let list = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
    let mut text = format!("size: {}\nstandard monomials: {list}\n", names.len());
    for (a, row) in names.iter().zip(table).skip(1) {
        text.extend(names.iter().zip(row).skip(1).map(|(b, product)| format!("({a})*({b}) = {product}\n")));
    }
    text
}
