//! Marked reduced bases, and the flip from one to its neighbour.
//!
//! A marked basis records which term of each element leads, and no order. Division, the cone and
//! the flip need nothing more (Fukuda, Jensen and Thomas, "Computing Gröbner fans"), so neither the
//! traversal nor the walk ever builds an order or sorts by one.

mod inequalities;
mod initial;
mod polynomial;
mod reduction;

use std::sync::Arc;

use nullstelle_control::Control;
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_poly::{Error, Polynomial, Ring};

pub(crate) use inequalities::{Chamber, Normal, difference};
pub(crate) use initial::InitialBasis;
pub(crate) use polynomial::{Exponents, Marked, Term, divides};
use reduction::Reduction;

/// A marked reduced Gröbner basis. Neighbouring bases share the elements they have in common.
#[derive(Debug)]
pub(crate) struct MarkedBasis {
    pub(crate) field: AnyField,
    pub(crate) variable_count: usize,
    pub(crate) elements: Vec<Arc<Marked>>,
}

impl MarkedBasis {
    /// Marks the leading terms of a reduced, monic Gröbner basis.
    pub(crate) fn new<F: Field>(ring: &Ring<F>, basis: &[Polynomial<F>]) -> Self {
        let erase = |(monomial, c): (_, &F::Element)| (monomial, AnyElement::new(c.clone()));
        Self {
            field: AnyField::new(ring.field().clone()),
            variable_count: ring.variable_count(),
            elements: basis.iter().map(|g| Arc::new(g.terms().map(erase).collect())).collect(),
        }
    }

    /// The elements in ascending order, in a ring whose order agrees with the marks.
    pub(crate) fn to_polynomials<F: Field>(&self, ring: &Ring<F>) -> Vec<Polynomial<F>> {
        let mut elements: Vec<&Marked> = self.elements.iter().map(|g| &**g).collect();
        elements.sort_unstable_by(|f, g| ring.order().compare(f.mark(), g.mark()));
        elements.into_iter().map(|element| element.to_polynomial(ring)).collect()
    }

    /// The basis on the other side of a wall, from the basis of the wall's initial ideal there.
    ///
    /// For `h` in the initial ideal, `h − NF(h)` lies in the ideal and has the initial form `h`.
    /// So these lifts are a minimal basis for the other side, and it remains to reduce their tails.
    pub(crate) fn flip(&self, initial: &InitialBasis, control: &Control) -> Result<Self, Error> {
        let field = &self.field;
        let mut old = Reduction::new(self, control);
        let lift = |form: &initial::Form| -> Result<_, Error> {
            if let Some(index) = form.origin {
                return Ok(Arc::clone(&self.elements[index]));
            }
            let terms = || form.terms.iter().map(|(monomial, c)| (&monomial[..], c.clone()));
            let remainder = old.normal_form(terms())?.map(|(m, c)| (m, field.neg(&c)));
            Ok(Arc::new(terms().chain(remainder).collect()))
        };
        let elements = initial.forms().iter().map(lift).collect::<Result<_, _>>()?;
        let lifts = self.with_elements(elements);

        // The tail of an old element was standard before, so only a new mark can divide into it.
        let new_marks: Vec<&[u32]> = initial.new_marks().collect();
        let reducible = |term: &[u32]| new_marks.iter().any(|mark| divides(mark, term));
        let mut new = Reduction::new(&lifts, control);
        let reduce = |(element, form): (&Arc<Marked>, &initial::Form)| -> Result<_, Error> {
            if form.origin.is_some() && !element.tail().any(|(term, _)| reducible(term)) {
                return Ok(Arc::clone(element));
            }
            let tail = new.normal_form(element.tail().map(|(m, c)| (m, c.clone())))?;
            Ok(Arc::new([(element.mark(), field.one())].into_iter().chain(tail).collect()))
        };
        let elements = lifts.elements.iter().zip(initial.forms()).map(reduce);
        Ok(self.with_elements(elements.collect::<Result<_, _>>()?))
    }

    pub(crate) fn marks(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.elements.iter().map(|element| element.mark())
    }

    fn with_elements(&self, elements: Vec<Arc<Marked>>) -> Self {
        Self { field: self.field.clone(), variable_count: self.variable_count, elements }
    }
}

/// A value that tells monomial ideals in one ring apart, from their minimal generators.
pub(crate) fn signature<'a>(monomials: impl Iterator<Item = &'a [u32]>) -> Vec<u32> {
    let mut monomials: Vec<&[u32]> = monomials.collect();
    monomials.sort_unstable();
    monomials.concat()
}
