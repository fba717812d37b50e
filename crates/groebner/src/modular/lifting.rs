//! A reduced basis over ℚ from its images.
//!
//! Two random primes each get a full, independent computation. If their results have the same monomials, the first
//! teaches a trace for further primes, and the second is held out to check what is lifted from those. A wrong basis
//! thus needs two random 31-bit primes that are unlucky in the same way.

use super::input::{Agreement, Input};
use super::job::Job;
use crate::erased::{AnyPolynomial, AnyRing};
use crate::f4::Replay;
use crate::run::{Run, Stop};
use crate::{Error, cost};
use nullstelle_field::PrimeField;
use nullstelle_modular::lift::{self, Lifter, Pace};

/// The result over ℚ. Replays do not count against the run's allowance.
pub(crate) fn lift<J: Job>(
    job: &J,
    polynomials: &[AnyPolynomial],
    target: &AnyRing,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let (input, mut primes) = Input::new(polynomials, run)?;
    loop {
        let statistics = run.statistics.clone();
        let Agreement { support, trace, taught, check, work } = input.agreement(job, &mut primes, run)?;
        let mut lifter = Lifter::new(support.rows.iter().map(Vec::len));
        lifter.hold_out(check.0, check.1);
        assert!(lifter.push(taught.0, taught.1), "the two images have the same monomials");

        let control = &run.control;
        let mut replays = 0;
        let images = |primes: &[PrimeField]| -> Result<_, Error> {
            // A replay does the arithmetic of a run, which is the smaller part of it.
            control.spend(work.saturating_mul(primes.len() as u64) / 4)?;
            let numbered = primes.iter().enumerate().map(|(index, &prime)| (replays + index, prime));
            let is_large = work.saturating_mul(primes.len() as u64) >= cost::THREAD;
            let images = control.try_map_if(is_large, numbered, |(number, prime)| {
                let how = if number == cost::REPLAYS_BEFORE_SHARPENING { Replay::Sharpening } else { Replay::Plain };
                input.replay(prime, |arithmetic, residues| job.replay(&trace, arithmetic, residues, how, control))
            });
            replays += primes.len();
            images
        };
        let pace = if work < cost::THREAD { Pace::Quick } else { Pace::Parallel };
        if let Some(parts) = lift::lift(&mut lifter, &mut primes, pace, control, images)? {
            run.statistics.primes += lifter.prime_count() as u64;
            drop((lifter, trace));
            run.control.record_chance();
            let fractions = lift::lowest_terms(parts, &run.control)?;
            return Ok(support.into_polynomials(target, fractions.into_iter().map(Into::into))?);
        }
        run.statistics = statistics;
    }
}
