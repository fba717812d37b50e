//! Runs command lines on the binary under test.

use std::path::{Path, PathBuf};

pub use xtask::shell::{Run, run_binary};

pub const BINARY: &str = env!("CARGO_BIN_EXE_nullstelle-under-test");

/// Runs a line such as `gb -e "x^2, x*y" | dim -`.
pub fn run(line: &str) -> Run {
    run_in(Path::new("."), line)
}

pub fn run_in(folder: &Path, line: &str) -> Run {
    run_binary(Path::new(BINARY), folder, line)
}

/// The root of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// The examples in the `--help` of each command, to be run at the root.
pub fn examples() -> Vec<String> {
    let help = run("--help").text();
    let listing = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> = listing.filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"gb"));
    let example = |command| {
        let help = run(&format!("{command} --help")).text();
        let (_, section) = help.split_once("\nExample").expect("an example");
        let lines = section.lines().filter_map(|line| line.strip_prefix("  nullstelle "));
        let lines: Vec<_> = lines.map(|line| line.replace("| nullstelle ", "| ")).collect();
        assert!(lines[0].starts_with(command), "{section}");
        lines
    };
    commands.into_iter().filter(|&command| command != "help").flat_map(example).collect()
}
