//! Shrinking exponents: dropping unused variables, and replacing xᵏ by x where only its powers occur.

use nullstelle_field::Field;
use nullstelle_field::integer::word_gcd;

use super::Sparse;

/// A substitution that fits several polynomials at once.
pub struct Compression {
    width: usize,
    used: Vec<usize>,
    strides: Vec<u32>,
}

impl Compression {
    pub fn new<F: Field>(polynomials: &[&Sparse<F>]) -> Self {
        let width = polynomials[0].width;
        let stride = |variable: usize| {
            let mut stride = 0;
            for monomial in polynomials.iter().flat_map(|f| f.monomials()) {
                stride = word_gcd(stride, monomial[variable].into());
                if stride == 1 {
                    break;
                }
            }
            (stride > 0).then_some((variable, stride as u32))
        };
        let (used, strides) = (0..width).filter_map(stride).unzip();
        Self { width, used, strides }
    }

    /// Whether some exponent becomes smaller.
    pub fn deflates(&self) -> bool {
        self.strides.iter().any(|&stride| stride > 1)
    }

    pub fn apply<F: Field>(&self, f: Sparse<F>) -> Sparse<F> {
        let f = if self.used.len() < self.width { f.select(&self.used) } else { f };
        if self.deflates() { f.map_exponents(|v, e| e / self.strides[v]) } else { f }
    }

    pub fn undo<F: Field>(&self, f: Sparse<F>) -> Sparse<F> {
        let f = if self.deflates() { f.map_exponents(|v, e| e * self.strides[v]) } else { f };
        if self.used.len() < self.width { f.spread(&self.used, self.width) } else { f }
    }
}
