//! Straight pieces, and thinning them out without visible change.

use crate::canvas::{Position, distance};

/// How far, in pixels, a thinned line may stray from the points it replaces.
const TOLERANCE: f64 = 0.1;

/// Whether all `points` are next to the segment from the first to the last.
pub(crate) fn is_straight(points: &[Position]) -> bool {
    let (Some(&start), Some(&end)) = (points.first(), points.last()) else { return true };
    let along = |p: Position| (0..2).map(|i| (p[i] - start[i]) * (end[i] - start[i])).sum::<f64>();
    points.iter().all(|&point| {
        let share = if along(end) > 0.0 { (along(point) / along(end)).clamp(0.0, 1.0) } else { 0.0 };
        distance(point, between(start, end, share)) <= TOLERANCE
    })
}

/// The points that are left if every straight run is replaced by its ends.
pub(crate) fn thin(points: &[Position]) -> Vec<Position> {
    let mut start = 0;
    let mut kept: Vec<Position> = points.iter().copied().take(1).collect();
    for end in 2..points.len() {
        if !is_straight(&points[start..=end]) {
            start = end - 1;
            kept.push(points[start]);
        }
    }
    kept.extend(points.last());
    kept
}

pub(crate) fn between<const N: usize>(start: [f64; N], end: [f64; N], share: f64) -> [f64; N] {
    std::array::from_fn(|i| start[i] + share * (end[i] - start[i]))
}
