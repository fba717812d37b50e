//! `minpoly`: the minimal polynomial of a residue class.

use nullstelle::field::Field;
use nullstelle::formats::Format;
use nullstelle::monomial::Lex;

use super::{Answer, Command, Result, Session};
use crate::Ring;
use crate::answer::Value;
use crate::input::{Input, PolyFlag};

/// Compute the minimal polynomial of a polynomial modulo the ideal, given finitely many solutions
#[derive(clap::Args)]
pub struct Minpoly {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    poly: PolyFlag,
}

impl Command for Minpoly {
    const EXAMPLE: &str = "minpoly -e 'x^2 - 2, y^2 - 3' --poly 'x + y'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (ideal, f) = session.ideal_and_poly(&self.input, &self.poly)?;
        let (ring, minimal) = (ideal.ring(), ideal.minimal_polynomial(&f)?);
        let value = if session.format() == Format::Json {
            Value::list(minimal.coefficients().iter().map(|c| ring.field().format(c)))
        } else {
            // The minimal polynomial of a variable is written in that variable.
            let own = f.to_string();
            let name = if ring.index_of(&own).is_some() { own } else { unused_name(ring) };
            minimal.to_polynomial(&Ring::new(ring.field().clone(), [name], Lex)?, 0)?.into()
        };
        Ok(Answer::new().with("minimal_polynomial", value))
    }
}

fn unused_name(ring: &Ring) -> String {
    let taken = ring.index_of("t").is_some() || ring.field().generators().iter().any(|(name, _)| name == "t");
    if taken { ring.fresh_names("t", 1).remove(0) } else { "t".to_owned() }
}
