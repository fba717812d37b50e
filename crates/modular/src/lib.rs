// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/architecture.md
//!
#![doc = include_str!("../README.md")]

pub mod bits;
pub mod crt;
pub mod dense;
mod float;
pub mod grid;
pub mod lattice;
pub mod lift;
pub mod polynomial;
pub mod primes;
pub mod sequence;
pub mod simd;
pub mod sparse;
#[cfg(test)]
mod testing;
pub mod vector;

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {nullstelle_control as control, nullstelle_field as field};
