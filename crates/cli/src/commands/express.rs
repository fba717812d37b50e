//! `express`: membership in a subalgebra or a subfield, and integral or algebraic dependence.

use super::relations::{Generators, fraction};
use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::PolyFlag;

/// Express a polynomial or fraction T by the entries y1, y2, …, or find its equation over them
#[derive(clap::Args)]
pub struct Express {
    #[command(flatten)]
    generators: Generators,
    #[command(flatten)]
    poly: PolyFlag,
}

impl Command for Express {
    const EXAMPLE: &str = "express -e 'a + b, a*b' --poly 'a^3 + b^3'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (algebra, [entry]) = self.generators.read(session, [&self.poly.source()])?;
        let (numerator, denominator) = fraction(&entry)?;
        let expression = algebra.express_fraction(&numerator, &denominator)?;
        let quotient = expression.fraction().map(|(numerator, denominator)| {
            Value::record([("numerator", numerator.into()), ("denominator", denominator.into())])
        });
        Ok(Answer::new()
            .with("in_subalgebra", expression.polynomial().is_some())
            .with("in_subfield", expression.fraction().is_some())
            .with("integral", expression.integral_equation().is_some())
            .with("degree", expression.degree())
            .with("polynomial", expression.polynomial())
            .with("fraction", quotient)
            .with("integral_equation", expression.integral_equation())
            .with("minimal_polynomial", expression.minimal_polynomial()))
    }
}
