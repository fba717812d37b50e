//! The facets among a list of inequalities, by Clarkson's method.
//!
//! An inequality is redundant if the facets found so far imply it. If they do not, some point
//! satisfies them and violates it, and the segment from an interior point to that point leaves the
//! cone through a new facet. So no linear program is larger than the answer.

use super::Integer;
use super::simplex::{Region, solve};
use super::vector::{Vector, compare_scaled, dot, negated};

/// Which `normals` define facets of the cone they cut out of `region`: one for each facet, in
/// lexicographic order. All must be positive on `interior`, a point in the interior of `region`.
pub(crate) fn irredundant(normals: &[Vector], interior: &[Integer], region: Region) -> Vec<usize> {
    let heights: Vector = normals.iter().map(|normal| dot(normal, interior)).collect();
    let mut is_facet = vec![false; normals.len()];
    let mut facets: Vec<&[Integer]> = Vec::new();
    for (index, normal) in normals.iter().enumerate() {
        while !is_facet[index] {
            let Some(outside) = violating_point(normal, &facets, region) else { break };
            let Some(exit) = first_crossed(normals, &heights, &outside) else { break };
            is_facet[exit] = true;
            facets.push(&normals[exit]);
        }
    }
    let mut indices: Vec<usize> = (0..normals.len()).filter(|&index| is_facet[index]).collect();
    indices.sort_unstable_by_key(|&index| &normals[index]);
    indices
}

fn violating_point(normal: &[Integer], facets: &[&[Integer]], region: Region) -> Option<Vector> {
    let opposite = negated(normal);
    let constraints: Vec<_> = facets.iter().map(|&a| (a, 0)).chain([(&opposite[..], 1)]).collect();
    solve(normal.len(), &constraints, region).map(|(point, _)| point)
}

/// The hyperplane met first on the way to `outside`. Ties are broken as if `outside` were
/// perturbed lexicographically, so that the way leaves through a facet and not a smaller face.
fn first_crossed(normals: &[Vector], heights: &[Integer], outside: &[Integer]) -> Option<usize> {
    let values = normals.iter().map(|normal| dot(normal, outside)).enumerate();
    let first = values.filter(|(_, value)| value.sign().is_lt()).min_by(|(i, a), (j, b)| {
        let tie = || compare_scaled(&normals[*i], &heights[*i], &normals[*j], &heights[*j]);
        Integer::cross(a, &heights[*j], b, &heights[*i]).sign().then_with(tie)
    });
    first.map(|(index, _)| index)
}
