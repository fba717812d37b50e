//! Writes ideals for people and for other systems.

mod certificate;
mod coefficients;
mod components;
mod latex;
mod lean;
mod limits;
mod macaulay2;
mod msolve;
mod printing;
mod renaming;
mod script;
mod singular;

use std::io::{BufWriter, Write};
use std::str::FromStr;

use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_poly::{Polynomial, Printer, Ring};
use serde_json::json;

pub use certificate::{certificate_json, certificate_lean};
pub use components::{Component, write_components};
pub use latex::{latex, latex_expression, latex_fits, latex_rows, latex_text};

use crate::Error;
use crate::conventions::JSON_VERSION;
use printing::write_each;
use script::Script;

/// A format to write an ideal in. It parses from its name in lower case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A problem file with one polynomial a line.
    #[default]
    Problem,
    /// One object with `version`, `field`, `vars`, `order` and `generators`.
    Json,
    /// `align*` environments with a row for each polynomial, or several for a long one.
    Latex,
    /// A Singular script that declares the ring and the ideal.
    Singular,
    /// A Macaulay2 script that declares the ring and the ideal.
    Macaulay2,
    /// An input file for msolve, which has no place for the order.
    Msolve,
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match &*name.to_ascii_lowercase() {
            "problem" | "text" => Ok(Self::Problem),
            "json" => Ok(Self::Json),
            "latex" => Ok(Self::Latex),
            "singular" => Ok(Self::Singular),
            "macaulay2" | "m2" => Ok(Self::Macaulay2),
            "msolve" => Ok(Self::Msolve),
            _ => Err(Error::UnknownFormat(name.to_owned())),
        }
    }
}

/// Streams the ideal that `generators` of `ring` span. The control supplies threads.
///
/// Names that the other system reserves or cannot read are replaced, and a comment lists them.
///
/// # Errors
///
/// If `out` fails, or, before anything is written, if the other system lacks the field or cannot hold the ideal.
pub fn write_ideal<F: Field>(
    out: &mut dyn Write,
    format: Format,
    ring: &Ring<F>,
    generators: &[Polynomial<F>],
    control: &Control,
) -> Result<(), Error> {
    let mut out = BufWriter::new(out);
    // Most formats have no way to write an empty list.
    let zero = [ring.zero()];
    let listed = if generators.is_empty() { &zero } else { generators };
    match format {
        Format::Problem => {
            let variables = format!("vars: {}", ring.names().join(", "));
            writeln!(out, "field: {}\n{}\norder: {}\n", ring.field(), variables.trim_end(), ring.order())?;
            Printer::write_all(listed, "\n", &mut out, control)?;
            writeln!(out)?;
        }
        Format::Json => write_json(&mut out, ring, generators)?,
        Format::Latex => latex::write(&mut out, ring, listed)?,
        Format::Singular => singular::write(&mut out, &Script::of_one(ring, generators))?,
        Format::Macaulay2 => macaulay2::write(&mut out, &Script::of_one(ring, generators))?,
        Format::Msolve => msolve::write(&mut out, ring, listed)?,
    }
    Ok(out.flush()?)
}

fn write_json<F: Field>(out: &mut dyn Write, ring: &Ring<F>, generators: &[Polynomial<F>]) -> Result<(), Error> {
    let (field, names, order) = (json!(ring.field().to_string()), json!(ring.names()), json!(ring.order().to_string()));
    write!(out, r#"{{"version":{JSON_VERSION},"field":{field},"vars":{names},"order":{order},"generators":["#)?;
    write_each(out, generators, ",", |text, out| Ok(serde_json::to_writer(out, text)?))?;
    Ok(writeln!(out, "]}}")?)
}
