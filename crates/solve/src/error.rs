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
    /// The points in a finite field were asked for, but the free variables have too many values to try them all.
    #[error("the solutions form a set of dimension {dimension}, whose free variables take more than {most} values")]
    TooManyChoices {
        /// The dimension over the algebraic closure.
        dimension: usize,
        /// The most choices that are tried.
        most: usize,
    },
    /// More significant digits were asked for than this.
    #[error("at most {0} digits can be computed")]
    TooManyDigits(u32),
    /// The unknown of this name is used both as an angle and as a number.
    #[error(
        "`{0}` occurs both inside and outside a sine, cosine or tangent, so the system is not algebraic and its \
         solutions have no polynomial equations; use a numerical solver, or substitute for `{0}` if it is a sum of angles"
    )]
    InsideAndOutside(String),
    /// An equation divides by a constant that is zero.
    #[error("division by zero: a denominator is zero once its roots are multiplied out, or a tangent is at its pole")]
    DivisionByZero,
    /// A sign was asked for that is not defined or cannot be decided, for the reason given.
    #[error("cannot decide this comparison: {0}")]
    Undecidable(&'static str),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Ideal(error) => error.is_limit(),
            Self::Interrupted(_) | Self::TooManySolutions(_) | Self::TooManyChoices { .. } => true,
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
