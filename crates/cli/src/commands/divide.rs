//! `divide`: the textbook's division by a list, and with `--steps` each subtraction.

use nullstelle::field::{AnyElement, AnyField};
use nullstelle::monomial::Monomial;
use nullstelle::poly::Divisors;

use super::{Answer, Command, Result, Session};
use crate::Polynomial;
use crate::input::{Input, PolyFlag};
use crate::steps::Blackboard;

/// Divide a polynomial by the entries, always by the first that fits
#[derive(clap::Args)]
pub struct Divide {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    poly: PolyFlag,
    /// Show each subtraction
    #[arg(long)]
    steps: bool,
}

impl Command for Divide {
    const EXAMPLE: &str = "divide -e 'x*y - 1, y^2 - 1' --poly 'x^2*y + x*y^2 + y^2' --steps";

    fn run(&self, session: &Session) -> Result<Answer> {
        let (entries, f) = session.entries_and_poly(&self.input, &self.poly)?;
        let divisors = Divisors::new(f.ring(), entries)?;
        let division = divisors.divide(&f, session.control())?;
        let answer = Answer::new().with("quotients", division.quotients).with("remainder", division.remainder);
        Ok(if self.steps { steps(&f, &divisors, session)?.move_into(answer) } else { answer })
    }
}

fn steps(f: &Polynomial, divisors: &Divisors<AnyField>, session: &Session) -> Result<Blackboard> {
    let mut board = Blackboard::new(session.format())?;
    let mut subtractions = Vec::new();
    let note =
        |index, shift: &[u32], factor: &AnyElement| subtractions.push((index, Monomial::from(shift), factor.clone()));
    divisors.normal_form_observed(f, note, session.control())?;

    for (index, divisor) in divisors.polynomials().iter().enumerate() {
        board.equation(&board.name('g', index), &board.polynomial(divisor));
    }
    let (mut rest, mut name) = (f.clone(), "f".to_owned());
    board.equation(&name, &board.polynomial(f));
    for (step, (index, shift, factor)) in subtractions.into_iter().enumerate() {
        rest = rest.checked_sub(&divisors.polynomials()[index].mul_term(&factor, &shift)?)?;
        let term = f.ring().monomial(&shift)?.scale(&factor);
        let difference = format!("{name} - ({}){}{}", board.polynomial(&term), board.times(), board.name('g', index));
        name = board.name('f', step);
        board.equation(&name, &format!("{difference} = {}", board.polynomial(&rest)));
        board.record([("divisor", (index + 1).into()), ("term", term.into()), ("rest", (&rest).into())]);
    }
    Ok(board)
}
