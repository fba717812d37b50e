//! The dense polynomial type, and what takes one pass over its coefficients.

use std::fmt;
use std::hash::{Hash, Hasher};

use nullstelle_field::Field;
use nullstelle_monomial::Lex;

use crate::Ring;

/// A polynomial in one nameless variable, as the list of its coefficients.
///
/// The operators `+`, `-` and `*` take references. Combining polynomials over different fields
/// is a bug in the caller, and panics.
///
/// ```
/// use nullstelle_field::Rationals;
/// use nullstelle_poly::Univariate;
///
/// let f = Univariate::from_integers(Rationals, [-1, 0, 1]);
/// let g = Univariate::from_integers(Rationals, [2, -3, 1]);
/// let (gcd, s, t) = f.extended_gcd(&g);
/// assert_eq!(gcd.to_string(), "x - 1");
/// assert_eq!(&(&s * &f) + &(&t * &g), gcd);
/// ```
#[derive(Clone, PartialEq)]
pub struct Univariate<F: Field> {
    pub(super) field: F,
    pub(super) coefficients: Vec<F::Element>,
}

impl<F: Field> Univariate<F> {
    /// The polynomial with these coefficients, the constant first.
    pub fn new(field: F, mut coefficients: Vec<F::Element>) -> Self {
        for coefficient in &mut coefficients {
            if let Some(mended) = field.canonical(coefficient) {
                *coefficient = mended;
            }
        }
        let last = coefficients.iter().rposition(|c| !field.is_zero(c));
        coefficients.truncate(last.map_or(0, |last| last + 1));
        Self { field, coefficients }
    }

    /// The polynomial with the images of these integers as coefficients, the constant first.
    pub fn from_integers(field: F, coefficients: impl IntoIterator<Item = i64>) -> Self {
        let coefficients = coefficients.into_iter().map(|c| field.integer(c)).collect();
        Self::new(field, coefficients)
    }

    /// The polynomial 0.
    pub fn zero(field: F) -> Self {
        Self::new(field, Vec::new())
    }

    /// The polynomial 1.
    pub fn one(field: F) -> Self {
        Self::from_integers(field, [1])
    }

    /// The variable.
    pub fn variable(field: F) -> Self {
        Self::from_integers(field, [0, 1])
    }

    /// The polynomial of least degree through these points, each a position and a value, or
    /// `None` if two have the same position.
    pub fn interpolate(field: F, points: &[(F::Element, F::Element)]) -> Option<Self> {
        let (mut sum, mut vanishing) = (Self::zero(field.clone()), Self::one(field.clone()));
        for (x, y) in points {
            let weight = field.div(&field.sub(y, &sum.evaluate(x)), &vanishing.evaluate(x))?;
            sum = &sum + &vanishing.scale(&weight);
            vanishing = &vanishing * &sum.with(vec![field.neg(x), field.one()]);
        }
        Some(sum)
    }

    /// Another polynomial over the same field.
    pub(super) fn with(&self, coefficients: Vec<F::Element>) -> Self {
        Self::new(self.field.clone(), coefficients)
    }

    /// The field of coefficients.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The coefficients from the constant up, with no trailing zeros.
    pub fn coefficients(&self) -> &[F::Element] {
        &self.coefficients
    }

    /// The coefficients, by value.
    pub fn into_coefficients(self) -> Vec<F::Element> {
        self.coefficients
    }

    /// The coefficient of this power of the variable.
    pub fn coefficient(&self, exponent: usize) -> F::Element {
        self.coefficients.get(exponent).cloned().unwrap_or_else(|| self.field.zero())
    }

    /// The highest coefficient, or `None` for zero.
    pub fn leading_coefficient(&self) -> Option<&F::Element> {
        self.coefficients.last()
    }

    /// The degree, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether this is one.
    pub fn is_one(&self) -> bool {
        matches!(&self.coefficients[..], [c] if self.field.is_one(c))
    }

    /// The product with a constant.
    #[must_use]
    pub fn scale(&self, factor: &F::Element) -> Self {
        self.with(self.coefficients.iter().map(|c| self.field.mul(c, factor)).collect())
    }

    /// The multiple with leading coefficient one. Zero stays zero.
    #[must_use]
    pub fn monic(&self) -> Self {
        let leading = self.leading_coefficient().filter(|c| !self.field.is_one(c));
        leading.and_then(|c| self.field.inv(c)).map_or_else(|| self.clone(), |c| self.scale(&c))
    }

    /// The derivative.
    #[must_use]
    pub fn derivative(&self) -> Self {
        let terms = (0..).zip(&self.coefficients).skip(1);
        self.with(terms.map(|(i, c)| self.field.mul(c, &self.field.integer(i))).collect())
    }

    /// The value at a point.
    pub fn evaluate(&self, point: &F::Element) -> F::Element {
        let field = &self.field;
        self.coefficients.iter().rfold(field.zero(), |value, c| field.add(&field.mul(&value, point), c))
    }

    /// The result of substituting `inner` for the variable.
    #[must_use]
    pub fn compose(&self, inner: &Self) -> Self {
        let step = |value: Self, c: &F::Element| &(&value * inner) + &self.with(vec![c.clone()]);
        self.coefficients.iter().rfold(self.with(Vec::new()), step)
    }

    /// The polynomial over `target` with the images of the coefficients.
    pub fn map<G: Field>(&self, target: G, map: impl FnMut(&F::Element) -> G::Element) -> Univariate<G> {
        Univariate::new(target, self.coefficients.iter().map(map).collect())
    }
}

impl<F: Field> Eq for Univariate<F> {}

impl<F: Field> Hash for Univariate<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
    }
}

/// Calls the variable `x`, or `x_`, … if the field has taken that name.
impl<F: Field> fmt::Display for Univariate<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ring = |marks| Ring::new(self.field.clone(), ["x".to_owned() + &"_".repeat(marks)], Lex).ok();
        let sparse = (0..).find_map(ring).and_then(|ring| self.to_polynomial(&ring, 0).ok());
        sparse.ok_or(fmt::Error)?.fmt(f)
    }
}

impl<F: Field> fmt::Debug for Univariate<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
