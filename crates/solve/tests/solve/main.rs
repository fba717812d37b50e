//! Problems with planted answers.

mod features;
mod finite_fields;
mod planted;
mod univariate;
