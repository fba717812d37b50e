//! What can go wrong with cones, fans and walks.

use nullstelle_control::Interrupted;

/// An error of this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// An exponent overflowed, or polynomials do not fit their ring.
    #[error(transparent)]
    Polynomial(#[from] nullstelle_poly::Error),
    /// The first Gröbner basis could not be computed.
    #[error(transparent)]
    Groebner(#[from] nullstelle_groebner::Error),
    /// A vector does not fit the space it is used in.
    #[error("expected a vector of length {expected}, but found one of length {found}")]
    Length {
        /// The dimension of the space.
        expected: usize,
        /// The length of the vector.
        found: usize,
    },
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Interrupted(_) => true,
            Self::Polynomial(error) => error.is_limit(),
            Self::Groebner(error) => error.is_limit(),
            Self::Length { .. } => false,
        }
    }
}
