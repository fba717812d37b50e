//! Errors of gcds and fractions, as errors of this crate.

use crate::Error;

impl From<nullstelle_factor::Error> for Error {
    fn from(error: nullstelle_factor::Error) -> Self {
        match error {
            nullstelle_factor::Error::Polynomial(error) => error.into(),
            nullstelle_factor::Error::Interrupted(cause) => cause.into(),
            _ if error.is_limit() => Self::Limit(error.to_string()),
            _ => Self::Unsupported(error.to_string()),
        }
    }
}

impl From<nullstelle_extension::Error> for Error {
    fn from(error: nullstelle_extension::Error) -> Self {
        match error {
            nullstelle_extension::Error::Polynomial(error) => error.into(),
            nullstelle_extension::Error::Factor(error) => error.into(),
            nullstelle_extension::Error::Interrupted(cause) => cause.into(),
            _ => Self::Unsupported(error.to_string()),
        }
    }
}
