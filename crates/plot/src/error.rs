//! Why something cannot be drawn.

use nullstelle_control::Interrupted;

/// An error of this crate.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// Polynomials do not fit their ring.
    #[error(transparent)]
    Polynomial(#[from] nullstelle_poly::Error),
    /// A greatest common divisor or a resultant could not be computed.
    #[error(transparent)]
    Factor(#[from] nullstelle_factor::Error),
    /// An ideal could not be formed.
    #[error(transparent)]
    Ideal(#[from] nullstelle_ideal::Error),
    /// Roots or points could not be found.
    #[error(transparent)]
    Solve(#[from] nullstelle_solve::Error),
    /// A Bézier curve could not be subdivided.
    #[error(transparent)]
    Geometry(#[from] nullstelle_geometry::Error),
    /// The input has no picture of this kind, for the reason given.
    #[error("{0}")]
    Unsuitable(String),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Interrupted(_) => true,
            Self::Polynomial(error) => error.is_limit(),
            Self::Factor(error) => error.is_limit(),
            Self::Ideal(error) => error.is_limit(),
            Self::Solve(error) => error.is_limit(),
            Self::Geometry(error) => error.is_limit(),
            Self::Unsuitable(_) => false,
        }
    }
}
