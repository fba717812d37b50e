//! `compare`: several configurations of the engine on several problems, side by side.

mod report;
mod trial;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Parser;
use nullstelle::formats::Source;
use nullstelle::groebner::Options;
use nullstelle::registry::Kind;

use super::{Answer, Command, Result, Session};
use crate::engine::EngineOptions;
use crate::failure::Failure;
use crate::{input, options};
use report::Row;

/// Compare algorithms, criteria and strategies by their statistics and times
///
/// A run that fails or is out of time still gets its row. --timeout is shared out among the runs still to come.
#[derive(clap::Args)]
pub struct Compare {
    /// The problem files
    #[arg(value_name = "FILE", required_unless_present = "entries")]
    files: Vec<PathBuf>,
    /// A problem given by its entries; may be repeated
    #[arg(short, long, value_name = "ENTRIES", allow_hyphen_values = true)]
    entries: Vec<String>,
    /// An algorithm and engine flags, such as 'buchberger criteria=product strategy=first'; may be repeated
    /// [default: each registered algorithm]
    #[arg(short, long = "with", value_name = "CONFIGURATION")]
    with: Vec<String>,
    /// The time allowed for each run
    #[arg(long, value_name = "SECONDS", value_parser = options::duration, default_value = "60")]
    each: Duration,
    /// Print comma-separated values
    #[arg(long, conflicts_with_all = ["json", "format"])]
    csv: bool,
}

impl Command for Compare {
    const EXAMPLE: &str = "compare -e 'x^2*y - z, x*y^2 - x, y*z^2 - 1' --with f4 --with 'buchberger criteria=none'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let configurations = self.configurations(session)?;
        let files = self.files.iter().map(|path| input::read(path));
        let inline =
            self.entries.iter().enumerate().map(|(index, text)| Ok(Source::new(format!("-e {}", index + 1), text)));
        let problems = files.chain(inline).map(|source| {
            let source = source?;
            Ok((source.name().to_owned(), session.ideal_of(&session.reader().read(&source)?)?))
        });
        let problems = problems.collect::<Result<Vec<_>>>()?;

        let mut rows = Vec::new();
        for (problem, ideal) in &problems {
            let mut reference = None;
            for (configuration, options) in &configurations {
                let to_come = (problems.len() * configurations.len() - rows.len()) as u32;
                let share = session.deadline().map(|end| end.saturating_duration_since(Instant::now()) / to_come);
                let limit = share.map_or(self.each, |share| share.min(self.each));
                let control = session.control().clone().with_setting(options.clone());
                let trial = trial::run(ideal.ring(), ideal.generators(), control, limit);
                rows.push(Row::new(problem, configuration, trial, &mut reference));
            }
        }
        Ok(report::answer(&rows, self.csv))
    }
}

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Configuration {
    #[command(flatten)]
    engine: EngineOptions,
}

impl Compare {
    /// Each configuration's text, and the command's own engine flags with those it sets replaced.
    fn configurations(&self, session: &Session) -> Result<Vec<(String, Options)>> {
        let mut texts = self.with.clone();
        if texts.is_empty() {
            let algorithms = session.registry().plugins().filter(|(kind, _)| *kind == Kind::Algorithm);
            texts.extend(algorithms.map(|(_, plugin)| plugin.example().replace(' ', "")));
        }
        let configure = |text: String| {
            let flag = |word: &str| {
                if word.contains('=') { format!("--{word}") } else { format!("--algorithm={word}") }
            };
            let Configuration { engine } =
                Configuration::try_parse_from(text.split_whitespace().map(flag)).map_err(|error| {
                    let cause = error.to_string();
                    let cause = cause.lines().next().unwrap_or_default().trim_start_matches("error: ");
                    Failure::refusal(format_args!(
                        "in --with '{text}': {cause}\nhelp: write it like 'f4 strategy=sugar criteria=chain'"
                    ))
                })?;
            Ok((text, engine.apply(Options::of(session.control()), session.registry())?))
        };
        texts.into_iter().map(configure).collect()
    }
}
