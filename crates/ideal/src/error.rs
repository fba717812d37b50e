//! What can go wrong with ideals.

use nullstelle_control::Interrupted;
use nullstelle_poly::ParseError;

/// An error of this crate.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A basis could not be computed: rings differ, an exponent overflowed, or the computation was interrupted.
    #[error(transparent)]
    Groebner(#[from] nullstelle_groebner::Error),
    /// A polynomial could not be factored.
    #[error(transparent)]
    Factor(#[from] nullstelle_factor::Error),
    /// A field of rational functions could not be made, or does not fit the ring.
    #[error(transparent)]
    Extension(#[from] nullstelle_extension::Error),
    /// A text is not a list of polynomials.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// The operation needs finitely many solutions, but the ideal has the dimension given.
    #[error("this needs an ideal of dimension 0, with finitely many solutions, but the dimension is {0}")]
    PositiveDimension(usize),
    /// A graded invariant was asked of an ideal that is not homogeneous for the grading.
    #[error("the ideal is not homogeneous for this grading, so it has only an affine Hilbert series")]
    NotHomogeneous,
    /// Residue classes modulo different ideals were combined.
    #[error("the residue classes are modulo different ideals")]
    DifferentQuotients,
    /// The operation needs a proper ideal.
    #[error("the ideal is the whole ring, so its quotient is zero and does not contain the field")]
    UnitIdeal,
    /// A fraction has no value.
    #[error("a denominator is zero in the quotient ring")]
    ZeroDenominator,
    /// An ideal was to be contracted from the field named, which is not one of rational functions.
    #[error("the field {0} has no parameters to make variables of")]
    NoParameters(String),
    /// A decomposition met an inseparable extension of the field named, which gives no way to take p-th roots.
    #[error("the ideal is inseparable over {0}, which is neither finite nor a field of rational functions")]
    Inseparable(String),
    /// A limit, which the text names, was met.
    #[error("{0}")]
    Limit(String),
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Groebner(error) => error.is_limit(),
            Self::Factor(error) => error.is_limit(),
            Self::Extension(error) => error.is_limit(),
            Self::Limit(_) => true,
            _ => false,
        }
    }
}

impl From<nullstelle_poly::Error> for Error {
    fn from(error: nullstelle_poly::Error) -> Self {
        Self::Groebner(error.into())
    }
}

impl From<nullstelle_monomial::Error> for Error {
    fn from(error: nullstelle_monomial::Error) -> Self {
        Self::Groebner(error.into())
    }
}

impl From<Interrupted> for Error {
    fn from(error: Interrupted) -> Self {
        Self::Groebner(error.into())
    }
}
