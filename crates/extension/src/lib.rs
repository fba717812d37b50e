// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/fields.md
//!
#![doc = include_str!("../README.md")]

mod algebraic;
mod algebraic_element;
mod error;
mod factoring;
mod flatten;
mod fraction;
mod merge;
mod names;
mod place;
mod rational_functions;
mod square_root;
mod tower;
mod trager;

pub use algebraic::AlgebraicExtension;
pub use algebraic_element::AlgebraicElement;
pub use error::Error;
pub use fraction::{AT_LIMIT, RationalFunction};
#[doc(hidden)]
pub use names::MAX_TOWER_HEIGHT;
pub use rational_functions::RationalFunctions;

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_factor as factor, nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring, Univariate},
};
