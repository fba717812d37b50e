//! `noether`: a Noether normalization.

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::Input;

/// Find coordinates y1, y2, … over which every variable is integral
#[derive(clap::Args)]
pub struct Noether {
    #[command(flatten)]
    input: Input,
    /// Also give each variable's monic equation in T over the coordinates
    #[arg(long)]
    equations: bool,
}

impl Command for Noether {
    const EXAMPLE: &str = "noether -e 'x*y - 1' --equations";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let normalization = ideal.noether_normalization()?;
        let coordinates = normalization.coordinates();
        let answer = Answer::new().with("dimension", coordinates.len()).with("coordinates", Value::list(coordinates));
        if !self.equations {
            return Ok(answer);
        }
        let equations = ideal.ring().names().iter().zip(normalization.integral_equations()?);
        let records = equations.map(|(name, f)| Value::record([("variable", name.into()), ("equation", f.into())]));
        Ok(answer.with("integral_equations", Value::list(records)))
    }
}
