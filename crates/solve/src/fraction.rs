//! The rational function that a linearly recurrent sequence is the expansion of.

use nullstelle_field::Field;
use nullstelle_poly::Univariate;

/// The N with N/`generator` = Σ sₖ/Tᵏ⁺¹, for a sequence that the monic `generator` annihilates.
pub(crate) fn numerator<F: Field>(generator: &Univariate<F>, mut sequence: Vec<F::Element>) -> Univariate<F> {
    let field = generator.field();
    let degree = generator.coefficients().len() - 1;
    sequence.truncate(degree);
    sequence.reverse();
    let product = generator * &Univariate::new(field.clone(), sequence);
    Univariate::new(field.clone(), product.into_coefficients().into_iter().skip(degree).collect())
}
