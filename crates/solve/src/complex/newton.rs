//! Newton's iteration on an isolated complex root, with a certificate after each step.
//!
//! Since f′/f = Σ 1/(z − zᵢ), some root lies within n·|f(z)/f′(z)| of any point z. If that disc is
//! inside the one that isolates the root, it is the same root.

use nullstelle_control::Control;
use num_bigint::BigInt;

use crate::Error;
use crate::numeric::{Disc, Dyadic, sample};

/// A nonzero simple root.
#[derive(Clone, Debug)]
pub(crate) struct ComplexRoot {
    disc: Disc,
    /// A far larger disc that holds no other root.
    isolation: Disc,
}

impl ComplexRoot {
    pub fn new(disc: Disc, isolation: Disc) -> Self {
        Self { disc, isolation }
    }

    /// A disc that holds the root.
    pub fn disc(&self) -> &Disc {
        &self.disc
    }

    /// Shrinks the disc until it has a relative accuracy of `bits` bits.
    pub fn refine(
        &mut self,
        polynomial: &[BigInt],
        derivative: &[BigInt],
        bits: i64,
        control: &Control,
    ) -> Result<(), Error> {
        let degree = Dyadic::new(derivative.len(), 0);
        let mut point = self.disc.centre();
        let mut cancellation = 32;
        // The bits that the next step can gain.
        let mut gain = self.isolation.radius().size() - self.disc.radius().size();
        while self.disc.accuracy() < bits {
            control.check()?;
            let known = self.disc.accuracy().max(0);
            gain = gain.min(bits - known).max(0) + 32;
            let slope = sample(derivative, &point, gain, cancellation);
            cancellation = slope.cancellation;
            let value = sample(polynomial, &point, gain, cancellation + known + gain);
            // The derivative has no zero this near an isolated root.
            let Some(step) = value.value.div(&slope.value, gain) else { continue };
            let disc = point.with_radius(&step.modulus_bound() * &degree);
            if disc.sub(&self.isolation.centre()).modulus_bound() <= *self.isolation.radius() {
                gain = self.isolation.radius().size() - disc.radius().size();
                self.disc = disc;
            }
            point = point.sub(&step).centre();
        }
        Ok(())
    }
}
