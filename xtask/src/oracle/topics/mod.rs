//! The topics, one file for each group of commands.

mod bases;
mod fans;
mod factoring;
pub mod lectures;

use super::Topic;

#[rustfmt::skip]
pub const ALL: &[Topic] = &[
    bases::GB,
    bases::REDUCE,
    bases::DIVIDE,
    fans::FAN,
    fans::WALK,
    factoring::FACTOR,
    factoring::GCD,
    factoring::RESULTANT,
    lectures::LECTURES,
];
