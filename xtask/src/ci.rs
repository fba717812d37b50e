//! Everything a change must pass.

use std::env::consts::EXE_SUFFIX;

use anyhow::Result;

use crate::api;
use crate::workspace::{self, cargo, execute};

pub fn run() -> Result<()> {
    execute(&mut cargo("fmt --all --check"))?;
    execute(&mut cargo("clippy --workspace --all-targets --all-features -- -D warnings"))?;
    // A workspace build unifies features, which would hide one that a crate forgot to ask for.
    for folder in workspace::entries("crates")? {
        execute(cargo("check --quiet --lib --manifest-path").arg(folder.join("Cargo.toml")))?;
    }
    execute(cargo("test --workspace --all-features").env("INSTA_UPDATE", "no"))?;
    // This builds the documentation too.
    let binary = workspace::target().join(format!("debug/nullstelle-under-test{EXE_SUFFIX}"));
    api::run(&api::Options { check: true, binary: Some(binary) })
}
