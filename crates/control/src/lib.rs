//! The control object.
