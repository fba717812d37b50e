//! What `cargo xtask` shares with the tests.

pub mod lecture_index;
pub mod lectures;
pub mod shell;
