//! `split`: the factorizing Gröbner algorithm.

use super::primes::{components, described};
use super::{Answer, Command, Result, Session};
use crate::Ideal;
use crate::input::Input;

/// Split a system into bases of irreducible polynomials, by the factorizing Gröbner algorithm
#[derive(clap::Args)]
pub struct Split {
    #[command(flatten)]
    input: Input,
}

impl Command for Split {
    const EXAMPLE: &str = "split -e 'x^2 - y, y^2 - x, x != 0' --order lex";

    fn run(&self, session: &Session) -> Result<Answer> {
        // Inequations and denominators are side conditions here, which is cheaper than saturating by them.
        let problem = session.problem(&self.input)?;
        let ideal = Ideal::new(problem.ring(), problem.equations())?.with_control(session.control().clone());
        components(session, &ideal.factorized_bases(&problem.nonzero())?, |part| described("basis", part))
    }
}
