//! `primes`: the irreducible components.

use super::{Answer, Command, Result, Session};
use crate::Ideal;
use crate::answer::Value;
use crate::input::Input;

/// Find the minimal primes: the irreducible components of the solutions
#[derive(clap::Args)]
pub struct Primes {
    #[command(flatten)]
    input: Input,
    /// List all associated primes, the embedded ones too
    #[arg(long)]
    associated: bool,
}

impl Command for Primes {
    const EXAMPLE: &str = "primes -e 'x*z - y^2, x^3 - y*z'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let primes = if self.associated { ideal.associated_primes()? } else { ideal.minimal_primes()? };
        components(session, &primes, |prime| described("prime", prime))
    }
}

/// The answer that lists a record for each component. Their bases may need a change of order, so they share the threads.
pub fn components<T: Sync>(
    session: &Session,
    items: &[T],
    facts: impl Fn(&T) -> Result<Vec<(&'static str, Value)>> + Sync,
) -> Result<Answer> {
    let records = session.control().map(items, |item| facts(item).map(Value::Record));
    let answer = Answer::new().with("components", records.into_iter().collect::<Result<Vec<_>>>()?);
    Ok(if items.is_empty() { answer.with_text("no components".to_owned()) } else { answer })
}

/// An ideal's dimension and degree, and its basis under `key`.
pub fn described(key: &'static str, ideal: &Ideal) -> Result<Vec<(&'static str, Value)>> {
    Ok(vec![
        ("dimension", ideal.dimension()?.into()),
        ("degree", ideal.degree()?.into()),
        (key, ideal.groebner_basis()?.into()),
    ])
}
