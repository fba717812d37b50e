//! Solving over a finite field, from the grevlex basis.
//!
//! Let m be a polynomial that vanishes at a variable t in the quotient algebra A. If the powers of t are a basis of A,
//! the other coordinates are functions of t, and all questions are about m ([`cyclic`]). Otherwise coprime factors of m
//! split A into a product, by the Chinese remainder theorem, and the smaller algebras are treated alike ([`tree`]).
//! Nothing is left to chance but the time.

mod cyclic;
mod in_field;
mod kernel;
mod multiplication;
mod pieces;
mod tree;

use nullstelle_field::{AnyField, Field};
use nullstelle_poly::{Polynomial, Ring, Univariate};

pub(crate) use self::in_field::points_in_field;
pub(crate) use self::pieces::Pieces;
use crate::Error;

type Basis = nullstelle_groebner::GroebnerBasis<AnyField>;
type Dense = Univariate<AnyField>;
type Coordinates = Vec<nullstelle_field::AnyElement>;

/// The most solutions that are listed one by one.
const MOST_POINTS: usize = 1 << 20;

/// The coordinates in the caller's field.
fn restore<F: Field>(ring: &Ring<F>, point: Coordinates) -> Result<Vec<F::Element>, Error> {
    let erased = ring.erase();
    let constant = |f: Polynomial<F>| f.as_constant().expect("a constant stays one");
    point.into_iter().map(|value| Ok(constant(ring.restore(erased.constant(value))?))).collect()
}
