// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/files.md
//!
#![doc = include_str!("../README.md")]

mod conventions;
mod decode;
mod diagnostic;
mod error;
#[cfg(feature = "serde")]
mod loader;
mod note;
mod problem;
mod read;
mod source;
mod write;

pub use diagnostic::Diagnostic;
pub use error::Error;
#[cfg(feature = "serde")]
pub use loader::Loader;
pub use note::{Note, NoteKind};
pub use problem::Problem;
pub use read::{MAX_VARIABLES, Reader};
pub use source::Source;
pub use write::{
    Component, Format, certificate_json, certificate_lean, latex, latex_expression, latex_fits, latex_rows, latex_text,
    write_components, write_ideal,
};

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control, nullstelle_control::Control, nullstelle_field as field, nullstelle_ideal as ideal,
    nullstelle_monomial as monomial, nullstelle_poly as poly, nullstelle_registry as registry,
    nullstelle_registry::Registry,
};
