//! The reduced Gröbner basis as a type.

use crate::erased::{AnyPolynomial, lead, looks_reduced};
use crate::quotient::has_pure_powers;
use crate::{Error, Statistics};
use nullstelle_field::{AnyField, Field};
use nullstelle_poly::{Divisors, Polynomial, Ring};
use std::any::Any;
use std::ops::Deref;
use std::sync::Arc;

/// A reduced Gröbner basis: monic polynomials in ascending order of their leading monomials.
///
/// It only comes from a computation, a check or explicit [trust](Self::trust). It dereferences to its
/// polynomials, and cloning is cheap.
#[derive(Clone)]
pub struct GroebnerBasis<F: Field>(Arc<Parts<F>>);

#[derive(Debug)]
struct Parts<F: Field> {
    ring: Ring<F>,
    divisors: Divisors<F>,
    certified: bool,
    statistics: Statistics,
}

impl<F: Field> GroebnerBasis<F> {
    /// The caller vouches that these are a reduced basis, in order.
    pub(crate) fn assemble(
        ring: &Ring<F>,
        polynomials: Vec<AnyPolynomial>,
        certified: bool,
        statistics: Statistics,
    ) -> Result<Self, Error> {
        debug_assert!(looks_reduced(&polynomials));
        let restored: Vec<_> = polynomials.into_iter().map(|f| ring.restore(f)).collect::<Result<_, _>>()?;
        Ok(Self(Arc::new(Parts {
            ring: ring.clone(),
            divisors: Divisors::new(ring, restored)?,
            certified,
            statistics,
        })))
    }

    /// The ring, whose order this is a basis for.
    pub fn ring(&self) -> &Ring<F> {
        &self.0.ring
    }

    /// The polynomials: none for the zero ideal, and 1 for the unit ideal.
    pub fn polynomials(&self) -> &[Polynomial<F>] {
        self.0.divisors.polynomials()
    }

    /// The polynomials by value, without copying if this is the only handle.
    pub fn into_polynomials(self) -> Vec<Polynomial<F>> {
        Arc::try_unwrap(self.0)
            .map_or_else(|shared| shared.divisors.polynomials().to_vec(), |own| own.divisors.into_polynomials())
    }

    /// The polynomials, prepared for division.
    pub fn divisors(&self) -> &Divisors<F> {
        &self.0.divisors
    }

    /// The minimal generators of the leading ideal, ascending.
    pub fn leading_monomials(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.iter().map(lead)
    }

    /// Whether the basis is proved, as opposed to right with high probability.
    pub fn is_certified(&self) -> bool {
        self.0.certified
    }

    /// What the computation took.
    pub fn statistics(&self) -> &Statistics {
        &self.0.statistics
    }

    /// Whether the ideal is the whole ring.
    pub fn is_unit(&self) -> bool {
        self.first().is_some_and(Polynomial::is_constant)
    }

    /// Whether the quotient ring has finite dimension as a vector space. That includes the unit ideal.
    pub fn has_finite_quotient(&self) -> bool {
        self.is_unit() || self.ring().variable_count() == 0 || has_pure_powers(self)
    }

    /// The same basis over the erased field.
    ///
    /// # Errors
    /// If an exponent overflows.
    #[doc(hidden)]
    pub fn erase(&self) -> Result<GroebnerBasis<AnyField>, Error> {
        if let Some(erased) = (self as &dyn Any).downcast_ref::<GroebnerBasis<AnyField>>() {
            return Ok(erased.clone());
        }
        let polynomials = self.iter().map(Polynomial::erase).collect();
        GroebnerBasis::assemble(&self.ring().erase(), polynomials, self.is_certified(), self.statistics().clone())
    }
}

impl<F: Field> Deref for GroebnerBasis<F> {
    type Target = [Polynomial<F>];
    fn deref(&self) -> &[Polynomial<F>] {
        self.polynomials()
    }
}

impl<F: Field> PartialEq for GroebnerBasis<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ring() == other.ring() && self.polynomials() == other.polynomials()
    }
}

impl<F: Field> Eq for GroebnerBasis<F> {}

impl<'a, F: Field> IntoIterator for &'a GroebnerBasis<F> {
    type Item = &'a Polynomial<F>;
    type IntoIter = std::slice::Iter<'a, Polynomial<F>>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<F: Field> IntoIterator for GroebnerBasis<F> {
    type Item = Polynomial<F>;
    type IntoIter = std::vec::IntoIter<Polynomial<F>>;
    fn into_iter(self) -> Self::IntoIter {
        self.into_polynomials().into_iter()
    }
}
