//! Making cofactors smaller, with a bounded effort.
//!
//! The terms of the cofactors stand for multiples m·fᵢ whose span holds the target. Gaussian elimination on them, those
//! of low degree first, writes it by independent ones. Those are fewer, and the coefficients are then quotients of minors,
//! free of what the path of Buchberger's algorithm left in them. After that, the search is repeated without each
//! generator in turn.

use super::derivation::{Derivation, Multiple, TARGET};
use super::search::{Bounds, search};
use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_control::Control;
use nullstelle_monomial::{Exponents, Monomial, OrderBy};
use std::collections::HashMap;

/// The work that each of the two stages may do beyond that of the search: about a fifth of a second. It suffices for
/// most certificates that are small enough for a proof assistant.
const ALLOWANCE: u64 = 4_000_000;
/// How many times as many terms are accepted for a theorem with fewer hypotheses.
const GROWTH: usize = 2;

/// Cofactors, and how they came about.
pub(super) struct Combination {
    pub derivation: Derivation,
    pub cofactors: Vec<AnyPolynomial>,
}

impl Combination {
    /// `None` if the derivation does not end in zero.
    pub fn of(derivation: Derivation, control: &Control) -> Result<Option<Self>, Error> {
        Ok(derivation.cofactors(control)?.map(|cofactors| Self { derivation, cofactors }))
    }

    /// A combination for the same target with independent terms, and fewer generators if that can be had.
    pub fn thinned(self, generators: &[AnyPolynomial], control: &Control) -> Result<Self, Error> {
        let mut allowance = ALLOWANCE + self.derivation.work();
        let mut best = self.independent(generators, &mut allowance.clone(), control)?;
        let mut fewest = best.term_count();
        for left_out in (0..generators.len()).rev() {
            if allowance == 0 || best.cofactors[left_out].is_zero() {
                continue;
            }
            let target = best.derivation.polynomial(TARGET);
            let is_kept = |index: usize| index != left_out && !best.cofactors[index].is_zero();
            let kept = |(index, f): (usize, &AnyPolynomial)| if is_kept(index) { f.clone() } else { f.ring().zero() };
            let others: Vec<_> = generators.iter().enumerate().map(kept).collect();
            let derivation =
                search(target, &others, Bounds { degree: best.degree(generators), work: allowance }, control)?;
            allowance = allowance.saturating_sub(derivation.work());
            if let Some(other) = Self::of(derivation, control)? {
                let other = other.independent(generators, &mut allowance, control)?;
                if other.term_count() <= GROWTH * fewest {
                    fewest = fewest.min(other.term_count());
                    best = other;
                }
            }
        }
        Ok(best)
    }

    /// The combination of the first independent multiples, or this one if the allowance runs out.
    fn independent(self, generators: &[AnyPolynomial], allowance: &mut u64, control: &Control) -> Result<Self, Error> {
        let mut derivation = Derivation::new(self.derivation.polynomial(TARGET), generators);
        let mut pivots: HashMap<Monomial, usize> = HashMap::new();
        for row in self.multiples(generators) {
            if derivation.work() > *allowance {
                *allowance = 0;
                return Ok(self);
            }
            let position = derivation.reduce(row, &mut |monomial| pivots.get(monomial).copied(), control)?;
            if let Some(lead) = derivation.polynomial(position).leading_monomial() {
                pivots.insert(lead.into(), position);
            } else {
                derivation.retract();
            }
        }
        derivation.reduce(derivation.whole(TARGET), &mut |monomial| pivots.get(monomial).copied(), control)?;
        *allowance = allowance.saturating_sub(derivation.work());
        Ok(Self::of(derivation, control)?.expect("the multiples span the target"))
    }

    /// One for each term of a cofactor: by degree, and then those of small generators first.
    fn multiples(&self, generators: &[AnyPolynomial]) -> Vec<Multiple> {
        let mut multiples = Vec::new();
        for (cofactor, position) in self.cofactors.iter().zip(TARGET + 1..) {
            multiples.extend(cofactor.monomials().rev().map(|m| Multiple { monomial: m.into(), position }));
        }
        multiples.order_by_cached_key(|multiple| {
            let generator = &generators[multiple.position - TARGET - 1];
            let degree = generator.degree().expect("zero has no cofactor");
            (multiple.monomial.degree() + degree, degree, generator.term_count())
        });
        multiples
    }

    /// Whether the degree is above Σ (deg fᵢ − 1) for the generators used, where the basis of a regular sequence ends.
    /// Linear generators add nothing to that sum, so their number is bounded too.
    pub fn passes_macaulay_bound(&self, generators: &[AnyPolynomial]) -> bool {
        let used = generators.iter().zip(&self.cofactors).filter(|(_, cofactor)| !cofactor.is_zero());
        let bound: u64 = used.clone().filter_map(|(f, _)| f.degree()?.checked_sub(1)).sum();
        self.degree(generators) > bound.max(used.count() as u64 / 2)
    }

    pub fn term_count(&self) -> usize {
        self.cofactors.iter().map(AnyPolynomial::term_count).sum()
    }

    /// The highest degree of a product hᵢfᵢ.
    fn degree(&self, generators: &[AnyPolynomial]) -> u64 {
        self.cofactors.iter().zip(generators).filter_map(|(h, f)| Some(h.degree()? + f.degree()?)).fold(0, u64::max)
    }
}
