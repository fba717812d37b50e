//! Irreducibility that shows in the exponents alone, however high they are.
//!
//! The Newton polytope of a product is the sum of those of its factors. A pyramid is no such sum
//! if the edges from its apex have coprime coordinates (Gao, "Absolute irreducibility of
//! polynomials via Newton polytopes", 2001).

use nullstelle_field::Field;
use nullstelle_field::integer::word_gcd;

use crate::sparse::Sparse;

/// Whether the test proves a polynomial without monomial factors irreducible. The apex is sought
/// among the terms that have a variable to themselves.
pub fn is_indecomposable_pyramid<F: Field>(f: &Sparse<F>) -> bool {
    (0..f.width).any(|variable| {
        let mut having = f.monomials().filter(|m| m[variable] > 0);
        let (Some(apex), None) = (having.next(), having.next()) else { return false };
        let base = f.monomials().filter(|m| m[variable] == 0);
        // What is extreme in one exponent, with ties broken lexicographically, is a vertex.
        let extremes =
            |v: usize| [base.clone().max_by_key(|m| m[v]), base.clone().min_by_key(|m| m[v])];
        let vertices = (0..f.width).flat_map(extremes).flatten();
        let mut coordinates =
            vertices.flat_map(|m| m.iter().zip(apex).map(|(a, b)| a.abs_diff(*b)));
        let mut divisor = 0;
        coordinates.any(|coordinate| {
            divisor = word_gcd(divisor, coordinate.into());
            divisor == 1
        })
    })
}
