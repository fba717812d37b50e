//! The loop over primes, for any computation that turns polynomials over ℚ into a reduced basis.
//!
//! Two random primes each get a full, independent computation. If their results have the same monomials, the first
//! teaches a trace for further primes, and the second is held out to confirm what is lifted from those. A wrong basis
//! thus needs two random 31-bit primes that are unlucky in the same way.

use super::Lifter;
use super::input::{Agreement, Input, SMALL_WORK};
use crate::Error;
use crate::f4::arithmetic::Narrow;
use crate::run::{AnyPolynomial, AnyRing, Run, Stop};
use nullstelle_control::Control;
use nullstelle_field::{PrimeField, Rational};

/// Sharpening a trace costs several replays, so it waits until that many have been needed.
const PRIMES_TO_SHARPEN: usize = 6;

/// A computation at one prime, as a pure function of the input's coefficients there.
pub(crate) trait PerPrime: Sync {
    type Trace: Send + Sync;

    /// The full computation; `None` if the prime does not suit the input. A trace is needed only if `traced`.
    fn learn(
        &self,
        arithmetic: &Narrow,
        input: &[i32],
        traced: bool,
        run: &mut Run,
    ) -> Result<Option<Image<Self::Trace>>, Stop>;

    /// The coefficients at a further prime; `None` if they do not fit the trace. With `sharpen`, so many more primes are
    /// expected that it pays to improve the trace.
    fn replay(
        &self,
        trace: &Self::Trace,
        arithmetic: &Narrow,
        input: &[i32],
        sharpen: bool,
        control: &Control,
    ) -> Result<Option<Vec<i32>>, Error>;
}

pub(crate) type Image<T> = crate::f4::Learned<i32, T>;

/// The result over ℚ. Replays do not count against the run's allowance.
pub(crate) fn lift<P: PerPrime>(
    job: &P,
    polynomials: &[AnyPolynomial],
    target: &AnyRing,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let mut input = Input::new(polynomials, run)?;
    loop {
        let statistics = run.statistics.clone();
        let Agreement { teacher, primes, witness, work } = input.agreement(job, run)?;
        let mut lifter = Lifter::new(teacher.support.rows.iter().map(Vec::len));
        for (prime, coefficients) in primes.into_iter().zip([witness, teacher.coefficients]) {
            lifter.push(prime, input.residues_of(prime, coefficients));
        }
        if let Some(lifted) = gather(job, &teacher.trace, &mut input, &mut lifter, work, &run.control)? {
            run.statistics.primes += lifter.prime_count() as u64;
            run.control.record_chance();
            drop((lifter, teacher.trace));
            return Ok(teacher.support.into_polynomials(target, lifted.into_iter().map(Into::into))?);
        }
        run.statistics = statistics;
    }
}

/// Replays until the lift succeeds; `None` if the primes disagree with the trace or with each other.
fn gather<P: PerPrime>(
    job: &P,
    trace: &P::Trace,
    input: &mut Input,
    lifter: &mut Lifter,
    work: u64,
    control: &Control,
) -> Result<Option<Vec<Rational>>, Error> {
    let (mut misfits, mut sharpened) = (0, false);
    while !lifter.is_inconsistent() && misfits < 2 + lifter.prime_count() / 2 {
        if let Some(lifted) = lifter.try_lift(control)? {
            return Ok(Some(lifted));
        }
        let count = lifter.prime_count();
        control.report("lifting", &[("primes", count as u64)]);
        let sharpen = !sharpened && count >= PRIMES_TO_SHARPEN;
        sharpened |= sharpen;
        // An attempt to lift costs about as much as a cheap replay, so batches grow, at the risk of a few too many.
        let wanted = 1 + count / if work < SMALL_WORK { 4 } else { 12 };
        let threads = if work.saturating_mul(wanted as u64) < SMALL_WORK { 1 } else { control.threads() };
        let batch: Vec<_> = (0..if sharpen { 1 } else { wanted.next_multiple_of(threads.min(count)) })
            .map(|_| input.primes.draw())
            .collect();
        let replay = |&prime: &PrimeField| {
            input.replay(prime, |arithmetic, residues| job.replay(trace, arithmetic, residues, sharpen, control))
        };
        let images = if threads > 1 { control.map(&batch, replay) } else { batch.iter().map(replay).collect() };
        for (prime, image) in batch.into_iter().zip(images) {
            misfits += usize::from(!image?.is_some_and(|image| lifter.push(prime, image)));
        }
    }
    Ok(None)
}
