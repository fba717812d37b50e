//! Calling on a field's own factorizer, also in place of Euclid's algorithm.
//!
//! In an infinite field other than ℚ, Euclid's remainders swell. A field such as k(t) factors without computing with
//! fractions, which makes factoring the far faster way to a gcd.

use nullstelle_control::Control;
use nullstelle_field::{Field, Kind, SparseTerms};

use crate::Error;

/// Up to this degree, Euclid's algorithm takes too few steps to swell.
const SHORT_EUCLID: usize = 3;

type Factors<E> = Vec<(SparseTerms<E>, u32)>;

/// Marks the control of a factorizer at work, since it may ask for gcds in turn.
struct Factoring;

/// The irreducible factors of a nonconstant polynomial.
pub fn factor<F: Field>(
    field: &F,
    terms: &[(Vec<u32>, F::Element)],
    control: &Control,
) -> Result<Factors<F::Element>, Error> {
    let factorizer = field.factorizer().ok_or_else(|| Error::CannotFactor(field.to_string()))?;
    Ok(factorizer.factor(terms, &control.clone().with_setting(Factoring))?)
}

/// Whether the field has a factorizer that is not itself waiting for the answer.
pub fn is_available<F: Field>(field: &F, control: &Control) -> bool {
    field.factorizer().is_some() && control.setting::<Factoring>().is_none()
}

/// Whether to factor rather than to run Euclid's algorithm from this degree down.
pub fn beats_euclid<F: Field>(field: &F, degree: usize, control: &Control) -> bool {
    degree > SHORT_EUCLID && field.kind() == Kind::Other && field.size().is_none() && is_available(field, control)
}

/// `None` for the refusal of a factorizer, after which another method may still succeed.
pub fn unless_refused<T>(outcome: Result<T, Error>) -> Result<Option<T>, Error> {
    match outcome {
        Err(error @ Error::Factorizer(_)) if !error.is_limit() => Ok(None),
        outcome => outcome.map(Some),
    }
}
