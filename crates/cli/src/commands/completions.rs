//! `completions`: a script that teaches a shell the commands and flags.

use clap::CommandFactory;

use super::{Answer, Command, Result, Session};

/// Print a completion script for a shell
#[derive(clap::Args)]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Command for Completions {
    const EXAMPLE: &str = "completions bash";

    fn run(&self, _: &Session) -> Result<Answer> {
        // A plugin's binary has a name of its own.
        let program = std::env::current_exe().ok().and_then(|path| Some(path.file_stem()?.to_str()?.to_owned()));
        let program = program.as_deref().unwrap_or("nullstelle");
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Arguments::command(), program, &mut script);
        Ok(Answer::new().with("script", String::from_utf8_lossy(&script).trim_end()))
    }
}
