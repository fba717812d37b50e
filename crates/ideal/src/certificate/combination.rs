//! Small cofactors for one polynomial.
//!
//! Over ℚ they are found and thinned out modulo one prime. Only the lines that matter are replayed at further primes, and
//! the cofactors are lifted. Whatever the field, they are multiplied out before they are returned.

use super::search::{Bounds, search};
use super::thinning::Combination;
use crate::Error;
use crate::decomposition::tools::{AnyPolynomial, moved};
use nullstelle_control::Control;
use nullstelle_field::{AnyElement, AnyField, Field, Kind, PrimeField};
use nullstelle_modular::lift::{Lifter, Pace, lift, lowest_terms};
use nullstelle_modular::primes::{Primes, VECTOR_BITS};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Accumulator;

/// The primes that are tried for a member. A prime is unlucky if it divides one of the numbers met.
const ATTEMPTS: usize = 8;
/// The work of a search that may come to nothing: a few hundredths of a second.
const GLANCE: u64 = 500_000;
/// A replay uses no vector kernel, so its primes can fill a word.
const REPLAY_BITS: u32 = 62;

type Cofactors = Vec<AnyPolynomial>;

/// Cofactors, if little work finds them. That spares a basis of the whole ideal, which can be far harder.
pub(super) fn at_a_glance(
    target: &AnyPolynomial,
    generators: &[AnyPolynomial],
    control: &Control,
) -> Result<Option<Cofactors>, Error> {
    attempt(
        target,
        generators,
        Bounds { work: GLANCE, ..Bounds::NONE },
        &mut primes(target, generators, control),
        control,
    )
}

/// The cofactors of a polynomial that is known to be a member.
pub(crate) fn of_member(
    target: &AnyPolynomial,
    generators: &[AnyPolynomial],
    control: &Control,
) -> Result<Cofactors, Error> {
    let mut primes = primes(target, generators, control);
    for _ in 0..ATTEMPTS {
        if let Some(cofactors) = attempt(target, generators, Bounds::NONE, &mut primes, control)? {
            return Ok(cofactors);
        }
    }
    Err(nullstelle_groebner::Error::Unsound("the algorithm used".into()).into())
}

/// Σ hᵢfᵢ − `target`.
pub(super) fn defect<'a>(
    target: &AnyPolynomial,
    products: impl IntoIterator<Item = (&'a AnyPolynomial, &'a AnyPolynomial)>,
    control: &Control,
) -> Result<AnyPolynomial, Error> {
    let mut sum = Accumulator::new(target.ring());
    for (cofactor, generator) in products {
        sum.add(&cofactor.mul_with(generator, control)?)?;
    }
    Ok(sum.finish() - target)
}

fn primes(target: &AnyPolynomial, generators: &[AnyPolynomial], control: &Control) -> Primes {
    Primes::random(VECTOR_BITS, control.rng(&(target, generators)))
}

fn attempt(
    target: &AnyPolynomial,
    generators: &[AnyPolynomial],
    bounds: Bounds,
    primes: &mut Primes,
    control: &Control,
) -> Result<Option<Cofactors>, Error> {
    if target.is_zero() {
        return Ok(Some(vec![target.clone(); generators.len()]));
    }
    let graded = target.ring().with_order(Grevlex)?;
    let system = System { target: target.to_ring(&graded)?, generators: moved(generators, &graded)? };
    let found = if graded.field().kind() == Kind::Rationals {
        system.lifted(&primes.draw(), bounds, control)?
    } else {
        system.combination(bounds, control)?.map(|combination| combination.cofactors)
    };
    let Some(cofactors) = found else { return Ok(None) };
    let is_right = defect(&system.target, cofactors.iter().zip(&system.generators), control)?.is_zero();
    is_right.then(|| moved(&cofactors, target.ring())).transpose()
}

struct System {
    target: AnyPolynomial,
    generators: Vec<AnyPolynomial>,
}

impl System {
    fn combination(&self, bounds: Bounds, control: &Control) -> Result<Option<Combination>, Error> {
        let found = Combination::of(search(&self.target, &self.generators, bounds, control)?, control)?;
        found.map(|combination| combination.thinned(&self.generators, control)).transpose()
    }

    /// Cofactors over ℚ with the monomials of those modulo `first`. They are wrong if that prime is unlucky.
    fn lifted(&self, first: &PrimeField, bounds: Bounds, control: &Control) -> Result<Option<Cofactors>, Error> {
        let Some(image) = self.modulo(first)? else { return Ok(None) };
        let Some(model) = image.combination(bounds, control)? else { return Ok(None) };
        let mut lifter = Lifter::new(model.cofactors.iter().map(AnyPolynomial::term_count));
        lifter.hold_out(*first, residues(&model.cofactors, &model.cofactors));
        let replay = |prime: &PrimeField| {
            let Some(image) = self.modulo(prime)? else { return Ok(None) };
            let cofactors = model.derivation.replay(&image.target, &image.generators, control)?.cofactors(control)?;
            Ok::<_, Error>(cofactors.map(|cofactors| residues(&cofactors, &model.cofactors)))
        };
        let mut primes = Primes::random(REPLAY_BITS, control.rng(&first.modulus()));
        let pace = if model.derivation.work() > GLANCE { Pace::Parallel } else { Pace::Quick };
        let images = |batch: &[PrimeField]| match pace {
            Pace::Quick => batch.iter().map(replay).collect::<Result<_, _>>(),
            _ => control.map(batch, replay).into_iter().collect(),
        };
        let Some(parts) = lift(&mut lifter, &mut primes, pace, control, images)? else { return Ok(None) };
        let mut numbers = lowest_terms(parts, control)?.into_iter().map(AnyElement::new);
        let filled = |model: &AnyPolynomial| Ok(self.target.ring().polynomial(model.monomials().zip(&mut numbers))?);
        model.cofactors.iter().map(filled).collect::<Result<_, _>>().map(Some)
    }

    /// `None` if the prime divides a numerator or a denominator.
    fn modulo(&self, prime: &PrimeField) -> Result<Option<Self>, Error> {
        let ring = self.target.ring().with_field(AnyField::new(*prime))?;
        let mut images = Vec::new();
        for f in self.generators.iter().chain([&self.target]) {
            let residue = |c: &AnyElement| ring.field().rational(c.downcast_ref().expect("a fraction"));
            let image = f.map_coefficients(&ring, |c| residue(c).unwrap_or_else(|| ring.field().zero()))?;
            if image.term_count() < f.term_count() {
                return Ok(None);
            }
            images.push(image);
        }
        Ok(images.pop().map(|target| Self { target, generators: images }))
    }
}

/// The coefficients of polynomials modulo a prime, at the monomials of their models.
fn residues(polynomials: &[AnyPolynomial], models: &[AnyPolynomial]) -> Vec<u64> {
    let all = polynomials.iter().zip(models).flat_map(|(f, model)| model.monomials().map(|m| f.coefficient(m)));
    all.map(|residue| *residue.downcast_ref().expect("a residue")).collect()
}
