//! `solve`: the solutions of a system, or its dimension and samples if there are infinitely many.

mod conditions;
mod flags;
mod json;
mod report;
mod table;
mod text;

use nullstelle::field::{AnyField, Field, Kind};
use nullstelle::formats::Format;
use nullstelle::solve::{Error, InfiniteSet, SolutionSet, solve};

use self::conditions::Conditions;
pub use self::flags::Solve;
use self::report::{Report, Sample};
use super::{Answer, Command, Result, Session};
use crate::answer::Value;

impl Command for Solve {
    const EXAMPLE: &str = "solve -e 'x^2 + y^2 = 3, y = x^2 - 1' --where 'x > 0'";

    fn run(&self, session: &Session) -> Result<Answer> {
        if let Some(language) = self.certificate {
            return language.no_solutions(&self.input, session);
        }
        let ideal = session.ideal(&self.input)?;
        let field = ideal.ring().field();
        if field.kind() != Kind::Rationals && (self.only_real() || self.representation) {
            return Err(Error::NotRational(field.to_string()).into());
        }
        let conditions = Conditions::parse(&self.conditions, ideal.ring())?;
        let (format, solutions) = (session.format(), solve(&ideal)?);
        let answer = Answer::new()
            .with("vars", Value::list(ideal.ring().names()))
            .with("dimension", solutions.dimension().map_or(-1, |d| d as i64));
        Ok(match solutions {
            SolutionSet::Finite(set) => {
                let report = Report::new(self, set, &conditions)?;
                match format {
                    Format::Problem => answer.with_text(text::finite(self, &report)?),
                    Format::Latex => answer.with_latex(text::latex(self, &report)?),
                    _ => json::finite(self, &report)?.into_iter().fold(answer, |a, (k, v)| a.with(k, v)),
                }
            }
            SolutionSet::Infinite(set) => {
                let samples = self.sample(&set, &conditions)?;
                match format {
                    Format::Problem => answer.with_text(text::infinite(self, &set, &samples)?),
                    _ => json::infinite(self, &set, &samples)?.into_iter().fold(answer, |a, (k, v)| a.with(k, v)),
                }
            }
        })
    }
}

impl Solve {
    /// The first slices that have a solution of the kind asked for.
    fn sample(&self, set: &InfiniteSet<AnyField>, conditions: &Conditions) -> Result<Vec<Sample>> {
        let (mut samples, mut slices) = (Vec::new(), set.slices());
        while samples.len() < self.samples
            && let Some(slice) = slices.next().transpose()?
        {
            let report = Report::new(self, slice.solutions, conditions)?;
            if !self.only_real() || !report.real.is_empty() {
                samples.push(Sample { values: slice.values, report });
            }
        }
        Ok(samples)
    }
}
