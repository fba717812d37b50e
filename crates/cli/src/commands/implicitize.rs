//! `implicitize`: the equations of a parametrized variety.

use nullstelle::control::Control;
use nullstelle::field::AnyField;
use nullstelle::formats::Format;
use nullstelle::geometry::{Constructible, RationalMap, implicitize};

use super::{Answer, Command, Result, Session};
use crate::Polynomial;
use crate::answer::{Value, words};
use crate::conditions::{Notation, facts};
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
    /// Also say exactly which points are reached, by equations and inequations
    #[arg(long)]
    image: bool,
}

impl Command for Implicitize {
    const EXAMPLE: &str = "implicitize -e 'x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2)' --params t --inverse --missed";

    fn run(&self, session: &Session) -> Result<Answer> {
        let problem = session.problem(&self.input)?;
        let parameters = variables(problem.ring(), &self.params, "--params")?;
        let equations = session.equations_of(&problem)?;
        let nonzero = problem.nonzero();
        let mut answer = Answer::basis(implicitize(&equations, &nonzero, &parameters)?.ideal().groebner_basis()?);
        if self.inverse {
            let map = RationalMap::from_equations(&equations, &nonzero, &parameters)?.ok_or_else(|| {
                Failure::refusal("--inverse needs one entry `x = …` in the parameters for each coordinate x")
            })?;
            answer = answer.with("inverse", map.inverse()?.map(|inverse| inverse.formulas()));
        }
        if self.missed {
            let missed = equations.missed_by_projection(&nonzero, &parameters)?;
            answer = with_missed(answer, missed.groebner_basis()?, session.format());
        }
        if self.image {
            let image = equations.projection(&nonzero, &parameters)?;
            answer = answer.with("image", pieces(&image, session.format(), session.control())?);
        }
        Ok(answer)
    }
}

fn with_missed(answer: Answer, closure: &[Polynomial], format: Format) -> Answer {
    match format {
        Format::Json => answer.with("missed", closure.to_vec()),
        _ if closure.iter().any(Polynomial::is_one) => answer.with("missed", "no point"),
        _ => answer.with("closure_of_the_missed_points", closure.to_vec()),
    }
}

fn pieces(image: &Constructible<AnyField>, format: Format, control: &Control) -> Result<Value> {
    let pieces = image.pieces().iter();
    if format == Format::Json {
        return Ok(Value::list(
            pieces.map(|piece| facts(piece, control).map(Value::Record)).collect::<Result<Vec<_>>>()?,
        ));
    }
    let notation = if format == Format::Latex { Notation::LATEX } else { Notation::TEXT };
    let pieces = pieces.map(|piece| Ok(notation.conditions(piece, control)?.join(", "))).collect::<Result<Vec<_>>>()?;
    Ok(match &pieces[..] {
        [] => "no point".into(),
        [only] if only.is_empty() => "every point".into(),
        _ if format == Format::Latex => Value::Formula(pieces.join(&format!(";\\ {}\\ ", words("or")))),
        _ => pieces.join("; or ").into(),
    })
}
