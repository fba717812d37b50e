// The first definition of a link counts, and these lead to the manual from `target/doc`.
//! [library]: ../../../docs/library.md
//! [topic]: ../../../docs/cli.md
//!
#![doc = include_str!("../README.md")]

mod answer;
mod certificate;
mod commands;
mod conditions;
mod destination;
mod engine;
mod failure;
mod input;
mod notes;
mod options;
mod points;
mod session;
mod stderr;
mod steps;
mod supervisor;
mod types;

// So that a binary with plugins can depend on this crate alone.
#[doc(no_inline)]
pub use nullstelle;

use std::process::ExitCode;

use clap::Parser;
use nullstelle::control::within_limits;
use nullstelle::formats::Format;
use nullstelle::registry::Registry;
use stderr::say;

use commands::AnyCommand;
use destination::Destination;
use failure::Result;
use notes::Notes;
use options::Options;
use session::Session;
use supervisor::Supervisor;
use types::{GroebnerBasis, Ideal, Polynomial, Ring};

/// Gröbner bases, commutative algebra and algebraic geometry
#[derive(Parser)]
// No line is wrapped, so that an example can be pasted.
#[command(name = "nullstelle", version, after_help = OVERVIEW, term_width = 0)]
struct Arguments {
    #[command(subcommand)]
    command: AnyCommand,
    #[command(flatten)]
    options: Options,
}

const OVERVIEW: &str = "\
Example:
  nullstelle gb -e 'x^2 + y^2 = 1, x = y' --order lex

Status:
  0 for an answer, 2 for bad input or usage, 3 for a limit reached, 130 for Ctrl-C";

/// Runs the command that the process's arguments name, with the names of `registry` usable in headers and flags.
///
/// Call it once, from `main`, and return its status. It takes charge of the process: it handles Ctrl-C, exits when a
/// limit is passed, and leaves its results for the operating system to free.
pub fn run(registry: Registry) -> ExitCode {
    let arguments = Arguments::parse();
    let supervisor = Supervisor::default();
    let outcome = within_limits(|| execute(&arguments, registry, &supervisor));
    supervisor.finish();
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    failure.report();
    ExitCode::from(failure.status())
}

fn execute(Arguments { command, options }: &Arguments, registry: Registry, supervisor: &Supervisor) -> Result<()> {
    supervisor.start(options)?;
    let destination = Destination::new(options.output.as_deref())?;
    let session = Session::new(options, registry, supervisor, Notes::new(options, command.exemptions()))?;
    let answer = command.run(&session);
    // Ctrl-C also ends whoever writes our input, and what was read of it must not be answered.
    supervisor.check_signals()?;
    let mut answer = answer?;
    let caveats = session.notes().on_answer(session.format(), session.control());
    let notes = [session.notes().list(), caveats.clone()].concat();
    if session.format() == Format::Json && !notes.is_empty() {
        answer = answer.with("notes", notes);
    }
    supervisor.hide_progress();
    let written = destination.write(supervisor, |out| answer.write(out, session.format(), session.control()));
    // Freeing millions of terms one by one takes longer than printing them.
    std::mem::forget(answer);
    if written.is_ok() {
        caveats.iter().for_each(|note| session.notes().show(note));
    }
    if options.verbose {
        let proof = if session.control().is_proved() { "proved" } else { "not proved; --certify would prove it" };
        say(format_args!("{}; the answer is {proof}", supervisor.usage()));
    }
    written
}
