//! The maximal ideals of a finite algebra A = K\[x\]/I, where K is the ground field or k(u).
//!
//! The factors of the minimal polynomial of any element split A, or remove nilpotents from it. If the minimal
//! polynomial has the degree of A, then A = K\[t\]/(m), and each factor gives a field. Only that, or a specialization
//! that is a field, ever makes an ideal count as prime; the choice of elements affects nothing but the time.

use super::fibre::Fibre;
use super::probe::Probe;
use super::tools::{AnyIdeal, AnyPolynomial, Found, explore, has_parameters, small_element};
use super::{inseparable, special};
use crate::Error;
use nullstelle_control::Rng;
use nullstelle_field::Field;
use num_bigint::BigUint;

/// How many linear forms over the ground field may fail before it is suspected of being too small or imperfect.
const PATIENCE: usize = 3;

/// The primes that a finite fibre's maximal ideals contract to. The fibre's ideal has to be contracted.
pub(super) fn primes(fibre: Fibre) -> Result<Vec<AnyIdeal>, Error> {
    let control = fibre.ideal().control().clone();
    let start = fibre.ideal().ring().variable_count();
    explore((fibre, start), &control, |(fibre, untried)| split(&fibre, untried))
}

/// The maximal ideals above a zero-dimensional ideal.
pub(super) fn maximal_ideals(ideal: &AnyIdeal) -> Result<Vec<AnyIdeal>, Error> {
    primes(Fibre::new(ideal, &[])?)
}

/// Splits a fibre once, or proves it prime. The variables from `untried` on have been used as elements already.
fn split(fibre: &Fibre, untried: usize) -> Result<Found<(Fibre, usize)>, Error> {
    let (ideal, degree) = (fibre.ideal(), fibre.degree()?);
    let prime = || Ok((vec![], vec![ideal.clone()]));
    if degree == BigUint::from(1_u32) {
        return prime();
    }
    let mut rng = ideal.control().rng(&("splitting", ideal.generators()));
    let mut variables: Vec<_> = fibre.generating_unknowns().into_iter().filter(|&x| x < untried).collect();
    if !fibre.parameters().is_empty() || has_parameters(ideal) {
        match specializations(fibre, &mut rng)? {
            Sample::Field => return prime(),
            Sample::Other(special) => variables = promising(&special, variables)?,
            Sample::Missing => {}
        }
    }
    for misses in 0.. {
        let variable = variables.pop().filter(|_| misses == 0);
        let element = match variable {
            Some(variable) => ideal.ring().variable(variable),
            None => random_element(fibre, misses, &mut rng)?,
        };
        let probe = Probe::new(fibre, element)?;
        let is_primitive = BigUint::from(probe.degree()) == degree;
        if probe.is_irreducible() {
            if is_primitive {
                return prime();
            }
            // In the arithmetic of k(t), a search for a primitive element costs more than it saves.
            if (misses >= PATIENCE || has_parameters(ideal)) && !probe.is_separable() {
                return Ok((vec![], inseparable::primes(fibre, &probe)?));
            }
            continue;
        }
        let parts = parts(fibre, &probe)?;
        if is_primitive {
            return Ok((vec![], parts));
        }
        let case = |part| Ok((Fibre::new(part, fibre.parameters())?, variable.unwrap_or(0)));
        return Ok((parts.iter().map(case).collect::<Result<_, Error>>()?, vec![]));
    }
    unreachable!("the range has no end")
}

/// For each factor of a minimal polynomial, the contraction of the fibre in which that factor vanishes.
fn parts(fibre: &Fibre, probe: &Probe<'_>) -> Result<Vec<AnyIdeal>, Error> {
    let values = probe.factor_values()?;
    let part = |index: usize| {
        if fibre.parameters().is_empty() && has_parameters(fibre.ideal()) {
            return fibre.ideal().adjoin_to_basis(&values[index..=index]);
        }
        let part = fibre.ideal().adjoin([values[index].clone()])?;
        if fibre.parameters().is_empty() {
            part.settled()
        } else if probe.is_square_free() {
            // The product of all values lies in the ideal, so this is a saturation of it, and as such contracted.
            part.saturate_in_turn(values[..index].iter().chain(&values[index + 1..]))
        } else {
            Ok(Fibre::new(&part, fibre.parameters())?.contracted()?.ideal().clone())
        }
    };
    fibre.ideal().control().map(0..values.len(), part).into_iter().collect()
}

/// What the fibres over random points look like.
enum Sample {
    /// One is a field. The quotient is flat there, so it is regular and local above that point, hence a domain.
    Field,
    /// None is; this is one of them.
    Other(AnyIdeal),
    /// The field has too few points.
    Missing,
}

fn specializations(fibre: &Fibre, rng: &mut Rng) -> Result<Sample, Error> {
    // Over ℚ nearly every point will do, by Hilbert's irreducibility theorem; over a finite field few, but cheaply.
    let trials = if fibre.ideal().ring().field().size().is_some() { 12 } else { 2 };
    let mut sample = Sample::Missing;
    for _ in 0..trials {
        let Some(special) = special_fibre(fibre, rng)? else { break };
        if is_shown_a_field(&Fibre::new(&special, &[])?, rng)? {
            return Ok(Sample::Field);
        }
        sample = Sample::Other(special);
    }
    Ok(sample)
}

/// Whether a random element generates the quotient and has an irreducible minimal polynomial.
fn is_shown_a_field(special: &Fibre, rng: &mut Rng) -> Result<bool, Error> {
    // A longer integer is less often unlucky. In characteristic p the level raises the degree in the parameters, which
    // only a small prime needs.
    let level = match u8::try_from(special.ideal().ring().field().characteristic()) {
        Ok(0) => 5,
        Ok(_) => 2,
        Err(_) => 0,
    };
    let probe = Probe::new(special, random_element(special, level, rng)?)?;
    Ok(probe.is_irreducible() && BigUint::from(probe.degree()) == special.degree()?)
}

/// The fibre at random values of its own parameters and of the field's.
fn special_fibre(fibre: &Fibre, rng: &mut Rng) -> Result<Option<AnyIdeal>, Error> {
    if fibre.parameters().is_empty() {
        return special::specialize(fibre.ideal(), rng);
    }
    let Some(ideal) = fibre.specialize(rng)? else { return Ok(None) };
    Ok(Some(special::specialize(&ideal, rng)?.unwrap_or(ideal)))
}

/// The variable whose minimal polynomial on a special fibre has the least degree among the reducible ones, if any.
fn promising(special: &AnyIdeal, variables: Vec<usize>) -> Result<Vec<usize>, Error> {
    let fibre = Fibre::new(special, &[])?;
    let mut reducible = Vec::new();
    for variable in variables.into_iter().rev() {
        let probe = Probe::new(&fibre, special.ring().variable(variable))?;
        reducible.extend((!probe.is_irreducible()).then(|| (probe.degree(), variable)));
    }
    Ok(reducible.into_iter().min_by_key(|(degree, _)| *degree).map(|(_, variable)| variable).into_iter().collect())
}

/// A random linear form in the unknowns. A small field has too few of them, so after some misses the coefficients
/// become polynomials in the parameters, or, if there are none, the element is drawn from the whole algebra.
pub(super) fn random_element(fibre: &Fibre, misses: usize, rng: &mut Rng) -> Result<AnyPolynomial, Error> {
    let (ideal, ring) = (fibre.ideal(), fibre.ideal().ring());
    let mut monomials: Vec<_> = fibre.generating_unknowns().into_iter().map(|x| ring.variable(x)).collect();
    if misses >= PATIENCE && ring.field().size().is_some() {
        if let Some(&u) = fibre.parameters().get(misses % fibre.parameters().len().max(1)) {
            let linear = monomials.len();
            for position in 0..linear * (misses / PATIENCE) {
                monomials.push(&monomials[position] * ring.variable(u));
            }
        } else {
            let standard = ideal.leading_ideal()?;
            monomials = standard.standard_monomials().map(|m| ring.monomial(&m)).collect::<Result<_, _>>()?;
        }
    }
    Ok(ring.sum(monomials.iter().map(|m| m.scale(&small_element(ring.field(), misses, rng))))?)
}
