//! Problems with planted answers.

mod elementary;
mod features;
mod finite_fields;
mod planted;
mod univariate;
