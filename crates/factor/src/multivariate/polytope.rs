//! Irreducibility that shows in the exponents alone, however high they are.
//!
//! The Newton polytope of a product is the sum of those of its factors. A pyramid is no such sum
//! if the edges from its apex have coprime coordinates (Gao, "Absolute irreducibility of
//! polynomials via Newton polytopes", 2001). For a polygon, a short search decides it (Gao and
//! Lauder).

use hashbrown::HashSet;
use nullstelle_field::Field;
use nullstelle_field::integer::word_gcd;

use crate::sparse::Sparse;

/// Longer polynomials have round polygons, which are almost always sums.
const MOST_TERMS: usize = 1000;
/// Polygons are tried for the pairs among this many variables.
const MOST_VARIABLES: usize = 4;
/// The search for a summand gives up after this many steps for each unit of the perimeter…
const STEPS_PER_LENGTH: u64 = 16;
/// …or this many in all.
const MOST_STEPS: u64 = 1 << 16;

type Point = (i64, i64);

/// Whether the test proves a polynomial without monomial factors irreducible. The apex is sought
/// among the terms that have a variable to themselves.
pub fn is_indecomposable_pyramid<F: Field>(f: &Sparse<F>) -> bool {
    (0..f.width).any(|variable| {
        let mut having = f.monomials().filter(|m| m[variable] > 0);
        let (Some(apex), None) = (having.next(), having.next()) else { return false };
        let base = f.monomials().filter(|m| m[variable] == 0);
        // What is extreme in one exponent, with ties broken lexicographically, is a vertex.
        let extremes = |v: usize| [base.clone().max_by_key(|m| m[v]), base.clone().min_by_key(|m| m[v])];
        let vertices = (0..f.width).flat_map(extremes).flatten();
        let mut coordinates = vertices.flat_map(|m| m.iter().zip(apex).map(|(a, b)| a.abs_diff(*b)));
        let mut divisor = 0;
        coordinates.any(|coordinate| {
            divisor = word_gcd(divisor, coordinate.into());
            divisor == 1
        })
    })
}

/// Whether a polygon proves irreducible a polynomial that is primitive in each of these variables.
/// If the polygon for two of them is no sum, then one of any two factors is free of both.
pub fn has_indecomposable_polygon<F: Field>(f: &Sparse<F>, variables: &[usize]) -> bool {
    let variables = &variables[..variables.len().min(MOST_VARIABLES)];
    let mut pairs = (1..variables.len()).flat_map(|j| (0..j).map(move |i| (variables[i], variables[j])));
    let points = |(x, y): (usize, usize)| f.monomials().map(|m| (m[x].into(), m[y].into())).collect();
    f.len() <= MOST_TERMS && pairs.any(|pair| is_indecomposable(&edges(points(pair))))
}

/// The edges of the convex hull, by Andrew's monotone chains.
fn edges(mut points: Vec<Point>) -> Vec<Point> {
    let step = |a: Point, b: Point| (b.0 - a.0, b.1 - a.1);
    let turns_left = |u: Point, v: Point| i128::from(u.0) * i128::from(v.1) > i128::from(u.1) * i128::from(v.0);
    points.sort_unstable();
    points.dedup();
    let mut edges = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<Point> = Vec::new();
        for &point in &points {
            while matches!(chain[..], [.., a, b] if !turns_left(step(a, b), step(b, point))) {
                chain.pop();
            }
            chain.push(point);
        }
        edges.extend(chain.windows(2).map(|pair| step(pair[0], pair[1])));
        points.reverse();
    }
    edges
}

/// Whether a search shows that no choice of lattice pieces of the edges closes up, other than all
/// or nothing. A choice or its complement leaves out part of the first edge.
fn is_indecomposable(edges: &[Point]) -> bool {
    let perimeter: u64 = edges.iter().map(|(x, y)| x.unsigned_abs() + y.unsigned_abs()).sum();
    let mut budget = (STEPS_PER_LENGTH * perimeter).min(MOST_STEPS);
    let mut reached: HashSet<Point> = HashSet::from([(0, 0)]);
    for (position, &(x, y)) in edges.iter().enumerate() {
        let length = word_gcd(x.unsigned_abs(), y.unsigned_abs());
        let pieces = length - u64::from(position == 0);
        let Some(left) = budget.checked_sub(pieces * reached.len() as u64) else { return false };
        let (dx, dy) = (x / length as i64, y / length as i64);
        let walk = |&(x, y): &Point| (1..=pieces as i64).map(move |k| (x + k * dx, y + k * dy));
        let further: Vec<_> = reached.iter().flat_map(walk).collect();
        if further.contains(&(0, 0)) {
            return false;
        }
        reached.extend(further);
        budget = left;
    }
    true
}
