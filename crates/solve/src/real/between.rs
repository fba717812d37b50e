//! The real roots of a rational polynomial within given bounds.

use nullstelle_control::Control;
use nullstelle_field::{Rational, Rationals};
use nullstelle_poly::{IntegerPolynomial, Univariate};

use crate::{Error, RealAlgebraic, real_roots};

/// The distinct real roots from `lower` to `upper`, both included, in ascending order.
///
/// # Errors
/// If the polynomial is zero, or the control interrupts the computation.
pub fn real_roots_between(
    polynomial: &Univariate<Rationals>,
    [lower, upper]: &[Rational; 2],
    control: &Control,
) -> Result<Vec<RealAlgebraic>, Error> {
    let excess = |bound: &Rational| {
        IntegerPolynomial::new(vec![-bound.numerator().into_owned(), bound.denominator().into_owned()])
    };
    let mut inside = Vec::new();
    for mut root in real_roots(&IntegerPolynomial::clear_denominators(polynomial).1, control)? {
        if root.sign_of(&excess(lower))?.is_ge() && root.sign_of(&excess(upper))?.is_le() {
            inside.push(root);
        }
    }
    Ok(inside)
}
