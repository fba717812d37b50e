//! `resultant`: the resultant of two entries, or the discriminant of one.

use nullstelle::factor::{discriminant, resultant};

use super::{Answer, Command, Result, Session};
use crate::failure::Failure;
use crate::input::Input;

/// Find the resultant of two entries, or the discriminant of one
#[derive(clap::Args)]
pub struct Resultant {
    #[command(flatten)]
    input: Input,
    /// The variable to eliminate; it may be left out if there is only one
    #[arg(long, value_name = "NAME")]
    var: Option<String>,
}

impl Command for Resultant {
    const EXAMPLE: &str = "resultant -e 'x^2 + y^2 - 4, x*y - 1' --var x";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ((ring, entries), control) = (session.entries(&self.input)?, session.control());
        let variable = match &self.var {
            Some(name) => ring.index_of(name.trim()),
            None => (ring.variable_count() == 1).then_some(0),
        };
        let variable = variable.ok_or_else(|| {
            let names = ring.names().join(", ");
            Failure::refusal(format_args!("--var has to name one of the variables: {names}"))
        })?;
        match &entries[..] {
            [f] => Ok(Answer::new().with("discriminant", discriminant(f, variable, control)?)),
            [f, g] => Ok(Answer::new().with("resultant", resultant(f, g, variable, control)?)),
            _ => Err(Failure::refusal(format_args!(
                "a resultant takes two entries and a discriminant one, but there are {}",
                entries.len()
            ))),
        }
    }
}
