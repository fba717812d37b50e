//! The ring in which a system with parameters is computed, and its polynomials as ones with coefficients in those.
//!
//! The ring has three blocks: an inverse for each inequation, the variables, and the parameters. So a polynomial lists
//! its terms by their *outer* monomials, those in the first two blocks.

use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_field::{AnyElement, AnyField, Field, Rational, integer::content};
use nullstelle_monomial::{Block, Exponents, Grevlex, MonomialIdeal, Order};
use nullstelle_poly::Ring;

pub(super) struct Layout {
    ring: Ring<AnyField>,
    visible: Ring<AnyField>,
    parameters: Ring<AnyField>,
}

impl Layout {
    /// For variables in this order, and a grevlex ring of parameters.
    pub fn new(
        inverses: usize,
        variables: &[String],
        order: &Order,
        parameters: &Ring<AnyField>,
    ) -> Result<Self, Error> {
        let ring = |hidden: &[String]| -> Result<_, Error> {
            let sizes = [hidden.len(), variables.len(), parameters.variable_count()];
            let orders = [Grevlex.into(), order.clone(), Grevlex.into()];
            let blocks: Vec<_> = orders.into_iter().zip(sizes).filter(|&(_, size)| size > 0).collect();
            let order: Order = if blocks.is_empty() { Grevlex.into() } else { Block::new(blocks)?.into() };
            Ok(Ring::new(parameters.field().clone(), [hidden, variables, parameters.names()].concat(), order)?)
        };
        let visible = ring(&[])?;
        let ring = ring(&visible.fresh_names("w", inverses))?;
        Ok(Self { ring, visible, parameters: parameters.clone() })
    }

    pub fn ring(&self) -> &Ring<AnyField> {
        &self.ring
    }

    /// The ring without the inverses.
    pub fn visible(&self) -> &Ring<AnyField> {
        &self.visible
    }

    pub fn parameters(&self) -> &Ring<AnyField> {
        &self.parameters
    }

    pub fn outer_count(&self) -> usize {
        self.ring.variable_count() - self.parameters.variable_count()
    }

    /// The outer part of the leading monomial.
    pub fn lead<'a>(&self, g: &'a AnyPolynomial) -> &'a [u32] {
        &g.leading_monomial().expect("an element of a basis is not zero")[..self.outer_count()]
    }

    /// Whether no inverse occurs in an outer monomial.
    pub fn is_visible(&self, outer: &[u32]) -> bool {
        outer[..self.inverse_count()].is_one()
    }

    /// The coefficient of an outer monomial, in the ring of the parameters.
    pub fn coefficient(&self, g: &AnyPolynomial, outer: &[u32]) -> Result<AnyPolynomial, Error> {
        let terms = g.terms().filter(|(monomial, _)| monomial.starts_with(outer));
        Ok(self.parameters.polynomial(terms.map(|(monomial, c)| (&monomial[outer.len()..], c.clone())))?)
    }

    pub fn leading_coefficient(&self, g: &AnyPolynomial) -> Result<AnyPolynomial, Error> {
        self.coefficient(g, self.lead(g))
    }

    /// The outer monomials, in descending order.
    pub fn support<'a>(&self, g: &'a AnyPolynomial) -> Vec<&'a [u32]> {
        let mut support: Vec<_> = g.monomials().map(|monomial| &monomial[..self.outer_count()]).collect();
        support.dedup();
        support
    }

    /// The product of an outer monomial and a polynomial in the parameters.
    pub fn term(&self, outer: &[u32], coefficient: &AnyPolynomial) -> Result<AnyPolynomial, Error> {
        Ok(coefficient.map_monomials(&self.ring, |from, to| {
            to[..outer.len()].copy_from_slice(outer);
            to[outer.len()..].copy_from_slice(from);
        })?)
    }

    /// The ideal, in the variables alone, of the leads of polynomials without inverses.
    pub fn leading_ideal(&self, basis: &[AnyPolynomial]) -> Result<MonomialIdeal, Error> {
        Ok(MonomialIdeal::new(self.variable_count(), basis.iter().map(|g| &self.lead(g)[self.inverse_count()..]))?)
    }

    fn inverse_count(&self) -> usize {
        self.ring.variable_count() - self.visible.variable_count()
    }

    fn variable_count(&self) -> usize {
        self.visible.variable_count() - self.parameters.variable_count()
    }
}

/// The multiple that reads best: over ℚ the one with coprime integers, and otherwise the monic one.
pub(super) fn normalized(f: &AnyPolynomial) -> AnyPolynomial {
    let monic = f.monic();
    let fractions: Option<Vec<&Rational>> = monic.coefficients().iter().map(AnyElement::downcast_ref).collect();
    match fractions.and_then(|fractions| f.field().inv(&AnyElement::new(content(fractions)))) {
        Some(factor) => monic.scale(&factor),
        None => monic,
    }
}
