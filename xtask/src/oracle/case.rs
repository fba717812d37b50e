//! One seeded problem's dealings with the binary, kept so that a failure can be repeated by hand.

use std::fmt::{self, Write};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use serde_json::Value;
use tempfile::TempDir;

use crate::process::{self, Ending};

pub struct Case {
    pub seed: u64,
    /// The source of all of the problem's randomness.
    pub rng: fastrand::Rng,
    binary: PathBuf,
    limit: Duration,
    folder: TempDir,
    files: usize,
    transcript: String,
}

impl Case {
    pub(super) fn new(binary: &Path, seed: u64, seconds: u64) -> Result<Self> {
        Ok(Self {
            seed,
            rng: fastrand::Rng::with_seed(seed).fork(),
            binary: binary.to_owned(),
            limit: Duration::from_secs(seconds),
            folder: TempDir::new()?,
            files: 0,
            transcript: String::new(),
        })
    }

    /// Writes a scratch file, such as a problem, and returns its path.
    pub fn file(&mut self, content: impl fmt::Display) -> Result<String> {
        self.files += 1;
        let path = self.folder.path().join(format!("{}.ideal", self.files));
        fs::write(&path, content.to_string())?;
        writeln!(self.transcript, "--- {}.ideal\n{content}", self.files)?;
        Ok(path.display().to_string())
    }

    /// The binary's `--json` answer. Any status but 0 is an error.
    pub fn ask(&mut self, arguments: &[&str]) -> Result<Value> {
        let output = self.print(&[arguments, &["--json"]].concat())?;
        serde_json::from_str(&output).context("the answer is not JSON")
    }

    /// What the binary prints. Any status but 0 is an error.
    pub fn print(&mut self, arguments: &[&str]) -> Result<String> {
        self.output(Command::new(&self.binary).args(arguments))
    }

    /// What a command prints, within the time limit. Any status but 0 is an error.
    pub fn output(&mut self, command: &mut Command) -> Result<String> {
        let folder = format!("{}/", self.folder.path().display());
        writeln!(self.transcript, "$ {}", format!("{command:?}").replace(&folder, ""))?;
        let output = self.folder.path().join("output");
        match process::measure(command, &output, self.limit)?.ending {
            Ending::Success => Ok(fs::read_to_string(output)?),
            Ending::OutOfTime => bail!(OutOfTime),
            Ending::Failure(status) => {
                bail!("status {status:?}: {}", fs::read_to_string(output.with_extension("err"))?)
            }
        }
    }

    pub(super) fn transcript(&self) -> &str {
        &self.transcript
    }
}

/// The error of a command that was stopped at the time limit.
#[derive(Debug)]
pub(super) struct OutOfTime;

impl fmt::Display for OutOfTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("out of time")
    }
}
