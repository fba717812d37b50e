//! The suites, one file for each kind of computation.

mod bases;
mod basics;
mod decomposition;
mod factoring;
mod fans;
mod lex;
mod parametric;
mod patches;
mod solving;
mod variants;

use super::Suite;

/// The suites that time an example program, so that the binary need not be built for them.
pub const OF_THE_LIBRARY: &[&str] =
    &[basics::BASICS.name, basics::THREADED.name, factoring::GCD.name, factoring::FACTOR.name];

#[rustfmt::skip]
pub const ALL: &[Suite] = &[
    bases::PRIME,
    bases::RATIONAL,
    bases::SINGLE,
    bases::FIELDS,
    bases::LARGE,
    variants::VARIANTS,
    variants::SIZES,
    variants::PROOFS,
    lex::LEX,
    fans::FAN,
    basics::BASICS,
    basics::THREADED,
    factoring::GCD,
    factoring::FACTOR,
    patches::IMPLICITIZE,
    decomposition::DECOMPOSITION,
    solving::SOLVE,
    parametric::PARAMETRIC,
];
