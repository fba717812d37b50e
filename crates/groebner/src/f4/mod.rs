//! Faugère's F4 (1999): Buchberger's algorithm with all pairs of a degree reduced at once, as one matrix.
//!
//! The work is split in two. [`symbolic`] decides which multiples of which polynomials make up a matrix, and [`numeric`]
//! reduces it in some [`arithmetic`]. The plans can be kept as a [`Trace`] and replayed at other primes.

pub(crate) mod arithmetic;
mod hilbert;
mod import;
mod learn;
mod normal_forms;
mod numeric;
mod reduction;
mod support;
mod symbolic;
mod trace;

pub(crate) use learn::{Goal, Learned, learn};
pub(crate) use normal_forms::normal_forms;
pub(crate) use support::Support;
pub(crate) use trace::Trace;
