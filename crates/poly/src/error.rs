//! What can go wrong with rings and polynomials.

use nullstelle_control::Interrupted;

/// An error of this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An exponent overflowed, or an order does not fit.
    #[error(transparent)]
    Monomial(#[from] nullstelle_monomial::Error),
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// A name cannot be that of a variable.
    #[error("`{0}` is not a valid variable name: use a letter, then letters, digits or `_`")]
    InvalidName(String),
    /// A name was given twice, or is also a name in the field.
    #[error("the name `{0}` is declared twice")]
    RepeatedName(String),
    /// A ring has no variable of this name.
    #[error("the ring has no variable `{0}`")]
    UnknownVariable(String),
    /// A list that needs one entry for each variable has another length.
    #[error("expected one entry for each of the {expected} variables, but found {found}")]
    VariableCount {
        /// The number of variables.
        expected: usize,
        /// The length of the list.
        found: usize,
    },
    /// Polynomials of the two rings named were combined.
    #[error("the polynomials belong to different rings: {0} and {1}")]
    RingMismatch(String, String),
    /// Terms that had to be nonzero, distinct and descending were not.
    #[error("the terms are not nonzero, distinct and in descending order")]
    UnsortedTerms,
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Monomial(error) => error.is_limit(),
            Self::Interrupted(_) => true,
            _ => false,
        }
    }
}
