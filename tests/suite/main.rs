//! Tests that run the binary as a user would.

mod bases;
mod cases;
mod certificates;
mod conditions;
mod factoring;
mod field_limits;
mod geometry;
mod idioms;
mod interface;
mod lectures;
#[cfg(target_os = "linux")]
mod limits;
mod manual;
mod manual_code;
mod notes;
mod output;
mod plugins;
mod released;
mod shell;
mod solve;
