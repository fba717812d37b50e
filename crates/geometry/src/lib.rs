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
