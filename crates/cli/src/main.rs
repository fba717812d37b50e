//! The `nullstelle` binary: the command line with the built-in names.

use nullstelle::registry::Registry;

fn main() -> std::process::ExitCode {
    nullstelle_cli::run(Registry::standard())
}
