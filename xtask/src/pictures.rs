//! The manual's pictures, drawn by the commands that the manual shows.
//!
//! A line `$ nullstelle plot … -o docs/pictures/NAME.svg` on any page is run as it stands, so a
//! picture cannot drift from its command.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xtask::shell;

use crate::workspace;

#[derive(clap::Args)]
pub struct Options {
    /// Fail if a picture is out of date, and write nothing
    #[arg(long)]
    check: bool,
    /// Use this binary instead of building one
    #[arg(long)]
    binary: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    let binary = workspace::binary(options.binary.as_deref(), false)?;
    for page in workspace::entries(workspace::root().join("docs"))? {
        if page.extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        for (arguments, name) in fs::read_to_string(&page)?.lines().filter_map(picture) {
            let run = shell::run_binary(&binary, &workspace::root(), arguments);
            ensure!(run.status == Some(0), "{name}: {}", run.messages);
            let path = workspace::root().join("docs/pictures").join(name);
            if fs::read_to_string(&path).ok().as_ref() != Some(&run.output) {
                ensure!(!options.check, "{name} is out of date; run `cargo xtask pictures`");
                fs::write(&path, run.output).with_context(|| format!("cannot write {name}"))?;
                println!("wrote docs/pictures/{name}");
            }
        }
    }
    Ok(())
}

/// The arguments that draw a picture, and its name.
fn picture(line: &str) -> Option<(&str, &str)> {
    line.strip_prefix("$ nullstelle ")?.split_once(" -o docs/pictures/")
}
