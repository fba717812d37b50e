//! What a system does at a general point of a locus, and where it may do something else.
//!
//! This is the step of Kapur, Sun and Wang (2010), taken on a prime P of k\[t\]. Let G be the basis of I + P for a block
//! order with the parameters last. If G has more elements in k\[t\] than P has, there are no solutions wherever one of
//! those is not zero. Otherwise take, for each minimal outer leading monomial, an element of G that has it. These
//! specialise to a Gröbner basis at every point of the locus where none of their leading coefficients vanishes. Any
//! element with that monomial will do, so the exceptions are the common zeros of all their leading coefficients.

use super::layout::Layout;
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use nullstelle_field::AnyField;
use nullstelle_groebner::GroebnerBasis;
use nullstelle_monomial::{Exponents, Monomial};
use std::collections::BTreeMap;

/// The elements with one lead that are tried for a basis. Later ones are larger, and seldom better.
const MOST_CANDIDATES: usize = 16;

pub(super) struct Fibre {
    whole: GroebnerBasis<AnyField>,
    /// The minimal outer leading monomials, in ascending order. If there are no solutions, that is 1.
    leads: Vec<Monomial>,
    /// For each outer leading monomial, the leading coefficients that occur with it. None vanishes on the locus.
    coefficients: BTreeMap<Monomial, Vec<AnyPolynomial>>,
}

impl Fibre {
    /// Takes G and P.
    pub fn new(whole: GroebnerBasis<AnyField>, prime: &AnyIdeal, layout: &Layout) -> Result<Self, Error> {
        let mut leads: Vec<Monomial> = Vec::new();
        let mut coefficients = BTreeMap::<_, Vec<_>>::new();
        for g in &whole {
            let lead = layout.lead(g);
            let coefficient = layout.leading_coefficient(g)?;
            if lead.is_one() && prime.contains(&coefficient)? {
                continue;
            }
            if !leads.iter().any(|known| known.divides(lead)) {
                leads.push(lead.into());
            }
            coefficients.entry(lead.into()).or_default().push(coefficient);
        }
        Ok(Self { whole, leads, coefficients })
    }

    /// G.
    pub fn whole(&self) -> &GroebnerBasis<AnyField> {
        &self.whole
    }

    /// Whether there are no solutions.
    pub fn is_empty(&self) -> bool {
        self.leads.iter().any(|lead| lead.is_one())
    }

    /// Systems in the parameters. Where none of them has a zero, the basis specialises.
    pub fn exceptions(&self) -> Vec<Vec<AnyPolynomial>> {
        self.leads.iter().map(|lead| self.coefficients[lead].clone()).collect()
    }

    /// The leading coefficients of the elements that a power of this outer variable leads.
    pub fn leading_powers(&self, variable: usize) -> Vec<AnyPolynomial> {
        let powers = self.coefficients.iter().filter(|(lead, _)| lead.support().eq([variable]));
        powers.flat_map(|(_, coefficients)| coefficients.iter().cloned()).collect()
    }

    /// The minimal leads of the saturated ideal, in ascending order.
    pub fn visible_leads(&self, layout: &Layout) -> impl Iterator<Item = &[u32]> {
        self.leads.iter().map(|lead| &lead[..]).filter(|lead| layout.is_visible(lead))
    }

    /// An element for each of those.
    pub fn minimal_basis(&self, prime: &AnyIdeal, layout: &Layout) -> Result<Vec<AnyPolynomial>, Error> {
        if self.is_empty() {
            return Ok(vec![layout.ring().one()]);
        }
        self.visible_leads(layout).map(|lead| self.best_with(lead, prime, layout).cloned()).collect()
    }

    /// The element with this lead whose leading coefficient has the fewest zeros on the locus, by their degree. Those
    /// that are no exceptions would need cases of their own.
    fn best_with(&self, lead: &[u32], prime: &AnyIdeal, layout: &Layout) -> Result<&AnyPolynomial, Error> {
        let candidates: Vec<_> = self.whole.iter().filter(|g| layout.lead(g) == lead).take(MOST_CANDIDATES).collect();
        if let [only] = candidates[..] {
            return Ok(only);
        }
        let mut ranked = Vec::new();
        for (position, g) in candidates.iter().enumerate() {
            ranked.push((prime.adjoin([layout.leading_coefficient(g)?])?.degree()?, position));
        }
        Ok(candidates[ranked.iter().min().expect("some element has the lead").1])
    }
}
