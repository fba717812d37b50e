//! `prove`: whether hypotheses imply a conclusion.

use nullstelle::formats::{Format, Problem};
use nullstelle::geometry::Statement;

use super::{Answer, Command, Result, Session};
use crate::Polynomial;
use crate::answer::Value;
use crate::certificate::{Language, missing};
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
    /// Print the proof, with the conditions as hypotheses, for another program to check
    #[arg(long, value_name = "LANGUAGE")]
    certificate: Option<Language>,
}

impl Command for Prove {
    const EXAMPLE: &str = "prove -e 'a*x = a*b' --poly 'x = b' --generic";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (problem, conclusion) = session.problem_and_poly(&self.input, &self.poly)?;
        let free = self.free.as_ref().map(|names| variables(problem.ring(), names, "--free")).transpose()?;
        if let Some(language) = self.certificate {
            return self.certified(language, &problem, conclusion, free, session);
        }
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

impl Prove {
    fn certified(
        &self,
        language: Language,
        problem: &Problem,
        conclusion: Polynomial,
        free: Option<Vec<usize>>,
        session: &Session,
    ) -> Result<Answer> {
        Language::check(session)?;
        // The certificate is the proof, so what leads to it may be guessed.
        let control = session.control();
        let control = if control.certifies() { control.clone() } else { control.guessing() };
        let hypotheses = session.equations_of(problem)?.with_control(control.clone());
        let statement = Statement::new(hypotheses, conclusion)?.assuming(problem.nonzero_as_written())?;
        if let Some(certificate) = statement.certificate()? {
            return language.attach(Answer::new().with("holds", true), &certificate, session);
        }
        let free = match free {
            Some(free) => free,
            None if self.generic => statement.free_variables()?,
            None => return Err(missing("the conclusion does not follow; --generic looks for conditions")),
        };
        let found = statement.generic_certificate(&free)?;
        let certificate = found.ok_or_else(|| missing("the conclusion does not follow, even generically"))?;
        // That it fails without the conditions is no part of the certificate.
        if session.format() == Format::Json && !control.is_proved() {
            session.control().record_chance();
        }
        let answer = Answer::new().with("holds", false).with("holds_generically", true);
        language.attach(answer, &certificate, session)
    }
}
