//! Rational polynomials as the input of computations at random primes.

use super::driver::{Image, PerPrime};
use super::{Primes, Residues};
use crate::f4::arithmetic::{Narrow, choose_kernel};
use crate::run::{AnyPolynomial, Run, Stop};
use crate::{Error, Kernel};
use nullstelle_control::Cancellation;
use nullstelle_field::PrimeField;

/// Work, in the units of [`Run`], that is not worth starting a thread for.
pub(super) const SMALL_WORK: u64 = 50_000;

pub(super) struct Input {
    residues: Residues,
    kernel: Kernel,
    pub(super) primes: Primes,
}

/// Two independent computations whose results have the same monomials.
pub(super) struct Agreement<T> {
    pub(super) teacher: Image<T>,
    /// The witness's prime, then the teacher's.
    pub(super) primes: [PrimeField; 2],
    /// The witness's coefficients.
    pub(super) witness: Vec<i32>,
    /// What the teacher spent.
    pub(super) work: u64,
}

impl Input {
    pub(super) fn new(polynomials: &[AnyPolynomial], run: &Run) -> Result<Self, Error> {
        let (kernel, primes) = (choose_kernel(run.options.kernel)?, Primes::new(run.control.rng(polynomials)));
        Ok(Self { residues: Residues::new(polynomials), kernel, primes })
    }

    /// Draws pairs of primes until they agree. Only the teachers count against the run's allowance.
    pub(super) fn agreement<P: PerPrime>(&mut self, job: &P, run: &mut Run) -> Result<Agreement<P::Trace>, Stop> {
        loop {
            let (first, second) = (self.primes.draw(), self.primes.draw());
            let (statistics, before) = (run.statistics.clone(), run.allowance());
            if let [Some(teacher), Some(witness)] = self.learn_both(job, [first, second], run)?
                && teacher.support == witness.support
            {
                let work = before - run.allowance();
                return Ok(Agreement { teacher, primes: [second, first], witness: witness.coefficients, work });
            }
            run.statistics = statistics;
        }
    }

    /// The full computation at one prime.
    pub(super) fn learn<P: PerPrime>(
        &self,
        job: &P,
        prime: PrimeField,
        traced: bool,
        run: &mut Run,
    ) -> Result<Option<Image<P::Trace>>, Stop> {
        self.at(prime).map_or(Ok(None), |(arithmetic, input)| job.learn(&arithmetic, &input, traced, run))
    }

    /// The residues of what `replay` makes of the input at this prime.
    pub(super) fn replay<E>(
        &self,
        prime: PrimeField,
        replay: impl FnOnce(&Narrow, &[i32]) -> Result<Option<Vec<i32>>, E>,
    ) -> Result<Option<Vec<u32>>, E> {
        let Some((arithmetic, input)) = self.at(prime) else { return Ok(None) };
        Ok(replay(&arithmetic, &input)?.map(|coefficients| self.residues_of(prime, coefficients)))
    }

    pub(super) fn residues_of(&self, prime: PrimeField, coefficients: Vec<i32>) -> Vec<u32> {
        let arithmetic = Narrow::new(prime, self.kernel);
        coefficients.into_iter().map(|coefficient| arithmetic.residue(coefficient)).collect()
    }

    /// `None` if the prime divides a denominator.
    fn at(&self, prime: PrimeField) -> Option<(Narrow, Vec<i32>)> {
        let arithmetic = Narrow::new(prime, self.kernel);
        let input = self.residues.reduce(&prime)?.into_iter().map(|residue| arithmetic.centre(residue)).collect();
        Some((arithmetic, input))
    }

    /// The two full computations, side by side unless the first proves small.
    fn learn_both<P: PerPrime>(
        &self,
        job: &P,
        [first, second]: [PrimeField; 2],
        run: &mut Run,
    ) -> Result<[Option<Image<P::Trace>>; 2], Stop> {
        let abandoned = Cancellation::new();
        let mut aside = run.aside(abandoned.clone());
        if let Some(teacher) = run.attempt(SMALL_WORK, |run| self.learn(job, first, true, run))? {
            return Ok([teacher, self.learn(job, second, false, &mut aside)?]);
        }
        let control = run.control.clone();
        let teach = || self.learn(job, first, true, run).inspect_err(|_| abandoned.cancel());
        let (teacher, witness) = control.join(teach, || self.learn(job, second, false, &mut aside));
        Ok([teacher?, witness?])
    }
}
