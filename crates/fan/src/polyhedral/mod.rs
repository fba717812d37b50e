//! Exact polyhedral geometry: integers, linear algebra, linear programming, facets and rays.
//!
//! Nothing here knows about polynomials.

mod cone;
mod facets;
mod integer;
mod rays;
mod simplex;
mod vector;

pub use cone::Cone;
pub(crate) use facets::irredundant;
pub(crate) use integer::Integer;
pub(crate) use simplex::{Region, strict_point};
pub(crate) use vector::{Vector, dot, from_small, to_big};
