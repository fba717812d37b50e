//! `singular-locus`: where a variety is not smooth.

use nullstelle::geometry::Variety;

use super::{Answer, Command, Result, Session};
use crate::input::Input;

/// Compute the vanishing ideal of the points where the set of solutions is not smooth
#[derive(clap::Args)]
pub struct SingularLocus {
    #[command(flatten)]
    input: Input,
}

impl Command for SingularLocus {
    const EXAMPLE: &str = "singular-locus -e 'x^2 = y^2*z'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let locus = Variety::new(session.ideal(&self.input)?).singular_locus()?;
        Ok(Answer::basis(locus.vanishing_ideal()?.groebner_basis()?))
    }
}
