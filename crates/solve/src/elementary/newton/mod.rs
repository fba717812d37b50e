//! Simple solutions for the principal values of n real roots, without the 2ⁿ − 1 other choices of their signs.
//!
//! Modulo a prime at which all radicands are squares, the system has as many solutions as over ℂ. Rounding the roots
//! gives a system over ℚ with solutions nearby, and Newton's iteration proves each to lie near a true one. If these
//! are as many as counted, they are all, and simple. Every exact question is then a count too: once no more
//! enclosures allow a property than there are solutions that have it, those are the ones.

mod iteration;
mod linear;
mod points;
mod reduction;
mod square;

use std::sync::Arc;

use nullstelle_field::{AnyField, Field, Rational};
use nullstelle_ideal::Ideal;
use num_bigint::BigInt;
use num_traits::Signed;

use self::iteration::{Enclosure, Equations};
use self::reduction::{Reduction, specialize};
use self::square::{with_inverses, with_slack};
use super::lifted::Lifted;
use crate::numeric::Disc;
use crate::points::AlgebraicPoint;
use crate::{Error, SolutionSet, solve};

/// The bits to which the roots are rounded, attempt by attempt. More are slower, but reach closer solutions.
const ROUNDINGS: [i64; 3] = [48, 192, 768];

/// The solutions, in the variables of `lifted` other than its real roots. `None` unless they are finitely many and
/// simple, and this is the shorter way to them.
pub(super) fn simple_solutions(lifted: &Lifted) -> Result<Option<Vec<Arc<dyn AlgebraicPoint>>>, Error> {
    let radicands: Vec<BigInt> = lifted.radicands.iter().filter(|k| k.is_positive()).cloned().collect();
    let shown = lifted.equations.ring().variable_count() - radicands.len();
    let mut system = with_inverses(lifted, shown)?;
    let Some(mut reduction) = Reduction::new(&system, &radicands)? else { return Ok(None) };
    let Some(mut count) = reduction.count()? else { return Ok(None) };
    if count == 0 {
        return Ok(Some(Vec::new()));
    }
    let unknowns = system.ring().variable_count() - radicands.len();
    let slack = unknowns..system.generators().len();
    let of_all_conjugates = count.saturating_mul(2_usize.saturating_pow(radicands.len() as u32));
    if !slack.is_empty() {
        system = with_slack(&system, slack.clone())?;
        let Some(wider) = Reduction::new(&system, &radicands)? else { return Ok(None) };
        let Some(more) = wider.count()?.filter(|&more| more <= of_all_conjugates / 4) else { return Ok(None) };
        reduction = wider;
        count = more;
    }
    let equations = Equations::new(&system, &radicands)?;
    for bits in ROUNDINGS {
        let mut found: Vec<Enclosure> = Vec::new();
        for start in rounded_solutions(&system, &radicands, bits)? {
            let enclosure = equations.enclose(start, bits)?;
            found.extend(enclosure.filter(|new| !found.iter().any(|known| known.meets(new))));
        }
        if found.len() == count {
            return points::settle(equations, reduction, found, shown, slack).map(Some);
        }
        if bits == ROUNDINGS[0] && !reduction.are_simple()? {
            break;
        }
    }
    Ok(None)
}

fn rounded_solutions(system: &Ideal<AnyField>, radicands: &[BigInt], bits: i64) -> Result<Vec<Vec<Disc>>, Error> {
    let field = system.ring().field();
    let round = |k| field.rational(&Rational::from(Disc::square_root(k, bits).re())).expect("the field is ℚ");
    let rounded = specialize(system, field, radicands.iter().map(round).collect())?.expect("ℚ has every fraction");
    let SolutionSet::Finite(set) = solve(&rounded)? else { return Ok(Vec::new()) };
    let found = set.complex_solutions(bits as u32 / 3)?;
    let real = found.real.iter().map(|point| point.bounds().iter().map(|side| Disc::real(side.midpoint())).collect());
    Ok(real.chain(found.nonreal.iter().map(|point| point.discs().iter().map(Disc::centre).collect())).collect())
}
