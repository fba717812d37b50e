//! `gcd`: the greatest common divisor or the least common multiple of the entries.

use nullstelle::factor::{gcd, lcm};

use super::{Answer, Command, Result, Session};
use crate::input::Input;

/// Find the greatest common divisor of the entries
#[derive(clap::Args)]
pub struct Gcd {
    #[command(flatten)]
    input: Input,
    /// Find their least common multiple instead
    #[arg(long)]
    lcm: bool,
}

impl Command for Gcd {
    const EXAMPLE: &str = "gcd -e 'x^2 - y^2, x^3 + y^3'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ((ring, entries), control) = (session.entries(&self.input)?, session.control());
        let mut entries = entries.iter();
        Ok(if self.lcm {
            Answer::new().with("lcm", entries.try_fold(ring.one(), |a, b| lcm(&a, b, control))?)
        } else {
            Answer::new().with("gcd", entries.try_fold(ring.zero(), |a, b| gcd(&a, b, control))?)
        })
    }
}
