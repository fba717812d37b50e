//! Regenerates or verifies the snapshots beside the examples in `tests/lectures`.

use anyhow::Result;

use crate::workspace::{cargo, execute};

#[derive(clap::Args)]
pub struct Options {
    /// Only examples whose path contains one of these, such as graebe/5.2
    filters: Vec<String>,
    /// Change nothing, and fail if a result differs from its snapshot
    #[arg(long)]
    check: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let mut test = cargo("test --package nullstelle-tests --test suite lectures");
    test.env("INSTA_UPDATE", if options.check { "no" } else { "always" });
    execute(test.env("NULLSTELLE_EXAMPLES", options.filters.join(" ")))
}
