//! What `cargo xtask` shares with the tests.

pub mod lectures;
pub mod shell;
