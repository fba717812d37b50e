//! Vectors, polynomials and linear recurrences modulo a prime below 2³¹.

mod kernel;
mod polynomial;
mod recurrence;

pub(crate) use kernel::{LANES, Lanes, Modulus};
pub(crate) use recurrence::shortest_recurrence;
