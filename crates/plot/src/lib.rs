#![doc = include_str!("../README.md")]

mod bezier;
mod canvas;
mod curves;
mod error;
mod fan;
mod label;
mod polyline;
mod staircase;
#[cfg(test)]
mod tests;
mod trace;
mod window;

pub use bezier::bezier;
pub use canvas::Picture;
pub use curves::curves;
pub use error::Error;
pub use fan::fan;
pub use staircase::staircase;
pub use window::Window;
