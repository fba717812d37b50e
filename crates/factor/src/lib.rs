#![doc = include_str!("../README.md")]

mod domain;
mod enlarge;
mod error;
mod factorization;
mod gcd;
mod images;
mod multivariate;
mod scalars;
mod sparse;
mod resultant;
mod matrix;
pub mod univariate;

pub use error::Error;
pub use factorization::Factorization;
pub use matrix::PolynomialMatrix;
pub use resultant::{discriminant, resultant};
pub use gcd::{content, gcd, gcd_with_cofactors, lcm, primitive_part};
pub use multivariate::{factor, square_free, square_free_part};
