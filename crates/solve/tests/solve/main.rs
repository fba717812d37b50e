//! Problems with planted answers.

mod components;
mod connected;
mod features;
mod planted;
mod univariate;
