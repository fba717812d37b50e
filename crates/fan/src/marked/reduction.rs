//! Normal forms modulo a marked Gröbner basis, without an order.
//!
//! Each reducible monomial gets one rule, which rewrites it as the shifted tail of an element. The
//! marks come from some term order, so the rules form an acyclic graph. A depth-first search lists
//! every monomial after those it is rewritten to, and one sweep down that list reduces a
//! polynomial. The graph is kept for the next polynomial.

use std::mem;

use hashbrown::HashMap;
use nullstelle_control::Control;
use nullstelle_field::{AnyElement, Field};

use super::polynomial::shifted;
use super::{Exponents, Marked, MarkedBasis, divides};
use nullstelle_poly::Error;

pub(super) struct Reduction<'a> {
    basis: &'a MarkedBasis,
    control: &'a Control,
    positions: HashMap<Exponents, usize>,
    /// Every node comes after the targets of its rule.
    nodes: Vec<Node<'a>>,
}

struct Node<'a> {
    monomial: Exponents,
    /// The element whose mark divides the monomial, unless it is standard.
    reducer: Option<&'a Marked>,
    /// The positions of the reducer's shifted tail.
    targets: Vec<usize>,
}

impl<'a> Reduction<'a> {
    pub(super) fn new(basis: &'a MarkedBasis, control: &'a Control) -> Self {
        Self { basis, control, positions: HashMap::new(), nodes: Vec::new() }
    }

    /// The terms of the normal form of a sum of terms with distinct monomials.
    pub(super) fn normal_form<'t, I: Iterator<Item = (&'t [u32], AnyElement)>>(
        &mut self,
        terms: I,
    ) -> Result<impl Iterator<Item = (&[u32], AnyElement)> + use<'_, 'a, 't, I>, Error> {
        let field = &self.basis.field;
        let mut row = Vec::new();
        for (monomial, coefficient) in terms {
            let position = self.position(monomial)?;
            row.resize(row.len().max(position + 1), field.zero());
            row[position] = coefficient;
        }
        for (position, node) in self.nodes[..row.len()].iter().enumerate().rev() {
            let Some(reducer) = node.reducer.filter(|_| !field.is_zero(&row[position])) else {
                continue;
            };
            self.control.check()?;
            let factor = field.neg(&mem::replace(&mut row[position], field.zero()));
            for (&target, coefficient) in node.targets.iter().zip(reducer.tail_coefficients()) {
                field.add_mul(&mut row[target], &factor, coefficient);
            }
        }
        let terms = self.nodes.iter().map(|node| &node.monomial[..]).zip(row);
        Ok(terms.filter(|(_, coefficient)| !field.is_zero(coefficient)))
    }

    /// Lists `monomial` after everything it is rewritten to.
    fn position(&mut self, monomial: &[u32]) -> Result<usize, Error> {
        if let Some(&position) = self.positions.get(monomial) {
            return Ok(position);
        }
        // A chain of rules can be as long as an exponent is large, so the stack is explicit.
        let mut path = vec![self.node(monomial.into())];
        while let Some(mut node) = path.pop() {
            if let Some(unlisted) = self.link(&mut node)? {
                self.control.check()?;
                path.extend([node, self.node(unlisted)]);
            } else {
                self.positions.insert(node.monomial.clone(), self.nodes.len());
                self.nodes.push(node);
            }
        }
        Ok(self.nodes.len() - 1)
    }

    fn node(&self, monomial: Exponents) -> Node<'a> {
        let elements = self.basis.elements.iter().map(|element| &**element);
        let reducers = elements.filter(|element| divides(element.mark(), &monomial));
        let reducer = reducers.min_by_key(|element| element.tail_coefficients().len());
        let targets = Vec::with_capacity(reducer.map_or(0, |r| r.tail_coefficients().len()));
        Node { monomial, reducer, targets }
    }

    /// Records the node's targets up to the first that is not listed yet, and returns that one.
    fn link(&self, node: &mut Node) -> Result<Option<Exponents>, Error> {
        let Some(reducer) = node.reducer else { return Ok(None) };
        for (term, _) in reducer.terms_from(1 + node.targets.len()) {
            let target = shifted(term, &node.monomial, reducer.mark())?;
            match self.positions.get(&target) {
                Some(&position) => node.targets.push(position),
                None => return Ok(Some(target)),
            }
        }
        Ok(None)
    }
}
