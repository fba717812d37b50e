//! The values of the parameters at which a system has a solution.
//!
//! By Chevalley's theorem they are a constructible set S. Let C₁ be its closure, C₂ that of C₁ ∖ S, C₃ that of C₂ ∩ S,
//! and so on. The dimensions fall, and S is the disjoint union of C₁ ∖ C₂, C₃ ∖ C₄, …, which depends on S alone.

use super::conditions::describe;
use super::family::Family;
use super::loci::Locus;
use super::region::Region;
use super::sets::Constructible;
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial, complement};
use nullstelle_field::AnyField;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

/// The system whose parameters are the variables that are not `hidden`.
pub(super) fn family(ideal: &AnyIdeal, nonzero: Vec<AnyPolynomial>, hidden: &[usize]) -> Result<Family, Error> {
    let names = ideal.ring().names();
    if let Some(index) = hidden.iter().find(|&&index| index >= names.len()) {
        return Err(nullstelle_poly::Error::UnknownVariable(format!("number {index}")).into());
    }
    let kept = complement(names.len(), hidden);
    let variables: Vec<_> = complement(names.len(), &kept).into_iter().map(|index| names[index].clone()).collect();
    let parameters = Ring::new(ideal.ring().field().clone(), kept.iter().map(|&index| &names[index]), Grevlex)?;
    Family::new(&variables, &Grevlex.into(), ideal.hand_down(AnyIdeal::zero(&parameters)), ideal.generators(), &nonzero)
}

pub(super) fn image(mut family: Family) -> Result<Constructible<AnyField>, Error> {
    let mut pieces = Vec::new();
    let mut closure = reached(&[Locus::SPACE], &mut family)?;
    while !closure.is_empty() {
        let region = Region { holes: unreached(&closure, &mut family)?, closure };
        pieces.push(describe(&region, &family.loci)?);
        closure = reached(&region.holes, &mut family)?;
    }
    Ok(Constructible::new(family.layout().parameters(), pieces))
}

/// The vanishing ideal of C₂.
pub(super) fn missed(mut family: Family) -> Result<AnyIdeal, Error> {
    let closure = reached(&[Locus::SPACE], &mut family)?;
    let holes = unreached(&closure, &mut family)?;
    family.loci.vanishing_ideal(&holes)
}

/// The closure of the points of a union that have a solution.
fn reached(union: &[Locus], family: &mut Family) -> Result<Vec<Locus>, Error> {
    family.failures(union, Vec::new(), |family, locus| {
        family.fibre(locus)?.is_empty().then(|| family.exceptions(locus)).transpose()
    })
}

/// The closure of the points of a union that have none.
fn unreached(union: &[Locus], family: &mut Family) -> Result<Vec<Locus>, Error> {
    family.failures(union, Vec::new(), |family, locus| {
        (!family.fibre(locus)?.is_empty()).then(|| escapes(locus, family)).transpose()
    })
}

/// Smaller loci outside which a locus with solutions in general has some everywhere.
///
/// Where a power of each variable leads an element whose leading coefficient is not zero, the projection is finite, and
/// so closed. That spares the loci on which solutions only come together, such as the double curve of a surface.
fn escapes(locus: Locus, family: &mut Family) -> Result<Vec<Locus>, Error> {
    let fibre = family.fibre(locus)?;
    let systems: Vec<_> = (0..family.layout().outer_count()).map(|variable| fibre.leading_powers(variable)).collect();
    if systems.iter().any(Vec::is_empty) { family.exceptions(locus) } else { family.zeros_of_any(locus, systems) }
}
