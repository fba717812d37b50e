//! The finest grading for which the input is homogeneous.
//!
//! Pairs of different multidegree share no monomial, so each multidegree gets a small matrix of its own, and these are
//! reduced side by side. The multidegree is hashed to one number; a collision merely joins two matrices.

use crate::erased::AnyPolynomial;
use nullstelle_field::{Field, PrimeField, Rng};

/// Above this many variables, finding the grading could cost more than it saves.
const MOST_VARIABLES: usize = 400;

/// The prime that classes are residues of.
const MODULUS: u64 = (1 << 61) - 1;

pub(crate) struct Grading {
    field: PrimeField,
    weights: Vec<u64>,
}

impl Grading {
    /// A generic weight that gives all terms of each generator one degree; `None` if only zero does.
    pub(crate) fn of(generators: &[AnyPolynomial], variables: usize) -> Option<Self> {
        let field = PrimeField::new(MODULUS).ok().filter(|_| variables <= MOST_VARIABLES)?;
        let unit = |index: usize| (0..variables).map(|other| u64::from(other == index)).collect();
        let mut kernel: Vec<Self> = (0..variables).map(|index| Self { field, weights: unit(index) }).collect();
        for generator in generators {
            let lead = generator.leading_monomial()?;
            for monomial in generator.monomials().skip(1) {
                let gap = |grading: &Self| field.sub(&grading.class(lead), &grading.class(monomial));
                let Some(position) = kernel.iter().position(|grading| gap(grading) != 0) else {
                    continue;
                };
                let lost = kernel.swap_remove(position);
                let scale = field.neg(&field.inv(&gap(&lost))?);
                kernel.iter_mut().for_each(|grading| grading.add(field.mul(&gap(grading), &scale), &lost));
                kernel.first()?;
            }
        }
        let (mut generic, mut rng) = (kernel.pop()?, Rng::new(0));
        kernel.iter().for_each(|grading| generic.add(field.random(&mut rng), grading));
        Some(generic)
    }

    /// The hashed multidegree.
    pub(crate) fn class(&self, monomial: &[u32]) -> u64 {
        self.field.reduce_wide(monomial.iter().zip(&self.weights).map(|(&e, &w)| u128::from(e) * u128::from(w)).sum())
    }

    /// The same for variables with their exponents.
    pub(crate) fn class_of_powers(&self, powers: &[(u32, u32)]) -> u64 {
        self.field.reduce_wide(powers.iter().map(|&(x, e)| u128::from(e) * u128::from(self.weights[x as usize])).sum())
    }

    /// The degree and the class of a product.
    pub(crate) fn shift(a: (u64, u64), b: (u64, u64)) -> (u64, u64) {
        (a.0 + b.0, (a.1 + b.1) % MODULUS)
    }

    fn add(&mut self, factor: u64, other: &Self) {
        for (weight, term) in self.weights.iter_mut().zip(&other.weights) {
            self.field.add_mul(weight, &factor, term);
        }
    }
}
