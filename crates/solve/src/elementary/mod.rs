//! Systems with square roots of rationals, and with sines, cosines and tangents of unknown angles.
//!
//! An angle becomes a point (s, c) of the circle s² + c² = 1. That map is a local isomorphism, and one to one on
//! angles with real part in (−π, π], so it keeps counts and multiplicities. The roots generate a field K, over which
//! the system is then polynomial, and the solutions meant are those for the principal embedding of K into ℂ.

mod angle;
mod chart;
mod exact;
mod lifted;
mod mirror;
mod newton;
mod radicands;
mod root_sum;
mod set;
mod sign;
mod solution;
mod system;

pub use exact::ExactValue;
pub use set::ElementarySet;
pub use solution::ElementarySolution;
pub use system::ElementarySystem;
