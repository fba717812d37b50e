//! The examples in `tests/lectures`, and what their `# run:` lines print.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::shell;

/// The examples (`ideal`) or snapshots (`snap`) of the workspace at `root`, in alphabetical order.
pub fn files(root: &Path, extension: &str) -> Vec<PathBuf> {
    let list = |folder: PathBuf| folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut files: Vec<_> = list(root.join("tests/lectures")).flat_map(list).collect();
    files.retain(|path| path.extension().is_some_and(|found| found == extension));
    files.sort();
    files
}

/// Each command of the example followed by its output. A file that is only the second operand of
/// another example gives `None`.
///
/// # Errors
/// If the example cannot be read or a command fails.
pub fn transcript(binary: &Path, example: &Path) -> Result<Option<String>> {
    let folder = example.parent().context("not an example")?;
    let mut results = Vec::new();
    for line in command_lines(example)? {
        let run = shell::run_binary(binary, folder, &line);
        ensure!(run.status == Some(0), "`{line}` failed: {}", run.messages);
        results.push(format!("$ nullstelle {line}\n{}", run.output));
    }
    Ok((!results.is_empty()).then(|| results.join("\n")))
}

/// The `# run:` lines of an example, to be run in its folder.
///
/// # Errors
/// If the example cannot be read.
pub fn command_lines(example: &Path) -> Result<Vec<String>> {
    let (text, name) = (fs::read_to_string(example)?, example.file_name().context("not an example")?);
    let lines = text.lines().filter_map(|line| line.strip_prefix("# run: "));
    Ok(lines.map(|line| line.replace("FILE", &name.to_string_lossy())).collect())
}
