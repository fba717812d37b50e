//! Polynomials over k\[a\]/(m), written over k.
//!
//! Make a a last variable, in a block of its own, and add m to the polynomials. A leading coefficient in k\[a\] is a
//! unit modulo m, so the reduced basis is m together with the monic basis over the extension. That puts a number field
//! on the modular path, and GF(pⁿ) on the word-size kernels.

use crate::erased::{AnyPolynomial, AnyRing};
use crate::{Error, cost};
use nullstelle_extension::AlgebraicExtension;
use nullstelle_field::Field;
use nullstelle_monomial::{Block, Lex};
use nullstelle_poly::Ring;

pub(crate) struct Flat<'a> {
    original: &'a AnyRing,
    field: &'a AlgebraicExtension,
    pub(crate) ring: AnyRing,
    /// The given ones in their order, and then m. If a occurs in none, it is no variable and m is left out.
    pub(crate) polynomials: Vec<AnyPolynomial>,
}

impl<'a> Flat<'a> {
    /// `None` if the field is no suitable algebraic extension.
    pub(crate) fn new(original: &'a AnyRing, polynomials: &[AnyPolynomial]) -> Result<Option<Self>, Error> {
        let Some(field) = original.field().downcast_ref::<AlgebraicExtension>() else { return Ok(None) };
        let count = original.variable_count();
        if count == 0 || field.size().is_some() && field.degree() > cost::HIGHEST_FLATTENED_DEGREE {
            return Ok(None);
        }
        let names = original.names().iter().map(String::as_str).chain([field.name()]);
        let order = Block::new([(original.order().clone(), count), (Lex.into(), 1)])?;
        let mut ring = Ring::new(field.base().clone(), names, order)?;
        let mut polynomials: Vec<_> =
            polynomials.iter().map(|f| field.release_generator(f, &ring)).collect::<Result<_, _>>()?;
        if polynomials.iter().all(|f| f.degree_in(count) == 0) {
            ring = original.with_field(field.base().clone())?;
            polynomials = polynomials.iter().map(|f| f.to_ring(&ring)).collect::<Result<_, _>>()?;
        } else {
            polynomials.push(field.modulus().to_polynomial(&ring, count)?);
        }
        Ok(Some(Self { original, field, ring, polynomials }))
    }

    /// The degree of the extension, if the field is finite.
    pub(crate) fn finite_degree(&self) -> Option<usize> {
        self.field.size().map(|_| self.field.degree())
    }

    pub(crate) fn has_modulus(&self) -> bool {
        self.ring.variable_count() > self.original.variable_count()
    }

    /// The basis over the extension, from that in the flat ring.
    pub(crate) fn restore(&self, basis: &[AnyPolynomial]) -> Result<Vec<AnyPolynomial>, Error> {
        let mut restored = Vec::new();
        for f in basis {
            restored.extend(Some(self.field.absorb_generator(f, self.original)?).filter(|f| !f.is_zero()));
        }
        Ok(restored)
    }
}
