//! `intersect`: the ideal of a union.

use super::{Answer, Command, Result, Session};
use crate::input::TwoInputs;

/// Intersect two ideals
#[derive(clap::Args)]
pub struct Intersect {
    #[command(flatten)]
    inputs: TwoInputs,
}

impl Command for Intersect {
    const EXAMPLE: &str = "intersect -e 'x, y' -e 'x - 1, y - 2'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (first, second) = session.two_ideals(&self.inputs)?;
        Ok(Answer::basis(first.intersect(&second)?.groebner_basis()?))
    }
}
