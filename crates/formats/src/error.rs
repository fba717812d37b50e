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
    #[error(
        "unknown format `{0}`; the formats are problem, json, latex, singular, macaulay2 and msolve"
    )]
    UnknownFormat(String),
    /// The system written for has no such field.
    #[error("cannot write an ideal over {field} for {system}, which is given only {supported}")]
    UnsupportedField {
        /// The field of the ideal.
        field: String,
        /// The system written for.
        system: &'static str,
        /// The fields that can be written for it.
        supported: &'static str,
    },
    /// The output failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    /// Whether a limit was met while computing. A text past a limit is bad input, so none is.
    pub fn is_limit(&self) -> bool {
        false
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Input(Box::new(diagnostic))
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;
