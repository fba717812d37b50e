//! A bound on the new elements of each degree, from the Koszul complex of the generators.
//!
//! Homogenize generators of degrees d₁, …, dₘ, and let I be their ideal. The Euler characteristic of their Koszul complex
//! is the series ∏(1 − t^dᵢ)/(1 − t)ⁿ⁺¹. If the complex has no first homology below the degree d, it has no higher one
//! up to d, so there the Hilbert function of I is the coefficient of that series plus dim H₁. The leading monomials found
//! so far leave at least as many standard monomials as I does. By induction: if they agree with the series below d, they
//! generate the leading ideal below d, and their surplus in the degree d bounds the elements that are missing there. All
//! of this holds for each multidegree of a finer grading.
//!
//! For a regular sequence the bound is always met, which is Traverso's Hilbert-driven algorithm (1996) with a series
//! that is known in advance. Pairs of a multidegree without a surplus are dropped, a matrix stops at its rank, and
//! nothing rests on chance. Other systems fall short of the bound at some degree, and go on without it.
//!
//! A run on the affine generators is one on the homogenized ones until a row falls in degree.

use super::symbolic::Grading;
use crate::erased::AnyPolynomial;
use crate::pairs::{PairSet, Powers};
use hashbrown::HashMap;
use nullstelle_monomial::OrderBy;

/// The coefficients of a numerator, by degree and class of the multidegree.
type Series = Vec<((u64, u64), i64)>;

pub(super) struct Koszul {
    /// The numerator of the leading monomials counted so far, less that of the Koszul complex.
    difference: HashMap<(u64, u64), i64>,
    counted: usize,
    /// The highest degree that the difference is kept for.
    horizon: u64,
}

/// What the numerators are computed with.
pub(super) struct Count<'a> {
    pub(super) pairs: &'a PairSet,
    pub(super) grading: Option<&'a Grading>,
    /// The terms that may still be formed. Numerators can be exponentially long, and are then not worth having.
    pub(super) budget: u64,
}

impl Koszul {
    /// The difference before there is any element, up to this degree.
    pub(super) fn new(generators: &[AnyPolynomial], horizon: u64, count: &mut Count<'_>) -> Option<Self> {
        let mut product = vec![((0, 0), 1)];
        for generator in generators {
            let lead = generator.leading_monomial().expect("generators are not zero");
            let powers: Powers = (0..).zip(lead.iter().copied()).filter(|&(_, exponent)| exponent > 0).collect();
            product = count.less_multiple(&product, &product, &powers, horizon)?;
        }
        let difference = product.into_iter().skip(1).map(|(place, coefficient)| (place, -coefficient)).collect();
        Some(Self { difference, counted: 0, horizon })
    }

    pub(super) fn horizon(&self) -> u64 {
        self.horizon
    }

    /// The bound for each class in this degree; those left out have none missing. `None` if there is no bound any more.
    pub(super) fn bounds(&mut self, degree: u64, count: &mut Count<'_>) -> Option<HashMap<u64, usize>> {
        debug_assert!(degree <= self.horizon);
        // Adding a monomial m to an ideal J takes m times the numerator of J : m from that of J.
        for element in std::mem::replace(&mut self.counted, count.pairs.len())..count.pairs.len() {
            let shift = count.place(count.pairs.powers(element));
            let numerator = count.numerator(count.pairs.colon(element), self.horizon.checked_sub(shift.0)?)?;
            for (place, coefficient) in numerator {
                let sum = self.difference.entry(Grading::shift(place, shift)).or_default();
                *sum = sum.checked_sub(coefficient)?;
            }
        }
        self.difference.retain(|_, coefficient| *coefficient != 0);
        // The denominators are equal and start with 1, so the series first differ where and as the numerators do.
        let reached = self.difference.iter().filter(|((own, _), _)| *own <= degree);
        reached.map(|(&(own, class), &surplus)| (own == degree).then_some((class, surplus.try_into().ok()?))).collect()
    }
}

impl Count<'_> {
    /// The numerator of the Hilbert series of a monomial ideal, up to a degree.
    fn numerator(&mut self, mut generators: Vec<Powers>, horizon: u64) -> Option<Series> {
        generators.retain(|generator| self.place(generator).0 <= horizon);
        generators.order_by_key(|generator| self.place(generator).0);
        let mut minimal: Vec<Powers> = Vec::new();
        let mut numerator = vec![((0, 0), 1)];
        for generator in generators {
            self.budget = self.budget.checked_sub(minimal.len() as u64)?;
            let quotients: Vec<Powers> = minimal.iter().map(|earlier| quotient(earlier, &generator)).collect();
            if quotients.iter().any(Powers::is_empty) {
                continue;
            }
            let rest = horizon - self.place(&generator).0;
            let colon = if quotients == minimal { numerator.clone() } else { self.numerator(quotients, rest)? };
            numerator = self.less_multiple(&numerator, &colon, &generator, horizon)?;
            minimal.push(generator);
        }
        Some(numerator)
    }

    /// `minuend − monomial · series`, up to a degree.
    fn less_multiple(&mut self, minuend: &Series, series: &Series, monomial: &Powers, horizon: u64) -> Option<Series> {
        self.budget = self.budget.checked_sub((minuend.len() + series.len()) as u64)?;
        let shift = self.place(monomial);
        let multiple = series.iter().map(|&(place, coefficient)| (Grading::shift(place, shift), -coefficient));
        let mut terms: Series = minuend.iter().copied().chain(multiple.filter(|term| term.0.0 <= horizon)).collect();
        terms.sort_unstable();
        let mut difference = Series::with_capacity(terms.len());
        for like in terms.chunk_by(|a, b| a.0 == b.0) {
            let sum = like.iter().map(|term| term.1).sum::<i64>();
            if sum.abs() > i64::MAX / 2 {
                return None;
            }
            difference.extend((sum != 0).then_some((like[0].0, sum)));
        }
        Some(difference)
    }

    /// The degree and the class.
    fn place(&self, monomial: &Powers) -> (u64, u64) {
        let degree = monomial.iter().map(|&(_, exponent)| u64::from(exponent)).sum();
        (degree, self.grading.map_or(0, |grading| grading.class_of_powers(monomial)))
    }
}

/// `a` divided by its gcd with `b`.
fn quotient(a: &Powers, b: &Powers) -> Powers {
    let in_b = |variable| b.iter().find(|power| power.0 == variable).map_or(0, |power| power.1);
    let rest = a.iter().map(|&(variable, exponent)| (variable, exponent.saturating_sub(in_b(variable))));
    rest.filter(|&(_, exponent)| exponent > 0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Normal, Options};
    use nullstelle_control::Control;
    use nullstelle_field::Rng;
    use nullstelle_monomial::{Grevlex, MonomialIdeal};
    use std::sync::Arc;

    #[test]
    fn a_truncated_numerator_starts_the_whole_one() {
        let rng = &mut Rng::new(1);
        let pairs = &PairSet::new(&Grevlex.into(), 5, &Options::new(), Arc::new(Normal));
        for size in 0..40 {
            let monomials: Vec<[u32; 5]> = (0..size).map(|_| [(); 5].map(|()| rng.below(4) as u32)).collect();
            let series = MonomialIdeal::new(5, &monomials).unwrap().hilbert_series(&Control::new()).unwrap();
            let horizon = 3 + rng.below(12);
            let expected = series.numerator().iter().filter(|term| term.0 <= horizon);
            let expected: Series = expected.map(|(degree, c)| ((*degree, 0), c.try_into().unwrap())).collect();
            let powers = monomials.iter().map(|m| (0..).zip(*m).filter(|power| power.1 > 0).collect()).collect();
            assert_eq!(Count { pairs, grading: None, budget: u64::MAX }.numerator(powers, horizon), Some(expected));
        }
    }
}
