//! Problems with planted answers.

mod features;
mod planted;
mod univariate;
