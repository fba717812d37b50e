//! Complex roots of univariate polynomials, in certified discs.

mod aberth;
mod newton;

pub(crate) use aberth::upper_roots;
pub(crate) use newton::ComplexRoot;
