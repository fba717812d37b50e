//! How many different values the square of a coordinate takes on the solutions.
//!
//! That is the degree of its minimal polynomial, read here from a Krylov sequence modulo a prime.
//! Reduction can only merge values, so the count is never too high.

use nullstelle_control::Control;
use nullstelle_field::PrimeField;
use nullstelle_poly::IntegerPolynomial;

use super::{Part, Representation};
use crate::Error;
use crate::residue::{Modulus, shortest_recurrence};

impl Representation {
    /// A lower bound on the number of values of `variable`², exact for almost every `attempt`.
    pub(crate) fn count_squares(&self, variable: usize, attempt: usize, control: &Control) -> Result<usize, Error> {
        let mut rng = control.rng(&("squares", self.parts[0].eliminant(), variable, attempt));
        let modulus = Modulus::new(PrimeField::random_prime(31, &mut rng).modulus() as u32);
        let mut sequence = vec![0; 2 * self.distinct()];
        for part in self.parts() {
            let Some((eliminant, square)) = part.square(variable, modulus) else { return Ok(0) };
            let functional: Vec<u32> = (0..part.count()).map(|_| modulus.reduce(rng.next_u64())).collect();
            let terms = modulus.power_projections(functional, &square, &eliminant, sequence.len(), control)?;
            modulus.add_multiple(&mut sequence, 1, &terms);
        }
        control.record_chance();
        let minimal = shortest_recurrence(modulus, &[sequence]);
        Ok(minimal.len() - 1)
    }
}

impl Part {
    /// The monic eliminant and the square of a coordinate modulo it, unless the prime is unlucky.
    fn square(&self, variable: usize, modulus: Modulus) -> Option<(Vec<u32>, Vec<u32>)> {
        let reduce =
            |f: &IntegerPolynomial| -> Vec<u32> { f.coefficients().iter().map(|c| modulus.big_residue(c)).collect() };
        let eliminant = Some(reduce(&self.eliminant)).filter(|f| f.last() != Some(&0))?;
        let eliminant = modulus.scale(&eliminant, modulus.inverse(eliminant[self.count()]));
        let product = |a: &[u32], b: &[u32]| modulus.remainder(modulus.product(a, b), &eliminant);
        let inverse = modulus.invert(&reduce(&self.denominator), &eliminant)?;
        let coordinate = product(&reduce(&self.numerators[variable]), &inverse);
        let square = product(&coordinate, &coordinate);
        Some((eliminant, square))
    }
}
