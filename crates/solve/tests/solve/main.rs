//! Problems with planted answers.

mod features;
mod formulas;
mod numerically;
mod planted;
mod univariate;
