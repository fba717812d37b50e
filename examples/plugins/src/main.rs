//! Every command of `nullstelle`, with this crate's names usable in headers and flags.

use nullstelle::registry::{Error, Registry};

fn main() -> Result<std::process::ExitCode, Error> {
    let mut registry = Registry::standard();
    my_plugins::register(&mut registry)?;
    Ok(nullstelle_cli::run(registry))
}
