//! Interpolation as a rival: a candidate from a recording, accepted if it agrees with independent samples.

use nullstelle_control::Rng;

use super::ground::Ground;
use super::interpolation::{Recording, Sample};
use super::system::System;
use crate::erased::AnyPolynomial;
use crate::run::{Run, Stop};

/// The independent points at which an interpolated basis must be right.
const SAMPLES: usize = 2;

/// What interpolation keeps from one turn to the next.
pub(super) struct Guesser {
    ground: Ground,
    rng: Rng,
    recording: Option<Recording>,
}

impl Guesser {
    pub fn new(system: &System, run: &Run) -> Result<Self, Stop> {
        let ground = Ground::new(system.field.base(), &run.control)?;
        Ok(Self { ground, rng: run.control.rng(&system.rows), recording: None })
    }

    /// The basis, or `None` after an unlucky choice.
    pub fn guess(&mut self, system: &System, run: &mut Run) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
        let Some(basis) = self.candidate(system, run)? else { return Ok(None) };
        for _ in 0..SAMPLES {
            if !self.sample(system, run)?.is_some_and(|sample| sample.confirms(&basis)) {
                return Ok(None);
            }
        }
        run.control.record_chance();
        Ok(Some(basis))
    }

    fn candidate(&mut self, system: &System, run: &mut Run) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
        if self.recording.is_none() {
            if let Some(basis) = self.sample(system, run)?.and_then(|sample| sample.monomials(system)) {
                return Ok(Some(basis));
            }
            self.recording = Recording::new(system, &self.ground, &mut self.rng, run)?;
        }
        let Some(recording) = &self.recording else { return Ok(None) };
        let candidate = recording.interpolate(system, &self.ground, &mut self.rng, run)?;
        // Should this candidate fail, the recording may be to blame.
        self.recording = None;
        Ok(candidate)
    }

    fn sample(&mut self, system: &System, run: &mut Run) -> Result<Option<Sample>, Stop> {
        Sample::new(system, self.ground.for_sample(&mut self.rng), &mut self.rng, run)
    }
}
