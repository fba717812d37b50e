//! Problems with planted answers.

mod elementary;
mod features;
mod planted;
mod univariate;
