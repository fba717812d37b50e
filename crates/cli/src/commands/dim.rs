//! `dim`: dimension, degree and independent sets.

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::Input;

/// Compute the dimension, the degree and the largest independent sets of variables
#[derive(clap::Args)]
pub struct Dim {
    #[command(flatten)]
    input: Input,
    /// List at most so many independent sets
    #[arg(long, value_name = "N", default_value_t = 1000)]
    sets: usize,
}

impl Command for Dim {
    const EXAMPLE: &str = "dim -e 'y - x^2, z - x^3'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let (dimension, found) = (ideal.dimension()?, ideal.independent_sets(self.sets)?);
        let names = |set: &Vec<usize>| Value::list(set.iter().map(|&variable| &ideal.ring().names()[variable]));
        let answer = Answer::new()
            .with("dimension", dimension.map_or(Value::from(-1), Value::from))
            .with("degree", ideal.degree()?)
            .with("independent_sets", Value::list(found.sets.iter().map(names)));
        Ok(if found.complete { answer } else { answer.with("independent_sets_cut_at", self.sets) })
    }
}
