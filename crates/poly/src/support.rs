//! How a polynomial stores its monomials.
//!
//! Usually they stand one after another in a flat array. The polynomials of a large basis have mostly the same
//! monomials, so they may instead hold indices into a shared table, which also caches the printed forms.

use crate::print::write_monomial;
use crate::{Error, Polynomial, Ring};
use nullstelle_field::Field;
use std::sync::{Arc, OnceLock};

#[derive(Clone, Debug)]
pub(crate) enum Support {
    Flat(Vec<u32>),
    Shared(Arc<Table>, Vec<u32>),
}

#[derive(Debug)]
pub(crate) struct Table {
    exponents: Vec<u32>,
    length: usize,
    /// All printed monomials joined, and where each starts.
    texts: OnceLock<(String, Vec<usize>)>,
}

impl Support {
    #[inline]
    pub(crate) fn get(&self, term: usize, variable_count: usize) -> &[u32] {
        let (exponents, position) = match self {
            Self::Flat(exponents) => (exponents, term),
            Self::Shared(table, indices) => (&table.exponents, indices[term] as usize),
        };
        &exponents[position * variable_count..][..variable_count]
    }

    /// The printed form of a monomial, if it is shared. A table is only ever used with one list of names.
    #[inline]
    pub(crate) fn cached_text(&self, term: usize, names: &[String]) -> Option<&str> {
        let Self::Shared(table, indices) = self else { return None };
        let (text, starts) = table.texts.get_or_init(|| {
            let (mut text, mut starts) = (String::new(), vec![0]);
            for position in 0..table.length {
                write_monomial(&table.exponents[position * names.len()..][..names.len()], names, &mut text);
                starts.push(text.len());
            }
            (text, starts)
        });
        let position = indices[term] as usize;
        Some(&text[starts[position]..starts[position + 1]])
    }
}

/// Monomials that many polynomials share, so that each term costs an index instead of an exponent vector.
#[derive(Clone, Debug)]
pub struct MonomialTable<F: Field> {
    ring: Ring<F>,
    table: Arc<Table>,
}

impl<F: Field> MonomialTable<F> {
    /// A table of these monomials.
    ///
    /// # Errors
    /// If they do not fit the ring, or are not strictly descending in its order.
    pub fn new(ring: &Ring<F>, monomials: impl IntoIterator<Item: AsRef<[u32]>>) -> Result<Self, Error> {
        let monomials = monomials.into_iter();
        let (mut exponents, mut length) = (Vec::with_capacity(monomials.size_hint().0 * ring.variable_count()), 0);
        for monomial in monomials {
            let monomial = monomial.as_ref();
            ring.require_count(monomial.len())?;
            if length > 0 && ring.order().compare(&exponents[exponents.len() - monomial.len()..], monomial).is_le() {
                return Err(Error::UnsortedTerms);
            }
            exponents.extend_from_slice(monomial);
            length += 1;
        }
        Ok(Self { ring: ring.clone(), table: Arc::new(Table { exponents, length, texts: OnceLock::new() }) })
    }

    /// The polynomial whose monomials stand at these positions of the table.
    ///
    /// # Errors
    /// If the positions are not strictly ascending and inside the table, or do not each have a nonzero coefficient.
    pub fn polynomial(&self, positions: Vec<u32>, coefficients: Vec<F::Element>) -> Result<Polynomial<F>, Error> {
        let valid = positions.len() == coefficients.len()
            && positions.is_sorted_by(|a, b| a < b)
            && positions.last().is_none_or(|&last| (last as usize) < self.table.length)
            && !coefficients.iter().any(|coefficient| self.ring.field().is_zero(coefficient));
        let support = Support::Shared(self.table.clone(), positions);
        valid.then(|| Polynomial { ring: self.ring.clone(), support, coefficients }).ok_or(Error::UnsortedTerms)
    }
}
