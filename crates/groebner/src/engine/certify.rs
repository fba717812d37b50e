//! Proving a modular result over ℚ.

use super::fields;
use super::rings::{ascending, homogenized_ring, in_ring};
use crate::cost;
use crate::erased::{AnyPolynomial, AnyRing, lead};
use crate::f4::Goal;
use crate::quotient::Quotient;
use crate::run::{Run, Stop};
use crate::verify::{all_reduce_to_zero, is_reduced, pairs_vanish_in_run};
use nullstelle_monomial::Exponents;
use nullstelle_poly::interreduce;

/// The proved basis, by Arnold's theorem (2003) on the homogenized generators.
///
/// Let I be homogeneous, and let G be a Gröbner basis over ℚ whose ideal contains I. In each degree,
/// dim Iₚ ≤ dim I ≤ dim ⟨G⟩ for any prime p. If G's leading monomials all occur in Iₚ, the ends are equal, so I = ⟨G⟩.
/// That last fact holds by construction, whatever luck the prime and the random combinations had.
pub(super) fn f4(ring: &AnyRing, generators: &[AnyPolynomial], run: &mut Run) -> Result<Vec<AnyPolynomial>, Stop> {
    let (projective, _) = homogenized_ring(ring)?;
    let forms: Vec<_> = generators.iter().map(|f| f.homogenize(&projective)).collect::<Result<_, _>>()?;
    // A basis homogenizes to a basis if its leading monomials have the highest degrees.
    if generators[generators.len() - run.known..].iter().any(|f| f.degree() != Some(lead(f).degree())) {
        run.known = 0;
    }
    let goal = Goal { ring: &projective, generators: &forms, dropped: 0, homogenized: None };
    let basis = until_proved(
        run,
        |run| fields::f4(goal, &projective, run),
        |basis, run| Ok(all_reduce_to_zero(&forms, basis, run)? && pairs_vanish_in_run(basis, run)?),
    )?;
    let affine: Vec<_> = basis.iter().map(|f| f.dehomogenize(ring)).collect::<Result<_, _>>()?;
    reduced(ring, affine, run)
}

/// The reduced basis, from a proved monic one. What lies in the ideal and has its leading monomials is a basis too.
fn reduced(ring: &AnyRing, basis: Vec<AnyPolynomial>, run: &mut Run) -> Result<Vec<AnyPolynomial>, Stop> {
    let mut minimal: Vec<AnyPolynomial> = Vec::new();
    for f in ascending(basis) {
        if !minimal.iter().any(|smaller| lead(smaller).divides(lead(&f))) {
            minimal.push(f);
        }
    }
    if is_reduced(&minimal, &run.control) {
        return Ok(minimal);
    }
    if !cost::primes_beat_division(minimal.len(), minimal.iter().map(AnyPolynomial::term_count).sum()) {
        return Ok(interreduce(&minimal, &run.control)?);
    }
    let goal = Goal { ring, generators: &minimal, dropped: 0, homogenized: None };
    let known = std::mem::replace(&mut run.known, minimal.len());
    let reduced = until_proved(
        run,
        |run| fields::f4(goal, ring, run),
        |reduced, run| {
            Ok(reduced.iter().map(lead).eq(minimal.iter().map(lead)) && all_reduce_to_zero(reduced, &minimal, run)?)
        },
    );
    run.known = known;
    reduced
}

/// The proved conversion of a basis. The result leaves as many standard monomials as the quotient has dimensions, so it
/// is the basis as soon as it lies in the ideal.
pub(super) fn fglm(
    basis: &[AnyPolynomial],
    quotient: &Quotient,
    target: &AnyRing,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    until_proved(
        run,
        |run| fields::fglm(basis, quotient, target, 0, run),
        |converted, run| all_reduce_to_zero(&in_ring(converted, basis[0].ring())?, basis, run),
    )
}

/// Guesses with fresh seeds until a guess is proved.
fn until_proved(
    run: &mut Run,
    guess: impl Fn(&mut Run) -> Result<Vec<AnyPolynomial>, Stop>,
    proves: impl Fn(&[AnyPolynomial], &mut Run) -> Result<bool, Stop>,
) -> Result<Vec<AnyPolynomial>, Stop> {
    // With a sound engine a second guess is already rare, so repeated failure points to a criterion.
    for round in 0..4 {
        let guessing = run.control.guessing().with_seed(run.control.seed().wrapping_add(round));
        let control = std::mem::replace(&mut run.control, guessing);
        let candidate = guess(run);
        run.control = control;
        let candidate = candidate?;
        if proves(&candidate, run)? {
            return Ok(candidate);
        }
    }
    Err(crate::Error::Unsound("the choice of criteria".into()).into())
}
