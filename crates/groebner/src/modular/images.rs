//! A basis over ℚ as a source of its images, for computations that lift something else.
//!
//! A short basis is lifted, since reducing it is then cheaper than any run of F4. A long one is never lifted: each
//! image comes from replaying the trace, and two independent primes vouch for the monomials.

use super::input::{Agreement, Input, SMALL_WORK};
use super::{Lifter, Residues};
use crate::f4::{Goal, Support, Trace};
use crate::run::{AnyPolynomial, AnyRing, Run, Stop};
use crate::{Error, GroebnerBasis, Options, groebner_basis_with};
use nullstelle_control::Control;
use nullstelle_field::{Field, Kind, PrimeField, Rational, Rationals};
use nullstelle_poly::{Polynomial, Ring};

/// The primes that are risked on lifting the basis. They are wasted if it is longer.
const MOST_PRIMES: usize = 40;
/// The primes between two attempts to lift.
const BATCH: usize = 4;

/// The reduced basis of an ideal over ℚ, modulo any prime below 2³¹.
pub struct Images(Source);

enum Source {
    Lifted { basis: Vec<AnyPolynomial>, residues: Residues },
    Traced(Box<Traced>),
}

struct Traced {
    ring: AnyRing,
    support: Support,
    trace: Trace,
    input: Input,
    /// Whether lifting has been tried.
    prepared: bool,
}

impl Images {
    /// The images of the basis in the ring's order, which should be led by a degree.
    ///
    /// # Errors
    /// If the field is not ℚ, or as for [`groebner_basis_with`].
    pub fn new<F: Field>(ring: &Ring<F>, generators: &[Polynomial<F>], control: &Control) -> Result<Self, Error> {
        generators.iter().try_for_each(|f| ring.require_same(f.ring()))?;
        let (erased, options) = (ring.erase(), Options::of(control));
        let automatic = options.algorithm.is_none() && options.steps.is_none() && !control.certifies();
        if automatic && erased.field().downcast_ref::<Rationals>().is_some() {
            let nonzero: Vec<_> = generators.iter().filter(|f| !f.is_zero()).map(Polynomial::erase).collect();
            if nonzero.len() > 1
                && let Some(traced) = Run::unlimited(control, |run| Traced::learn(&erased, &nonzero, run))?
            {
                control.record_chance();
                return Ok(Self(Source::Traced(traced.into())));
            }
        }
        Self::of_basis(&groebner_basis_with(ring, generators, control)?)
    }

    /// The images of a known basis.
    ///
    /// # Errors
    /// If the field is not ℚ.
    pub fn of_basis<F: Field>(basis: &GroebnerBasis<F>) -> Result<Self, Error> {
        match basis.ring().field() {
            field if field.kind() == Kind::Rationals => Ok(Self::lifted(basis.iter().map(Polynomial::erase).collect())),
            field => Err(Error::Unsupported(format!("a basis over {field} has no images modulo primes"))),
        }
    }

    fn lifted(basis: Vec<AnyPolynomial>) -> Self {
        Self(Source::Lifted { residues: Residues::new(&basis), basis })
    }

    /// The monomials of each element, the leading one first.
    pub fn monomials(&self) -> Vec<Vec<&[u32]>> {
        match &self.0 {
            Source::Lifted { basis, .. } => basis.iter().map(|f| f.monomials().collect()).collect(),
            Source::Traced(traced) => traced.support.monomials(),
        }
    }

    /// The coefficients modulo a prime, in the order of [`monomials`](Self::monomials); `None` if the prime is unlucky
    /// or not below 2³¹.
    ///
    /// # Errors
    /// If interrupted.
    pub fn at(&self, prime: &PrimeField, control: &Control) -> Result<Option<Vec<u32>>, Error> {
        match &self.0 {
            _ if prime.modulus() >> 31 != 0 => Ok(None),
            Source::Lifted { residues, .. } => Ok(residues.reduce(prime)),
            Source::Traced(traced) => traced.replay(*prime, false, control),
        }
    }

    /// Spends some dozens of images on making all further ones cheaper.
    ///
    /// # Errors
    /// If interrupted.
    pub fn prepare_for_many(&mut self, control: &Control) -> Result<(), Error> {
        let Source::Traced(traced) = &mut self.0 else { return Ok(()) };
        if std::mem::replace(&mut traced.prepared, true) {
            return Ok(());
        }
        if let Some(lifted) = traced.lift(control)? {
            *self = Self::lifted(
                traced.support.clone().into_polynomials(&traced.ring, lifted.into_iter().map(Into::into))?,
            );
        }
        Ok(())
    }
}

impl std::fmt::Debug for Images {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Images").finish_non_exhaustive()
    }
}

impl Traced {
    /// The trace, unless the computation is small.
    fn learn(ring: &AnyRing, generators: &[AnyPolynomial], run: &mut Run) -> Result<Option<Self>, Stop> {
        let (mut input, goal) =
            (Input::new(generators, run)?, Goal { ring, generators, dropped: 0, homogenized: None });
        let prime = input.primes.draw();
        if run.attempt(SMALL_WORK, |run| input.learn(&goal, prime, false, run))?.is_some() {
            return Ok(None);
        }
        let Agreement { teacher, .. } = input.agreement(&goal, run)?;
        Ok(Some(Self { ring: ring.clone(), support: teacher.support, trace: teacher.trace, input, prepared: false }))
    }

    fn replay(&self, prime: PrimeField, sharpen: bool, control: &Control) -> Result<Option<Vec<u32>>, Error> {
        Ok(self.input.replay(prime, |arithmetic, input| self.trace.replay(arithmetic, input, sharpen, control))?)
    }

    /// Sharpens the trace, and gives the coefficients over ℚ if a few primes determine them.
    fn lift(&mut self, control: &Control) -> Result<Option<Vec<Rational>>, Error> {
        let mut lifter = Lifter::new(self.support.rows.iter().map(Vec::len));
        for round in 0..=MOST_PRIMES / BATCH {
            let batch: Vec<_> = (0..if round == 0 { 1 } else { BATCH }).map(|_| self.input.primes.draw()).collect();
            for (&prime, image) in batch.iter().zip(control.map(&batch, |&p| self.replay(p, round == 0, control))) {
                if let Some(image) = image? {
                    lifter.push(prime, image);
                }
            }
            if let Some(lifted) = lifter.try_lift(control)? {
                return Ok(Some(lifted));
            }
        }
        Ok(None)
    }
}
