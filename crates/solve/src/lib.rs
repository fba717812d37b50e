// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/solving.md
//!
#![doc = include_str!("../README.md")]

mod complex;
mod components;
mod connected;
mod critical;
mod display;
mod elementary;
mod error;
mod factors;
mod finite;
mod fraction;
mod galois;
mod generic;
mod image;
mod infinite;
mod numeric;
mod point;
mod points;
mod radicals;
mod real;
mod representation;
mod slice;
mod solve;
mod surd;
mod terms;
mod triangular;
mod work;

pub use components::{Component, Components, SolvedVariable};
pub use connected::{Inequality, real_points};
pub use critical::{critical_points, likelihood_critical_points};
pub use elementary::{ElementarySet, ElementarySolution, ElementarySystem, ExactValue};
pub use error::Error;
pub use finite::{FiniteSet, Solutions};
pub use infinite::InfiniteSet;
pub use numeric::{Disc, Dyadic, Interval};
pub use point::Point;
pub use points::{NonrealSolution, RealSolution};
pub use radicals::{ExplicitFormulas, Family, Formulas};
pub use real::{RealAlgebraic, real_roots, real_roots_between};
pub use representation::{Part, Representation};
pub use slice::Slice;
pub use solve::{SolutionSet, solve, solve_in_field};
pub use surd::Surd;
pub use triangular::TriangularSet;

// What a program needs of the crates below, so that it can depend on this one alone.
#[doc(no_inline)]
pub use {
    nullstelle_control as control,
    nullstelle_control::Control,
    nullstelle_field as field,
    nullstelle_field::{Field, PrimeField, Rational, Rationals},
    nullstelle_groebner as groebner, nullstelle_ideal as ideal,
    nullstelle_ideal::Ideal,
    nullstelle_monomial as monomial,
    nullstelle_monomial::{Grevlex, Grlex, Lex},
    nullstelle_poly as poly,
    nullstelle_poly::{Polynomial, Ring},
};
