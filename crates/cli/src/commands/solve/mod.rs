//! `solve`: the solutions of a system, or their components if there are infinitely many.

mod components;
mod conditions;
mod flags;
mod formulas;
mod in_field;
mod infinite;
mod json;
mod numbers;
mod report;
mod table;
mod text;
mod wording;

use nullstelle::field::{Field, Kind};
use nullstelle::formats::Format;
use nullstelle::solve::{Error, SolutionSet, solve};

use self::conditions::Conditions;
pub use self::flags::Solve;
use self::infinite::Infinite;
use self::report::{Report, Sample};
use super::{Answer, Command, Result, Session};
use crate::answer::Value;

impl Command for Solve {
    const EXAMPLE: &str = "solve -e 'x^2 + y^2 = 3, y = x^2 - 1' --where 'x > 0'";

    fn run(&self, session: &Session) -> Result<Answer> {
        if let Some(language) = self.certificate {
            return language.no_solutions(&self.input, session);
        }
        let problem = session.problem_with_calls(&self.input)?;
        if numbers::applies(self, &problem)? {
            return numbers::answer(self, session, &problem);
        }
        let ideal = session.ideal_of(&problem)?;
        if self.in_field {
            return in_field::answer(&ideal, &problem.nonzero(), session.format());
        }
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
                let answer = if self.wants_real_points() {
                    answer.with("real_points", infinite::decimals(&report))
                } else {
                    answer
                };
                match format {
                    Format::Problem => answer.with_text(text::finite(self, &report)?),
                    Format::Latex => answer.with_latex(text::latex(self, &report)?),
                    _ => json::finite(self, &report)?.into_iter().fold(answer, |a, (k, v)| a.with(k, v)),
                }
            }
            SolutionSet::Infinite(set) => {
                Infinite::new(self, session, &problem, set, &conditions)?.add_to(answer, format)?
            }
        })
    }
}
