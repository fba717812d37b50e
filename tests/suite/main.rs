//! Tests that run the binary as a user would.

mod bases;
mod cases;
mod certificates;
mod conditions;
mod factoring;
mod field_limits;
mod formulas;
mod geometry;
mod idioms;
mod infinite;
mod interface;
mod lectures;
#[cfg(target_os = "linux")]
mod limits;
mod manual;
mod manual_code;
mod notes;
mod numbers;
mod output;
mod plugins;
mod released;
mod shell;
mod solve;
