//! The basis over ℚ(t) or 𝔽p(t) from its values at points of finite fields.
//!
//! The cost follows the size of the answer, however large the intermediate coefficients would be.
//! The answer is accepted when it agrees with bases computed independently, at fresh points and,
//! over ℚ, fresh primes. That is a heuristic check, not a proof.

use nullstelle_control::Rng;
use nullstelle_field::{AnyElement, AnyField, Field, PrimeField};
use nullstelle_modular::lift::{Lifter, Pace, lift, lowest_terms};
use nullstelle_modular::primes::Primes;

use super::ground::{Ground, Values};
use super::images::{Image, Plan, Prober};
use super::system::{System, fractions, value};
use super::tape::{Recorder, Tape};
use crate::cost;
use crate::erased::AnyPolynomial;
use crate::run::{Run, Stop};

/// A longer record would take gigabytes.
const MAX_RECORD: u64 = 1 << 24;
/// The largest primes make an unlucky point least likely, and the tape has no vector kernel to lose.
const PRIME_BITS: u32 = 63;

/// The basis at a random point of a finite field.
pub(super) struct Sample {
    point: Vec<AnyElement>,
    field: AnyField,
    basis: Vec<AnyPolynomial>,
}

impl Sample {
    pub fn new(system: &System, field: AnyField, rng: &mut Rng, run: &mut Run) -> Result<Option<Self>, Stop> {
        let point: Vec<_> = system.field.ring().names().iter().map(|_| field.random(rng)).collect();
        let basis = run.afresh(&run.control.guessing(), |run| system.basis_at(field.clone(), &point, run))?;
        Ok(basis.map(|basis| Self { point, field, basis }))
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

/// The numerators of the coefficients and then their different denominators, with the plan that says which go together.
type Functions = (Vec<AnyPolynomial>, Plan);

impl Recording {
    pub fn new(system: &System, ground: &Ground, rng: &mut Rng, run: &mut Run) -> Result<Option<Self>, Stop> {
        match ground {
            Ground::Rationals => Self::over(PrimeField::random_prime(PRIME_BITS, rng), system, rng, run),
            Ground::Prime(field) => Self::over(*field, system, rng, run),
            Ground::Extension(field) => Self::over(field.clone(), system, rng, run),
        }
    }

    fn over<F: Values>(field: F, system: &System, rng: &mut Rng, run: &mut Run) -> Result<Option<Self>, Stop> {
        let point: Vec<_> = system.field.ring().names().iter().map(|_| field.random(rng)).collect();
        let step = cost::RECORDED_STEP + field.weight() / 2;
        let recorder = Recorder::new(field, &point, (run.allowance() / step).min(MAX_RECORD) as usize);
        let point: Vec<_> = point.into_iter().map(AnyElement::from).collect();
        let control = run.control.guessing().with_threads(1).with_cancellation(recorder.full.clone());
        let outcome = Run::unlimited(&control, |run| system.basis_at(AnyField::new(recorder.clone()), &point, run));
        run.spend(recorder.length() as u64 * step)?;
        if recorder.full.is_cancelled() {
            return Ok(None);
        }
        let Some(basis) = outcome? else { return Ok(None) };
        let outputs = basis.iter().flat_map(AnyPolynomial::coefficients).filter_map(|c| c.downcast_ref().copied());
        let tape = recorder.tape(&outputs.collect::<Vec<u64>>());
        recorder.forget();
        Ok(tape.map(|tape| Self { basis, tape }))
    }

    /// The basis over k(t), or `None` after an unlucky choice.
    pub fn interpolate(
        &self,
        system: &System,
        ground: &Ground,
        rng: &mut Rng,
        run: &mut Run,
    ) -> Result<Option<Vec<AnyPolynomial>>, Stop> {
        let functions = match ground {
            Ground::Rationals => self.lifted(system, rng, run)?,
            Ground::Prime(field) => self.descended(*field, system, rng, run)?,
            Ground::Extension(field) => self.descended(field.clone(), system, rng, run)?,
        };
        functions.map(|(functions, plan)| self.assemble(system, &functions, &plan.classes, run)).transpose()
    }

    fn prober<F: Values>(&self, field: F, system: &System, rng: &mut Rng) -> Result<Prober<'_, F>, Stop> {
        Ok(Prober { tape: &self.tape, ring: system.field.ring().with_field(field)?, rng: Rng::new(rng.next_u64()) })
    }

    /// Over 𝔽p. The denominators are monic, so all coefficients lie in the prime field, whose elements are the numbers
    /// below p.
    fn descended<F: Values>(
        &self,
        field: F,
        system: &System,
        rng: &mut Rng,
        run: &mut Run,
    ) -> Result<Option<Functions>, Stop> {
        let mut prober = self.prober(field, system, rng)?;
        let Some(plan) = prober.plan(run)? else { return Ok(None) };
        let Some(images) = prober.functions(&plan, run)? else { return Ok(None) };
        let (base, ring) = (system.field.base(), system.field.ring());
        let descend = |image: &Image<F>| image.map_coefficients(ring, |&c| base.big_integer(&c.into()));
        Ok(Some((images.iter().map(descend).collect::<Result<_, _>>()?, plan)))
    }

    /// Over ℚ.
    fn lifted(&self, system: &System, rng: &mut Rng, run: &mut Run) -> Result<Option<Functions>, Stop> {
        let mut primes = Primes::random(PRIME_BITS, Rng::new(rng.next_u64()));
        let first = primes.draw();
        let mut teacher = self.prober(first, system, rng)?;
        let Some(mut plan) = teacher.plan(run)? else { return Ok(None) };
        let Some(shapes) = teacher.functions(&plan, run)? else { return Ok(None) };
        plan.learn_monomials(&shapes);

        let flat = |images: &[Image<_>]| Vec::from_iter(images.iter().flat_map(Image::coefficients).copied());
        let mut lifter = Lifter::new(shapes.iter().map(Image::term_count));
        let terms = flat(&shapes).len() as u64;
        assert!(lifter.push(first, flat(&shapes)), "the first image fits");
        let control = run.control.clone();
        let mut image = |&prime: &PrimeField| {
            run.spend(terms * cost::LIFTED_TERM)?;
            Ok::<_, Stop>(self.prober(prime, system, rng)?.functions(&plan, run)?.map(|images| flat(&images)))
        };
        let images = |primes: &[PrimeField]| primes.iter().map(&mut image).collect::<Result<_, _>>();
        let Some(parts) = lift(&mut lifter, &mut primes, Pace::Slow, &control, images)? else { return Ok(None) };
        run.statistics.primes = lifter.prime_count() as u64;
        run.spend(terms * cost::LIFTED_TERM * run.statistics.primes)?;

        let mut fractions = lowest_terms(parts, &control)?.into_iter().map(AnyElement::from);
        let polynomial = |shape: &Image<_>| system.field.ring().polynomial(shape.monomials().zip(&mut fractions));
        Ok(Some((shapes.iter().map(polynomial).collect::<Result<_, _>>()?, plan)))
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
