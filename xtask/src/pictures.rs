//! The manual's pictures, drawn by the commands that the manual shows.
//!
//! A line `$ nullstelle plot … -o docs/pictures/NAME.svg` on any page is run as it stands, so a
//! picture cannot drift from its command.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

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
            let output = Command::new(&binary).arg("plot").args(arguments).output()?;
            ensure!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
            let path = workspace::root().join("docs/pictures").join(name);
            if fs::read(&path).ok().as_ref() != Some(&output.stdout) {
                ensure!(!options.check, "{name} is out of date; run `cargo xtask pictures`");
                fs::write(&path, output.stdout).with_context(|| format!("cannot write {name}"))?;
                println!("wrote docs/pictures/{name}");
            }
        }
    }
    Ok(())
}

/// The arguments after `plot`, where single quotes keep words together, and the picture's name.
fn picture(line: &str) -> Option<(Vec<&str>, &str)> {
    let (arguments, name) = line.strip_prefix("$ nullstelle plot ")?.split_once(" -o docs/pictures/")?;
    let mut words = Vec::new();
    for (part, quoted) in arguments.split('\'').zip([false, true].into_iter().cycle()) {
        if quoted { words.push(part) } else { words.extend(part.split_whitespace()) }
    }
    Some((words, name))
}
