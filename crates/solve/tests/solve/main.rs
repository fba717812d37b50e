//! Problems with planted answers.

mod univariate;
