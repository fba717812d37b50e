//! `degenerate`: the initial ideal for a weight, and the flat family that leads to it.

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::failure::Failure;
use crate::input::Input;

/// Compute the initial ideal for a weight, or a flat family that leads to it
#[derive(clap::Args)]
pub struct Degenerate {
    #[command(flatten)]
    input: Input,
    /// An integer weight for each variable
    #[arg(long, required = true, value_delimiter = ',', allow_hyphen_values = true, num_args = 1)]
    weights: Vec<i64>,
    /// Give the family, which is the ideal where this new variable is 1 and the initial ideal where it is 0
    #[arg(long, value_name = "NAME")]
    family: Option<String>,
}

impl Command for Degenerate {
    const EXAMPLE: &str = "degenerate -e 'y - x^2, z - x^3' --weights 1,1,1 --family t";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let (expected, found) = (ideal.ring().variable_count(), self.weights.len());
        if expected != found {
            return Err(Failure::refusal(format_args!(
                "expected {expected} weights, one for each variable, but found {found}"
            )));
        }
        let Some(name) = &self.family else {
            return Ok(Answer::basis(ideal.initial_ideal(&self.weights)?.groebner_basis()?));
        };
        let family = ideal.flat_degeneration(&self.weights, name)?;
        Ok(Answer::new().with("generators", Value::ideal(family.ring(), family.generators())))
    }
}
