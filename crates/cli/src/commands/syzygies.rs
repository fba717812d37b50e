//! `syzygies`: the relations among the generators.

use super::{Answer, Command, Result, Session};
use crate::input::Input;

/// Compute generators of the relations h1*f1 + … + hm*fm = 0 among the generators
#[derive(clap::Args)]
pub struct Syzygies {
    #[command(flatten)]
    input: Input,
}

impl Command for Syzygies {
    const EXAMPLE: &str = "syzygies -e 'x*z - y^2, w*z - x*y, w*y - x^2'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        Ok(Answer::new().with("generators", ideal.generators().to_vec()).with("syzygies", ideal.syzygies()?))
    }
}
