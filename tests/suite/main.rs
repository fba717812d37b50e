//! Tests that run the binary as a user would.

mod lectures;
mod shell;
