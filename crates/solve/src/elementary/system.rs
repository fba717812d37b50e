//! The entry point for equations with square roots and angles.

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Kind};
use nullstelle_poly::Ring;
use nullstelle_poly::parse::{Calls, Entry};

use super::ElementarySet;
use super::chart::Chart;
use super::lifted::Lifted;
use crate::Error;

/// Equations and inequations over ℚ, with square roots of rationals, and with sines, cosines and tangents of integer
/// combinations of unknown angles and π/12.
///
/// `sqrt(2)` is positive and `sqrt(-1)` is i. An angle has its real part in (−π, π].
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// use nullstelle_solve::ElementarySystem;
///
/// let ring = Ring::new(Rationals, ["r", "u"], Lex)?;
/// let system = ElementarySystem::parse(&ring, "r*cos(u) = 1, r*sin(u) = sqrt(3)")?;
/// let solutions = system.solve()?.real_solutions(6)?;
/// assert_eq!(format!("{}, {}", solutions[0], solutions[1]), "(-2, -2.0944), (2, 1.0472)");
/// assert_eq!(solutions[1].exact()?[1].as_ref().unwrap().to_string(), "π/3");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ElementarySystem {
    calls: Calls,
    entries: Vec<Entry<AnyField>>,
    control: Control,
}

impl ElementarySystem {
    /// The system of entries that the [parser](Calls::parser) of `calls` has read.
    ///
    /// # Errors
    /// If the field is not ℚ, or an entry belongs to another ring.
    pub fn new(calls: &Calls, entries: &[Entry<AnyField>]) -> Result<Self, Error> {
        let ring = calls.ring();
        if ring.field().kind() != Kind::Rationals {
            return Err(Error::not_rational(ring.field()));
        }
        entries.iter().try_for_each(|entry| ring.require_same(entry.numerator().ring()))?;
        Ok(Self { calls: calls.clone(), entries: entries.to_vec(), control: Control::new() })
    }

    /// The system of a list such as `"x^2 = sqrt(2), tan(u) = 1/x, x != 1"`, in the variables of `unknowns`.
    ///
    /// # Errors
    /// If the text cannot be read, or the field is not ℚ.
    pub fn parse<F: Field>(unknowns: &Ring<F>, text: &str) -> Result<Self, Error> {
        let mut calls = Calls::new(unknowns);
        let entries = calls.scan(text).and_then(|()| calls.parser().entries(text));
        Self::new(&calls, &entries.map_err(nullstelle_ideal::Error::from)?)
    }

    /// The same system, computing under `control`.
    #[must_use]
    pub fn with_control(self, control: Control) -> Self {
        Self { control, ..self }
    }

    /// Finds the solutions at which nothing is divided by zero and no tangent has a pole.
    ///
    /// # Errors
    /// If an unknown occurs both inside and outside an angle, a constant denominator is zero, there are too many
    /// solutions, or the control interrupts the computation.
    pub fn solve(&self) -> Result<ElementarySet, Error> {
        let chart = Chart::new(&self.calls, &self.control)?;
        let lifted = Lifted::new(&chart, &self.calls, &self.entries)?;
        ElementarySet::new(chart, &lifted)
    }
}
