#![doc = include_str!("../README.md")]

mod algebra;
mod cache;
mod cofactors;
mod decisions;
mod degeneration;
mod elimination;
mod error;
mod ideal;
mod invariants;
mod operations;
mod quotients;
mod residue;
#[cfg(feature = "serde")]
mod serialization;

pub use algebra::QuotientAlgebra;
pub use error::Error;
pub use ideal::Ideal;
pub use residue::Residue;
