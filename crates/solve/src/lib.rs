#![doc = include_str!("../README.md")]
#![allow(dead_code, unused_imports)]

mod error;
mod numeric;
mod real;
mod work;

pub use error::Error;
pub use numeric::{Disc, Dyadic, Interval};
pub use real::{RealAlgebraic, real_roots};
