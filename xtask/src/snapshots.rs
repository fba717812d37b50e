//! Regenerates or verifies the snapshots beside the examples in `tests/lectures`, and their index in the manual.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xtask::{lecture_index, lectures};

use crate::workspace;

#[derive(clap::Args)]
pub struct Options {
    /// Only examples whose path contains one of these, such as graebe/5.2
    filters: Vec<String>,
    /// Change nothing, and fail if a result differs from its snapshot
    #[arg(long)]
    check: bool,
    /// The binary to run, instead of a fresh build
    #[arg(long)]
    binary: Option<PathBuf>,
}

/// How insta, which reads the snapshots in the tests, begins one.
const HEADER: &str = "---\nsource: tests/suite/lectures.rs\n---\n";

pub fn run(options: &Options) -> Result<()> {
    let binary = workspace::binary(options.binary.as_deref(), false)?;
    let root = workspace::root();
    let (mut count, mut faults) = (0, 0);
    for example in lectures::files(&root, "ideal") {
        let name = example.strip_prefix(&root)?.to_string_lossy();
        if options.filters.is_empty() || options.filters.iter().any(|filter| name.contains(filter)) {
            count += 1;
            if let Err(error) = refresh(&binary, &example, options.check) {
                faults += 1;
                println!("{name}: {error}");
            }
        }
    }
    ensure!(count > 0, "no example matches");
    ensure!(faults == 0, "{faults} of {count} examples failed");
    let index = lecture_index::page(&root)?;
    update(&root.join(lecture_index::PATH), &index, options.check).context(lecture_index::PATH)?;
    println!("{count} examples and the index are up to date");
    Ok(())
}

fn refresh(binary: &Path, example: &Path, check: bool) -> Result<()> {
    let Some(transcript) = lectures::transcript(binary, example)? else { return Ok(()) };
    update(&example.with_extension("snap"), &format!("{HEADER}{}\n", transcript.trim_end()), check)
}

fn update(path: &Path, new: &str, check: bool) -> Result<()> {
    let old = fs::read_to_string(path).unwrap_or_default();
    if old != new {
        let same = old.lines().zip(new.lines()).take_while(|(old, new)| old == new).count();
        let [was, is] = [&old, new].map(|text| text.lines().nth(same).unwrap_or_default());
        ensure!(!check, "line {} differs\n- {was}\n+ {is}", same + 1);
        fs::write(path, new)?;
        println!("wrote {}", path.display());
    }
    Ok(())
}
