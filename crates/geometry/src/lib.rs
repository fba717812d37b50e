// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/geometry.md
//!
#![doc = include_str!("../README.md")]

pub mod bezier;
mod error;
mod implicit;
mod map;
mod theorem;
mod variety;

pub use error::Error;
pub use implicit::implicitize;
pub use map::RationalMap;
pub use theorem::{Statement, plane};
pub use variety::{CoordinateRing, Variety};

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_groebner as groebner, nullstelle_ideal as ideal,
    nullstelle_ideal::{Constructible, Ideal, LocallyClosed},
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring},
    nullstelle_solve as solve,
};
