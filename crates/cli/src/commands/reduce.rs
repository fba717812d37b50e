//! `reduce`: the normal form.

use super::{Answer, Command, Result, Session};
use crate::input::{Input, PolyFlag};

/// Compute the normal form of a polynomial modulo the ideal
#[derive(clap::Args)]
pub struct Reduce {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    poly: PolyFlag,
}

impl Command for Reduce {
    const EXAMPLE: &str = "reduce -e 'x^2 - y, x*y - 1' --poly 'x^5 + y'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (ideal, f) = session.ideal_and_poly(&self.input, &self.poly)?;
        Ok(Answer::new().with("remainder", ideal.normal_form(&f)?))
    }
}
