//! `reduce`: the normal form.

use nullstelle::groebner::groebner_basis_with;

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
        let (problem, f) = session.problem_and_poly(&self.input, &self.poly)?;
        let (ring, generators) = session.generators(&problem)?;
        let basis = groebner_basis_with(&ring, &generators, session.control())?;
        Ok(Answer::new().with("remainder", basis.normal_form_with(&f, session.control())?))
    }
}
