//! Compares printed bases of any size, whichever way each polynomial is scaled.
//!
//! Files are read a line at a time. That matters beyond thrift: a child process inherits its
//! parent's peak memory as the floor of its own.

use std::fs::File;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{BufRead, BufReader};
use std::path::Path;

use anyhow::Result;

/// Rational coefficients are compared modulo this prime.
const LARGE_PRIME: u64 = (1 << 61) - 1;

/// The number of polynomials in a file with one a line, leading term first, and a hash of all
/// their terms after scaling. Headers, comments and the punctuation of a list are skipped.
pub fn basis(path: &Path, characteristic: u64) -> Result<String> {
    let (mut count, mut total) = (0, 0_u64);
    for line in BufReader::new(File::open(path)?).lines() {
        let line = line?;
        let text = line.trim_end_matches([']', ':', ',', ' ']).trim_start_matches('[');
        if !text.is_empty() && !text.contains(['#', ':']) {
            count += 1;
            total = total.wrapping_add(hash(polynomial(text, characteristic)));
        }
    }
    Ok(format!("{count} {total:016x}"))
}

/// A hash of the terms of a polynomial, scaled so that the first has coefficient one.
pub fn polynomial(text: &str, characteristic: u64) -> u64 {
    let modulus = Modulus(if characteristic == 0 { LARGE_PRIME } else { characteristic });
    let signed = text.replace(' ', "").replace('-', "+-");
    let (mut scale, mut total) = (None, 0_u64);
    for term in signed.split('+').filter(|term| !term.is_empty()) {
        let mut coefficient = if term.starts_with('-') { modulus.0 - 1 } else { 1 };
        let mut monomial = 0_u64;
        for factor in term.trim_start_matches('-').split('*') {
            if factor.starts_with(|c: char| c.is_ascii_digit()) {
                coefficient = modulus.multiply(coefficient, modulus.fraction(factor));
            } else {
                monomial = monomial.wrapping_add(hash(factor.strip_suffix("^1").unwrap_or(factor)));
            }
        }
        let scale = *scale.get_or_insert_with(|| modulus.invert(coefficient));
        total = total.wrapping_add(hash((monomial, modulus.multiply(coefficient, scale))));
    }
    total
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

#[derive(Clone, Copy)]
struct Modulus(u64);

impl Modulus {
    fn multiply(self, a: u64, b: u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.0)) as u64
    }

    /// By Fermat's little theorem.
    fn invert(self, a: u64) -> u64 {
        (0..64).rev().fold(1, |power, bit| {
            let square = self.multiply(power, power);
            if (self.0 - 2) >> bit & 1 == 1 { self.multiply(square, a) } else { square }
        })
    }

    fn integer(self, digits: &str) -> u64 {
        let append = |value, digit: u8| self.multiply(value, 10) + u64::from(digit - b'0');
        digits.bytes().fold(0, append)
    }

    fn fraction(self, text: &str) -> u64 {
        match text.split_once('/') {
            Some((top, bottom)) => self.multiply(self.integer(top), self.invert(self.integer(bottom))),
            None => self.integer(text),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spelling_and_scale_do_not_matter_but_every_coefficient_does() {
        let of = |text| polynomial(text, 0);
        assert_eq!(of("y^2 - 1/3*x*y + 1/3"), of("3*y^2-1*x^1*y^1+1"));
        assert_ne!(of("y^2 - 1/3*x*y + 1/3"), of("3*y^2+1*x^1*y^1+1"));
        assert_eq!(polynomial("x - 1", 7), polynomial("1*x^1+6", 7));
    }
}
