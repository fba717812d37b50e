//! Everything a change must pass, the cheapest check first.

use anyhow::Result;

use crate::workspace::{self, cargo, execute};

pub fn run() -> Result<()> {
    execute(&mut cargo("fmt --all --check"))?;
    execute(&mut cargo("clippy --workspace --all-targets --all-features -- -D warnings"))?;
    // A workspace build unifies features, which would hide one that a crate forgot to ask for.
    for folder in workspace::entries("crates")? {
        execute(cargo("check --quiet --lib --manifest-path").arg(folder.join("Cargo.toml")))?;
    }
    let mut doc = cargo("doc --workspace --lib --no-deps --all-features");
    execute(doc.env("RUSTDOCFLAGS", "-D warnings"))?;
    execute(cargo("test --workspace --all-features").env("INSTA_UPDATE", "no"))
}
