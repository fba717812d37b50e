//! The command line with the example plugins, and with some that are faulty on purpose.

use std::process::ExitCode;

use nullstelle::groebner::{Algorithm, Criterion, Error, Outcome, Statistics, Update};
use nullstelle::prelude::*;

fn main() -> Result<ExitCode, nullstelle::registry::Error> {
    let mut registry = Registry::standard();
    my_plugins::register(&mut registry)?;
    if std::env::var_os("REGISTER_TWICE").is_some() {
        my_plugins::register(&mut registry)?;
    }
    registry.add_criterion(Plugin::new("reckless", "Drops every pair"), |_| Ok(Reckless))?;
    let faults =
        [("lazy", Fault::Lazy), ("greedy", Fault::Greedy), ("stuck", Fault::Stuck), ("crashing", Fault::Crashing)];
    for (name, fault) in faults {
        registry.add_algorithm(Plugin::new(name, "Faulty"), move |_| Ok(fault))?;
    }
    Ok(nullstelle_cli::run(registry))
}

#[derive(Debug)]
struct Reckless;

impl Criterion for Reckless {
    fn name(&self) -> &str {
        "reckless"
    }

    fn apply(&self, update: &mut Update<'_>) {
        update.drop_new(|_| true);
    }
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    /// Takes the generators for a basis.
    Lazy,
    /// Gives a true basis of too large an ideal.
    Greedy,
    /// Never returns, and never checks its control.
    Stuck,
    Crashing,
}

impl Algorithm for Fault {
    fn name(&self) -> &str {
        "faulty"
    }

    fn compute(
        &self,
        ring: &Ring<AnyField>,
        generators: &[Polynomial<AnyField>],
        _: &Control,
    ) -> Result<Outcome, Error> {
        match self {
            Self::Lazy => Ok(Outcome::new(generators.to_vec(), Statistics::default())),
            Self::Greedy => Ok(Outcome::new(vec![ring.one()], Statistics::default())),
            Self::Stuck => loop {
                std::thread::park();
            },
            Self::Crashing => panic!("as promised"),
        }
    }
}
