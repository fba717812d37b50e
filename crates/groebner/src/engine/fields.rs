//! Running F4 and FGLM in the arithmetic that suits the field: directly, or over ℚ modulo primes.

use crate::f4::arithmetic::{Arithmetic, Generic, Narrow, Short, Wide, choose_kernel};
use crate::f4::{self, Goal, Learned, Support, Trace};
use crate::modular::driver::{Image, PerPrime, lift};
use crate::quotient::Quotient;
use crate::run::{AnyPolynomial, AnyRing, Run, Stop};
use crate::{Error, GroebnerBasis, fglm};
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Kind};
use nullstelle_monomial::Order;

/// Evaluates `$body` with `$arithmetic` bound to the fastest arithmetic for the field's own elements.
macro_rules! in_arithmetic {
    ($field:expr, $kernel:expr, |$arithmetic:ident| $body:expr) => {
        match $field.downcast_ref::<nullstelle_field::PrimeField>().copied() {
            Some(prime) if prime.modulus() >> 32 == 0 => {
                let $arithmetic = &Narrow::new(prime, choose_kernel($kernel)?);
                $body
            }
            Some(prime) => {
                let $arithmetic = &Wide::new(prime, choose_kernel($kernel)?);
                $body
            }
            None => {
                let $arithmetic = &Generic($field.clone());
                $body
            }
        }
    };
}

/// Whether the modular method applies. Its results are built as the built-in ℚ's elements.
pub(super) fn is_modular(ring: &AnyRing) -> bool {
    ring.field().downcast_ref::<nullstelle_field::Rationals>().is_some()
}

/// The reduced basis by F4, as polynomials of `target`.
pub(super) fn f4(goal: Goal<'_>, target: &AnyRing, run: &mut Run) -> Result<Vec<AnyPolynomial>, Stop> {
    if is_modular(target) {
        return lift(&goal, goal.generators, target, run);
    }
    let kernel = choose_kernel(run.options.kernel)?;
    match target.field().downcast_ref().and_then(|&prime| Short::new(prime, kernel)) {
        Some(arithmetic) => f4_in(&arithmetic, goal, target, run),
        None => in_arithmetic!(target.field(), run.options.kernel, |arithmetic| f4_in(arithmetic, goal, target, run)),
    }
}

fn f4_in<A: Arithmetic>(
    arithmetic: &A,
    goal: Goal<'_>,
    target: &AnyRing,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let no_field = || Error::Unsupported(format!("{} has a nonzero element without an inverse", target.field()));
    let learned = f4::learn(goal, arithmetic, &import(goal.generators, arithmetic), false, run)?;
    export(learned.ok_or_else(no_field)?, target, arithmetic)
}

/// Converts a basis with this quotient to the order of `target` by FGLM.
pub(super) fn fglm(
    basis: &[AnyPolynomial],
    quotient: &Quotient,
    target: &AnyRing,
    dropped: usize,
    run: &mut Run,
) -> Result<Vec<AnyPolynomial>, Stop> {
    let order = target.order();
    if is_modular(target) {
        return lift(&Conversion { quotient, order, dropped }, basis, target, run);
    }
    in_arithmetic!(target.field(), run.options.kernel, |arithmetic| {
        export(fglm::fglm(quotient, order, dropped, arithmetic, &import(basis, arithmetic), run)?, target, arithmetic)
    })
}

/// The normal forms of many polynomials: in one matrix over a word-size prime, unless setting that up is the larger job.
pub(crate) fn normal_forms(
    basis: &GroebnerBasis<AnyField>,
    polynomials: &[AnyPolynomial],
    control: &Control,
) -> Result<Vec<AnyPolynomial>, Error> {
    let (ring, terms) = (basis.ring(), basis.iter().map(AnyPolynomial::term_count).sum::<usize>());
    if !matches!(ring.field().kind(), Kind::WordPrime(_)) || polynomials.len() < 4 || terms < 100 {
        let reduce = |f: &AnyPolynomial| basis.normal_form_with(f, control);
        let is_large = terms * polynomials.len() > 5000;
        return if is_large {
            control.map(polynomials, reduce).into_iter().collect()
        } else {
            polynomials.iter().map(reduce).collect()
        };
    }
    Run::unlimited(control, |run| {
        in_arithmetic!(ring.field(), run.options.kernel, |arithmetic| f4::normal_forms(
            ring,
            basis,
            polynomials,
            arithmetic,
            control
        ))
    })
}

fn import<A: Arithmetic>(polynomials: &[AnyPolynomial], arithmetic: &A) -> Vec<A::Scalar> {
    polynomials.iter().flat_map(|f| f.coefficients()).map(|coefficient| arithmetic.import(coefficient)).collect()
}

fn export<A: Arithmetic, T>(
    learned: Learned<A::Scalar, T>,
    target: &AnyRing,
    arithmetic: &A,
) -> Result<Vec<AnyPolynomial>, Stop> {
    Ok(learned.support.into_polynomials(target, learned.coefficients.iter().map(|scalar| arithmetic.export(scalar)))?)
}

impl PerPrime for Goal<'_> {
    type Trace = Trace;

    fn learn(
        &self,
        arithmetic: &Narrow,
        input: &[i32],
        traced: bool,
        run: &mut Run,
    ) -> Result<Option<Image<Trace>>, Stop> {
        f4::learn(*self, arithmetic, input, traced, run)
    }

    fn replay(
        &self,
        trace: &Trace,
        arithmetic: &Narrow,
        input: &[i32],
        sharpen: bool,
        control: &Control,
    ) -> Result<Option<Vec<i32>>, Error> {
        Ok(trace.replay(arithmetic, input, sharpen, control)?)
    }
}

/// FGLM inside each prime. A monic basis stays one modulo every prime that divides no denominator.
struct Conversion<'a> {
    quotient: &'a Quotient,
    order: &'a Order,
    dropped: usize,
}

impl PerPrime for Conversion<'_> {
    type Trace = Support;

    fn learn(
        &self,
        arithmetic: &Narrow,
        input: &[i32],
        _: bool,
        run: &mut Run,
    ) -> Result<Option<Image<Support>>, Stop> {
        let Learned { support, coefficients, .. } =
            fglm::fglm(self.quotient, self.order, self.dropped, arithmetic, input, run)?;
        Ok(Some(Learned { trace: support.clone(), support, coefficients }))
    }

    fn replay(
        &self,
        support: &Support,
        arithmetic: &Narrow,
        input: &[i32],
        _: bool,
        control: &Control,
    ) -> Result<Option<Vec<i32>>, Error> {
        let image =
            Run::unlimited(control, |run| fglm::fglm(self.quotient, self.order, self.dropped, arithmetic, input, run))?;
        Ok((image.support == *support).then_some(image.coefficients))
    }
}
