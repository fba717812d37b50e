//! `convert`: a problem as it was understood, in any output format.

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::Input;

/// Print the generators, expanded and sorted, or translate them for another system
#[derive(clap::Args)]
pub struct Convert {
    #[command(flatten)]
    input: Input,
}

impl Command for Convert {
    const EXAMPLE: &str = "convert -e '(x + y)^2 = 1, xy = 2' --vars x,y --format singular";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        Ok(Answer::new().with("generators", Value::ideal(ideal.ring(), ideal.generators())))
    }
}
