//! `quotient`: the ideal quotient I : J.

use super::{Answer, Command, Result, Session};
use crate::input::TwoInputs;

/// Compute the polynomials that multiply the second ideal into the first
#[derive(clap::Args)]
pub struct Quotient {
    #[command(flatten)]
    inputs: TwoInputs,
}

impl Command for Quotient {
    const EXAMPLE: &str = "quotient -e 'x^2, x*y' -e 'x, y'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (first, second) = session.two_ideals(&self.inputs)?;
        Ok(Answer::basis(first.quotient(&second)?.groebner_basis()?))
    }
}
