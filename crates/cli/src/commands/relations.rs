//! `relations`: the algebraic dependencies among the entries.

use nullstelle::field::AnyField;
use nullstelle::formats::Source;
use nullstelle::ideal::Subalgebra;
use nullstelle::poly::parse::Entry;

use super::{Answer, Command, Result, Session};
use crate::Polynomial;
use crate::failure::Failure;
use crate::input::Input;

/// Find the polynomials in y1, y2, … that vanish on the entries
#[derive(clap::Args)]
pub struct Relations {
    #[command(flatten)]
    generators: Generators,
}

// The generators of a subalgebra.
#[derive(clap::Args)]
pub struct Generators {
    #[command(flatten)]
    input: Input,
    /// Take the entries as residue classes modulo these equations
    #[arg(long, value_name = "ENTRIES", allow_hyphen_values = true)]
    modulo: Option<String>,
}

impl Command for Relations {
    const EXAMPLE: &str = "relations -e 's^2, s*t, t^2'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (algebra, []) = self.generators.read(session, [])?;
        let relations = algebra.relations()?;
        Ok(Answer::basis(relations.groebner_basis()?).with("transcendence_degree", relations.dimension()?))
    }
}

impl Generators {
    /// The subalgebra, and further expressions in its ring.
    pub fn read<const E: usize>(
        &self,
        session: &Session,
        expressions: [&Source; E],
    ) -> Result<(Subalgebra<AnyField>, [Entry<AnyField>; E])> {
        let source = self.input.source()?;
        let (problem, modulus, entries) = match &self.modulo {
            Some(text) => {
                let ([problem, modulus], entries) =
                    session.read([&source, &Source::new("--modulo", text.as_str())], expressions)?;
                (problem, Some(session.ideal_of(&modulus)?), entries)
            }
            None => session.read([&source], expressions).map(|([problem], entries)| (problem, None, entries))?,
        };
        let fractions = problem.entries().iter().map(fraction).collect::<Result<Vec<_>>>()?;
        let algebra = Subalgebra::of_fractions(problem.ring(), fractions)?.with_control(session.control().clone());
        Ok((if let Some(modulus) = modulus { algebra.modulo(&modulus)? } else { algebra }, entries))
    }
}

/// An entry's numerator and denominator.
pub fn fraction(entry: &Entry<AnyField>) -> Result<(Polynomial, Polynomial)> {
    if entry.is_inequation() {
        return Err(Failure::refusal("this command takes polynomials and fractions, but no `!=`"));
    }
    Ok((entry.numerator().clone(), entry.denominator().clone()))
}
