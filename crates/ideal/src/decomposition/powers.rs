//! Univariate polynomials evaluated at an element of a finite quotient algebra.
//!
//! The powers of the element come from its multiplication matrix. Over ℚ, the matrix and each power are scaled to
//! coprime integers, so that there is one gcd for an entry instead of one for every product.

use super::tools::{AnyIdeal, AnyPolynomial, has_parameters};
use crate::Error;
use nullstelle_field::{AnyElement, AnyField, Field, Kind, integer};
use nullstelle_poly::Univariate;

/// A larger algebra is sparse, or its basis would not have been found, so a dense matrix would only waste memory.
const LARGEST_MATRIX: u32 = 2048;

/// Over k(t) a value with up to so many terms is left for the engine to reduce, which needs no fractions for that.
const LARGEST_UNREDUCED: u64 = 2048;

/// For each f, a polynomial congruent to f(element) up to a nonzero constant factor.
pub(super) fn evaluate(
    ideal: &AnyIdeal,
    element: &AnyPolynomial,
    polynomials: &[Univariate<AnyField>],
) -> Result<Vec<AnyPolynomial>, Error> {
    let degree = polynomials.iter().filter_map(Univariate::degree).max().unwrap_or(0);
    if has_parameters(ideal) && most_terms(element, degree as u64) <= LARGEST_UNREDUCED {
        return polynomials.iter().map(|f| expanded(ideal, element, f)).collect();
    }
    if ideal.degree()? > LARGEST_MATRIX.into() {
        return polynomials.iter().map(|f| horner(ideal, element, f)).collect();
    }
    let (ring, field, algebra) = (ideal.ring(), ideal.ring().field(), ideal.quotient_algebra()?);
    let matrix = algebra.multiplication_matrix(element)?;
    let size = matrix.column_count();
    let (matrix_scale, entries) = primitive(field, matrix.rows().concat());
    let mut powers = vec![(field.one(), algebra.coordinates(&ring.one())?)];
    for exponent in 0..degree {
        ideal.control().check()?;
        let (scale, power) = &powers[exponent];
        let (content, next) = primitive(field, entries.chunks(size).map(|row| sparse_dot(field, row, power)).collect());
        powers.push((field.mul(&field.mul(scale, &matrix_scale), &content), next));
    }
    let value = |f: &Univariate<AnyField>| {
        let weights = f.coefficients().iter().zip(&powers).map(|(c, (scale, _))| field.mul(c, scale));
        let mut sum = vec![field.zero(); size];
        for (weight, (_, power)) in primitive(field, weights.collect()).1.iter().zip(&powers) {
            sum.iter_mut().zip(power).for_each(|(sum, entry)| field.add_mul(sum, weight, entry));
        }
        Ok(ring.polynomial(algebra.basis().iter().zip(primitive(field, sum).1))?)
    };
    polynomials.iter().map(value).collect()
}

/// A bound on the terms of a polynomial of this degree in the element: a binomial coefficient.
fn most_terms(element: &AnyPolynomial, degree: u64) -> u64 {
    (1..=element.term_count() as u64).fold(1, |count, k| count.saturating_mul(degree + k) / k)
}

fn expanded(ideal: &AnyIdeal, element: &AnyPolynomial, f: &Univariate<AnyField>) -> Result<AnyPolynomial, Error> {
    f.coefficients().iter().try_rfold(ideal.ring().zero(), |value, c| {
        Ok(value.mul_with(element, ideal.control())? + ideal.ring().constant(c.clone()))
    })
}

fn horner(ideal: &AnyIdeal, element: &AnyPolynomial, f: &Univariate<AnyField>) -> Result<AnyPolynomial, Error> {
    f.coefficients().iter().try_rfold(ideal.ring().zero(), |value, c| {
        ideal.normal_form(&(value.mul_with(element, ideal.control())? + ideal.ring().constant(c.clone())))
    })
}

fn sparse_dot(field: &AnyField, a: &[AnyElement], b: &[AnyElement]) -> AnyElement {
    let mut sum = field.zero();
    for (a, b) in a.iter().zip(b).filter(|(a, b)| !field.is_zero(a) && !field.is_zero(b)) {
        field.add_mul(&mut sum, a, b);
    }
    sum
}

/// A scalar and a vector whose product is the one given. Over ℚ, that vector has coprime integer entries.
fn primitive(field: &AnyField, vector: Vec<AnyElement>) -> (AnyElement, Vec<AnyElement>) {
    if field.kind() != Kind::Rationals || vector.iter().all(|entry| field.is_zero(entry)) {
        return (field.one(), vector);
    }
    let fractions: Vec<_> = vector.iter().filter_map(|entry| field.to_rational(entry)).collect();
    let content = integer::content(&fractions);
    let divisor = content.numerator();
    let (_, numerators) = integer::clear_denominators(&fractions);
    let entries = numerators.iter().map(|numerator| field.big_integer(&(numerator / &*divisor))).collect();
    (field.rational(&content).expect("the field is ℚ"), entries)
}
