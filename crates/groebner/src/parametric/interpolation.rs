//! The basis over ℚ(t) from its values at points modulo primes.
//!
//! The cost follows the size of the answer, however large the intermediate coefficients would be.
//! The answer is accepted when it agrees with bases computed independently, at fresh primes and
//! points. That is a heuristic check, not a proof.

use nullstelle_control::Rng;
use nullstelle_field::integer::{Crt, rational_reconstruction};
use nullstelle_field::{AnyElement, AnyField, BigInt, BigUint, Field, PrimeField, Rational};
use num_traits::One;

use super::images::{Image, Prober};
use super::system::{System, fractions, value};
use super::tape::{Recorder, Tape};
use crate::engine;
use crate::run::{AnyPolynomial, Run, Stop};

/// The work of recording one operation, in the units of [`Run`].
const RECORDING_WORK: u64 = 12;
/// A longer record would take gigabytes.
const MAX_RECORD: u64 = 1 << 24;
/// A lifted number is believed once it is this many bits shorter than the modulus.
const MARGIN: u64 = 16;

/// The basis at a random point modulo a random prime.
pub(super) struct Witness {
    point: Vec<AnyElement>,
    field: AnyField,
    basis: Vec<AnyPolynomial>,
}

impl Witness {
    pub fn new(system: &System, rng: &mut Rng, run: &mut Run) -> Result<Option<Self>, Stop> {
        let field = AnyField::new(PrimeField::random_prime(31, rng));
        let point: Vec<_> = system.field.ring().names().iter().map(|_| field.random(rng)).collect();
        let Some((ring, generators)) = system.specialize(field.clone(), &point) else {
            return Ok(None);
        };
        let outcome = engine::compute(&ring, &generators, system.dropped, &run.control.guessing())?;
        run.statistics = outcome.statistics;
        Ok(Some(Self { point, field, basis: outcome.polynomials }))
    }

    /// The basis, if it consists of monomials and so has nothing to interpolate.
    pub fn monomials(&self, system: &System) -> Option<Vec<AnyPolynomial>> {
        let monomial =
            |f: &AnyPolynomial| system.ring.monomial(f.leading_monomial().filter(|_| f.term_count() == 1)?).ok();
        self.basis.iter().map(monomial).collect()
    }

    pub fn confirms(&self, basis: &[AnyPolynomial]) -> bool {
        let at = |f: &AnyPolynomial| value(f, &self.field, &self.point);
        let agree = |(f, image): (&AnyPolynomial, &AnyPolynomial)| {
            let values = fractions(f).map(|c| self.field.div(&at(c.numerator())?, &at(c.denominator())?));
            f.monomials().eq(image.monomials()) && values.eq(image.coefficients().iter().cloned().map(Some))
        };
        basis.len() == self.basis.len() && basis.iter().zip(&self.basis).all(agree)
    }
}

/// A recorded computation: its result at one point, and the program for the coefficients.
pub(super) struct Recording {
    basis: Vec<AnyPolynomial>,
    tape: Tape,
}

impl Recording {
    pub fn new(system: &System, rng: &mut Rng, run: &mut Run) -> Result<Option<Self>, Stop> {
        let field = PrimeField::random_prime(63, rng);
        let point: Vec<_> = system.field.ring().names().iter().map(|_| field.random(rng)).collect();
        let recorder = Recorder::new(field, &point, (run.allowance() / RECORDING_WORK).min(MAX_RECORD) as usize);
        let point: Vec<_> = point.into_iter().map(AnyElement::from).collect();
        let Some((ring, generators)) = system.specialize(AnyField::new(recorder.clone()), &point) else {
            return Ok(None);
        };
        let control = run.control.guessing().with_threads(1).with_cancellation(recorder.full.clone());
        let outcome = engine::compute(&ring, &generators, system.dropped, &control);
        run.spend(recorder.length() as u64 * RECORDING_WORK)?;
        if recorder.full.is_cancelled() {
            return Ok(None);
        }
        let basis = outcome?.polynomials;
        let outputs = basis.iter().flat_map(AnyPolynomial::coefficients).filter_map(|c| c.downcast_ref().copied());
        let tape = recorder.tape(&outputs.collect::<Vec<u64>>());
        recorder.forget();
        Ok(tape.map(|tape| Self { basis, tape }))
    }

    /// The basis over ℚ(t), or `None` after an unlucky choice.
    pub fn interpolate(
        &self,
        system: &System,
        rng: &mut Rng,
        run: &mut Run,
    ) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
        let mut next_prober = || {
            let ring = system.field.ring().with_field(PrimeField::random_prime(63, rng))?;
            Ok::<_, Stop>(Prober { tape: &self.tape, ring, rng: Rng::new(rng.next_u64()) })
        };
        let mut prober = next_prober()?;
        let Some(mut plan) = prober.plan(run)? else { return Ok(None) };
        let Some(first) = prober.functions(&mut plan, run)? else { return Ok(None) };
        let flat = |images: &[Image]| -> Vec<u64> { images.iter().flat_map(Image::coefficients).copied().collect() };
        let mut residues = flat(&first);
        let mut crt = Crt::new(residues.len());
        run.statistics.primes = 0;
        while residues.len() == crt.residues().len() {
            crt.push(prober.ring.field(), &residues);
            run.statistics.primes += 1;
            run.spend(residues.len() as u64 * (10 + run.statistics.primes))?;
            if let Some(lifted) = lift(system, &first, &crt) {
                return self.assemble(system, &lifted, &plan.classes, run).map(Some);
            }
            prober = next_prober()?;
            residues = flat(&prober.functions(&mut plan, run)?.unwrap_or_default());
        }
        Ok(None)
    }

    fn assemble(
        &self,
        system: &System,
        lifted: &[AnyPolynomial],
        classes: &[usize],
        run: &Run,
    ) -> Result<Vec<AnyPolynomial>, Stop> {
        let (numerators, denominators) = lifted.split_at(classes.len());
        let mut coefficients = numerators.iter().zip(classes);
        let polynomial = |f: &AnyPolynomial| {
            let mut terms = Vec::new();
            for (monomial, (numerator, &class)) in f.monomials().zip(&mut coefficients) {
                let fraction = system.field.fraction_with(numerator, &denominators[class], &run.control)?;
                terms.push((monomial, AnyElement::new(fraction)));
            }
            Ok(system.ring.polynomial(terms)?)
        };
        self.basis.iter().map(polynomial).collect()
    }
}

/// The polynomials over ℚ with the monomials of `shapes` and these residues, if all are settled.
/// Most coefficients share the denominator of those before them, and then cost one product.
fn lift(system: &System, shapes: &[Image], crt: &Crt) -> Option<Vec<AnyPolynomial>> {
    let (modulus, mut residues) = (crt.modulus(), crt.residues().iter());
    let polynomial = |shape: &Image| {
        let mut common = BigUint::one();
        let mut coefficient = || {
            let scaled = residues.next()? * &common % modulus;
            let nearest = if scaled.bits() + MARGIN < modulus.bits() {
                BigInt::from(scaled.clone())
            } else {
                -BigInt::from(modulus - &scaled)
            };
            if nearest.bits() + MARGIN < modulus.bits() {
                return Rational::new(nearest, common.clone());
            }
            let settled = |q: &Rational| q.numerator().bits() + q.denominator().bits() + MARGIN < modulus.bits();
            let fraction = rational_reconstruction(&scaled, modulus).filter(settled)?;
            common *= fraction.denominator().magnitude();
            Rational::new(fraction.numerator().into_owned(), common.clone())
        };
        let terms = shape.monomials().map(|monomial| Some((monomial, coefficient()?.into())));
        system.field.ring().polynomial(terms.collect::<Option<Vec<_>>>()?).ok()
    };
    shapes.iter().map(polynomial).collect()
}
