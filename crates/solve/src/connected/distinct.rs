//! The real points of several finite sets, each listed once.
//!
//! Boxes can show that two points differ, but never that they agree. So where boxes of two sets meet, their common real
//! points are counted, and the boxes shrink until only that many still meet.

use nullstelle_field::AnyField;
use nullstelle_monomial::{Grevlex, OrderBy};
use nullstelle_poly::Ring;

use super::rank::with_multipliers;
use crate::{Error, FiniteSet, RealSolution, solve};

/// The digits that points are first compared with, however few are asked for.
const COMPARED_DIGITS: u32 = 15;

/// The sets' rings end with the variables of `ring`, and the others are functions of those on each set.
pub(super) fn real_points(
    sets: &[FiniteSet<AnyField>],
    ring: &Ring<AnyField>,
    digits: u32,
) -> Result<Vec<RealSolution>, Error> {
    let mut lists: Vec<Vec<RealSolution>> = Vec::new();
    let mut points = Vec::new();
    for set in sets {
        let solutions = set.real_solutions(COMPARED_DIGITS)?;
        let list: Vec<_> = solutions.iter().map(|point| point.last_coordinates(ring.variable_count())).collect();
        let mut is_new = vec![true; list.len()];
        for (earlier, known) in sets.iter().zip(&lists) {
            if meeting(&list, known).into_iter().any(|index| is_new[index]) {
                let count = count_common(set, earlier, ring)?;
                shared(list.clone(), known.clone(), count)?.into_iter().for_each(|index| is_new[index] = false);
            }
        }
        points.extend(list.iter().zip(is_new).filter(|(_, is_new)| *is_new).map(|(point, _)| point.clone()));
        lists.push(list);
    }
    // Rounded values are compared, so that equal coordinates tie.
    let rounded = |point: &RealSolution| point.decimals().iter().map(|x| x.parse().expect("a decimal")).collect();
    let mut keyed: Vec<(Vec<f64>, _)> = points.into_iter().map(|point| (rounded(&point), point)).collect();
    keyed.order_by(|a, b| a.0.partial_cmp(&b.0).expect("a decimal is a number"));
    keyed.into_iter().map(|(_, mut point)| point.refine(digits).map(|()| point)).collect()
}

/// The positions in `list` of the `count` points that `known` has too.
fn shared(mut list: Vec<RealSolution>, mut known: Vec<RealSolution>, count: usize) -> Result<Vec<usize>, Error> {
    let mut digits = COMPARED_DIGITS;
    loop {
        let suspects = meeting(&list, &known);
        if suspects.len() <= count {
            return Ok(suspects);
        }
        digits *= 2;
        list.iter_mut().chain(&mut known).try_for_each(|point| point.refine(digits))?;
    }
}

/// The positions in `list` of the points whose box meets that of a known one.
fn meeting(list: &[RealSolution], known: &[RealSolution]) -> Vec<usize> {
    let meet = |p: &RealSolution, q: &RealSolution| p.bounds().iter().zip(q.bounds()).all(|(a, b)| a.meets(b));
    (0..list.len()).filter(|&index| known.iter().any(|other| meet(&list[index], other))).collect()
}

/// The number of real points that both sets have. The second one's own variables get new names for this.
fn count_common(
    first: &FiniteSet<AnyField>,
    second: &FiniteSet<AnyField>,
    ring: &Ring<AnyField>,
) -> Result<usize, Error> {
    let own = second.ideal().ring().variable_count() - ring.variable_count();
    let joint = with_multipliers(first.ideal().ring(), own)?;
    let renamed = Ring::new(ring.field().clone(), [&joint.names()[..own], ring.names()].concat(), Grevlex)?;
    let mut equations = Vec::new();
    for f in second.ideal().generators() {
        equations.push(f.map_monomials(&renamed, |from, to| to.copy_from_slice(from))?.to_ring(&joint)?);
    }
    Ok(solve(&first.ideal().to_ring(&joint)?.adjoin(equations)?)?.into_finite()?.real_solutions(1)?.len())
}
