//! Dense polynomials in one variable, over any field and over ℤ.
//!
//! The generic algorithms are the classical ones. Over a prime field they hand over to the
//! kernels in `word`, or to the integer polynomials.

mod arithmetic;
mod convert;
mod dense;
mod euclid;
mod integer;
mod modulus;
#[cfg(test)]
mod tests;
mod word;

pub use dense::Univariate;
pub use integer::IntegerPolynomial;
pub use modulus::{Composition, Modulus};
