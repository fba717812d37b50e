//! Polynomials with one distinguished term.

use nullstelle_field::{AnyElement, Field};
use smallvec::SmallVec;

use nullstelle_poly::{Error, Polynomial, Ring};

pub(crate) type Exponents = SmallVec<[u32; 12]>;
pub(crate) type Term = (Exponents, AnyElement);

/// A polynomial whose first term, the mark, has coefficient one. The others are in no order.
#[derive(Debug)]
pub(crate) struct Marked {
    variable_count: usize,
    exponents: Vec<u32>,
    coefficients: Vec<AnyElement>,
}

impl Marked {
    pub(crate) fn mark(&self) -> &[u32] {
        self.monomial(0)
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = (&[u32], &AnyElement)> {
        self.terms_from(0)
    }

    pub(crate) fn tail(&self) -> impl Iterator<Item = (&[u32], &AnyElement)> {
        self.terms_from(1)
    }

    pub(crate) fn terms_from(&self, start: usize) -> impl Iterator<Item = (&[u32], &AnyElement)> {
        (start..).zip(&self.coefficients[start..]).map(|(index, c)| (self.monomial(index), c))
    }

    pub(crate) fn tail_coefficients(&self) -> &[AnyElement] {
        &self.coefficients[1..]
    }

    /// `ring` has the field and the variables that this polynomial came from.
    pub(crate) fn to_polynomial<F: Field>(&self, ring: &Ring<F>) -> Polynomial<F> {
        let terms = self.terms().filter_map(|(m, c)| Some((m, c.downcast_ref().cloned()?)));
        ring.polynomial(terms).expect("the ring has the same variables")
    }

    fn monomial(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variable_count..][..self.variable_count]
    }
}

impl<'a> FromIterator<(&'a [u32], AnyElement)> for Marked {
    fn from_iter<I: IntoIterator<Item = (&'a [u32], AnyElement)>>(terms: I) -> Self {
        let mut marked = Self { variable_count: 0, exponents: Vec::new(), coefficients: Vec::new() };
        for (monomial, coefficient) in terms {
            marked.variable_count = monomial.len();
            marked.exponents.extend_from_slice(monomial);
            marked.coefficients.push(coefficient);
        }
        marked
    }
}

#[inline]
pub(crate) fn divides(divisor: &[u32], multiple: &[u32]) -> bool {
    divisor.iter().zip(multiple).all(|(a, b)| a <= b)
}

/// `term · multiple / mark`, where `mark` divides `multiple`.
#[inline]
pub(super) fn shifted(term: &[u32], multiple: &[u32], mark: &[u32]) -> Result<Exponents, Error> {
    let mut product = Exponents::from_slice(term);
    for ((exponent, above), below) in product.iter_mut().zip(multiple).zip(mark) {
        let Some(sum) = exponent.checked_add(above - below) else {
            return Err(nullstelle_monomial::Error::Overflow.into());
        };
        *exponent = sum;
    }
    Ok(product)
}
