//! `implicitize`: the equations of a parametrized variety.

use nullstelle::geometry::{RationalMap, implicitize};

use super::{Answer, Command, Result, Session};
use crate::failure::Failure;
use crate::input::{Input, variables};

/// Compute the equations of a curve, surface or variety given by parameters
#[derive(clap::Args)]
pub struct Implicitize {
    #[command(flatten)]
    input: Input,
    /// The parameters
    #[arg(long, value_name = "VARS", required = true, value_delimiter = ',')]
    params: Vec<String>,
    /// Also give the parameters in terms of the coordinates, if they can be
    #[arg(long)]
    inverse: bool,
    /// Also give the equations of the smallest closed set that holds all points never reached
    #[arg(long)]
    missed: bool,
}

impl Command for Implicitize {
    const EXAMPLE: &str = "implicitize -e 'x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2)' --params t --inverse --missed";

    fn run(&self, session: &Session) -> Result<Answer> {
        let problem = session.problem(&self.input)?;
        let parameters = variables(problem.ring(), &self.params, "--params")?;
        let (equations, nonzero) = (session.equations_of(&problem)?, problem.nonzero());
        let mut answer = Answer::basis(implicitize(&equations, &nonzero, &parameters)?.ideal().groebner_basis()?);
        if !self.inverse && !self.missed {
            return Ok(answer);
        }
        let map = RationalMap::from_equations(&equations, &nonzero, &parameters)?.ok_or_else(|| {
            Failure::refusal("--inverse and --missed need one entry `x = …` in the parameters for each coordinate x")
        })?;
        if self.inverse {
            answer = answer.with("inverse", map.inverse()?.map(|inverse| inverse.formulas()));
        }
        if self.missed {
            answer = answer.with("missed", map.missed()?.vanishing_ideal()?.groebner_basis()?.to_vec());
        }
        Ok(answer)
    }
}
