//! `--certificate`: an answer replaced by its proof, for another program to check.

use nullstelle::formats::{Format, certificate_json, certificate_lean};
use nullstelle::ideal::Certificate;

use crate::answer::{Answer, Value};
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::session::Session;

/// The language of a certificate.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Language {
    /// An example for Lean 4 with Mathlib
    Lean,
    /// The identity, with the generators that it uses
    Json,
}

impl Language {
    /// Refuses, before any work, a format that has no place for a certificate.
    pub fn check(session: &Session) -> Result<()> {
        match session.format() {
            Format::Problem | Format::Json => Ok(()),
            _ => Err(Failure::refusal("--certificate has its own format; leave out --format, or use text or json")),
        }
    }

    /// As text the answer is the certificate alone. In JSON it is one more key.
    pub fn attach(self, answer: Answer, certificate: &Certificate, session: &Session) -> Result<Answer> {
        let (text, value): (_, fn(String) -> Value) = match self {
            Self::Lean => (certificate_lean(certificate, session.control())?, Value::Text),
            Self::Json => (certificate_json(certificate, session.control())?, Value::Json),
        };
        Ok(answer.with("certificate", value(text.clone())).with_text(text))
    }

    /// The proof that a system has no solutions.
    pub fn no_solutions(self, input: &Input, session: &Session) -> Result<Answer> {
        Self::check(session)?;
        let problem = session.problem(input)?;
        let ring = problem.ring();
        let found = session.equations_of(&problem)?.certificate(&ring.one(), &problem.nonzero_as_written())?;
        let certificate = found.ok_or_else(|| {
            missing("the system has solutions over the algebraic closure, and only their absence can be certified")
        })?;
        self.attach(Answer::new().with("vars", Value::list(ring.names())).with("dimension", -1), &certificate, session)
    }
}

/// A file that is to hold a proof must not get a "no" instead, so that is an error.
pub fn missing(reason: &str) -> Failure {
    Failure::refusal(format_args!("there is no certificate: {reason}"))
}
