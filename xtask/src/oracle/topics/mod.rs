//! The topics, one file for each group of commands.

mod bases;
mod factoring;
pub mod lectures;
mod fans;
mod ideals;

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
    ideals::MEMBER,
    ideals::OPERATIONS,
    ideals::ELIMINATE,
    ideals::SYZYGIES,
    ideals::HILBERT,
    ideals::IMPLICITIZE,
];
