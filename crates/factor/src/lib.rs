// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/factoring.md
//!
#![doc = include_str!("../README.md")]

mod display;
mod domain;
mod enlarge;
mod error;
mod factorization;
mod factorizer;
mod gcd;
mod images;
mod matrix;
mod multivariate;
mod resultant;
mod scalars;
mod sparse;
pub mod univariate;

#[doc(hidden)]
pub use enlarge::Galois;
pub use error::Error;
pub use factorization::Factorization;
pub use gcd::{content, gcd, gcd_with_cofactors, lcm, primitive_part};
pub use matrix::PolynomialMatrix;
pub use multivariate::{factor, square_free, square_free_part};
pub use resultant::{discriminant, resultant};

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring},
};
