//! Dense polynomials modulo a prime, as ascending coefficients without leading zeros.

use nullstelle_control::{Control, Interrupted};

use super::kernel::{LANES, Modulus};

impl Modulus {
    /// The coefficients of a·b from degree `start` on.
    fn product_from(self, a: &[u32], b: &[u32], start: usize) -> Vec<u32> {
        let end = (a.len() + b.len()).saturating_sub(1);
        let padded = [&[0; LANES], b, &[0; LANES]].concat();
        let mut product = Vec::with_capacity(end + LANES);
        for degree in (start..end).step_by(LANES) {
            let first = (degree + 1).saturating_sub(b.len());
            let factors = &a[first..a.len().min(degree + LANES)];
            let shifted = |k| padded[LANES + degree - first - k..].first_chunk();
            product.extend(self.combine(factors, |k| shifted(k).unwrap_or(&[0; LANES])));
        }
        trimmed(product)
    }

    pub fn product(self, a: &[u32], b: &[u32]) -> Vec<u32> {
        self.product_from(a, b, 0)
    }

    /// The N with N/`generator` = Σ sₖ/T^(k+1), for a sequence that `generator` annihilates.
    pub fn numerator(self, generator: &[u32], sequence: &[u32]) -> Vec<u32> {
        let degree = generator.len() - 1;
        let reversed: Vec<u32> = sequence[..degree].iter().rev().copied().collect();
        self.product_from(generator, &reversed, degree)
    }

    /// Quotient and remainder, by a nonzero divisor.
    pub fn divide(self, mut dividend: Vec<u32>, divisor: &[u32]) -> (Vec<u32>, Vec<u32>) {
        let degree = divisor.len() - 1;
        let inverse = self.inverse(divisor[degree]);
        let mut quotient = vec![0; dividend.len().saturating_sub(degree)];
        for (shift, digit) in quotient.iter_mut().enumerate().rev() {
            *digit = self.mul(dividend[shift + degree], inverse);
            self.add_multiple(&mut dividend[shift..], self.neg(*digit), &divisor[..degree]);
        }
        dividend.truncate(degree);
        (quotient, trimmed(dividend))
    }

    pub fn remainder(self, dividend: Vec<u32>, divisor: &[u32]) -> Vec<u32> {
        self.divide(dividend, divisor).1
    }

    /// The monic greatest common divisor, of polynomials that are not both zero.
    pub fn gcd(self, a: &[u32], b: &[u32]) -> Vec<u32> {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            a = self.remainder(a, &b);
            std::mem::swap(&mut a, &mut b);
        }
        self.scale(&a, self.inverse(a[a.len() - 1]))
    }

    /// The inverse of `a` modulo `modulus`, if they are coprime.
    pub fn invert(self, a: &[u32], modulus: &[u32]) -> Option<Vec<u32>> {
        let (mut previous, mut current) = (modulus.to_vec(), self.remainder(a.to_vec(), modulus));
        let (mut previous_factor, mut factor) = (Vec::new(), vec![1]);
        while current.len() > 1 {
            let (quotient, remainder) = self.divide(previous, &current);
            previous_factor.resize(quotient.len() + factor.len() - 1, 0);
            for (shift, &digit) in quotient.iter().enumerate() {
                self.add_multiple(&mut previous_factor[shift..], self.neg(digit), &factor);
            }
            (previous, current) = (current, remainder);
            std::mem::swap(&mut previous_factor, &mut factor);
        }
        Some(self.scale(&factor, self.inverse(*current.first()?)))
    }

    pub fn derivative(self, a: &[u32]) -> Vec<u32> {
        trimmed((1..a.len()).map(|power| self.mul(a[power], power as u32)).collect())
    }

    /// The pairs (k, fₖ) with `a` = ∏ fₖᵏ and fₖ square-free, for monic `a` of degree below p.
    pub fn square_free_parts(self, a: &[u32]) -> Vec<(usize, Vec<u32>)> {
        let mut repeated = self.gcd(a, &self.derivative(a));
        let mut distinct = self.divide(a.to_vec(), &repeated).0;
        let mut parts = Vec::new();
        let mut multiplicity = 1;
        while distinct.len() > 1 {
            let higher = self.gcd(&distinct, &repeated);
            let part = self.divide(distinct, &higher).0;
            parts.extend((part.len() > 1).then_some((multiplicity, part)));
            (repeated, distinct) = (self.divide(repeated, &higher).0, higher);
            multiplicity += 1;
        }
        parts
    }

    /// The monic polynomial whose roots have the power sums s₀, s₁, …, by Newton's identities.
    pub fn with_power_sums(self, sums: &[u32]) -> Vec<u32> {
        let degree = sums.len() - 1;
        let mut polynomial = vec![1; degree + 1];
        for k in 1..=degree {
            let sum = self.dot(&polynomial[degree + 1 - k..], &sums[1..]);
            polynomial[degree - k] = self.mul(self.neg(sum), self.inverse(k as u32));
        }
        polynomial
    }

    /// The values of a functional at the first `count` powers of `base` modulo the monic `modulus`, given its values at
    /// the powers of the variable. Shoup's baby steps and giant steps need only 2√`count` products.
    pub fn power_projections(
        self,
        mut functional: Vec<u32>,
        base: &[u32],
        modulus: &[u32],
        count: usize,
        control: &Control,
    ) -> Result<Vec<u32>, Interrupted> {
        let degree = functional.len();
        let (mut baby_steps, mut giant_step) = (Vec::new(), vec![1]);
        for _ in 0..=count.isqrt() {
            control.check()?;
            let next = self.remainder(self.product(&giant_step, base), modulus);
            baby_steps.push(std::mem::replace(&mut giant_step, next));
        }
        let mut values = Vec::new();
        while values.len() < count {
            control.check()?;
            values.extend(baby_steps.iter().map(|power| self.dot(&functional, power)));
            // The functional becomes its composition with the product by the giant step.
            for start in 0..degree {
                functional.push(self.neg(self.dot(&modulus[..degree], &functional[start..])));
            }
            functional = (0..degree).map(|start| self.dot(&giant_step, &functional[start..])).collect();
        }
        values.truncate(count);
        Ok(values)
    }

    pub fn scale(self, a: &[u32], factor: u32) -> Vec<u32> {
        a.iter().map(|&coefficient| self.mul(coefficient, factor)).collect()
    }
}

fn trimmed(mut polynomial: Vec<u32>) -> Vec<u32> {
    polynomial.truncate(polynomial.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1));
    polynomial
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn power_projections_agree_with_plain_powers() {
        let modulus = Modulus::new(32003);
        let (functional, base, cubic) = (vec![3, 1, 4], [1, 5, 9], [2, 6, 5, 1]);
        let powers =
            std::iter::successors(Some(vec![1]), |f| Some(modulus.remainder(modulus.product(f, &base), &cubic)));
        let expected: Vec<u32> = powers.take(23).map(|power| modulus.dot(&functional, &power)).collect();
        assert_eq!(modulus.power_projections(functional, &base, &cubic, 23, &Control::new()), Ok(expected));
    }
}
