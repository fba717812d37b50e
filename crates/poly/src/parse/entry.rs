//! What the parser makes of one equation or inequation.

use std::ops::Range;

use nullstelle_field::Field;

use super::error::Span;
use crate::Polynomial;

/// An equation or inequation between fractions, as the difference of its sides.
#[derive(Clone, Debug)]
pub struct Entry<F: Field> {
    pub(super) numerator: Polynomial<F>,
    pub(super) denominator: Polynomial<F>,
    pub(super) divisors: Vec<Polynomial<F>>,
    pub(super) units: Vec<Polynomial<F>>,
    /// What the denominator's divisors lost in being made monic.
    pub(super) scale: F::Element,
    pub(super) written_divisors: Vec<Polynomial<F>>,
    pub(super) inequation: bool,
    pub(super) span: Span,
}

impl<F: Field> Entry<F> {
    /// The numerator. Nothing is cancelled against the denominator.
    pub fn numerator(&self) -> &Polynomial<F> {
        &self.numerator
    }

    /// Gives up the entry for its numerator.
    pub fn into_numerator(self) -> Polynomial<F> {
        self.numerator
    }

    /// The denominator: a monic product of powers of the [`divisors`](Self::divisors).
    pub fn denominator(&self) -> &Polynomial<F> {
        &self.denominator
    }

    /// Distinct monic polynomials, one of which vanishes exactly where the entry divides by zero.
    ///
    /// `1/(1/x)` has the denominator 1, but the divisor `x`.
    pub fn divisors(&self) -> &[Polynomial<F>] {
        &self.divisors
    }

    /// The constants, other than numbers, that the entry divides by, and the leading coefficients that its
    /// [`divisors`](Self::divisors) were written with. Over ℚ(a), `a*x/a` and `1/(a*x)` both have the unit a.
    pub fn units(&self) -> &[Polynomial<F>] {
        &self.units
    }

    /// The numerator over the divisors as they were written, up to a number. It differs from the
    /// [`numerator`](Self::numerator) only by a constant, but that matters once parameters take values.
    pub fn numerator_as_written(&self) -> Polynomial<F> {
        self.numerator.scale(&self.scale)
    }

    /// All that the entry divides by, apart from numbers and without being made monic. Over ℚ(a), `a*x/a` has the
    /// divisor a, and `1/(a*x + 1)` has a·x + 1.
    pub fn divisors_as_written(&self) -> &[Polynomial<F>] {
        &self.written_divisors
    }

    /// Whether the entry is `f != g`.
    pub fn is_inequation(&self) -> bool {
        self.inequation
    }

    /// The bytes of the parsed text that the entry was read from.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }
}
