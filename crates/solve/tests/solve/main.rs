//! Problems with planted answers.

mod components;
mod connected;
mod elementary;
mod features;
mod finite_fields;
mod formulas;
mod numerically;
mod planted;
mod univariate;
