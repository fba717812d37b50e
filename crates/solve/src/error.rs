//! What can go wrong when solving.

use nullstelle_control::Interrupted;

/// An error of this crate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// The roots of zero were asked for.
    #[error("every number is a root of the zero polynomial")]
    ZeroPolynomial,
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::Interrupted(_))
    }
}
