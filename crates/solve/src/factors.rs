//! The factors of polynomials of which only the zeros matter.

use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_poly::Polynomial;

use crate::Error;

/// The irreducible factors, each once. If a polynomial is zero, that alone.
pub(crate) fn distinct_factors<'a, F: Field>(
    polynomials: impl IntoIterator<Item = &'a Polynomial<F>>,
    control: &Control,
) -> Result<Vec<Polynomial<F>>, Error> {
    let mut distinct = Vec::new();
    for f in polynomials {
        if f.is_zero() {
            return Ok(vec![f.clone()]);
        }
        for (factor, _) in nullstelle_factor::factor(f, control)?.into_factors() {
            if !distinct.contains(&factor) {
                distinct.push(factor);
            }
        }
    }
    Ok(distinct)
}
