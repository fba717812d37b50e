//! The radical. In general it is the intersection of the minimal primes, but several cases need less.

use super::fibre::Fibre;
use super::minimal::minimal_primes;
use super::tools::{AnyIdeal, AnyPolynomial, degree_sum, intersection, irreducible_factors, is_unmixed};
use super::{direct, powers, special, splitting};
use crate::Error;
use nullstelle_factor::square_free_part;
use nullstelle_factor::univariate::square_free;
use nullstelle_field::{AnyField, Field, Kind, PrimeField};
use nullstelle_poly::Univariate;
use num_bigint::BigUint;

pub(super) fn radical(ideal: &AnyIdeal) -> Result<AnyIdeal, Error> {
    let (ring, field) = (ideal.ring(), ideal.ring().field());
    if let Some(monomial) = ideal.as_monomial() {
        return ideal.with_monomials(&monomial.radical());
    }
    if let Some(f) = direct::as_principal(ideal) {
        return ideal.with_generators([ring.product(irreducible_factors(f, ideal.control())?)?]);
    }
    let is_perfect = field.characteristic() == BigUint::ZERO || field.size().is_some();
    if is_perfect && ideal.generators().len() >= ring.variable_count() && ideal.dimension()? == Some(0) {
        let ideal = without_repeated_factors(ideal)?.settled()?;
        return if is_reduced_modulo_a_prime(&ideal)? { Ok(ideal) } else { seidenberg(ideal) };
    }
    let primes = minimal_primes(ideal, 0)?;
    if primes.len() > 1 && is_unmixed(ideal)? && degree_sum(&primes)? == ideal.degree()? {
        return Ok(ideal.clone());
    }
    intersection(ideal, &primes)
}

/// The ideal of the square-free parts of the generators, which has the same radical.
fn without_repeated_factors(ideal: &AnyIdeal) -> Result<AnyIdeal, Error> {
    let parts = ideal.generators().iter().map(|f| square_free_part(f, ideal.control()));
    let parts = parts.collect::<Result<Vec<_>, _>>()?;
    let is_same = parts.iter().zip(ideal.generators()).all(|(part, f)| part.degree() == f.degree());
    if is_same { Ok(ideal.clone()) } else { ideal.with_generators(parts) }
}

/// Whether a finite quotient over ℚ or ℚ(t) has no nilpotents modulo a random prime. Its discriminant is then not zero,
/// so it has none itself, and no minimal polynomial has to be lifted. `false` proves nothing.
fn is_reduced_modulo_a_prime(ideal: &AnyIdeal) -> Result<bool, Error> {
    let (basis, field) = (ideal.grevlex_basis()?, ideal.ring().field());
    if field.kind() != Kind::Rationals {
        let special = special::specialize(ideal, &mut ideal.control().rng("reduced"))?;
        return special.map_or(Ok(false), |special| is_reduced_modulo_a_prime(&special));
    }
    let prime = AnyField::new(PrimeField::random_prime(31, &mut ideal.control().rng(basis.polynomials())));
    let ring = ideal.ring().with_field(prime.clone())?;
    let reduce = |f: &AnyPolynomial| {
        let terms = f.terms().map(|(monomial, c)| Some((monomial, prime.rational(&field.to_rational(c)?)?)));
        ring.polynomial(terms.collect::<Option<Vec<_>>>()?).ok()
    };
    let Some(images) = basis.iter().map(reduce).collect::<Option<Vec<_>>>() else { return Ok(false) };
    Ok(seidenberg(ideal.hand_down(AnyIdeal::new(&ring, images)?))?.degree()? == ideal.degree()?)
}

/// Over a perfect field, a zero-dimensional ideal is radical once it holds a square-free polynomial in each variable
/// (Seidenberg), or in one element that generates the quotient.
fn seidenberg(mut ideal: AnyIdeal) -> Result<AnyIdeal, Error> {
    let (field, control) = (ideal.ring().field().clone(), ideal.control().clone());
    let fibre = Fibre::new(&ideal, &[])?;
    let mut elements: Vec<_> =
        fibre.generating_unknowns().into_iter().rev().map(|x| ideal.ring().variable(x)).collect();
    if elements.len() > 2 {
        elements.insert(1, splitting::random_element(&fibre, 2, &mut control.rng("radical"))?);
    }
    for element in elements {
        let minimal = ideal.minimal_polynomial(&element)?;
        let parts = square_free(&minimal, &control)?;
        let reduced = parts.iter().fold(Univariate::one(field.clone()), |product, (part, _)| &product * part);
        let is_primitive = minimal.degree().map(BigUint::from) == Some(ideal.degree()?);
        if reduced.degree() < minimal.degree() {
            ideal = ideal.adjoin(powers::evaluate(&ideal, &element, &[reduced])?)?.settled()?;
        }
        if is_primitive {
            break;
        }
    }
    Ok(ideal)
}
