//! The automatic choice of algorithm and route, in the field's own arithmetic or modulo primes. Its figures are in [`cost`].

use super::certify;
use super::fields::{self, is_modular};
use super::rings::{ascending, homogenized_ring, in_ring, keep_free};
use crate::buchberger::buchberger;
use crate::erased::{AnyPolynomial, AnyRing, lead};
use crate::f4::Goal;
use crate::pairs::degree_weights;
use crate::quotient::{Quotient, has_pure_powers};
use crate::run::{Run, Stop};
use crate::{Error, Route, cost};
use nullstelle_field::Field;
use nullstelle_monomial::{Grevlex, MonomialIdeal};

type Basis = Result<Vec<AnyPolynomial>, Stop>;

/// The reduced basis, or its elements free of the first `dropped` variables, for nonzero generators.
pub(crate) fn basis(ring: &AnyRing, generators: &[AnyPolynomial], dropped: usize, run: &mut Run) -> Basis {
    if let Some(basis) = obvious(ring, generators)? {
        return Ok(keep_free(basis, dropped));
    }
    match run.options.route {
        Route::Direct => direct(ring, generators, dropped, run),
        Route::Automatic if degree_weights(ring.order(), ring.variable_count()).is_some() => {
            direct(ring, generators, dropped, run)
        }
        Route::Automatic => race(ring, generators, None, dropped, run),
        _ if ring.order().is::<Grevlex>() => direct(ring, generators, dropped, run),
        _ => convert(&grevlex(ring, generators, run)?, ring, dropped, run),
    }
}

/// The basis of the same ideal in `target`, given its reduced basis in some order.
pub(crate) fn convert(basis: &[AnyPolynomial], target: &AnyRing, dropped: usize, run: &mut Run) -> Basis {
    let moved = in_ring(basis, target)?;
    if keep_their_leads(basis, target) {
        return Ok(keep_free(ascending(moved), dropped));
    }
    let route = run.options.route.clone();
    let most = if matches!(route, Route::Fglm) { cost::FGLM_ALLOWED } else { cost::FGLM_CHOSEN };
    if matches!(route, Route::Automatic | Route::Fglm)
        && let Some(quotient) = has_pure_powers(basis).then(|| Quotient::new(basis, most)).flatten()
    {
        return match is_modular(target) && run.control.certifies() {
            true => certify::fglm(basis, &quotient, target, run).map(|basis| keep_free(basis, dropped)),
            false => fields::fglm(basis, &quotient, target, dropped, run),
        };
    }
    match route {
        Route::Fglm if has_pure_powers(basis) => {
            Err(Error::Limit(format!("FGLM is limited to {most} standard monomials")).into())
        }
        Route::Fglm => {
            Err(Error::Unsupported("FGLM needs an ideal of dimension zero, and this one has a higher dimension".into())
                .into())
        }
        Route::Direct => direct(target, &moved, dropped, run),
        Route::HilbertDriven if basis[0].ring().order().is::<Grevlex>() => hilbert_driven(basis, target, dropped, run),
        Route::Automatic if basis[0].ring().order().is::<Grevlex>() => {
            race(target, &moved, Some(basis.to_vec()), dropped, run)
        }
        _ => self::basis(target, &moved, dropped, run),
    }
}

/// For an order not led by a degree. The way through grevlex is usually far better, but for input that is nearly
/// triangular it can be far worse, so the two take turns with growing allowances.
fn race(
    ring: &AnyRing,
    generators: &[AnyPolynomial],
    mut known: Option<Vec<AnyPolynomial>>,
    dropped: usize,
    run: &mut Run,
) -> Basis {
    let mut allowance = cost::first_direct_allowance(generators);
    loop {
        if let Some(basis) = run.attempt(allowance, |run| direct(ring, generators, dropped, run))? {
            return Ok(basis);
        }
        allowance = allowance.saturating_mul(cost::ORDER_RACE_GROWTH);
        if known.is_none() {
            known = run.attempt(allowance.saturating_mul(cost::GREVLEX_SHARE), |run| grevlex(ring, generators, run))?;
            if let Some(basis) = known.as_ref().filter(|basis| is_easily_converted(basis, ring)) {
                return convert(basis, ring, dropped, run);
            }
        }
        if let Some(basis) = &known
            && let Some(basis) = run.attempt(allowance, |run| hilbert_driven(basis, ring, dropped, run))?
        {
            return Ok(basis);
        }
    }
}

/// If so, a reduced basis is one for the target's order too.
pub(crate) fn keep_their_leads(basis: &[AnyPolynomial], target: &AnyRing) -> bool {
    basis.iter().all(|f| f.monomials().skip(1).all(|term| target.order().compare(term, lead(f)).is_lt()))
}

fn is_easily_converted(basis: &[AnyPolynomial], target: &AnyRing) -> bool {
    basis.len() <= 1
        || keep_their_leads(basis, target)
        || has_pure_powers(basis) && Quotient::new(basis, cost::FGLM_CHOSEN).is_some()
}

fn grevlex(ring: &AnyRing, generators: &[AnyPolynomial], run: &mut Run) -> Basis {
    let ring = ring.with_order(Grevlex)?;
    direct(&ring, &in_ring(generators, &ring)?, 0, run)
}

/// Computes in the ring's own order.
fn direct(ring: &AnyRing, generators: &[AnyPolynomial], dropped: usize, run: &mut Run) -> Basis {
    if is_modular(ring) {
        let factor = if run.control.certifies() { cost::PROOF_FACTOR } else { 1 };
        let allowance = cost::buchberger_allowance(&generators[..generators.len() - run.known]).saturating_mul(factor);
        if let Some(basis) = run.attempt(allowance, |run| buchberger(ring, generators, run))? {
            return Ok(keep_free(basis, dropped));
        }
    } else if ring.field().size().is_none() {
        // Coefficients can swell in an infinite field, and F4 would compute far more of them than it keeps.
        return Ok(keep_free(buchberger(ring, generators, run)?, dropped));
    }
    by_f4(ring, generators, dropped, run)
}

pub(super) fn by_f4(ring: &AnyRing, generators: &[AnyPolynomial], dropped: usize, run: &mut Run) -> Basis {
    if is_modular(ring) && run.control.certifies() {
        return Ok(keep_free(certify::f4(ring, generators, run)?, dropped));
    }
    fields::f4(Goal { ring, generators, dropped, homogenized: None }, ring, run)
}

/// A grevlex basis homogenizes to a basis, whose leading monomials give the Hilbert series. That guides F4 to the basis
/// in the homogenized target order, which dehomogenizes to one in the target order.
fn hilbert_driven(basis: &[AnyPolynomial], target: &AnyRing, dropped: usize, run: &mut Run) -> Basis {
    if is_modular(target) && run.control.certifies() {
        return by_f4(target, &in_ring(basis, target)?, dropped, run);
    }
    let (ring, affine_order) = homogenized_ring(target)?;
    let generators: Vec<_> = basis.iter().map(|f| f.homogenize(&ring)).collect::<Result<_, _>>()?;
    let leads = basis.iter().map(|f| [lead(f), &[0]].concat());
    let series = MonomialIdeal::new(ring.variable_count(), leads)?.hilbert_series(&run.control)?;
    fields::f4(
        Goal { ring: &ring, generators: &generators, dropped, homogenized: Some((&series, &affine_order)) },
        target,
        run,
    )
}

/// The basis if it takes no reduction: for one generator, a unit, or monomials.
fn obvious(ring: &AnyRing, generators: &[AnyPolynomial]) -> Result<Option<Vec<AnyPolynomial>>, Error> {
    if generators.iter().any(AnyPolynomial::is_constant) {
        return Ok(Some(vec![ring.one()]));
    }
    if generators.len() <= 1 {
        return Ok(Some(generators.iter().map(AnyPolynomial::monic).collect()));
    }
    if generators.iter().any(|f| f.term_count() > 1) {
        return Ok(None);
    }
    let ideal = MonomialIdeal::new(ring.variable_count(), generators.iter().map(lead))?;
    Ok(Some(ascending(ideal.generators().iter().map(|monomial| ring.monomial(monomial)).collect::<Result<_, _>>()?)))
}
