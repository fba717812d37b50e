//! The suites, one file for each kind of computation.

mod bases;
mod fans;
mod factoring;

use super::Suite;

#[rustfmt::skip]
pub const ALL: &[Suite] = &[
    bases::PRIME,
    bases::RATIONAL,
    fans::FAN,
    factoring::GCD,
    factoring::FACTOR,
];
