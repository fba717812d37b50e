//! Small cofactors for one polynomial.
//!
//! Over ℚ they are found and thinned out modulo one prime. Only the lines that matter are replayed at further primes, and
//! the cofactors are lifted. Whatever the field, they are multiplied out before they are returned.
//!
//! A few generators that need a high degree are the exception. Their syzygies cost little more than the search did, and
//! the normal form modulo those has far shorter coefficients.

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
/// Cofactors with no more terms than this are thinned out in no time, which may beat their normal form.
const FEW_TERMS: usize = 100;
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
    let Some(cofactors) = system.cofactors(primes, bounds, control)? else { return Ok(None) };
    let is_right = defect(&system.target, cofactors.iter().zip(&system.generators), control)?.is_zero();
    is_right.then(|| moved(&cofactors, target.ring())).transpose()
}

#[derive(Clone)]
struct System {
    target: AnyPolynomial,
    generators: Vec<AnyPolynomial>,
}

impl System {
    /// They may be wrong if a prime is unlucky.
    fn cofactors(&self, primes: &mut Primes, bounds: Bounds, control: &Control) -> Result<Option<Cofactors>, Error> {
        let is_rational = self.target.field().kind() == Kind::Rationals;
        let image = if is_rational { self.modulo(&primes.draw())? } else { Some(self.clone()) };
        let Some(Self { target, generators }) = image else { return Ok(None) };
        let Some(found) = Combination::of(search(&target, &generators, bounds, control)?, control)? else {
            return Ok(None);
        };
        let has_cheap_syzygies = found.passes_macaulay_bound(&generators);
        if has_cheap_syzygies && found.term_count() > FEW_TERMS {
            return self.reduced_by_syzygies(&found, control);
        }
        let thinned = found.thinned(&generators, control)?;
        if has_cheap_syzygies
            && let Some(normal) = self.reduced_by_syzygies(&thinned, control)?
            && normal.iter().map(AnyPolynomial::term_count).sum::<usize>() <= thinned.term_count()
        {
            return Ok(Some(normal));
        }
        if is_rational { self.lifted(&thinned, primes, control) } else { Ok(Some(thinned.cofactors)) }
    }

    /// The normal form modulo all syzygies of the generators that `found` uses.
    fn reduced_by_syzygies(&self, found: &Combination, control: &Control) -> Result<Option<Cofactors>, Error> {
        let ring = self.target.ring();
        let used = Vec::from_iter((0..self.generators.len()).filter(|&index| !found.cofactors[index].is_zero()));
        let generators: Vec<_> = used.iter().map(|&index| self.generators[index].clone()).collect();
        let rows =
            nullstelle_groebner::cofactors(ring, &generators, std::slice::from_ref(&self.target), &control.guessing())?;
        let Some(row) = rows.into_iter().next().flatten() else { return Ok(None) };
        let mut cofactors = vec![ring.zero(); self.generators.len()];
        used.into_iter().zip(row).for_each(|(index, cofactor)| cofactors[index] = cofactor);
        Ok(Some(cofactors))
    }

    /// Cofactors over ℚ with the monomials of those modulo a prime.
    fn lifted(&self, model: &Combination, seeds: &mut Primes, control: &Control) -> Result<Option<Cofactors>, Error> {
        let mut lifter = Lifter::new(model.cofactors.iter().map(AnyPolynomial::term_count));
        let replay = |prime: &PrimeField| {
            let Some(image) = self.modulo(prime)? else { return Ok(None) };
            let cofactors = model.derivation.replay(&image.target, &image.generators, control)?.cofactors(control)?;
            Ok::<_, Error>(cofactors.map(|cofactors| residues(&cofactors, &model.cofactors)))
        };
        let mut primes = Primes::random(REPLAY_BITS, control.rng(&seeds.draw().modulus()));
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
