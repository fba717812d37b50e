//! Real roots of univariate polynomials: isolation, refinement and real algebraic numbers.

mod algebraic;
mod bernstein;
mod between;
mod isolate;
mod refine;

pub use algebraic::{RealAlgebraic, real_roots};
pub use between::real_roots_between;

pub(crate) use isolate::isolate;
pub(crate) use refine::{changes_sign, refine};
