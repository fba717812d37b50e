//! How algebraic numbers and solutions print.

use std::fmt;

use crate::{NonrealSolution, RealAlgebraic, RealSolution};

/// The significant digits of a number that is printed without a precision: as many as a float holds.
const DIGITS: u32 = 15;

/// A decimal of 15 significant digits. `{:.30}` gives 30 places after the point, as for a float, and all of them count:
/// the error is at most 0.501 units in the last. `{:#}` gives the exact `root of x^2 - 2 in [1, 2]`.
impl fmt::Display for RealAlgebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            return fmt::Debug::fmt(self, f);
        }
        // Printing must not fail, as it would once the control has stopped.
        let mut number = self.without_control();
        let text = match f.precision() {
            Some(places) => number.round_to_places(places as u32),
            None => number.to_decimal(DIGITS),
        };
        let text = text.expect("nothing interrupts, and a formatter allows no precision past the limit");
        f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for RealAlgebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "root of {} in {}", self.polynomial(), self.interval())
    }
}

/// The [decimals](RealSolution::decimals) in brackets, such as `(-1.4142, 2)`.
impl fmt::Display for RealSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({})", self.decimals().join(", "))
    }
}

impl fmt::Debug for RealSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} of multiplicity {}", self.multiplicity())
    }
}

/// The [decimals](NonrealSolution::decimals) in brackets, such as `(0.5 - 1.4142i, 2)`.
impl fmt::Display for NonrealSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates: Vec<_> = self.decimals().iter().map(|[re, im]| complex(re, im)).collect();
        write!(f, "({})", coordinates.join(", "))
    }
}

impl fmt::Debug for NonrealSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} of multiplicity {}", self.multiplicity())
    }
}

pub(crate) fn complex(re: &str, im: &str) -> String {
    match (re, im, im.strip_prefix('-')) {
        (_, "0", _) => re.to_owned(),
        ("0", ..) => format!("{im}i"),
        (.., Some(magnitude)) => format!("{re} - {magnitude}i"),
        (.., None) => format!("{re} + {im}i"),
    }
}
