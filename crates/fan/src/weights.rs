//! Weights that stand in for orders.
//!
//! On finitely many monomials every order agrees with a positive integer weight. Which weights do
//! is a system of strict linear inequalities, so a linear program finds one or shows there is none.

use std::cmp::Ordering;
use std::fmt;

use nullstelle_field::{BigInt, Field};
use nullstelle_groebner::GroebnerBasis;
use nullstelle_monomial::{Grevlex, MonomialOrder, Order, Weighted};
use nullstelle_poly::Polynomial;

use crate::Cone;
use crate::marked::{MarkedBasis, difference};
use crate::polyhedral::{Integer, Region, Vector, dot, from_small, strict_point, to_big};

/// The Gröbner cone of a basis: all weights under which no leading term is outweighed.
pub fn cone_of<F: Field>(basis: &GroebnerBasis<F>) -> Cone {
    MarkedBasis::new(basis.ring(), basis.polynomials()).cone()
}

/// A small positive integer weight that puts each leading term of `basis` strictly above its other
/// terms. Every order that refines it gives the ideal this same reduced basis.
///
/// ```
/// use nullstelle_control::Control;
/// use nullstelle_field::Rationals;
/// use nullstelle_groebner::groebner_basis_with;
/// use nullstelle_monomial::Lex;
/// use nullstelle_poly::Ring;
///
/// let ring = Ring::new(Rationals, ["x", "y", "z"], Lex)?;
/// let quadrics = ring.parse_list("x^2 + y + z - 3, x + y^2 + z - 3, x + y + z^2 - 3")?;
/// let basis = groebner_basis_with(&ring, &quadrics, &Control::new())?;
/// assert_eq!(nullstelle_fan::weight_of(&basis), [4.into(), 3.into(), 1.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn weight_of<F: Field>(basis: &GroebnerBasis<F>) -> Vec<BigInt> {
    to_big(&MarkedBasis::new(basis.ring(), basis.polynomials()).chamber().weight)
}

/// An order in which `monomial` is the leading monomial of `f`, or `None` if there is none.
///
/// ```
/// use nullstelle_fan::order_with_leading_monomial;
/// use nullstelle_field::Rationals;
/// use nullstelle_monomial::Lex;
/// use nullstelle_poly::Ring;
///
/// let f = Ring::new(Rationals, ["x", "y"], Lex)?.parse("x^2 + x*y + y^2")?;
/// assert_eq!(order_with_leading_monomial(&f, &[0, 2]).unwrap().to_string(), "weights(1,2)");
/// assert_eq!(order_with_leading_monomial(&f, &[1, 1]), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn order_with_leading_monomial<F: Field>(f: &Polynomial<F>, monomial: &[u32]) -> Option<Order> {
    f.monomials().find(|&term| term == monomial)?;
    let others = f.monomials().filter(|&term| term != monomial);
    let normals: Vec<Vector> = others.map(|term| from_small(&difference(monomial, term))).collect();
    strict_point(monomial.len(), &normals, Region::Orthant).map(|weight| weighted_order(&weight))
}

/// The order by a positive weight of any size, with ties broken by grevlex.
pub(crate) fn weighted_order(weight: &[Integer]) -> Order {
    let words = weight.iter().map(|w| if let Integer::Small(w) = w { Some(*w) } else { None });
    let small = words.collect::<Option<Vec<i64>>>().and_then(|words| Weighted::new(words).ok());
    small.map_or_else(|| LargeWeights(weight.to_vec()).into(), Order::from)
}

/// [`Weighted`] for weights beyond a machine word.
#[derive(Debug)]
struct LargeWeights(Vector);

impl MonomialOrder for LargeWeights {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        dot(&self.0, &from_small(&difference(a, b))).sign().then_with(|| Grevlex.compare(a, b))
    }

    fn check(&self, found: usize) -> Result<(), nullstelle_monomial::Error> {
        let (order, expected) = (self.to_string(), self.0.len());
        let mismatch = nullstelle_monomial::Error::VariableCount { order, expected, found };
        if found == expected { Ok(()) } else { Err(mismatch) }
    }
}

impl fmt::Display for LargeWeights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let weights: Vec<String> = self.0.iter().map(|w| w.to_big().to_string()).collect();
        write!(f, "weights({})", weights.join(","))
    }
}
