//! The grevlex basis of a system modulo primes, from which the search for a representation starts.

use nullstelle_field::Field;
use nullstelle_groebner::{GroebnerBasis, ModularBasis};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::{Exponents, Grevlex};
use nullstelle_poly::Polynomial;

use crate::Error;

/// The reduced grevlex basis of an ideal over ℚ, modulo primes.
pub(crate) fn grevlex_images<F: Field>(ideal: &Ideal<F>) -> Result<ModularBasis, Error> {
    if ideal.control().certifies() {
        return Ok(ModularBasis::of_basis(ideal.grevlex_basis()?)?);
    }
    let ideal = ideal.with_order(Grevlex)?;
    Ok(ModularBasis::new(ideal.ring(), ideal.generators(), ideal.control())?)
}

/// A basis with at most so many times the terms of the input is a better start for further bases.
const SHORT_BASIS: usize = 30;

/// The ideal, given by its grevlex basis, if that is short. `images` are those of the basis.
pub(super) fn by_short_basis<F: Field>(ideal: &Ideal<F>, images: &mut ModularBasis) -> Result<Option<Ideal<F>>, Error> {
    let control = ideal.control();
    let input: usize = ideal.generators().iter().map(Polynomial::term_count).sum();
    if images.monomials().iter().map(Vec::len).sum::<usize>() > SHORT_BASIS * input {
        return Ok(None);
    }
    let basis = if control.certifies() {
        Some(ideal.grevlex_basis()?.clone())
    } else {
        images.prepare_for_many(control)?;
        let ring = ideal.ring().with_order(Grevlex)?;
        let Some(lifted) = images.lifted_polynomials() else { return Ok(None) };
        let lifted = lifted.iter().map(|f| ring.restore(f.clone())).collect::<Result<Vec<_>, _>>()?;
        GroebnerBasis::trust(&ring, &lifted, control)?
    };
    Ok(basis.map(|basis| Ideal::from_basis(basis).with_control(control.clone())))
}

/// Whether the basis is that of a system without solutions.
pub(super) fn is_unit(images: &ModularBasis) -> bool {
    images.monomials().iter().any(|element| element[0].is_one())
}
