//! `interreduce`: the entries, reduced by each other.

use nullstelle::poly::interreduce;

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::Input;

/// Reduce the entries by each other, as far as that goes
#[derive(clap::Args)]
pub struct Interreduce {
    #[command(flatten)]
    input: Input,
}

impl Command for Interreduce {
    const EXAMPLE: &str = "interreduce -e 'x^2 + y, x^2*y + x, x^3'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (ring, entries) = session.entries(&self.input)?;
        Ok(Answer::new().with("generators", Value::ideal(&ring, interreduce(&entries, session.control())?)))
    }
}
