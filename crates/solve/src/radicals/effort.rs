//! The sizes up to which formulas are tidied and searched for. A wrong figure costs time, a longer formula or a formula
//! missed, and never gives a wrong one.

use std::cell::Cell;

use nullstelle_extension::{AlgebraicElement, RationalFunction};
use nullstelle_field::{AnyElement, AnyField, Rational};
use nullstelle_poly::Polynomial;

pub(super) type Poly = Polynomial<AnyField>;

/// Heavier polynomials are only named: nothing is multiplied out, and no gcd is taken.
pub(super) const MOST_TERMS_EXPANDED: usize = 1000;
/// The products of terms that go into one expanded quantity, such as a discriminant.
const EXPANSION: usize = 200_000;
/// The same if there are denominators, whose gcds cost far more than the products.
const EXPANSION_OF_FRACTIONS: usize = 2000;
/// The equations tried in one search for a chain, beyond one for each variable.
pub(super) const MOST_TRIALS: usize = 200;
/// The lex bases modulo a prime that are tried in the search for another order of the variables.
pub(super) const MOST_ORDERS: usize = 48;
/// That search is for at most this many conjugate solutions, with a lex basis of at most this weight.
pub(super) const MOST_REORDERED: (usize, usize) = (512, 20_000);
/// Where no value of the parameters is likely to be generic, it works over the field itself, up to this weight.
pub(super) const MOST_TERMS_REORDERED_EXACTLY: usize = 200;
/// The products of terms that one search may spend on decomposing polynomials.
const DECOMPOSITION: usize = 200_000;
/// What the shortest product costs, in products of terms.
const OVERHEAD: usize = 8;

const MOST_TERMS_FACTORED: usize = 150;
const HIGHEST_FACTORED_DEGREE: u64 = 48;

/// The number of terms, those within the coefficients included. A long number counts once for each word.
pub(super) fn weight(f: &Poly) -> usize {
    f.coefficients().iter().map(weight_of_element).sum()
}

pub(super) fn may_factor(f: &Poly) -> bool {
    weight(f) <= MOST_TERMS_FACTORED && f.degree() <= Some(HIGHEST_FACTORED_DEGREE)
}

pub(super) fn may_find_powers(f: &Poly) -> bool {
    weight(f) <= MOST_TERMS_EXPANDED && f.degree() <= Some(4 * HIGHEST_FACTORED_DEGREE)
}

fn weight_of_element(c: &AnyElement) -> usize {
    if let Some(fraction) = c.downcast_ref::<RationalFunction>() {
        weight(fraction.numerator()) + weight(fraction.denominator()) - 1
    } else if let Some(algebraic) = c.downcast_ref::<AlgebraicElement>() {
        algebraic.residue().coefficients().iter().map(weight_of_element).sum::<usize>().max(1)
    } else {
        1 + c.downcast_ref::<Rational>().map_or(0, |number| number.bits() as usize / 64)
    }
}

/// The products of terms that are left for one job.
pub(super) struct Allowance(Cell<usize>);

impl Allowance {
    pub fn for_decomposing() -> Self {
        Self(Cell::new(DECOMPOSITION))
    }

    pub fn for_expanding(inputs: &[Poly]) -> Self {
        let mut fractions = inputs.iter().flat_map(Poly::coefficients).filter_map(AnyElement::downcast_ref);
        let are_whole = fractions.all(|c: &RationalFunction| c.denominator().is_one());
        Self(Cell::new(if are_whole { EXPANSION } else { EXPANSION_OF_FRACTIONS }))
    }

    /// Whether the square of `f` could be paid for.
    pub fn affords(&self, f: &Poly) -> bool {
        weight(f).saturating_pow(2) <= self.0.get()
    }

    /// The product, if it can be paid for.
    pub fn product(&self, a: &Poly, b: &Poly) -> Option<Poly> {
        self.0.set(self.0.get().checked_sub(weight(a).saturating_mul(weight(b)).saturating_add(OVERHEAD))?);
        a.checked_mul(b).ok()
    }
}
