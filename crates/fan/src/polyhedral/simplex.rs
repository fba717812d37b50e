//! Linear programming by the lexicographic dual simplex method, without fractions.
//!
//! Every question about cones in this crate has the form "find `x ≥ 0` with `a·x ≥ b` for these
//! `(a, b)`". The method keeps a corner cut out by `n` of the constraints, whose edges all point
//! lexicographically upwards in `(Σx, x₁, …, xₙ)`, and exchanges one of them for a violated
//! constraint until none is left. The vertex rises strictly each time, so no corner recurs. All
//! entries are minors of the input (Edmonds, Bareiss), so every division is exact.

use super::Integer;
use super::vector::{Vector, compare_scaled, dot, primitive, unit};

/// Where points are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Region {
    /// The non-negative orthant.
    Orthant,
    /// Everywhere.
    Space,
}

/// A small integer point in the interior of `region` on which all `normals` are positive.
pub(crate) fn strict_point(length: usize, normals: &[Vector], region: Region) -> Option<Vector> {
    let axes: Vec<Vector> = match region {
        Region::Orthant => (0..length).map(|i| unit(length, i)).collect(),
        Region::Space => Vec::new(),
    };
    let all = || normals.iter().chain(&axes);
    let constraints: Vec<_> = all().map(|normal| (normal.as_slice(), 1)).collect();
    let (point, denominator) = solve(length, &constraints, region)?;

    // The vertex has slack 1 everywhere, so a modest multiple of it survives rounding.
    let mut scale = Integer::ONE;
    while scale < denominator {
        let rounded: Vector = point.iter().map(|x| nearest(&(x * &scale), &denominator)).collect();
        if all().all(|normal| dot(normal, &rounded).sign().is_gt()) {
            return Some(primitive(rounded));
        }
        scale = &(&scale + &Integer::ONE) + &scale.quotient(&Integer::Small(4));
    }
    Some(primitive(point))
}

/// A point of `region` with `a·x ≥ b` for each `(a, b)`, as numerators and a denominator.
/// In the orthant it is the point of least coordinate sum.
pub(super) fn solve(length: usize, constraints: &[(&[Integer], i64)], region: Region) -> Option<(Vector, Integer)> {
    if region == Region::Orthant {
        return least_point(length, constraints);
    }
    // Every point is u − t·(1, …, 1) for some u ≥ 0 and t ≥ 0.
    let shift = vec![Integer::Small(-1); length];
    let lift = |a: &[Integer]| a.iter().cloned().chain([dot(a, &shift)]).collect();
    let normals: Vec<Vector> = constraints.iter().map(|(a, _)| lift(a)).collect();
    let lifted: Vec<_> = normals.iter().zip(constraints).map(|(a, c)| (&a[..], c.1)).collect();
    let (point, denominator) = least_point(length + 1, &lifted)?;
    let offset = -&point[length];
    Some((point[..length].iter().map(|u| u + &offset).collect(), denominator))
}

fn least_point(length: usize, constraints: &[(&[Integer], i64)]) -> Option<(Vector, Integer)> {
    let mut corner = Corner::origin(length);
    loop {
        let vertex = &corner.vertex[1..];
        let slack = |&(normal, bound): &(&[Integer], i64)| {
            Integer::cross(&dot(normal, vertex), &Integer::ONE, &bound.into(), &corner.denominator)
        };
        if let Some(axis) = vertex.iter().position(|x| x.sign().is_lt()) {
            corner.exchange(&unit(length, axis), &vertex[axis].clone())?;
        } else {
            match constraints.iter().map(|c| (slack(c), c.0)).min_by(|a, b| a.0.cmp(&b.0)) {
                Some((slack, normal)) if slack.sign().is_lt() => corner.exchange(normal, &slack)?,
                _ => return Some((corner.vertex.split_off(1), corner.denominator)),
            }
        }
    }
}

/// A vertex and its edges over a common denominator. Each starts with the sum of its coordinates.
struct Corner {
    vertex: Vector,
    /// The edges, one after another.
    edges: Vec<Integer>,
    denominator: Integer,
}

impl Corner {
    fn origin(length: usize) -> Self {
        let mut edges = vec![Integer::ZERO; length * (length + 1)];
        for (index, edge) in edges.chunks_mut(length + 1).enumerate() {
            edge[0] = Integer::ONE;
            edge[index + 1] = Integer::ONE;
        }
        Self { vertex: vec![Integer::ZERO; length + 1], edges, denominator: Integer::ONE }
    }

    /// Moves along the cheapest edge until a constraint with negative `slack` holds.
    /// Fails if no edge leads towards it, which proves the constraints inconsistent.
    fn exchange(&mut self, normal: &[Integer], slack: &Integer) -> Option<()> {
        let width = self.vertex.len();
        let rates: Vector = self.edges.chunks(width).map(|edge| dot(normal, &edge[1..])).collect();
        let (leaving, (direction, rate)) = (self.edges.chunks(width).zip(&rates).enumerate())
            .filter(|(_, (_, rate))| rate.sign().is_gt())
            .min_by(|(_, (u, a)), (_, (v, b))| compare_scaled(u, a, v, b))?;
        let direction = direction.to_vec();
        let eliminate = |vector: &mut [Integer], value: &Integer| {
            if value.is_zero() && *rate == self.denominator {
                return;
            }
            for (x, d) in vector.iter_mut().zip(&direction) {
                *x = Integer::cross(rate, x, value, d);
                if self.denominator != Integer::ONE {
                    *x = x.quotient(&self.denominator);
                }
            }
        };
        eliminate(&mut self.vertex, slack);
        for (index, edge) in self.edges.chunks_mut(width).enumerate() {
            if index != leaving {
                eliminate(edge, &rates[index]);
            }
        }
        self.denominator = rate.clone();
        Some(())
    }
}

fn nearest(numerator: &Integer, denominator: &Integer) -> Integer {
    let half = denominator.quotient(&Integer::Small(2));
    let away = if numerator.sign().is_lt() { -&half } else { half };
    (numerator + &away).quotient(denominator)
}
