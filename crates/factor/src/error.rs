//! What can go wrong when factoring.

use nullstelle_control::Interrupted;
use nullstelle_field::{FactorizerError, Field};
use nullstelle_poly::Ring;

/// An error of this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Rings differ, or an exponent overflowed.
    #[error(transparent)]
    Polynomial(#[from] nullstelle_poly::Error),
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// The field's own means of factoring gave no answer.
    #[error(transparent)]
    Factorizer(#[from] FactorizerError),
    /// The field named is infinite, not ℚ, and brings no means of factoring.
    #[error("the field {0} provides no way to factor polynomials")]
    CannotFactor(String),
    /// Factors or roots of zero were asked for.
    #[error("the zero polynomial has no factorization")]
    Zero,
    /// Recombining the factors modulo a prime needs more precision than lattice reduction has.
    #[error("the polynomial has too many factors modulo a prime for lattice reduction")]
    LatticePrecision,
    /// A dense polynomial of this degree, which the algorithm needs, would not fit in memory.
    #[error("the degree {0} is too large for a gcd or a factorization")]
    DegreeTooLarge(u64),
    /// A matrix is not square where it has to be, or its rows differ in length.
    #[error("expected {expected} entries in each row of the matrix, but found {found}")]
    RowLength {
        /// The length that the rows should have.
        expected: usize,
        /// The length of a row.
        found: usize,
    },
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Polynomial(error) => error.is_limit(),
            Self::Factorizer(error) => !matches!(error, FactorizerError::Unsupported(_)),
            Self::Interrupted(_) | Self::LatticePrecision | Self::DegreeTooLarge(_) => true,
            _ => false,
        }
    }

    pub(crate) fn overflow() -> Self {
        Self::Polynomial(nullstelle_monomial::Error::Overflow.into())
    }

    pub(crate) fn require_variable<F: Field>(ring: &Ring<F>, index: usize) -> Result<(), Self> {
        if index >= ring.variable_count() {
            return Err(nullstelle_poly::Error::UnknownVariable(format!("number {index}")).into());
        }
        Ok(())
    }
}
