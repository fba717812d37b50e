//! Polynomials over k(s)(t), written over k(s, t).
//!
//! It is the same field. But its polynomials then have coefficients in k, which the packed products, the modular gcds
//! and interpolation all need.

use nullstelle_control::Control;
use nullstelle_extension::RationalFunctions;
use nullstelle_field::{AnyElement, AnyField};

use super::system::fractions;
use crate::Error;
use crate::erased::{AnyPolynomial, AnyRing};

pub(super) struct Nested<'a> {
    field: &'a RationalFunctions,
    merged: RationalFunctions,
}

impl<'a> Nested<'a> {
    /// `None` unless the field ends in two lists of parameters.
    pub fn new(field: &'a AnyField) -> Option<Self> {
        let field = field.downcast_ref::<RationalFunctions>()?;
        Some(Self { field, merged: field.merged()? })
    }

    pub fn ring(&self, ring: &AnyRing) -> Result<AnyRing, Error> {
        Ok(ring.with_field(AnyField::new(self.merged.clone()))?)
    }

    pub fn merge(&self, f: &AnyPolynomial, control: &Control) -> Result<AnyPolynomial, Error> {
        let merged = fractions(f).map(|c| Ok(AnyElement::new(self.field.merge(c, &self.merged, control)?)));
        let merged = merged.collect::<Result<Vec<_>, Error>>()?;
        Ok(self.ring(f.ring())?.polynomial(f.monomials().zip(merged))?)
    }

    pub fn restore(&self, f: &AnyPolynomial, ring: &AnyRing) -> Result<AnyPolynomial, Error> {
        let nested = fractions(f).map(|c| Ok(AnyElement::new(self.field.unmerge(c)?)));
        let nested = nested.collect::<Result<Vec<_>, Error>>()?;
        Ok(ring.polynomial(f.monomials().zip(nested))?)
    }
}
