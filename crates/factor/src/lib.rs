#![doc = include_str!("../README.md")]

mod error;
pub mod univariate;

pub use error::Error;
