//! Runs command lines on the binary under test.

use std::path::Path;

pub use xtask::shell::{Run, run_binary};

pub const BINARY: &str = env!("CARGO_BIN_EXE_nullstelle-under-test");

/// Runs a line such as `gb -e "x^2, x*y" | dim -`.
pub fn run(line: &str) -> Run {
    run_in(Path::new("."), line)
}

pub fn run_in(folder: &Path, line: &str) -> Run {
    run_binary(Path::new(BINARY), folder, line)
}
