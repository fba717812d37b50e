//! Showing that polynomials reduce to zero: the S-polynomials of a set, which is then a Gröbner basis, or given ones.
//!
//! The polynomials to reduce are the targets of one F4 matrix, whose pivots are multiples of the monic divisors. What the
//! pivots leave of a target is a remainder of it. If that is zero, the target is a combination of pivots that lead no
//! higher than it does, which is what Buchberger's criterion asks of an S-polynomial. If it is not zero, it has no
//! reducible term, so the divisors are no Gröbner basis of an ideal that holds the target.
//!
//! | Field | How a matrix is judged |
//! |---|---|
//! | 𝔽p | Every target is reduced. That is a proof |
//! | ℚ, if the control certifies | Every target is reduced modulo enough primes for a bound on the [`heights`]. That is a proof |
//! | ℚ otherwise | Random combinations are reduced modulo random primes, and the control is told of the chance |
//! | k\[a\]/(m) | As for k, in the [flat](crate::flat) ring |
//!
//! A pivot is monic, so reducing by it divides by nothing, and commutes with taking residues modulo a prime that divides
//! no denominator. A remainder that is not zero modulo one such prime is not zero over ℚ: **a rejection is always
//! proved**. A wrong set is accepted by chance only if every random prime divides all numerators of its remainders.
//!
//! Other fields, small inputs, and matrices that would grow too large go to plain division, which is a proof.

mod heights;

use crate::erased::{AnyPolynomial, coefficients, lead, looks_reduced};
use crate::f4::{Division, Divisions, Targets};
use crate::flat::Flat;
use crate::modular::fractions;
use crate::pairs::PairSet;
use crate::run::{Run, Stop};
use crate::{Error, Normal, Options, Pair, Statistics, cost, kernel};
use heights::Heights;
use nullstelle_control::{Certification, Control, within_limits};
use nullstelle_field::{Field, Kind};
use nullstelle_modular::in_arithmetic;
use nullstelle_modular::primes::{Primes, VECTOR_BITS};
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::vector::{AnyArithmetic, Arithmetic};
use nullstelle_poly::{Divisors, Polynomial};
use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// The random primes of a test that is no proof. A number of a million digits is a multiple of one in five hundred.
const RANDOM_PRIMES: usize = 6;

/// Whether these polynomials are a Gröbner basis of the ideal they generate. The answer is always proved.
///
/// # Errors
/// If the rings differ, an exponent overflows, or if interrupted.
pub fn is_groebner_basis<F: Field>(polynomials: &[Polynomial<F>], control: &Control) -> Result<bool, Error> {
    let erased: Vec<_> = polynomials.iter().filter(|f| !f.is_zero()).map(Polynomial::erase).collect();
    all_pairs_vanish(&erased, &control.clone().with_certification(Certification::Proved))
}

/// Buchberger's test, for nonzero polynomials, on the pairs that the built-in criteria keep.
pub(crate) fn all_pairs_vanish(polynomials: &[AnyPolynomial], control: &Control) -> Result<bool, Error> {
    Run::unlimited(control, |run| pairs_vanish_in_run(polynomials, run))
}

/// The same test, charged to a run.
pub(crate) fn pairs_vanish_in_run(polynomials: &[AnyPolynomial], run: &mut Run) -> Result<bool, Stop> {
    let control = &run.control.clone();
    let Some(ring) = polynomials.first().map(Polynomial::ring) else { return Ok(true) };
    polynomials.iter().try_for_each(|f| ring.require_same(f.ring()))?;
    within_limits(|| {
        let polynomials = monic(polynomials);
        if let Some(flat) = Flat::new(ring, &polynomials)? {
            return pairs_vanish_in_run(&flat.polynomials, run);
        }
        let batches = critical_pairs(&polynomials, control)?;
        let mut pending = batches.iter().map(Vec::len).sum();
        let mut verifier = Verifier::new(&polynomials, polynomials.len(), pending, control)?;
        for batch in &batches {
            control.report("verification", &[("pairs", pending as u64)]);
            if !verifier.vanish(Targets::Pairs(batch), run)? {
                return Ok(false);
            }
            pending -= batch.len();
        }
        Ok(true)
    })
}

/// Whether each of `polynomials` has the remainder zero by `basis`. None of them is zero.
pub(crate) fn all_reduce_to_zero(
    polynomials: &[AnyPolynomial],
    basis: &[AnyPolynomial],
    run: &mut Run,
) -> Result<bool, Stop> {
    if polynomials.is_empty() {
        return Ok(true);
    }
    let all = [basis, polynomials].concat();
    let control = &run.control.clone();
    within_limits(|| Verifier::new(&monic(&all), basis.len(), polynomials.len(), control)?.vanish(Targets::Others, run))
}

/// The pairs of nonzero polynomials that the built-in criteria keep, in batches of one degree.
pub(crate) fn critical_pairs(polynomials: &[AnyPolynomial], control: &Control) -> Result<Vec<Vec<Pair>>, Error> {
    let Some(ring) = polynomials.first().map(Polynomial::ring) else { return Ok(Vec::new()) };
    let mut pairs = PairSet::new(ring.order(), ring.variable_count(), &Options::new(), Arc::new(Normal));
    for f in polynomials {
        control.check()?;
        pairs.insert(lead(f), 0, &mut Statistics::default());
    }
    std::iter::from_fn(|| pairs.select_batch()).map(|batch| Ok(control.check().map(|()| batch)?)).collect()
}

/// Whether polynomials have the form of a reduced basis: monic, ascending, and with no term that another's lead divides.
pub(crate) fn is_reduced(polynomials: &[AnyPolynomial], control: &Control) -> bool {
    let has_tails = polynomials.iter().any(|f| f.term_count() > 1);
    looks_reduced(polynomials)
        && !(has_tails && Divisions::new(polynomials, polynomials.len(), control).has_reducible_tail(control))
}

fn monic(polynomials: &[AnyPolynomial]) -> Cow<'_, [AnyPolynomial]> {
    match polynomials.iter().all(|f| f.field().is_one(&f.coefficients()[0])) {
        true => polynomials.into(),
        false => polynomials.iter().map(Polynomial::monic).collect(),
    }
}

/// Says whether all targets of a matrix vanish, or `None` if that is better left to division.
type Judge<'a> = Box<dyn FnMut(&Divisions, &Division, &mut Run) -> Result<Option<bool>, Stop> + 'a>;

struct Verifier<'a> {
    /// Monic, and at least one: the divisors, and then the others.
    polynomials: &'a [AnyPolynomial],
    divisors: usize,
    terms: usize,
    matrices: Option<(Divisions, Judge<'a>)>,
    control: &'a Control,
}

impl<'a> Verifier<'a> {
    /// Prepares for so many targets in all.
    fn new(
        polynomials: &'a [AnyPolynomial],
        divisors: usize,
        targets: usize,
        control: &'a Control,
    ) -> Result<Self, Error> {
        let terms = polynomials[..divisors].iter().map(Polynomial::term_count).sum();
        let mut verifier = Self { polynomials, divisors, terms, matrices: None, control };
        if !cost::matrix_beats_division(targets, terms) {
            return Ok(verifier);
        }
        let instructions = kernel::instructions(Options::of(control).kernel)?;
        let divisions = || Divisions::new(polynomials, divisors, control);
        verifier.matrices = match polynomials[0].field().kind() {
            Kind::WordPrime(_) | Kind::BigPrime => Some(verifier.in_prime_field(divisions(), instructions)),
            Kind::Rationals if !control.certifies() => Some(verifier.at_random_primes(divisions(), instructions)),
            Kind::Rationals if cost::primes_beat_division(divisors, terms) => {
                Heights::new(polynomials, instructions, control)?.map(|mut heights| {
                    let judge: Judge<'a> =
                        Box::new(move |divisions, matrix, run| heights.vanish(divisions, matrix, run));
                    (divisions(), judge)
                })
            }
            _ => None,
        };
        Ok(verifier)
    }

    fn vanish(&mut self, targets: Targets<'_>, run: &mut Run) -> Result<bool, Stop> {
        if let Some((divisions, judge)) = &mut self.matrices
            && let Some(matrix) = divisions.plan(targets, cost::verification_allowance(self.terms), self.control)?
            && let Some(verdict) = judge(divisions, &matrix, run)?
        {
            return Ok(verdict);
        }
        let count = match targets {
            Targets::Pairs(pairs) => pairs.len(),
            Targets::Others => self.polynomials.len() - self.divisors,
        };
        run.spend(cost::of_divisions(count, &self.polynomials[..self.divisors]))?;
        Ok(self.by_division(targets)?)
    }

    fn in_prime_field(&self, divisions: Divisions, instructions: Instructions) -> (Divisions, Judge<'a>) {
        let Self { polynomials, control, .. } = *self;
        let field = polynomials[0].field();
        let judge: Judge<'a> = in_arithmetic!(AnyArithmetic::new(field, instructions), |arithmetic| {
            let input: Vec<_> = coefficients(polynomials).map(|c| arithmetic.import(field, c)).collect();
            let mut image = divisions.image(arithmetic, &input);
            Box::new(move |_, matrix, _| Ok(Some(image.targets_vanish(matrix, control)?)))
        });
        (divisions, judge)
    }

    fn at_random_primes(&self, divisions: Divisions, instructions: Instructions) -> (Divisions, Judge<'a>) {
        let Self { polynomials, control, .. } = *self;
        let fractions = fractions(polynomials);
        let mut rng = control.rng(polynomials);
        let mut primes = Primes::random(VECTOR_BITS, rng.derive("primes"));
        let images = std::iter::repeat_with(|| divisions.image_modulo(primes.draw(), &fractions, instructions));
        let mut images: Vec<_> = images.flatten().take(RANDOM_PRIMES).collect();
        let is_large = cost::divisions_are_large(RANDOM_PRIMES, self.terms);
        let judge = move |_: &Divisions, matrix: &Division, _: &mut Run| {
            let jobs: Vec<_> = images.iter_mut().map(|image| (image, control.rng(&rng.next_u64()))).collect();
            let verdicts =
                control.try_map_if(is_large, jobs, |(image, rng)| image.combinations_vanish(matrix, rng, control))?;
            let verdict = verdicts.into_iter().all(|vanishes| vanishes);
            if verdict {
                control.record_chance();
            }
            Ok(Some(verdict))
        };
        (divisions, Box::new(judge))
    }

    fn by_division(&self, targets: Targets<'_>) -> Result<bool, Error> {
        let Self { polynomials, control, .. } = *self;
        let (basis, others) = polynomials.split_at(self.divisors);
        let divisors = Divisors::new(polynomials[0].ring(), basis)?;
        let all_vanish = AtomicBool::new(true);
        let reduce = |f: &AnyPolynomial| -> Result<(), Error> {
            all_vanish.fetch_and(divisors.top_normal_form(f, control)?.is_zero(), Ordering::Relaxed);
            Ok(())
        };
        match targets {
            Targets::Pairs(pairs) => {
                let is_large = cost::divisions_are_large(pairs.len(), self.terms);
                let open = pairs.iter().filter_map(Pair::indices).take_while(|_| all_vanish.load(Ordering::Relaxed));
                control
                    .try_map_if(is_large, open, |(older, newer)| reduce(&basis[older].s_polynomial(&basis[newer])?))?
            }
            Targets::Others => {
                let open = others.iter().take_while(|_| all_vanish.load(Ordering::Relaxed));
                control.try_map_if(cost::divisions_are_large(others.len(), self.terms), open, reduce)?
            }
        };
        Ok(all_vanish.into_inner())
    }
}
