//! Where the answer goes. A file is written under another name and then renamed, so it is never seen in part.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::failure::{Failure, Result};
use crate::supervisor::Supervisor;

pub enum Destination {
    StandardOutput,
    /// A device or a pipe, which cannot be replaced.
    Stream(File),
    File(PathBuf),
}

/// An answer that took this long is worth waiting for the disk, so that it survives a power cut.
const WORTH_SYNCING: Duration = Duration::from_secs(30);

impl Destination {
    /// Finds out now, and not after hours of work, whether `path` can be written.
    pub fn new(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|&path| path != Path::new("-") && path != Path::new("/dev/stdout")) else {
            return Ok(Self::StandardOutput);
        };
        Self::open(path).map_err(|error| Failure::refusal(format_args!("cannot write {}: {error}", path.display())))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let names_a_descriptor = ["/dev/stderr", "/dev/fd", "/proc"].iter().any(|p| path.starts_with(p));
        let names_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        let path = match OpenOptions::new().append(true).open(path) {
            Ok(file) if names_a_descriptor || !file.metadata()?.is_file() => {
                return Ok(Self::Stream(file));
            }
            // A symbolic link stays, and what it points to is replaced.
            Ok(_) => path.canonicalize()?,
            Err(error) if error.kind() == ErrorKind::NotFound && !names_a_folder => path.to_owned(),
            Err(error) => return Err(error),
        };
        fs::remove_file(create_beside(&path)?.1)?;
        Ok(Self::File(path))
    }

    pub fn write(self, supervisor: &Supervisor, content: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        match self {
            Self::StandardOutput => buffered(io::stdout().lock(), content),
            Self::Stream(stream) => buffered(stream, content),
            Self::File(path) => {
                let (file, draft) = supervisor.draft(|| create_beside(&path))?;
                if let Ok(old) = path.metadata() {
                    file.set_permissions(old.permissions())?;
                }
                buffered(&file, content)?;
                if supervisor.elapsed() > WORTH_SYNCING {
                    file.sync_all()?;
                }
                Ok(supervisor.publish(|| fs::rename(draft, &path))?)
            }
        }
    }
}

fn buffered(out: impl Write, content: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    content(&mut out)?;
    Ok(out.flush()?)
}

/// A new hidden file in the same folder, since a rename is atomic only within one file system.
fn create_beside(path: &Path) -> io::Result<(File, PathBuf)> {
    let mut attempt = 0_u64;
    loop {
        let draft = path.with_file_name(format!(".nullstelle-{}-{attempt}.part", std::process::id()));
        match File::create_new(&draft) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            result => return Ok((result?, draft)),
        }
    }
}
