//! The one engine behind every operation.
//!
//! [`choice`] makes every automatic decision, [`fields`] runs F4 and FGLM in the arithmetic that suits the field,
//! [`certify`] proves results over ℚ, and [`plugins`] stands between the engine and code that it cannot vouch for.

mod certify;
mod choice;
mod fields;
mod plugins;
mod rings;

pub(crate) use choice::basis as choose;
pub(crate) use fields::normal_forms;
pub(crate) use plugins::{change_order, compute};

use crate::run::{AnyPolynomial, AnyRing, Run};
use crate::{Algorithm, Error, Outcome};
use nullstelle_control::Control;

/// Faugère's F4, which over ℚ runs modulo primes.
#[derive(Clone, Copy, Debug, Default)]
pub struct F4;

impl Algorithm for F4 {
    fn name(&self) -> &str {
        "f4"
    }

    fn compute(&self, ring: &AnyRing, generators: &[AnyPolynomial], control: &Control) -> Result<Outcome, Error> {
        generators.iter().try_for_each(|f| ring.require_same(f.ring()))?;
        let generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
        Run::outcome(control, |run| {
            run.options.steps = None;
            choice::by_f4(ring, &generators, 0, run)
        })
    }
}
