//! The optional capability of a field to factor polynomials over itself.

use nullstelle_control::{Control, Interrupted};

/// A polynomial as plain data: exponent vectors of one length with their nonzero coefficients, in any order.
pub type SparseTerms<E> = Vec<(Vec<u32>, E)>;

/// Factors polynomials with coefficients of type `E`. See [`Field::factorizer`](crate::Field::factorizer).
pub trait Factorizer<E> {
    /// The distinct irreducible factors of a nonconstant polynomial, each up to a constant, with their multiplicities.
    ///
    /// # Errors
    /// If interrupted, or if this polynomial cannot be factored.
    fn factor(&self, terms: &[(Vec<u32>, E)], control: &Control)
    -> Result<Vec<(SparseTerms<E>, u32)>, FactorizerError>;
}

/// Why a [`Factorizer`] gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FactorizerError {
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// A limit, which the text names, was met.
    #[error("{0}")]
    Limit(String),
    /// The polynomial cannot be factored, for the reason given.
    #[error("{0}")]
    Unsupported(String),
}
