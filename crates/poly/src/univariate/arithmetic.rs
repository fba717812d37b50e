//! Sums, products and division with remainder.

use std::ops::{Add, Mul, Neg, Sub};

use nullstelle_field::{Field, Kind};

use super::Univariate;
use super::word::{self, Residues};

/// From this many coefficients in each operand, a detour through ℤ\[x\] pays.
const INTEGRAL_LENGTH: usize = 5;

impl<F: Field> Univariate<F> {
    /// The power.
    #[must_use]
    pub fn pow(&self, exponent: usize) -> Self {
        let bits = (0..usize::BITS - exponent.leading_zeros()).rev();
        bits.fold(Self::one(self.field.clone()), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    /// The quotient and the remainder, or `None` if the divisor is zero.
    pub fn div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let (field, degree) = (&self.field, divisor.degree()?);
        let length = self.coefficients.len().saturating_sub(degree);
        if let Kind::WordPrime(prime) = self.common_kind(divisor) {
            let mut rest = self.words(&prime).into_owned();
            let quotient = word::divide(&Residues(prime), &mut rest, &divisor.words(&prime));
            return Some((self.with_words(quotient), self.with_words(rest)));
        } else if length == 0 {
            return Some((self.with(Vec::new()), self.clone()));
        }
        // Each coefficient is one sum of products, which a field may normalise just once.
        let flipped = divisor.flipped();
        let inverse = if field.is_one(&flipped[0]) { None } else { Some(field.inv(&flipped[0])?) };
        let mut quotient = vec![field.zero(); length];
        for k in (0..length).rev() {
            let rest = self.minus_dot(k + degree, &quotient[k + 1..], &flipped[1..]);
            quotient[k] = inverse.iter().fold(rest, |rest, inverse| field.mul(&rest, inverse));
        }
        let remainder = (0..degree).map(|k| self.minus_dot(k, &quotient, &flipped[degree - k..]));
        let remainder = self.with(remainder.collect());
        Some((self.with(quotient), remainder))
    }

    /// The quotient, or `None` if the divisor is zero or does not divide.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        if self.common_kind(divisor) == Kind::Rationals && divisor.coefficients.len() >= INTEGRAL_LENGTH {
            let ((scale, dividend), primitive) = (self.integral(), divisor.integral().1.primitive_part());
            let monic = dividend.checked_div(&primitive)?.scale(primitive.leading_coefficient()?);
            let inverse = self.field.inv(divisor.leading_coefficient()?)?;
            return Some(self.with_fraction(monic, &scale).scale(&inverse));
        }
        self.div_rem(divisor).filter(|(_, remainder)| remainder.is_zero()).map(|(quotient, _)| quotient)
    }

    pub(super) fn common_kind(&self, other: &Self) -> Kind {
        assert!(self.field == other.field, "polynomials over {} and {} were combined", self.field, other.field);
        self.field.kind()
    }

    fn flipped(&self) -> Vec<F::Element> {
        self.coefficients.iter().rev().cloned().collect()
    }

    fn minus_dot(&self, exponent: usize, a: &[F::Element], b: &[F::Element]) -> F::Element {
        self.field.sub(&self.coefficients[exponent], &self.field.dot(a, b))
    }

    fn combine(&self, other: &Self, operation: impl Fn(&F, &F::Element, &F::Element) -> F::Element) -> Self {
        self.common_kind(other);
        let (mut sum, length) = (self.coefficients.clone(), other.coefficients.len());
        sum.resize(sum.len().max(length), self.field.zero());
        sum.iter_mut().zip(&other.coefficients).for_each(|(a, b)| *a = operation(&self.field, a, b));
        self.with(sum)
    }
}

impl<F: Field> Mul for &Univariate<F> {
    type Output = Univariate<F>;

    fn mul(self, other: Self) -> Univariate<F> {
        let (a, b) = (&self.coefficients, &other.coefficients);
        match (self.common_kind(other), a.len().min(b.len())) {
            (_, 0) => self.with(Vec::new()),
            (Kind::WordPrime(prime), _) => {
                self.with_words(word::multiply(&Residues(prime), &self.words(&prime), &other.words(&prime)))
            }
            (Kind::Rationals | Kind::BigPrime, INTEGRAL_LENGTH..) => {
                let ((s, f), (t, g)) = (self.integral(), other.integral());
                self.with_fraction(&f * &g, &(s * t))
            }
            _ => {
                let flipped = other.flipped();
                let coefficient = |k: usize| match k.checked_sub(b.len() - 1) {
                    Some(start) => self.field.dot(&a[start..], &flipped),
                    None => self.field.dot(a, &flipped[b.len() - 1 - k..]),
                };
                self.with((0..a.len() + b.len() - 1).map(coefficient).collect())
            }
        }
    }
}

impl<F: Field> Add for &Univariate<F> {
    type Output = Univariate<F>;

    fn add(self, other: Self) -> Univariate<F> {
        self.combine(other, F::add)
    }
}

impl<F: Field> Sub for &Univariate<F> {
    type Output = Univariate<F>;

    fn sub(self, other: Self) -> Univariate<F> {
        self.combine(other, F::sub)
    }
}

impl<F: Field> Neg for &Univariate<F> {
    type Output = Univariate<F>;

    fn neg(self) -> Univariate<F> {
        self.with(self.coefficients.iter().map(|c| self.field.neg(c)).collect())
    }
}
