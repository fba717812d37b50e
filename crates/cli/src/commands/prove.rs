//! `prove`: whether hypotheses imply a conclusion.

use nullstelle::geometry::Statement;

use super::{Answer, Command, Result, Session};
use crate::answer::Value;
use crate::input::{Input, PolyFlag, variables};

/// Decide whether the equations and inequations imply that a polynomial is zero
#[derive(clap::Args)]
pub struct Prove {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    poly: PolyFlag,
    /// If they do not, look for non-degeneracy conditions under which they do
    #[arg(long)]
    generic: bool,
    /// The variables that the conditions may use, instead of the first independent ones; implies --generic
    #[arg(long, value_name = "VARS", value_delimiter = ',')]
    free: Option<Vec<String>>,
}

impl Command for Prove {
    const EXAMPLE: &str = "prove -e 'a*x = a*b' --poly 'x = b' --generic";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (problem, conclusion) = session.problem_and_poly(&self.input, &self.poly)?;
        let free = self.free.as_ref().map(|names| variables(problem.ring(), names, "--free")).transpose()?;
        let statement = Statement::new(session.equations_of(&problem)?, conclusion)?.assuming(problem.nonzero())?;
        if statement.holds()? {
            let answer = Answer::new().with("holds", true);
            return Ok(if statement.is_vacuous()? { answer.with("hypotheses_contradict", true) } else { answer });
        }
        let answer = Answer::new().with("holds", false);
        let free = match free {
            Some(free) => free,
            None if self.generic => statement.free_variables()?,
            None => return Ok(answer),
        };
        let conditions = statement.conditions(&free)?;
        let answer = answer
            .with("free", Value::list(free.iter().map(|&variable| &problem.ring().names()[variable])))
            .with("holds_generically", conditions.is_some());
        Ok(match conditions {
            Some(conditions) => answer.with("if_nonzero", conditions),
            None => answer,
        })
    }
}
