//! Faugère's F4 (1999): Buchberger's algorithm with all pairs of a degree reduced at once, as one matrix.
//!
//! [`learn`] is the main loop. Its work is split in two: [`symbolic`] decides which multiples of which polynomials make
//! up a matrix, and [`numeric`] reduces it in the arithmetic that suits the field. The plans can be kept as a [`Trace`]
//! and replayed at other primes. The manual's page on the architecture has a glossary.

mod divisions;
mod elements;
mod finish;
mod goal;
mod hilbert;
mod import;
mod koszul;
mod learn;
mod normal_forms;
mod numeric;
mod prospects;
mod round;
mod rows;
mod scout;
mod selection;
mod single;
mod strategy;
mod support;
mod symbolic;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use divisions::{Division, Divisions, Image, Targets};
pub(crate) use goal::{Goal, Learned};
pub(crate) use learn::learn;
pub(crate) use normal_forms::normal_forms;
pub(crate) use single::Single;
pub(crate) use support::Support;
pub(crate) use trace::{Replay, Trace, Tracing};
