//! Times one gcd or factorization without parsing and printing, for `cargo xtask bench`.
//!
//! The argument is a file whose lines are the characteristic, the variables, and then two
//! polynomials for a gcd or one to factor. The shape of the answer goes to standard output, and
//! the seconds of the fastest call to standard error.

use std::error::Error;
use std::time::{Duration, Instant};

use nullstelle_control::Control;
use nullstelle_factor::{factor, gcd};
use nullstelle_field::AnyField;
use nullstelle_monomial::Lex;
use nullstelle_poly::{Polynomial, Ring};

/// Short calls are repeated for this long.
const PATIENCE: Duration = Duration::from_millis(100);

fn main() -> Result<(), Box<dyn Error>> {
    let text = std::fs::read_to_string(std::env::args().nth(1).ok_or("name a file")?)?;
    let [characteristic, variables, entries @ ..] = &text.lines().collect::<Vec<_>>()[..] else {
        return Err("the file is too short".into());
    };
    let field = match characteristic.parse::<u64>()? {
        0 => AnyField::rationals(),
        p => AnyField::prime(p)?,
    };
    let ring = Ring::new(field, variables.split(','), Lex)?;
    let entries = entries.iter().map(|entry| ring.parse(entry)).collect::<Result<Vec<_>, _>>()?;
    let (control, start, mut best) = (Control::new().with_threads(1), Instant::now(), Duration::MAX);
    loop {
        let call = Instant::now();
        let answer = match &entries[..] {
            [f] => factor(f, &control)?.into_factors(),
            [a, b] => vec![(gcd(a, b, &control)?, 1)],
            _ => return Err("expected one or two polynomials".into()),
        };
        best = best.min(call.elapsed());
        if start.elapsed() > PATIENCE {
            println!("{}", shape(&answer));
            eprintln!("{}", best.as_secs_f64());
            return Ok(());
        }
    }
}

/// The degree, the number of terms and the multiplicity of each polynomial.
fn shape(answer: &[(Polynomial<AnyField>, u32)]) -> String {
    let shapes = answer.iter().map(|(f, m)| format!("{}:{}:{m}", f.degree().unwrap_or(0), f.term_count()));
    let mut shapes: Vec<_> = shapes.collect();
    shapes.sort();
    shapes.join(",")
}
