//! The solutions whose coordinates are fractions. They are those at which the separating form is one.

use nullstelle_control::Control;
use nullstelle_factor::univariate::roots;
use nullstelle_field::{PrimeField, Rational};
use nullstelle_modular::primes::VECTOR_BITS;
use nullstelle_poly::IntegerPolynomial;

use super::Representation;
use crate::Error;

/// The primes that get the chance to show that there is no rational root. For most polynomials a third of all do.
const PRIMES: usize = 16;

impl Representation {
    /// The rational solutions, with their multiplicities.
    pub(crate) fn rational_points(&self, control: &Control) -> Result<Vec<(Vec<Rational>, usize)>, Error> {
        let mut points = Vec::new();
        for part in self.parts() {
            if has_no_root(&part.eliminant, control)? {
                continue;
            }
            let denominator = part.denominator.to_rational();
            let numerators: Vec<_> = part.numerators.iter().map(IntegerPolynomial::to_rational).collect();
            for root in roots(&part.eliminant.to_rational(), control)? {
                control.check()?;
                let below = denominator.evaluate(&root);
                points.push((numerators.iter().map(|f| f.evaluate(&root) / &below).collect(), part.multiplicity));
            }
        }
        Ok(points)
    }
}

/// A rational root is a root modulo every prime that does not divide the leading coefficient.
fn has_no_root(f: &IntegerPolynomial, control: &Control) -> Result<bool, Error> {
    let mut rng = control.rng("rational roots");
    for _ in 0..PRIMES {
        let image = f.reduce(&PrimeField::random_prime(VECTOR_BITS, &mut rng));
        if image.degree() == f.degree() && roots(&image, control)?.is_empty() {
            return Ok(true);
        }
    }
    Ok(false)
}
