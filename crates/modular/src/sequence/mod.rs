//! Linearly recurrent sequences, and the Vandermonde systems that take them apart.

mod projection;
mod recurrence;
mod vandermonde;
mod wiedemann;

pub use projection::{power_projections, with_power_sums};
pub use recurrence::shortest_recurrence;
pub use vandermonde::{for_each_lagrange, invert_all, vanishing};
pub use wiedemann::{Krylov, krylov};
