// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/algorithms.md
//!
#![doc = include_str!("../README.md")]

mod adjoin;
mod basis;
mod buchberger;
mod checks;
mod cofactors;
mod completion;
mod compute;
mod cost;
#[cfg(feature = "serde")]
mod deserialization;
mod display;
mod engine;
mod erased;
mod error;
mod f4;
mod fglm;
mod flat;
mod growing;
mod kernel;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
mod minimal;
mod misfit;
mod modular;
mod modular_basis;
mod normal_form;
mod options;
mod outcome;
mod own_order;
mod pairs;
mod parametric;
mod plugin;
mod powers;
mod quotient;
mod run;
#[cfg(feature = "serde")]
mod serialization;
mod statistics;
mod step;
mod trace;
mod truncated;
mod uses;
mod verify;

pub use basis::GroebnerBasis;
pub use buchberger::Buchberger;
pub use cofactors::{Transformation, cofactors, syzygies, transformation};
pub use completion::Completion;
pub use compute::{eliminate, groebner_basis, groebner_basis_with};
pub use engine::F4;
pub use error::Error;
pub use kernel::Kernel;
pub use misfit::Misfit;
pub use modular_basis::ModularBasis;
pub use options::{LinearAlgebra, Options, Route};
pub use outcome::Outcome;
pub use pairs::{ChainCriterion, Criterion, First, Normal, Pair, ProductCriterion, Strategy, Sugar, Update};
pub use pairs::{Choice, CriterionRun, PartialBasis, Reduction, Start, StrategyRun};
pub use pairs::{Oldest, Reducer, ReducerRun, Shortest};
pub use parametric::specialization_condition;
pub use plugin::{Algorithm, OrderChange};
pub use statistics::Statistics;
pub use step::Step;
pub use trace::Trace;
pub use truncated::{TruncatedBasis, truncated_basis};
pub use verify::is_groebner_basis;

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring},
};
