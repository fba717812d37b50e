//! From the values of a functional to the representation modulo a prime.

use nullstelle_factor::univariate::Factors;
use nullstelle_field::PrimeField;
use nullstelle_poly::{Modulus, Univariate};

use super::basis::Basis;
use crate::fraction::numerator;

type Dense = Univariate<PrimeField>;

/// The representation modulo a prime.
#[derive(Debug, PartialEq)]
pub(crate) struct Image {
    /// The multiplicities that occur, ascending, each with its number of solutions.
    pub shape: Vec<(usize, usize)>,
    /// For each multiplicity, the monic eliminant without its leading term and then a numerator
    /// for each coordinate, all of one length.
    pub coefficients: Vec<u32>,
}

/// Polynomials χ, N₁ and Nₓ with x·N₁(t) = Nₓ(t) at each solution.
pub(super) struct Series {
    /// The square-free parts of the form's characteristic polynomial χ.
    pub parts: Factors<PrimeField>,
    pub denominator: Dense,
    pub numerators: Vec<Dense>,
}

impl Series {
    /// From the values at 1 and at each coordinate, times the powers of the form. The `generator` annihilates them all.
    pub fn new(
        parts: Factors<PrimeField>,
        generator: &Dense,
        at_one: &[i32],
        at_coordinates: &[Vec<i32>],
        basis: &Basis,
    ) -> Self {
        let of = |values: &[i32]| numerator(generator, basis.residues(values));
        Self { parts, denominator: of(at_one), numerators: at_coordinates.iter().map(|values| of(values)).collect() }
    }

    /// Rewrites each Nₓ/N₁ over the derivative of each part, which makes the coefficients
    /// independent of the functional and as short as the part's own.
    pub fn image(&self) -> Option<Image> {
        let mut image = Image { shape: Vec::new(), coefficients: Vec::new() };
        for (part, multiplicity) in &self.parts {
            let degree = part.coefficients().len() - 1;
            let modulus = Modulus::new(part).expect("a square-free part is not constant");
            let factor = modulus.mul(&self.denominator.inverse_modulo(part)?, &part.derivative());
            let mut append = |f: &Dense| image.coefficients.extend((0..degree).map(|k| f.coefficient(k) as u32));
            append(part);
            self.numerators.iter().for_each(|numerator| append(&modulus.mul(&modulus.reduce(numerator), &factor)));
            image.shape.push((*multiplicity as usize, degree));
        }
        Some(image)
    }
}
