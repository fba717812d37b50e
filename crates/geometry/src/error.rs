//! What can go wrong in geometry.

/// An error of this crate.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Rings differ, an exponent overflowed, or a computation with ideals failed.
    #[error(transparent)]
    Ideal(#[from] nullstelle_ideal::Error),
    /// A greatest common divisor, resultant or factorization failed.
    #[error(transparent)]
    Factor(#[from] nullstelle_factor::Error),
    /// Roots or intersections could not be found.
    #[error(transparent)]
    Solve(#[from] nullstelle_solve::Error),
    /// The data of a Bézier curve or patch are not valid.
    #[error(transparent)]
    Bezier(#[from] crate::bezier::Invalid),
    /// A denominator of a map is the zero polynomial.
    #[error("a denominator is zero, so the map is defined nowhere")]
    ZeroDenominator,
    /// A point had to lie on a variety, and does not.
    #[error("the point does not lie on the variety")]
    NotOnVariety,
    /// Variables were called free that are not.
    #[error("these variables cannot be chosen freely: the hypotheses tie them together")]
    NotFree,
    /// The lines through a point do not parametrize a curve, for the reason given.
    #[error("the lines through this point give no parametrization: {0}")]
    NoPencil(String),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Ideal(error) => error.is_limit(),
            Self::Factor(error) => error.is_limit(),
            Self::Solve(error) => error.is_limit(),
            _ => false,
        }
    }
}

macro_rules! through_ideal {
    ($($error:ty),*) => {$(
        impl From<$error> for Error {
            fn from(error: $error) -> Self {
                Self::Ideal(error.into())
            }
        }
    )*};
}

through_ideal!(
    nullstelle_control::Interrupted,
    nullstelle_monomial::Error,
    nullstelle_poly::Error,
    nullstelle_poly::ParseError,
    nullstelle_groebner::Error
);
