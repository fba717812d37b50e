//! What can go wrong when solving.

use std::fmt::Display;

use nullstelle_control::Interrupted;

/// An error of this crate.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A computation with the ideal failed.
    #[error(transparent)]
    Ideal(#[from] nullstelle_ideal::Error),
    /// The computation was stopped.
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    /// The roots of zero were asked for.
    #[error("every number is a root of the zero polynomial")]
    ZeroPolynomial,
    /// A finite set was required, but the solutions have this dimension.
    #[error("there are infinitely many solutions: they form a set of dimension {0}")]
    Infinite(usize),
    /// Real or complex solutions were asked for over the field named.
    #[error("real and complex solutions exist only over QQ, not over {0}")]
    NotRational(String),
    /// A polynomial does not have the solution's variables.
    #[error("the polynomial does not have one variable for each coordinate")]
    OtherRing,
    /// A slice was not given one value for each independent variable.
    #[error("expected {expected} values, one for each independent variable, but found {found}")]
    WrongValueCount {
        /// The number of independent variables.
        expected: usize,
        /// The number of values.
        found: usize,
    },
    /// The system has more solutions, with multiplicity, than can be attempted.
    #[error("the system has more than {0} solutions, counted with multiplicity")]
    TooManySolutions(usize),
    /// More significant digits were asked for than this.
    #[error("at most {0} digits can be computed")]
    TooManyDigits(u32),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Ideal(error) => error.is_limit(),
            Self::Interrupted(_) | Self::TooManySolutions(_) => true,
            _ => false,
        }
    }

    pub(crate) fn not_rational(field: &impl Display) -> Self {
        Self::NotRational(field.to_string())
    }
}

impl From<nullstelle_groebner::Error> for Error {
    fn from(error: nullstelle_groebner::Error) -> Self {
        Self::Ideal(error.into())
    }
}

impl From<nullstelle_extension::Error> for Error {
    fn from(error: nullstelle_extension::Error) -> Self {
        Self::Ideal(error.into())
    }
}

impl From<nullstelle_factor::Error> for Error {
    fn from(error: nullstelle_factor::Error) -> Self {
        Self::Ideal(error.into())
    }
}

impl From<nullstelle_poly::Error> for Error {
    fn from(error: nullstelle_poly::Error) -> Self {
        Self::Ideal(error.into())
    }
}

impl From<nullstelle_monomial::Error> for Error {
    fn from(error: nullstelle_monomial::Error) -> Self {
        Self::Ideal(error.into())
    }
}
