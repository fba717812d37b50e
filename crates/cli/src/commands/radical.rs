//! `radical`: the polynomials that have a power in the ideal.

use super::{Answer, Command, Result, Session};
use crate::input::Input;

/// Compute the radical: the same solutions, without multiplicities
#[derive(clap::Args)]
pub struct Radical {
    #[command(flatten)]
    input: Input,
}

impl Command for Radical {
    const EXAMPLE: &str = "radical -e 'x^2 + y^2 - 1, y - 1'";

    fn run(&self, session: &Session) -> Result<Answer> {
        Ok(Answer::basis(session.ideal(&self.input)?.radical()?.groebner_basis()?))
    }
}
