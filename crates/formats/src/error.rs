//! What can go wrong in reading and writing.

use crate::Diagnostic;

/// An error of this crate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text cannot be read.
    #[error(transparent)]
    Input(Box<Diagnostic>),
    /// No format has this name.
    #[error("unknown format `{0}`; the formats are problem, json, latex, singular, macaulay2 and msolve")]
    UnknownFormat(String),
    /// The system written for has no such field.
    #[error("cannot write an ideal over {field} for {system}, which is given only {supported}")]
    #[non_exhaustive]
    UnsupportedField {
        /// The field of the ideal.
        field: String,
        /// The system written for.
        system: &'static str,
        /// The fields that can be written for it.
        supported: &'static str,
    },
    /// The system written for would reject the ideal, or silently read another.
    #[error("cannot write this for {system}: {cause}")]
    #[non_exhaustive]
    Unwritable {
        /// The system written for.
        system: &'static str,
        /// What it cannot hold.
        cause: String,
    },
    /// Serialized data is malformed or breaks an invariant.
    #[error("cannot load the data: {0}")]
    Invalid(String),
    /// The check of a serialized basis could not be finished.
    #[cfg(feature = "serde")]
    #[error(transparent)]
    Groebner(#[from] nullstelle_groebner::Error),
    /// A certificate could not be brought into the form that is written.
    #[error(transparent)]
    Ideal(#[from] nullstelle_ideal::Error),
    /// The output failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    /// Whether a limit was met while computing. A text past a limit counts as bad input.
    pub fn is_limit(&self) -> bool {
        match self {
            Self::Ideal(error) => error.is_limit(),
            _ => self.as_groebner().is_some_and(|error| error.is_limit()),
        }
    }

    /// The engine's error, if this only wraps one. Its variant depends on a feature, which other crates cannot test for.
    #[doc(hidden)]
    pub fn as_groebner(&self) -> Option<&nullstelle_registry::groebner::Error> {
        match self {
            #[cfg(feature = "serde")]
            Self::Groebner(error) => Some(error),
            _ => None,
        }
    }

    /// Says which format a faulty text was taken for.
    pub(crate) fn within(self, format: &str) -> Self {
        match self {
            Self::Input(diagnostic) => diagnostic.within(format).into(),
            other => other,
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Input(Box::new(diagnostic))
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;
