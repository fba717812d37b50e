#![doc = include_str!("../README.md")]

mod basis;
mod buchberger;
mod cofactors;
mod compute;
mod engine;
mod error;
mod f4;
mod fglm;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
#[doc(hidden)]
pub mod modular;
mod options;
mod pairs;
mod parametric;
mod plugin;
mod powers;
mod quotient;
mod run;
#[cfg(feature = "serde")]
mod serialization;
mod statistics;
mod verify;

pub use basis::GroebnerBasis;
pub use buchberger::{Buchberger, Step};
pub use cofactors::{Transformation, cofactors, syzygies, transformation};
pub use compute::{eliminate, groebner_basis, groebner_basis_with};
pub use engine::F4;
pub use error::Error;
#[cfg(feature = "unstable-benches")]
#[doc(hidden)]
pub use f4::arithmetic::exercise::exercise_kernel;
pub use options::{Kernel, LinearAlgebra, Options, Route};
pub use pairs::{ChainCriterion, Criterion, First, Normal, Pair, ProductCriterion, Strategy, Sugar, Update};
pub use parametric::specialization_condition;
pub use plugin::{Algorithm, OrderChange, Outcome};
pub use statistics::Statistics;
pub use verify::is_groebner_basis;
