//! `saturate`: the saturation I : J^∞.

use super::{Answer, Command, Result, Session};
use crate::input::TwoInputs;

/// Remove from the first ideal the components on which the second vanishes
#[derive(clap::Args)]
pub struct Saturate {
    #[command(flatten)]
    inputs: TwoInputs,
}

impl Command for Saturate {
    const EXAMPLE: &str = "saturate -e 'x^3*(y - 1), x*y*(y - 1)' -e 'x'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (first, second) = session.two_ideals(&self.inputs)?;
        Ok(Answer::basis(first.saturate(&second)?.groebner_basis()?))
    }
}
