//! Passing between a ring over a known field and the same ring over [`AnyField`].
//!
//! Heavy algorithms are compiled once, for `AnyField`; their generic fronts erase the input and restore the result.

use crate::{Error, Polynomial, Ring};
use nullstelle_field::{AnyElement, AnyField, Field};
use std::any::Any;

impl<F: Field> Ring<F> {
    /// This ring with the type of its field erased.
    pub fn erase(&self) -> Ring<AnyField> {
        match (self as &dyn Any).downcast_ref::<Ring<AnyField>>() {
            Some(erased) => erased.clone(),
            None => self.with_equivalent_field(AnyField::new(self.field().clone())),
        }
    }

    /// Brings a polynomial of the [erased](Self::erase) ring back. Over `AnyField` itself, nothing is copied.
    ///
    /// # Errors
    /// If it belongs to another ring.
    pub fn restore(&self, erased: Polynomial<AnyField>) -> Result<Polynomial<F>, Error> {
        self.erase().require_same(erased.ring())?;
        let mut erased_coefficients = Some(erased.coefficients);
        let same_type = (&mut erased_coefficients as &mut dyn Any).downcast_mut::<Option<Vec<F::Element>>>();
        let coefficients = same_type.and_then(Option::take).unwrap_or_else(|| {
            erased_coefficients.iter().flatten().filter_map(AnyElement::downcast_ref).cloned().collect()
        });
        Ok(Polynomial { ring: self.clone(), support: erased.support, coefficients })
    }
}

impl<F: Field> Polynomial<F> {
    /// This polynomial with the type of its field erased. [`Ring::restore`] undoes it.
    pub fn erase(&self) -> Polynomial<AnyField> {
        let coefficients = self.coefficients.iter().cloned().map(AnyElement::new).collect();
        Polynomial { ring: self.ring.erase(), support: self.support.clone(), coefficients }
    }
}
