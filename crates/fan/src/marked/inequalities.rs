//! The weights for which the marks of a basis lead.
//!
//! A weight `w` puts `x^α` above `x^β` if `w·(α − β) > 0`. For a reduced basis these inequalities,
//! one for each term of each tail, describe the interior of its Gröbner cone.

use nullstelle_field::integer::word_gcd;

use super::MarkedBasis;
use crate::polyhedral::{Cone, Region, Vector, from_small, irredundant, strict_point};

/// A difference of two exponent vectors.
pub(crate) type Normal = Vec<i64>;

pub(crate) fn difference(above: &[u32], below: &[u32]) -> Normal {
    above.iter().zip(below).map(|(&a, &b)| i64::from(a) - i64::from(b)).collect()
}

/// The part of a Gröbner cone that lies in the positive orthant.
#[derive(Clone, Debug)]
pub(crate) struct Chamber {
    /// A small positive integer point inside.
    pub(crate) weight: Vector,
    /// The primitive inner normals of the facets that hold a positive weight, sorted.
    pub(crate) walls: Vec<Normal>,
}

impl MarkedBasis {
    /// All the inequalities of the cone.
    pub(crate) fn normals(&self) -> impl Iterator<Item = Normal> {
        self.elements.iter().flat_map(|g| g.tail().map(|(term, _)| difference(g.mark(), term)))
    }

    pub(crate) fn cone(&self) -> Cone {
        let mut normals: Vec<Normal> = self.normals().map(primitive).collect();
        normals.sort_unstable();
        normals.dedup();
        let vectors: Vec<Vector> = normals.iter().map(|normal| from_small(normal)).collect();
        Cone::from_normals(self.variable_count, &vectors)
    }

    pub(crate) fn chamber(&self) -> Chamber {
        let normals: Vec<Normal> = undominated(self.normals()).into_iter().map(primitive).collect();
        let vectors: Vec<Vector> = normals.iter().map(|normal| from_small(normal)).collect();
        let weight = strict_point(self.variable_count, &vectors, Region::Orthant)
            .expect("a positive weight reproduces a term order on finitely many monomials");
        let walls = irredundant(&vectors, &weight, Region::Orthant);
        Chamber { weight, walls: walls.into_iter().map(|index| normals[index].clone()).collect() }
    }
}

/// For positive weights a normal follows from any that is nowhere larger, zero included. This
/// cheap test removes most of them before a linear program sees them.
fn undominated(normals: impl Iterator<Item = Normal>) -> Vec<Normal> {
    let implies = |a: &Normal, b: &Normal| a.iter().zip(b).all(|(a, b)| a <= b);
    let mut kept: Vec<Normal> = Vec::new();
    for normal in normals.filter(|normal| normal.iter().any(|&entry| entry < 0)) {
        if !kept.iter().rev().any(|other| implies(other, &normal)) {
            kept.retain(|other| !implies(&normal, other));
            kept.push(normal);
        }
    }
    kept
}

fn primitive(mut normal: Normal) -> Normal {
    let content = normal.iter().fold(0, |content, entry| word_gcd(content, entry.unsigned_abs()));
    if content > 1 {
        normal.iter_mut().for_each(|entry| *entry /= content.cast_signed());
    }
    normal
}
