//! Disjoint cases, each with one basis.
//!
//! The values without a case form a closed set, at first the whole space. A step takes one component and its generic
//! basis, and makes a case of the largest open part in which that basis is right and which meets no other component.
//! Such a part is never empty, and what remains is closed and smaller. Cases that one basis serves are then merged.

use super::family::Family;
use super::loci::Locus;
use super::reduction::are_proportional;
use super::region::Region;
use crate::Error;
use crate::decomposition::tools::AnyPolynomial;

pub(super) struct Part {
    pub region: Region,
    pub basis: Vec<AnyPolynomial>,
}

pub(super) fn partition(family: &mut Family) -> Result<Vec<Part>, Error> {
    let mut parts = Vec::new();
    let mut remaining = vec![Locus::SPACE];
    while !remaining.is_empty() {
        let locus = remaining.remove(0);
        let basis = family.basis(locus)?;
        let shared = family.loci.meet(&[locus], &remaining)?;
        let exceptions = family.exceptions(locus)?;
        let mut holes = family.failures(&exceptions, shared, |family, special| {
            is_generic_basis(&basis, special, family)?.then(|| family.exceptions(special)).transpose()
        })?;
        for g in &basis {
            let leading = family.layout().leading_coefficient(g)?;
            let poles = family.loci.zeros_outside(&[locus], &leading, &holes)?;
            holes = family.loci.maximal([holes, poles].concat())?;
        }
        remaining = family.loci.maximal([remaining, holes.clone()].concat())?;
        parts.push(Part { region: Region { closure: vec![locus], holes }, basis });
    }
    merged(parts, family)
}

/// Whether `basis` is the reduced one over a general point of the locus. If so, it is that wherever the locus has no
/// exception and no leading coefficient vanishes, since rational functions that agree in general agree where defined.
fn is_generic_basis(basis: &[AnyPolynomial], locus: Locus, family: &mut Family) -> Result<bool, Error> {
    let fibre = family.fibre(locus)?;
    let layout = family.layout();
    if !fibre.visible_leads(layout).eq(basis.iter().map(|g| layout.lead(g))) {
        return Ok(false);
    }
    let own = family.basis(locus)?;
    are_proportional(basis, &own, family.loci.ideal(locus), family.layout())
}

/// Starts from the most special parts, which fill holes that would keep the larger ones apart.
fn merged(mut parts: Vec<Part>, family: &mut Family) -> Result<Vec<Part>, Error> {
    for later in (1..parts.len()).rev() {
        for earlier in (0..later).rev() {
            family.loci.control().check()?;
            if let Some(union) = union(&parts[earlier], &parts[later], family)? {
                parts[earlier] = union;
                parts.remove(later);
                break;
            }
        }
    }
    Ok(parts)
}

fn union(first: &Part, second: &Part, family: &mut Family) -> Result<Option<Part>, Error> {
    let lead = |g| family.layout().lead(g);
    if !first.basis.iter().map(lead).eq(second.basis.iter().map(lead))
        || !first.region.is_akin_to(&second.region, &mut family.loci)?
    {
        return Ok(None);
    }
    for (host, guest) in [(first, second), (second, first)] {
        if serves(&host.basis, guest, family)? {
            let region = first.region.union(&second.region, &mut family.loci)?;
            return Ok(region.map(|region| Part { region, basis: host.basis.clone() }));
        }
    }
    Ok(None)
}

/// Whether another basis with the same leads is right in all of a part.
fn serves(basis: &[AnyPolynomial], part: &Part, family: &mut Family) -> Result<bool, Error> {
    for &locus in &part.region.closure {
        if !are_proportional(basis, &part.basis, family.loci.ideal(locus), family.layout())? {
            return Ok(false);
        }
    }
    for g in basis {
        let leading = family.layout().leading_coefficient(g)?;
        if !part.region.avoids_zeros_of(&leading, &mut family.loci)? {
            return Ok(false);
        }
    }
    Ok(true)
}
