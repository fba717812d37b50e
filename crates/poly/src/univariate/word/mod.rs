//! Products, quotients and gcds of coefficient slices modulo a word prime.
//!
//! Short operands use sums of products with one reduction per coefficient. Long ones use
//! transforms, and divide by multiplying with a power series inverse from Newton's iteration.

mod residues;
mod transform;

pub use residues::Residues;
use transform::{Spectrum, primes_needed};

/// The operand length, per transform prime, from which transforms beat sums of products.
const TRANSFORM_LENGTH: usize = 72;
/// A single division pays for the series inverse only at this many times that length.
const NEWTON_FACTOR: usize = 6;
/// A gcd of shorter polynomials ends too soon to be worth interrupting.
const CHECKED_LENGTH: usize = 1024;

fn transform_threshold(residues: &Residues, length: usize) -> usize {
    TRANSFORM_LENGTH * primes_needed(residues.bits(), length)
}

fn reversed(values: &[u64]) -> Vec<u64> {
    values.iter().rev().copied().collect()
}

fn spectrum(residues: &Residues, values: &[u64], length: usize) -> Spectrum {
    let size = length.next_power_of_two().max(2);
    Spectrum::new(values, size, primes_needed(residues.bits(), 2 * size))
}

pub fn trim(values: &mut Vec<u64>) {
    values.truncate(values.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1));
}

pub fn multiply(residues: &Residues, a: &[u64], b: &[u64]) -> Vec<u64> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let (length, shorter) = (a.len() + b.len() - 1, a.len().min(b.len()));
    if shorter < transform_threshold(residues, length) {
        let flipped = reversed(b);
        let coefficient = |k: usize| match k.checked_sub(b.len() - 1) {
            Some(start) => residues.dot(&a[start..], &flipped),
            None => residues.dot(a, &flipped[b.len() - 1 - k..]),
        };
        return (0..length).map(coefficient).collect();
    }
    let left = spectrum(residues, a, length);
    let product = if std::ptr::eq(a, b) { left.clone().convolve(&left) } else { left.convolve_with(b) };
    product.reduce(residues, length)
}

/// The product of two natural numbers given by their words.
pub fn multiply_naturals(a: &[u64], b: &[u64]) -> Vec<u64> {
    let length = a.len() + b.len();
    Spectrum::new(a, length.next_power_of_two(), 3).convolve_with(b).carry(length)
}

/// The first `precision` coefficients of `1 / series`.
fn series_inverse(residues: &Residues, series: &[u64], precision: usize) -> Vec<u64> {
    if precision <= 1 {
        return vec![residues.inv(series[0])];
    }
    let mut inverse = series_inverse(residues, series, precision.div_ceil(2));
    let known = inverse.len();
    let mut error = multiply(residues, &series[..precision.min(series.len())], &inverse);
    error.resize(precision, 0);
    let correction = multiply(residues, &error[known..], &inverse);
    inverse.extend(correction[..precision - known].iter().map(|&c| residues.sub(0, c)));
    inverse
}

/// Replaces `a` by its remainder modulo the trimmed, non-zero `b`, and returns the quotient.
pub fn divide(residues: &Residues, a: &mut Vec<u64>, b: &[u64]) -> Vec<u64> {
    let degree = b.len() - 1;
    let length = a.len().saturating_sub(degree);
    if length == 0 {
        return Vec::new();
    }
    let quotient = if length <= 3 {
        divide_by_rows(residues, a, b)
    } else if length.min(degree) < NEWTON_FACTOR * transform_threshold(residues, a.len()) {
        divide_by_columns(residues, a, &reversed(b), residues.inv(b[degree]))
    } else {
        let inverse = series_inverse(residues, &reversed(b), length);
        let quotient = reversed(&multiply(residues, &reversed(&a[degree..]), &inverse)[..length]);
        let product = multiply(residues, &quotient, b);
        a.iter_mut().zip(product).for_each(|(x, y)| *x = residues.sub(*x, y));
        quotient
    };
    a.truncate(degree);
    trim(a);
    quotient
}

fn divide_by_rows(residues: &Residues, a: &mut [u64], b: &[u64]) -> Vec<u64> {
    let degree = b.len() - 1;
    let (inverse, mut quotient) = (residues.inv(b[degree]), vec![0; a.len() - degree]);
    for (k, q) in quotient.iter_mut().enumerate().rev() {
        *q = residues.mul(a[k + degree], inverse);
        residues.sub_scaled(&mut a[k..], *q, b);
    }
    quotient
}

/// Each coefficient of the quotient, then of the remainder, is one sum of products.
fn divide_by_columns(residues: &Residues, a: &mut [u64], flipped: &[u64], inverse: u64) -> Vec<u64> {
    let degree = flipped.len() - 1;
    let mut quotient = vec![0; a.len() - degree];
    for k in (0..quotient.len()).rev() {
        let rest = residues.sub(a[k + degree], residues.dot(&quotient[k + 1..], &flipped[1..]));
        quotient[k] = if inverse == 1 { rest } else { residues.mul(rest, inverse) };
    }
    for (k, c) in a[..degree].iter_mut().enumerate() {
        *c = residues.sub(*c, residues.dot(&quotient, &flipped[degree - k..]));
    }
    quotient
}

/// The monic gcd of two trimmed polynomials.
pub fn gcd<E>(
    residues: &Residues,
    mut a: Vec<u64>,
    mut b: Vec<u64>,
    check: &dyn Fn() -> Result<(), E>,
) -> Result<Vec<u64>, E> {
    while !b.is_empty() {
        if b.len() > CHECKED_LENGTH {
            check()?;
        }
        divide(residues, &mut a, &b);
        std::mem::swap(&mut a, &mut b);
    }
    let inverse = a.last().map_or(1, |&leading| residues.inv(leading));
    Ok(a.iter().map(|&c| residues.mul(c, inverse)).collect())
}

/// A monic polynomial of positive degree, prepared for reducing many products.
#[derive(Clone, Debug)]
pub struct Divisor {
    pub residues: Residues,
    flipped: Vec<u64>,
    /// The transforms of the series inverse and of the polynomial, if it is long enough.
    spectra: Option<(Spectrum, Spectrum)>,
}

impl Divisor {
    pub fn new(residues: Residues, monic: &[u64]) -> Self {
        let (degree, flipped) = (monic.len() - 1, reversed(monic));
        let spectra = (degree >= transform_threshold(&residues, 2 * degree)).then(|| {
            let inverse = series_inverse(&residues, &flipped, degree - 1);
            (spectrum(&residues, &inverse, 2 * degree - 3), spectrum(&residues, monic, degree))
        });
        Self { residues, flipped, spectra }
    }

    pub fn remainder(&self, mut a: Vec<u64>) -> Vec<u64> {
        let (residues, degree) = (&self.residues, self.flipped.len() - 1);
        let length = a.len().saturating_sub(degree);
        match &self.spectra {
            _ if length == 0 => {}
            Some((inverse, monic)) if (TRANSFORM_LENGTH..degree).contains(&length) => {
                let flipped = inverse.convolve_with(&reversed(&a[degree..])).reduce(residues, length);
                // The remainder is shorter than the transform, so it may be taken modulo xⁿ − 1.
                let product = monic.convolve_with(&reversed(&flipped)).reduce(residues, degree);
                for (k, y) in product.into_iter().enumerate() {
                    let wrapped = a.get(k + monic.size()).copied().unwrap_or(0);
                    a[k] = residues.sub(a[k], residues.sub(y, wrapped));
                }
            }
            _ => drop(divide_by_columns(residues, &mut a, &self.flipped, 1)),
        }
        a.truncate(degree);
        trim(&mut a);
        a
    }
}
