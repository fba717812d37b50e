//! A basis over ℚ as a source of its images, for computations that lift something else.
//!
//! A short basis is lifted, since reducing it is then cheaper than any run of F4. A long one is never lifted: each
//! image comes from replaying the trace, and two independent primes vouch for the monomials.

use crate::erased::{AnyPolynomial, AnyRing};
use crate::f4::{Goal, Replay, Support, Trace, Tracing};
use crate::modular::{Agreement, Input, fractions};
use crate::run::{Run, Stop};
use crate::{Error, GroebnerBasis, Options, cost, groebner_basis_with};
use nullstelle_control::Control;
use nullstelle_field::{Field, Kind, PrimeField, Rational, Rationals};
use nullstelle_modular::lift::{Fractions, Lifter, Pace, lift_within, lowest_terms};
use nullstelle_modular::primes::Primes;
use nullstelle_poly::{Polynomial, Ring};

/// The reduced basis of an ideal over ℚ, modulo any prime below 2³¹. Its coefficients over ℚ may never be computed.
///
/// ```
/// use nullstelle_control::Control;
/// use nullstelle_field::{PrimeField, Rationals};
/// use nullstelle_groebner::ModularBasis;
/// use nullstelle_monomial::Grevlex;
/// use nullstelle_poly::Ring;
///
/// let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
/// let control = Control::new();
/// let basis = ModularBasis::new(&ring, &ring.parse_list("2*x - y, x*y - 1")?, &control)?;
/// assert_eq!(basis.monomials(), [[[1, 0], [0, 1]], [[0, 2], [0, 0]]]);
/// assert_eq!(basis.at(&PrimeField::new(7)?, &control)?, Some(vec![1, 3, 1, 5]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct ModularBasis(Source);

enum Source {
    Lifted { basis: Vec<AnyPolynomial>, fractions: Fractions },
    Traced(Box<Traced>),
}

struct Traced {
    ring: AnyRing,
    support: Support,
    trace: Trace,
    input: Input,
    /// The primes to lift with, until that has been tried.
    primes: Option<Primes>,
}

impl ModularBasis {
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
        Self(Source::Lifted { fractions: fractions(&basis), basis })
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
            Source::Lifted { fractions, .. } => Ok(fractions.reduce(prime)),
            Source::Traced(traced) => traced.replay(*prime, Replay::Plain, control),
        }
    }

    /// The basis itself, if it has been lifted.
    #[doc(hidden)]
    pub fn lifted_polynomials(&self) -> Option<&[AnyPolynomial]> {
        match &self.0 {
            Source::Lifted { basis, .. } => Some(basis),
            Source::Traced(_) => None,
        }
    }

    /// Spends some dozens of images on making all further ones cheaper.
    ///
    /// # Errors
    /// If interrupted.
    pub fn prepare_for_many(&mut self, control: &Control) -> Result<(), Error> {
        let Source::Traced(traced) = &mut self.0 else { return Ok(()) };
        let Some(mut primes) = traced.primes.take() else { return Ok(()) };
        if let Some(lifted) = traced.lift(&mut primes, control)? {
            *self = Self::lifted(
                traced.support.clone().into_polynomials(&traced.ring, lifted.into_iter().map(Into::into))?,
            );
        }
        Ok(())
    }
}

impl std::fmt::Debug for ModularBasis {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ModularBasis").finish_non_exhaustive()
    }
}

impl Traced {
    /// The trace, unless the computation is small.
    fn learn(ring: &AnyRing, generators: &[AnyPolynomial], run: &mut Run) -> Result<Option<Self>, Stop> {
        let (input, mut primes) = Input::new(generators, run)?;
        let goal = Goal { ring, generators, dropped: 0, homogenized: None };
        let prime = primes.draw();
        if run.attempt(cost::THREAD, |run| input.learn(&goal, prime, Tracing::Off, run))?.is_some() {
            return Ok(None);
        }
        let Agreement { support, trace, .. } = input.agreement(&goal, &mut primes, run)?;
        Ok(Some(Self { ring: ring.clone(), support, trace, input, primes: Some(primes) }))
    }

    fn replay(&self, prime: PrimeField, how: Replay, control: &Control) -> Result<Option<Vec<u32>>, Error> {
        Ok(self.input.replay(prime, |arithmetic, input| self.trace.replay(arithmetic, input, how, control))?)
    }

    /// Sharpens the trace, and gives the coefficients over ℚ if a few primes determine them.
    fn lift(&self, primes: &mut Primes, control: &Control) -> Result<Option<Vec<Rational>>, Error> {
        let first = primes.draw();
        let Some(image) = self.replay(first, Replay::Sharpening, control)? else { return Ok(None) };
        let mut lifter = Lifter::new(self.support.rows.iter().map(Vec::len));
        lifter.hold_out(first, image);
        let images = |primes: &[PrimeField]| {
            control
                .map(primes, |&prime| self.replay(prime, Replay::Plain, control))
                .into_iter()
                .collect::<Result<_, _>>()
        };
        let parts = lift_within(cost::PRIMES_RISKED, &mut lifter, primes, Pace::Parallel, control, images)?;
        Ok(parts.map(|parts| lowest_terms(parts, control)).transpose()?)
    }
}
