//! Random evaluation points.

use hashbrown::HashSet;
use nullstelle_control::Rng;
use nullstelle_field::Field;

/// Draws nonzero elements: any in a finite field, and integers of a given size in characteristic 0.
pub struct Sampler<F: Field> {
    field: F,
    rng: Rng,
    /// The size of the integers, if the field is infinite.
    bits: Option<u32>,
}

impl<F: Field> Sampler<F> {
    pub fn finite(field: &F, rng: Rng) -> Self {
        Self { field: field.clone(), rng, bits: None }
    }

    /// Integers of exactly so many bits. Smaller ones are too often roots.
    pub fn integers(field: &F, bits: u32, rng: Rng) -> Self {
        Self { field: field.clone(), rng, bits: Some(bits.clamp(2, 62)) }
    }

    pub fn element(&mut self) -> F::Element {
        loop {
            let element = match self.bits {
                None => self.field.random(&mut self.rng),
                Some(bits) => {
                    let magnitude = self.rng.between(1 << (bits - 1), (1 << bits) - 1);
                    self.field.integer(if self.rng.below(2) == 0 { magnitude } else { -magnitude })
                }
            };
            if !self.field.is_zero(&element) {
                return element;
            }
        }
    }

    pub fn point(&mut self, width: usize) -> Vec<F::Element> {
        (0..width).map(|_| self.element()).collect()
    }

    /// Distinct elements, unless there are hardly so many.
    pub fn distinct(&mut self, count: usize) -> Option<Vec<F::Element>> {
        let mut seen = HashSet::with_capacity(count);
        let draws = (0..4 * count + 16).map(|_| self.element());
        let elements: Vec<_> = draws.filter(|x| seen.insert(x.clone())).take(count).collect();
        (elements.len() == count).then_some(elements)
    }
}
