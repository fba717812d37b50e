//! One maximal cone of a Gröbner fan, with its reduced basis.

use std::sync::Arc;

use nullstelle_field::{BigInt, Field};
use nullstelle_monomial::{Monomial, Order};
use nullstelle_poly::{Polynomial, Ring};

use crate::Cone;
use crate::marked::{Chamber, MarkedBasis};
use crate::polyhedral::to_big;
use crate::weights::weighted_order;

/// A reduced Gröbner basis of an ideal, and the weights that lead to it.
#[derive(Clone, Debug)]
pub struct GroebnerCone<F: Field> {
    pub(crate) ring: Ring<F>,
    pub(crate) cell: Cell,
}

/// The part of a [`GroebnerCone`] that does not depend on the type of the field.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(crate) basis: Arc<MarkedBasis>,
    pub(crate) chamber: Chamber,
    pub(crate) neighbours: Vec<usize>,
}

impl<F: Field> GroebnerCone<F> {
    /// The reduced, monic basis in ascending order, in the ideal's ring with [`order`](Self::order).
    pub fn basis(&self) -> Vec<Polynomial<F>> {
        let ring = self.ring.with_order(self.order()).expect("there is one weight for each variable");
        self.cell.basis.to_polynomials(&ring)
    }

    /// The minimal generators of the leading ideal, in the order of [`basis`](Self::basis).
    pub fn leading_monomials(&self) -> Vec<Monomial> {
        let order = self.order();
        let mut monomials: Vec<Monomial> = self.cell.basis.marks().map(Monomial::from).collect();
        monomials.sort_unstable_by(|a, b| order.compare(a, b));
        monomials
    }

    /// A small positive integer weight inside the cone. It alone decides every leading term.
    pub fn weight(&self) -> Vec<BigInt> {
        to_big(&self.cell.chamber.weight)
    }

    /// The order by [`weight`](Self::weight), with ties broken by grevlex.
    pub fn order(&self) -> Order {
        weighted_order(&self.cell.chamber.weight)
    }

    /// The primitive inner normals of the facets that hold a positive weight, in lexicographic
    /// order. A positive weight is inside the cone exactly if all of them are positive on it.
    pub fn walls(&self) -> &[Vec<i64>] {
        &self.cell.chamber.walls
    }

    /// For each wall, the position in the traversal of the cone behind it.
    pub fn neighbours(&self) -> &[usize] {
        &self.cell.neighbours
    }

    /// The closed cone of all weights, positive or not, under which no leading term is outweighed.
    pub fn cone(&self) -> Cone {
        self.cell.basis.cone()
    }
}
