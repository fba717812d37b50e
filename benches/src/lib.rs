//! The standard families of polynomial systems, as text that every system can read.
//!
//! ```
//! use nullstelle_benches::System;
//!
//! let system: System = "cyclic-3".parse()?;
//! assert_eq!(system.variables, ["x1", "x2", "x3"]);
//! assert_eq!(system.polynomials, ["x1+x2+x3", "x1*x2+x1*x3+x2*x3", "x1*x2*x3-1"]);
//! # Ok::<(), nullstelle_benches::UnknownSystem>(())
//! ```

mod families;
mod sum;

use std::fmt;
use std::str::FromStr;

/// A square system with integer coefficients, named like `katsura-8`, where 8 counts the unknowns.
///
/// The families are `cyclic`, `katsura`, `eco`, `noon`, `reimer` and `quadrics`.
#[derive(Clone, Debug)]
pub struct System {
    /// The unknowns `x1`, `x2`, …, the largest first.
    pub variables: Vec<String>,
    /// The expanded polynomials.
    pub polynomials: Vec<String>,
}

impl System {
    /// The system as a problem file, over a field such as `GF(7)` and in an order such as `lex`.
    pub fn problem_file(&self, field: &str, order: &str) -> String {
        let (variables, polynomials) = (self.variables.join(", "), self.polynomials.join("\n"));
        format!("field: {field}\nvars: {variables}\norder: {order}\n\n{polynomials}\n")
    }

    /// The system in msolve's format, where characteristic 0 stands for the rationals.
    pub fn msolve_file(&self, characteristic: u64) -> String {
        let (variables, polynomials) = (self.variables.join(","), self.polynomials.join(",\n"));
        format!("{variables}\n{characteristic}\n{polynomials}\n")
    }
}

impl FromStr for System {
    type Err = UnknownSystem;

    fn from_str(name: &str) -> Result<Self, UnknownSystem> {
        let unknown = || UnknownSystem(name.to_owned());
        let (family, size) = name.rsplit_once('-').ok_or_else(unknown)?;
        let size = size.parse().ok().filter(|&size| size >= 2).ok_or_else(unknown)?;
        let (_, build) = families::ALL.iter().find(|(n, _)| *n == family).ok_or_else(unknown)?;
        Ok(Self {
            variables: (0..size).map(sum::variable).collect(),
            polynomials: build(size).iter().map(ToString::to_string).collect(),
        })
    }
}

/// A name that is not a family followed by a size of at least 2.
#[derive(Debug)]
pub struct UnknownSystem(String);

impl fmt::Display for UnknownSystem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let families = families::ALL.map(|(name, _)| name).join(", ");
        write!(f, "`{}` is not a system like `cyclic-7`; the families are {families}", self.0)
    }
}

impl std::error::Error for UnknownSystem {}

#[cfg(test)]
mod tests {
    use super::*;

    fn polynomials(name: &str) -> String {
        name.parse::<System>().unwrap().polynomials.join(", ")
    }

    #[test]
    fn small_members_are_the_published_systems() {
        assert_eq!(polynomials("katsura-3"), "x1+2*x2+2*x3-1, x1^2+2*x2^2+2*x3^2-x1, 2*x1*x2+2*x2*x3-x2");
        assert_eq!(polynomials("eco-3"), "x1*x2*x3+x1*x3-1, x2*x3-2, x1+x2+1");
        assert_eq!(polynomials("noon-2"), "10*x1*x2^2-11*x1+10, 10*x1^2*x2-11*x2+10");
        assert_eq!(polynomials("reimer-2"), "2*x1^2-2*x2^2-1, 2*x1^3-2*x2^3-1");
    }

    #[test]
    fn random_quadrics_are_repeatable() {
        assert_eq!(polynomials("quadrics-4"), polynomials("quadrics-4"));
    }

    #[test]
    fn unknown_names_are_refused() {
        for name in ["cyclic", "cyclic-1", "cyclic-x", "circular-5"] {
            assert!(name.parse::<System>().is_err(), "{name}");
        }
    }
}
