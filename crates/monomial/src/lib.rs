#![doc = include_str!("../README.md")]

mod error;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
mod monomial;
mod order;

pub use error::Error;
pub use monomial::{Exponents, Monomial};
pub use order::{
    Block, Elimination, Grevlex, Grlex, Lex, MatrixOrder, MonomialOrder, Order, Weighted,
};
