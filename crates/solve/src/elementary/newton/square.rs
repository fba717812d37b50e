//! As many equations as unknowns, and no inequations, as Newton's iteration needs them.

use std::ops::Range;

use nullstelle_field::{AnyField, Field};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};
use num_traits::Signed;

use crate::Error;
use crate::elementary::lifted::Lifted;

/// Larger weights of slack variables make longer numbers, and smaller ones fail more often to be general.
const LARGEST_WEIGHT: i64 = 1000;

/// The equations in the first `shown` variables, an inverse for each polynomial that is nonzero, and the real roots.
pub(super) fn with_inverses(lifted: &Lifted, shown: usize) -> Result<Ideal<AnyField>, Error> {
    let imaginary = lifted.root_equations().take(lifted.radicands.iter().filter(|k| k.is_negative()).count());
    let inverted = lifted.equations.adjoin(imaginary)?.with_inverses(&lifted.nonzero)?;
    let mut names = inverted.ring().names().to_vec();
    names[..lifted.nonzero.len() + shown].rotate_left(lifted.nonzero.len());
    Ok(inverted.to_ring(&Ring::new(AnyField::rationals(), names, Grevlex)?)?)
}

/// Adds to each equation a random combination of new variables, which take the positions `slack`. The old solutions are
/// the new ones at which those vanish, and are simple if they were.
pub(super) fn with_slack(system: &Ideal<AnyField>, slack: Range<usize>) -> Result<Ideal<AnyField>, Error> {
    let (before, after) = system.ring().names().split_at(slack.start);
    let names = [before, &system.ring().fresh_names("e", slack.len()), after].concat();
    let ring = Ring::new(AnyField::rationals(), names, Grevlex)?;
    let mut rng = system.control().rng(&("slack", system.generators()));
    let loosen = |f: &Polynomial<AnyField>| {
        let term = |variable| ring.variable(variable).scale(&ring.field().integer(rng.between(1, LARGEST_WEIGHT)));
        Ok(f.to_ring(&ring)? + ring.sum(slack.clone().map(term))?)
    };
    let equations = system.generators().iter().map(loosen).collect::<Result<Vec<_>, Error>>()?;
    Ok(Ideal::new(&ring, equations)?.with_control(system.control().clone()))
}
