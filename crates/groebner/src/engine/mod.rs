//! The engine behind `groebner_basis_with` and `eliminate`.
//!
//! [`choice`] picks the algorithm and the route, [`fields`] runs F4 and FGLM in the arithmetic that suits the field,
//! [`certify`] proves results over ℚ, and [`plugins`] stands between the engine and code that it cannot vouch for.
//! For that, [`order`] watches a plugin's order, and [`notes`] says which settings had no effect.

mod algorithm;
mod certify;
mod choice;
mod fields;
mod notes;
mod order;
mod plugins;
mod rings;
#[cfg(test)]
mod tests;

pub use algorithm::F4;
pub(crate) use choice::{basis as choose, convert, keep_their_leads};
pub(crate) use fields::{is_modular, normal_forms, reduce_matrix};
pub(crate) use plugins::{attended, change_order, compute};
