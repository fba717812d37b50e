#![doc = include_str!("../README.md")]

mod decode;
mod diagnostic;
mod error;
mod problem;
mod read;
mod source;
mod write;

pub use diagnostic::Diagnostic;
pub use error::Error;
pub use problem::Problem;
pub use read::{MAX_VARIABLES, Reader};
pub use source::Source;
pub use write::{Format, latex, write_ideal};
