//! Exact binary fractions, and enclosures of real and complex numbers built from them.

mod decimal;
mod disc;
mod dyadic;
mod evaluate;
mod interval;
mod transcendental;
mod wide;

pub use disc::Disc;
pub use dyadic::Dyadic;
pub use interval::Interval;

pub(crate) use evaluate::{Sample, evaluate, largest_term, sample};
pub(crate) use wide::Wide;
