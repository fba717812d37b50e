#![doc = include_str!("../README.md")]

mod control;
mod interrupt;
mod progress;
mod rng;
mod threads;

pub use control::{Certification, Control};
pub use interrupt::{Cancellation, Interrupted};
pub use progress::Progress;
pub use rng::Rng;
