//! Gcds and exact quotients of integer polynomials, from their images modulo word primes.
//!
//! Images are combined until the coefficients are much shorter than the modulus, and every
//! candidate is then verified over ℤ. So an unlucky prime costs time and nothing else.

use std::cmp::Ordering;
use std::sync::LazyLock;

use nullstelle_control::{Control, Interrupted};
use nullstelle_field::{Field, PrimeField, integer};
use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::IntegerPolynomial;
use super::kronecker::height;
use crate::univariate::word::{self, Residues};

/// A candidate is verified once it is this many bits shorter than the modulus.
const MARGIN: u64 = 8;

impl IntegerPolynomial {
    /// The greatest common divisor in ℤ\[x\], with a positive leading coefficient.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn gcd(&self, other: &Self, control: &Control) -> Result<Self, Interrupted> {
        self.gcd_checking(other, || control.check())
    }

    pub(in crate::univariate) fn gcd_checking<E>(
        &self,
        other: &Self,
        check: impl Fn() -> Result<(), E>,
    ) -> Result<Self, E> {
        let content = integer::gcd(&self.content(), &other.content());
        let (a, b) = (self.primitive_part(), other.primitive_part());
        let (Some(a_leading), Some(b_leading)) = (a.leading_coefficient(), b.leading_coefficient()) else {
            return Ok((&a + &b).scale(&content));
        };
        // A multiple of the leading coefficient of the gcd, imposed on every image.
        let leading = integer::gcd(a_leading, b_leading);
        let mut lifted = Lifted::new(a.coefficients.len() + 1);
        for residues in primes() {
            check()?;
            let scale = residues.0.big_integer(&leading);
            if scale == 0 {
                continue;
            }
            let image = word::gcd(&residues, a.image(&residues), b.image(&residues), &check)?;
            match image.len().cmp(&lifted.values.len()) {
                _ if image.len() == 1 => break,
                Ordering::Greater => continue,
                Ordering::Less => lifted = Lifted::new(image.len()),
                Ordering::Equal => {}
            }
            lifted.push(&residues, image.iter().map(|&c| residues.mul(c, scale)));
            // No image has a lower degree than the gcd, so a common divisor of that degree is it.
            let divides = |g: &Self| a.checked_div(g).is_some() && b.checked_div(g).is_some();
            if let Some(gcd) = lifted.candidate().map(|g| g.primitive_part()).filter(divides) {
                return Ok(gcd.scale(&content));
            }
        }
        Ok(Self::new(vec![content]))
    }

    /// The exact quotient by a primitive divisor of no larger degree.
    pub(super) fn modular_quotient(&self, divisor: &Self) -> Option<Self> {
        let mut lifted = Lifted::new(self.coefficients.len() + 1 - divisor.coefficients.len());
        for residues in primes() {
            let (mut rest, image) = (self.image(&residues), divisor.image(&residues));
            if image.len() < divisor.coefficients.len() {
                continue;
            }
            let quotient = word::divide(&residues, &mut rest, &image);
            if !rest.is_empty() {
                break;
            }
            lifted.push(&residues, quotient.into_iter().chain(std::iter::repeat(0)));
            if let Some(quotient) = lifted.candidate().filter(|q| q * divisor == *self) {
                return Some(quotient);
            }
        }
        None
    }

    pub(super) fn image(&self, residues: &Residues) -> Vec<u64> {
        let mut image = self.coefficients.iter().map(|c| residues.0.big_integer(c)).collect();
        word::trim(&mut image);
        image
    }
}

/// The primes below 2⁵⁵, descending: short enough that a product needs only two transforms.
fn primes() -> impl Iterator<Item = Residues> {
    fn below(bound: u64) -> impl Iterator<Item = Residues> {
        (2..bound).rev().filter_map(|n| PrimeField::new(n).ok()).map(Residues)
    }
    static FIRST: LazyLock<Vec<Residues>> = LazyLock::new(|| below(1 << 55).take(4).collect());
    FIRST.iter().copied().chain(below(FIRST[FIRST.len() - 1].modulus()))
}

/// The integers of least absolute value with the residues seen so far.
struct Lifted {
    values: Vec<BigInt>,
    modulus: BigInt,
}

impl Lifted {
    fn new(length: usize) -> Self {
        Self { values: vec![BigInt::zero(); length], modulus: BigInt::one() }
    }

    fn push(&mut self, residues: &Residues, image: impl Iterator<Item = u64>) {
        let (prime, inverse) = (residues.modulus(), residues.inv(residues.0.big_integer(&self.modulus)));
        for (value, target) in self.values.iter_mut().zip(image) {
            let digit = residues.mul(residues.sub(target, residues.0.big_integer(value)), inverse);
            *value += &self.modulus * (digit as i64 - if digit > prime / 2 { prime as i64 } else { 0 });
        }
        self.modulus *= prime;
    }

    fn candidate(&self) -> Option<IntegerPolynomial> {
        let settled = height(&self.values) + MARGIN <= self.modulus.bits();
        settled.then(|| IntegerPolynomial::new(self.values.clone()))
    }
}
