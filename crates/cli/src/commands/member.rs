//! `member`: membership in an ideal or its radical, with witnesses.

use super::{Answer, Command, Result, Session};
use crate::certificate::{Language, missing};
use crate::failure::Failure;
use crate::input::{Input, PolyFlag};

/// Decide whether a polynomial lies in the ideal
#[derive(clap::Args)]
pub struct Member {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    poly: PolyFlag,
    /// Ask whether some power does, so that the polynomial vanishes on all solutions
    #[arg(long)]
    radical: bool,
    /// Find the least such power; implies --radical
    #[arg(long)]
    power: bool,
    /// Write the polynomial, or its least power, in terms of the generators
    #[arg(long)]
    cofactors: bool,
    /// Print a proof from the entries as written, for another program to check
    #[arg(long, value_name = "LANGUAGE")]
    certificate: Option<Language>,
}

impl Command for Member {
    const EXAMPLE: &str = "member -e 'x*y - z, x^3 - y^2' --poly 'y^5 - z^3' --cofactors";

    fn run(&self, session: &Session) -> Result<Answer> {
        if let Some(language) = self.certificate {
            return self.certified(language, session);
        }
        let (ideal, mut f) = session.ideal_and_poly(&self.input, &self.poly)?;
        let mut answer = Answer::new();
        if self.power || self.radical && self.cofactors {
            let Some(power) = ideal.least_power(&f)? else {
                return Ok(answer.with("member", false));
            };
            if self.cofactors {
                let exponent = u32::try_from(&power)
                    .map_err(|_| Failure::limit(format_args!("the power {power} is too high to expand")))?;
                f = f.pow_with(exponent, session.control())?;
            }
            answer = answer.with("member", true).with("power", power);
        } else if self.radical {
            answer = answer.with("member", ideal.radical_contains(&f)?);
        } else {
            answer = answer.with("member", ideal.contains(&f)?);
        }
        Ok(match self.cofactors.then(|| ideal.cofactors(&f)).transpose()?.flatten() {
            Some(cofactors) => answer.with("cofactors", cofactors).with("generators", ideal.generators().to_vec()),
            None => answer,
        })
    }
}

impl Member {
    fn certified(&self, language: Language, session: &Session) -> Result<Answer> {
        Language::check(session)?;
        let (problem, f) = session.problem_and_poly(&self.input, &self.poly)?;
        let equations = session.equations_of(&problem)?;
        let nonzero = problem.nonzero_as_written();
        let certificate = if self.radical || self.power {
            equations.radical_certificate(&f, &nonzero)?.ok_or_else(|| missing("no power is a member"))?
        } else {
            let reason = "the polynomial is not a member; --radical asks for a power of it";
            equations.certificate(&f, &nonzero)?.ok_or_else(|| missing(reason))?
        };
        language.attach(Answer::new().with("member", true), &certificate, session)
    }
}
