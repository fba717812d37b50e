//! Why a command gave no answer, and the exit status that says so.

use crate::stderr::say;
use std::fmt::Display;
use std::io::{self, ErrorKind};

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// Bad input or usage.
    Refusal(String),
    /// A limit reached while computing or writing.
    Limit(String),
    /// The reader of our output has gone, having seen all it wanted.
    ClosedPipe,
    /// The signal with this number asked us to stop.
    Signal(u8),
}

impl Failure {
    /// The exit status at a limit.
    pub const LIMIT: u8 = 3;

    pub fn refusal(message: impl Display) -> Self {
        Self::Refusal(message.to_string())
    }

    pub fn limit(message: impl Display) -> Self {
        Self::Limit(message.to_string())
    }

    pub fn status(&self) -> u8 {
        match self {
            Self::ClosedPipe => 0,
            Self::Refusal(_) => 2,
            Self::Limit(_) => Self::LIMIT,
            Self::Signal(number) => 128 + number,
        }
    }

    pub fn report(&self) {
        if let Self::Refusal(message) | Self::Limit(message) = self {
            say(format_args!("error: {}", message.trim_end()));
        }
    }
}

/// An error in writing the answer. Errors in reading name their file, and are made where they occur.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::limit(format_args!("cannot write the answer: {error}")),
        }
    }
}

impl From<nullstelle::control::Interrupted> for Failure {
    fn from(interrupted: nullstelle::control::Interrupted) -> Self {
        Self::limit(interrupted)
    }
}

impl From<nullstelle::formats::Error> for Failure {
    fn from(error: nullstelle::formats::Error) -> Self {
        match error {
            nullstelle::formats::Error::Io(error) => error.into(),
            _ if error.is_limit() => Self::limit(error),
            _ => Self::refusal(error),
        }
    }
}

/// Lets `?` pass on the error of a library crate.
macro_rules! failure_from {
    ($error:ty) => {
        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                if error.is_limit() { Self::limit(error) } else { Self::refusal(error) }
            }
        }
    };
}

failure_from!(nullstelle::field::Error);
failure_from!(nullstelle::monomial::Error);
failure_from!(nullstelle::poly::Error);
failure_from!(nullstelle::factor::Error);
failure_from!(nullstelle::extension::Error);
failure_from!(nullstelle::groebner::Error);
failure_from!(nullstelle::fan::Error);
failure_from!(nullstelle::plot::Error);
failure_from!(nullstelle::ideal::Error);
failure_from!(nullstelle::geometry::Error);
failure_from!(nullstelle::registry::Error);
failure_from!(nullstelle::solve::Error);
