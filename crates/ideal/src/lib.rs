// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/ideals.md
//!
#![doc = include_str!("../README.md")]

mod algebra;
mod cache;
mod certificate;
mod cofactors;
mod comprehensive;
mod decisions;
mod decomposition;
mod degeneration;
#[cfg(feature = "serde")]
mod deserialization;
mod display;
mod elimination;
mod error;
mod extensions;
mod ideal;
mod incremental;
mod invariants;
mod noether;
mod operations;
mod operators;
mod quotients;
mod residue;
#[cfg(feature = "serde")]
mod serialization;

pub use algebra::QuotientAlgebra;
pub use certificate::{Certificate, Multiplier, Summand};
pub use comprehensive::{Case, Constructible, LocallyClosed};
pub use decomposition::PrimaryComponent;
pub use error::Error;
pub use extensions::{Expression, Subalgebra};
pub use ideal::Ideal;
pub use noether::NoetherNormalization;
pub use residue::Residue;

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_extension as extension, nullstelle_factor as factor, nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_groebner as groebner,
    nullstelle_groebner::GroebnerBasis,
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring},
};
