//! Rewrites a file in another format, and reports the time for reading and for writing.
//!
//! `cargo run --release -p nullstelle-formats --example convert -- system.sing macaulay2`

use std::error::Error;
use std::process::ExitCode;
use std::time::Instant;

use nullstelle_control::Control;
use nullstelle_formats::{Reader, Source, write_ideal};
use nullstelle_registry::Registry;

fn main() -> ExitCode {
    convert().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn convert() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: convert FILE [FORMAT]")?;
    let format = arguments.next().as_deref().unwrap_or("problem").parse()?;

    let start = Instant::now();
    let source = Source::decode(&path, &std::fs::read(&path)?)?;
    let problem = Reader::new(&Registry::standard()).read(&source)?;
    let polynomials = problem.polynomials()?;
    let reading = start.elapsed();
    write_ideal(&mut std::io::stdout().lock(), format, problem.ring(), &polynomials, &Control::default())?;
    eprintln!("read in {reading:.2?}, written in {:.2?}", start.elapsed() - reading);
    Ok(())
}
