//! The `nullstelle` binary once more, since Cargo builds only a package's own binaries for its tests.

fn main() -> std::process::ExitCode {
    nullstelle_cli::run(nullstelle::registry::Registry::standard())
}
