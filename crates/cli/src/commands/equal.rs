//! `equal`: whether two ideals are the same.

use super::{Answer, Command, Result, Session};
use crate::input::TwoInputs;

/// Decide whether two ideals are the same
#[derive(clap::Args)]
pub struct Equal {
    #[command(flatten)]
    inputs: TwoInputs,
}

impl Command for Equal {
    const EXAMPLE: &str = "equal -e 'x + y, x - y' -e 'x, y'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (first, second) = session.two_ideals(&self.inputs)?;
        Ok(Answer::new().with("equal", first.equals(&second)?))
    }
}
