//! The loop over primes, for any computation that turns polynomials over ℚ into a reduced basis.
//!
//! Two random primes each get a full, independent computation. If their results have the same monomials, the first
//! teaches a trace for further primes, and the second is held out to confirm what is lifted from those. A wrong basis
//! thus needs two random 31-bit primes that are unlucky in the same way.

use super::{Lifter, Primes, Residues};
use crate::Error;

use crate::f4::arithmetic::{Narrow, choose_kernel};
use crate::run::{AnyPolynomial, AnyRing, Run, Stop};
use nullstelle_control::{Cancellation, Control};
use nullstelle_field::PrimeField;

/// Work, in the units of [`Run`], that is not worth starting a thread for.
const SMALL_WORK: u64 = 50_000;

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

/// The result over ℚ. Only the first two primes count against the run's allowance.
pub(crate) fn lift<P: PerPrime>(
    job: &P,
    input: &[AnyPolynomial],
    target: &AnyRing,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let mut driver = Driver {
        job,
        residues: Residues::new(input),
        primes: Primes::new(run.control.rng(input)),
        kernel: choose_kernel(run.options.kernel)?,
    };
    loop {
        let (primes, before) = ([driver.primes.draw(), driver.primes.draw()], run.allowance());
        let statistics = run.statistics.clone();
        if let [Some(teacher), Some(witness)] = driver.learn_both(primes, run)?
            && teacher.support == witness.support
        {
            let mut lifter = Lifter::new(teacher.support.rows.iter().map(Vec::len));
            drop(witness.support);
            lifter.push(primes[1], driver.residues_of(primes[1], witness.coefficients));
            lifter.push(primes[0], driver.residues_of(primes[0], teacher.coefficients));
            if let Some(lifted) = driver.gather(&teacher.trace, &mut lifter, before - run.allowance(), &run.control)? {
                run.statistics.primes += lifter.prime_count() as u64;
                run.control.record_chance();
                drop((lifter, teacher.trace));
                return Ok(teacher.support.into_polynomials(target, lifted.into_iter().map(Into::into))?);
            }
        }
        run.statistics = statistics;
    }
}

struct Driver<'a, P> {
    job: &'a P,
    residues: Residues,
    primes: Primes,
    kernel: crate::Kernel,
}

impl<P: PerPrime> Driver<'_, P> {
    fn input(&self, prime: PrimeField) -> Option<(Narrow, Vec<i32>)> {
        let arithmetic = Narrow::new(prime, self.kernel);
        let input = self.residues.reduce(&prime)?.into_iter().map(|residue| arithmetic.centre(residue)).collect();
        Some((arithmetic, input))
    }

    fn residues_of(&self, prime: PrimeField, coefficients: Vec<i32>) -> Vec<u32> {
        let arithmetic = Narrow::new(prime, self.kernel);
        coefficients.into_iter().map(|coefficient| arithmetic.residue(coefficient)).collect()
    }

    fn learn(&self, prime: PrimeField, traced: bool, run: &mut Run) -> Result<Option<Image<P::Trace>>, Stop> {
        self.input(prime).map_or(Ok(None), |(arithmetic, input)| self.job.learn(&arithmetic, &input, traced, run))
    }

    /// The two full computations, side by side unless the first proves small.
    fn learn_both(
        &self,
        [first, second]: [PrimeField; 2],
        run: &mut Run,
    ) -> Result<[Option<Image<P::Trace>>; 2], Stop> {
        let abandoned = Cancellation::new();
        let mut aside = run.aside(abandoned.clone());
        if let Some(teacher) = run.attempt(SMALL_WORK, |run| self.learn(first, true, run))? {
            return Ok([teacher, self.learn(second, false, &mut aside)?]);
        }
        let control = run.control.clone();
        let teach = || self.learn(first, true, run).inspect_err(|_| abandoned.cancel());
        let (teacher, witness) = control.join(teach, || self.learn(second, false, &mut aside));
        Ok([teacher?, witness?])
    }

    /// Replays until the lift succeeds; `None` if the primes disagree with the trace or with each other.
    fn gather(
        &mut self,
        trace: &P::Trace,
        lifter: &mut Lifter,
        work: u64,
        control: &Control,
    ) -> Result<Option<Vec<nullstelle_field::Rational>>, Error> {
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
            let batch: Vec<_> =
                (0..if sharpen { 1 } else { wanted.next_multiple_of(threads) }).map(|_| self.primes.draw()).collect();
            let replay = |&prime: &PrimeField| {
                let Some((arithmetic, input)) = self.input(prime) else { return Ok(None) };
                let coefficients = self.job.replay(trace, &arithmetic, &input, sharpen, control)?;
                Ok::<_, Error>(coefficients.map(|coefficients| self.residues_of(prime, coefficients)))
            };
            let images = if threads > 1 { control.map(&batch, replay) } else { batch.iter().map(replay).collect() };
            for (prime, image) in batch.into_iter().zip(images) {
                misfits += usize::from(!image?.is_some_and(|image| lifter.push(prime, image)));
            }
        }
        Ok(None)
    }
}

/// Sharpening a trace costs several replays, so it waits until that many have been needed.
const PRIMES_TO_SHARPEN: usize = 6;
