//! What can go wrong in registering a name or looking one up.

use crate::Kind;

/// Why a plugin's builder rejects its arguments. Any error converts to it with `?`, and any text with `into`.
pub type Rejection = Box<dyn std::error::Error + Send + Sync>;

/// An error of this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The name is taken.
    #[error("the {kind} `{name}` is already registered")]
    #[non_exhaustive]
    Duplicate {
        /// What was to be registered.
        kind: Kind,
        /// The name or alias.
        name: String,
    },
    /// The name could not be written in a header or a flag.
    #[error("`{0}` cannot be registered: a name is a letter followed by letters, digits, `-` and `_`")]
    BadName(String),
    /// Nothing is registered under the name.
    #[error("unknown {kind} `{name}`; {}", advice(.nearest, .known))]
    #[non_exhaustive]
    Unknown {
        /// What was looked for.
        kind: Kind,
        /// The name as written.
        name: String,
        /// A registered name that is spelt much like it.
        nearest: Option<String>,
        /// An example of each entry of this kind.
        known: Vec<String>,
    },
    /// The name is known, but what follows it is wrong.
    #[error("invalid {kind} `{text}`: {reason} (example: {example})")]
    #[non_exhaustive]
    Invalid {
        /// What was to be built.
        kind: Kind,
        /// The text as written.
        text: String,
        /// What is wrong with it.
        reason: String,
        /// The entry's example.
        example: String,
    },
}

impl Error {
    /// Whether a limit was met while computing, as opposed to bad input. No error of this crate is one.
    pub fn is_limit(&self) -> bool {
        false
    }
}

fn advice(nearest: &Option<String>, known: &[String]) -> String {
    match nearest {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None if known.is_empty() => "none is registered".to_owned(),
        None => format!("the choices are {}", known.join(", ")),
    }
}
