//! Reading and writing, through the public API.

mod files;
#[cfg(feature = "serde")]
mod loading;
mod round_trip;
mod scripts;
mod writing;

use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_formats::{Diagnostic, Error, Format, Problem, Reader, Source, write_ideal};
use nullstelle_poly::{Polynomial, Ring};
use nullstelle_registry::Registry;

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Problem, Error> {
    Reader::new(&Registry::standard()).read(&Source::decode(name, bytes.as_ref())?)
}

fn write(format: Format, ring: &Ring<AnyField>, generators: &[Polynomial<AnyField>]) -> Result<String, Error> {
    let mut out = Vec::new();
    write_ideal(&mut out, format, ring, generators, &Control::default())?;
    Ok(String::from_utf8(out).unwrap())
}

/// The ring and the equations in one line.
fn summary(problem: &Problem) -> String {
    let ring = problem.ring();
    format!("{} {} {}: {:?}", ring.field(), ring.names().join(","), ring.order(), problem.equations())
}

#[track_caller]
fn check(name: &str, bytes: impl AsRef<[u8]>, expected: &str) {
    assert_eq!(summary(&read(name, bytes).unwrap_or_else(|error| panic!("{error}"))), expected);
}

#[track_caller]
fn diagnostic<T: std::fmt::Debug>(result: Result<T, Error>) -> Diagnostic {
    match result {
        Err(Error::Input(diagnostic)) => *diagnostic,
        other => panic!("expected a refusal, got {other:?}"),
    }
}

#[track_caller]
fn refused(name: &str, bytes: impl AsRef<[u8]>, place: (usize, usize), cause: &str) {
    let fault = diagnostic(read(name, bytes));
    assert!((fault.line(), fault.column()) == place && fault.message().contains(cause), "{fault}");
}
