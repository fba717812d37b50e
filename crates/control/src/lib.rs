// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/algorithms.md
//!
#![doc = include_str!("../README.md")]

mod allowance;
mod budget;
mod control;
mod interrupt;
mod notes;
mod progress;
mod rng;
mod settings;
mod threads;
mod unwinding;

pub use control::{Certification, Control};
pub use interrupt::{Cancellation, Interrupted};
pub use progress::Progress;
pub use rng::Rng;
#[doc(hidden)]
pub use unwinding::within_limits;
