#![doc = include_str!("../README.md")]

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

pub use error::Error;
pub use factorization::Factorization;
pub use gcd::{content, gcd, gcd_with_cofactors, lcm, primitive_part};
pub use matrix::PolynomialMatrix;
pub use multivariate::{factor, square_free, square_free_part};
pub use resultant::{discriminant, resultant};
