//! Runs command lines written as in a shell, with quotes and pipes.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

/// How a command line ended.
#[derive(Debug, Default)]
pub struct Run {
    /// The exit status, unless a signal ended it.
    pub status: Option<i32>,
    /// Its standard output.
    pub output: String,
    /// Its standard error.
    pub messages: String,
}

impl Run {
    /// The output of a run that must succeed.
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.messages);
        self.output
    }

    /// That output as JSON.
    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.text()).expect("the output is JSON")
    }

    /// Asserts that the run ended with this status, no output and a message that says `words`.
    #[track_caller]
    pub fn fails(self, status: i32, words: &str) {
        assert_eq!((self.status, self.output.as_str()), (Some(status), ""), "{}", self.messages);
        assert!(self.messages.contains(words), "`{words}` is not in: {}", self.messages);
    }
}

/// Runs each stage of a pipeline on the output of the one before, up to the first that fails.
pub fn run_binary(binary: &Path, folder: &Path, line: &str) -> Run {
    let mut run = Run::default();
    for stage in words(line).split(|word| word == "|") {
        let mut command = Command::new(binary);
        command.args(stage).current_dir(folder);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().expect("the binary starts");
        // A stage that does not read its input closes the pipe early, which is no fault.
        let _ = child.stdin.take().expect("piped").write_all(run.output.as_bytes());
        let done = child.wait_with_output().expect("the binary ends");
        let [output, messages] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"));
        run = Run { status: done.status.code(), output, messages };
        if !done.status.success() {
            break;
        }
    }
    run
}

fn words(line: &str) -> Vec<String> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    for character in line.chars() {
        match character {
            '"' | '\'' if quote.is_none() => {
                quote = Some(character);
                word.get_or_insert_default();
            }
            _ if quote == Some(character) => quote = None,
            ' ' if quote.is_none() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    words
}
