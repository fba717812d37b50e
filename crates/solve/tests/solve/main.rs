//! Problems with planted answers.

mod elementary;
mod features;
mod finite_fields;
mod formulas;
mod numerically;
mod planted;
mod univariate;
