//! `primary`: an irredundant primary decomposition.

use super::primes::{components, described};
use super::{Answer, Command, Result, Session};
use crate::input::Input;

/// Decompose the ideal into primary ideals
#[derive(clap::Args)]
pub struct Primary {
    #[command(flatten)]
    input: Input,
    /// Decompose only into one part for each dimension
    #[arg(long)]
    equidimensional: bool,
}

impl Command for Primary {
    const EXAMPLE: &str = "primary -e 'x^2, x*y'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        if self.equidimensional {
            return components(session, &ideal.equidimensional_parts()?, |part| described("basis", part));
        }
        components(session, &ideal.primary_decomposition()?, |component| {
            let (prime, primary) = (component.prime(), component.primary());
            let mut facts = described("prime", prime)?;
            let multiplicity = primary.degree()? / prime.degree()?;
            facts.splice(2..2, [("multiplicity", multiplicity.into()), ("embedded", component.is_embedded().into())]);
            facts.push(("primary", primary.groebner_basis()?.into()));
            Ok(facts)
        })
    }
}
