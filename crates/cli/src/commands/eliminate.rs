//! `eliminate`: the ideal of a projection.

use super::{Answer, Command, Result, Session};
use crate::input::{Input, variables};

/// Compute the consequences that are free of some variables
#[derive(clap::Args)]
pub struct Eliminate {
    #[command(flatten)]
    input: Input,
    /// The variables to eliminate
    #[arg(long, value_name = "VARS", required = true, value_delimiter = ',')]
    drop: Vec<String>,
}

impl Command for Eliminate {
    const EXAMPLE: &str = "eliminate -e 'x^2 + a*x + b, 2*x + a' --drop x";

    fn run(&self, session: &Session) -> Result<Answer> {
        let problem = session.problem(&self.input)?;
        let dropped = variables(problem.ring(), &self.drop, "--drop")?;
        let projection = session.equations_of(&problem)?.eliminate_where(&problem.nonzero(), &dropped)?;
        Ok(Answer::basis(projection.groebner_basis()?))
    }
}
