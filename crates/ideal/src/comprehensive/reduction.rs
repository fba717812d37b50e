//! The reduced basis over a general point of a locus, written with polynomials in the parameters.
//!
//! The coefficients lie in the domain k\[t\]/P, so an element may be multiplied or divided by anything outside P. The
//! tails are reduced by pseudo-division. Common factors are taken out, since the basis says nothing where a leading
//! coefficient vanishes.

use super::layout::{Layout, normalized};
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial, moved};
use nullstelle_control::Control;
use nullstelle_factor::{gcd, gcd_with_cofactors};
use nullstelle_field::AnyField;
use nullstelle_monomial::Exponents;
use nullstelle_poly::Divisors;

/// Takes a minimal basis in ascending order, with no leading coefficient in the prime.
pub(super) fn reduced_basis(
    minimal: &[AnyPolynomial],
    prime: &AnyIdeal,
    layout: &Layout,
) -> Result<Vec<AnyPolynomial>, Error> {
    let modulus = modulus(prime, layout)?;
    let mut basis = Vec::new();
    for g in minimal {
        let mut g = primitive(g, layout, prime.control())?;
        while let Some(next) = pseudo_reduced(&g, &basis, layout, prime.control())? {
            g = primitive(&modulus.normal_form(&next, prime.control())?, layout, prime.control())?;
        }
        basis.push(normalized(&g));
    }
    Ok(basis)
}

/// Whether two lists with the same leads are the same over a general point of the prime's locus, up to nonzero factors.
/// The leading coefficients of the second are known not to vanish there.
pub(super) fn are_proportional(
    first: &[AnyPolynomial],
    second: &[AnyPolynomial],
    prime: &AnyIdeal,
    layout: &Layout,
) -> Result<bool, Error> {
    let modulus = modulus(prime, layout)?;
    let control = prime.control();
    for (f, g) in first.iter().zip(second) {
        let f = modulus.normal_form(f, control)?;
        if layout.support(&f) != layout.support(&modulus.normal_form(g, control)?) {
            return Ok(false);
        }
        let leading = |h: &AnyPolynomial| Ok::<_, Error>(layout.leading_coefficient(h)?.to_ring(layout.ring())?);
        let difference = leading(g)?.mul_with(&f, control)? - leading(&f)?.mul_with(g, control)?;
        if !modulus.normal_form(&difference, control)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn modulus(prime: &AnyIdeal, layout: &Layout) -> Result<Divisors<AnyField>, Error> {
    Ok(Divisors::new(layout.ring(), moved(prime.generators(), layout.ring())?)?)
}

/// Cancels the highest outer monomial that a lead of `basis` divides, if there is one.
fn pseudo_reduced(
    g: &AnyPolynomial,
    basis: &[AnyPolynomial],
    layout: &Layout,
    control: &Control,
) -> Result<Option<AnyPolynomial>, Error> {
    for outer in layout.support(g) {
        if let Some((reducer, shift)) = basis.iter().find_map(|r| Some((r, outer.divided_by(layout.lead(r))?))) {
            let [_, scale, multiple] =
                gcd_with_cofactors(&layout.leading_coefficient(reducer)?, &layout.coefficient(g, outer)?, control)?;
            let scaled = scale.to_ring(layout.ring())?.mul_with(g, control)?;
            return Ok(Some(scaled - layout.term(&shift, &multiple)?.mul_with(reducer, control)?));
        }
    }
    Ok(None)
}

/// The quotient by the gcd of the coefficients.
fn primitive(g: &AnyPolynomial, layout: &Layout, control: &Control) -> Result<AnyPolynomial, Error> {
    let mut content = layout.parameters().zero();
    for outer in layout.support(g) {
        content = gcd(&content, &layout.coefficient(g, outer)?, control)?;
        if content.is_one() {
            return Ok(g.clone());
        }
    }
    Ok(g.exact_quotient(&content.to_ring(layout.ring())?, control)?.expect("the content divides"))
}
