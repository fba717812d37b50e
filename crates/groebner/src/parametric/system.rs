//! Polynomials over k(t) with their denominators cleared.

use nullstelle_control::Control;
use nullstelle_extension::{RationalFunction, RationalFunctions};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_monomial::{Monomial, Order, OrderBy};

use super::rows::Row;
use crate::erased::{AnyPolynomial, AnyRing};
use crate::run::{Run, Stop};
use crate::{Error, engine};

/// An ideal of k(t)\[x\], whose basis is wanted.
pub(super) struct System<'a> {
    pub ring: AnyRing,
    pub field: &'a RationalFunctions,
    pub rows: Vec<Row>,
    /// If set, the rows descend in this order instead of the ring's, and are its reduced basis of a finite quotient.
    pub source: Option<Order>,
    /// So many rows, at the end, are a Gröbner basis already.
    pub known: usize,
    /// Only basis elements free of this many first variables are wanted.
    pub dropped: usize,
}

impl<'a> System<'a> {
    /// Generators in another order than the ring's have to be the reduced basis of a finite quotient. Gives `None` if the
    /// field is not one of rational functions.
    pub fn new(
        ring: &'a AnyRing,
        generators: &[AnyPolynomial],
        dropped: usize,
        control: &Control,
    ) -> Result<Option<Self>, Error> {
        let Some(field) = ring.field().downcast_ref::<RationalFunctions>() else { return Ok(None) };
        let row = |f: &AnyPolynomial| {
            let numerators = field.common_numerators(&fractions(f).collect::<Vec<_>>(), control)?;
            Ok(f.monomials().map(Monomial::from).zip(numerators).collect())
        };
        let rows = generators.iter().filter(|f| !f.is_zero()).map(row).collect::<Result<_, Error>>()?;
        let source = generators.first().map(|f| f.ring().order()).filter(|&order| order != ring.order()).cloned();
        Ok(Some(Self { ring: ring.clone(), field, rows, source, known: 0, dropped }))
    }

    /// The same ideal, with its whole basis for another order wanted.
    pub fn in_order(&self, order: &Order) -> Result<Self, Error> {
        let mut rows = self.rows.clone();
        rows.iter_mut().for_each(|row| row.order_by(|a, b| order.compare(&b.0, &a.0)));
        let ring = self.ring.with_order(order.clone())?;
        Ok(Self { ring, field: self.field, rows, source: None, known: 0, dropped: 0 })
    }

    /// The basis at a point of a finite field, for a base ℚ or 𝔽p. `None` if a leading coefficient vanishes there.
    pub fn basis_at(
        &self,
        field: AnyField,
        point: &[AnyElement],
        run: &mut Run,
    ) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
        let target = self.ring.with_field(field)?;
        let ring = self.source.as_ref().map_or(Ok(target.clone()), |order| target.with_order(order.clone()))?;
        let generator = |row: &Row| {
            let terms = row.iter().map(|(m, c)| Some((m, value(c, ring.field(), point)?)));
            let f = ring.polynomial(terms.collect::<Option<Vec<_>>>()?).ok()?;
            (f.leading_monomial()? == &*row[0].0).then(|| f.monic())
        };
        let Some(generators) = self.rows.iter().map(generator).collect::<Option<Vec<_>>>() else { return Ok(None) };
        Ok(Some(match self.source {
            Some(_) => engine::convert(&generators, &target, self.dropped, run)?,
            None => engine::choose(&target, &generators, self.dropped, run)?,
        }))
    }

    /// The polynomial of a row, as it is.
    pub fn polynomial(&self, row: &Row) -> AnyPolynomial {
        let one = self.field.ring().one();
        let coefficient = |c| AnyElement::new(self.field.fraction(c, &one).expect("a polynomial over 1 is a fraction"));
        self.ring.polynomial(row.iter().map(|(m, c)| (m, coefficient(c)))).expect("a row has the variables of the ring")
    }

    /// The monic polynomial of a row.
    pub fn monic(&self, row: &Row, control: &Control) -> Result<AnyPolynomial, Error> {
        let term = |(m, c): &(Monomial, AnyPolynomial)| {
            Ok((m.clone(), AnyElement::new(self.field.fraction_with(c, &row[0].1, control)?)))
        };
        Ok(self.ring.polynomial(row.iter().map(term).collect::<Result<Vec<_>, Error>>()?)?)
    }
}

pub(super) fn fractions(f: &AnyPolynomial) -> impl Iterator<Item = &RationalFunction> {
    f.coefficients().iter().filter_map(AnyElement::downcast_ref)
}

/// The value of a polynomial over ℚ or 𝔽p at a point of another field. Each monomial is formed apart from its
/// coefficient, so that a tape holds it only once.
pub(super) fn value(f: &AnyPolynomial, field: &AnyField, point: &[AnyElement]) -> Option<AnyElement> {
    let mut sum = field.zero();
    for (exponents, c) in f.terms() {
        let powers = point.iter().zip(exponents).filter(|(_, e)| **e > 0).map(|(x, &e)| field.pow(x, e.into()));
        let monomial = powers.reduce(|a, b| field.mul(&a, &b)).unwrap_or_else(|| field.one());
        field.add_mul(&mut sum, &field.rational(&f.field().to_rational(c)?)?, &monomial);
    }
    Some(sum)
}
