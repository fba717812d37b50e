#![doc = include_str!("../README.md")]

mod error;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
mod ideal;
mod monomial;
mod order;

pub use error::Error;
pub use ideal::{HilbertSeries, IndependentSets, MonomialIdeal};
pub use monomial::{Exponents, Monomial};
pub use order::{
    Block, Elimination, Grevlex, Grlex, Lex, MatrixOrder, MonomialOrder, Order, Weighted,
};
