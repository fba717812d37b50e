//! Rational univariate representations over ℚ: what they are, how they are found and proved.

mod branches;
mod certify;
mod images;
mod pieces;
mod rational;
mod search;
mod values;

use std::sync::{Arc, Mutex, PoisonError};

use hashbrown::HashMap;
use nullstelle_control::Control;
use nullstelle_field::integer::common_divisor;
use nullstelle_monomial::OrderBy;
use nullstelle_poly::IntegerPolynomial;
use num_bigint::BigInt;

use crate::Error;
use crate::terms::IntegerTerms;

pub(crate) use images::grevlex_images;

/// A finite solution set, written through one unknown T.
///
/// T is a linear form that takes a different value at each solution. The solutions fall into
/// [`Part`]s of one multiplicity each, in which the coordinates are rational functions of T.
#[derive(Clone, Debug)]
pub struct Representation {
    form: Vec<i64>,
    parts: Vec<Arc<Part>>,
}

impl Representation {
    /// The coefficients of the separating form T, one for each variable.
    pub fn form(&self) -> &[i64] {
        &self.form
    }

    /// The parts, by ascending multiplicity. Several can have the same if the equations factor.
    pub fn parts(&self) -> impl ExactSizeIterator<Item = &Part> {
        self.parts.iter().map(|part| &**part)
    }

    pub(crate) fn shared_parts(&self) -> &[Arc<Part>] {
        &self.parts
    }

    /// The number of solutions, with multiplicity.
    pub(crate) fn degree(&self) -> usize {
        self.parts().map(|part| part.count() * part.multiplicity).sum()
    }

    pub(crate) fn distinct(&self) -> usize {
        self.parts().map(Part::count).sum()
    }
}

/// Solutions of one multiplicity: for each root T of the eliminant, the point whose coordinates
/// are the numerators at T over the denominator at T.
#[derive(Debug)]
pub struct Part {
    multiplicity: usize,
    eliminant: IntegerPolynomial,
    denominator: IntegerPolynomial,
    numerators: Vec<IntegerPolynomial>,
    /// The eliminant's derivative.
    derivative: IntegerPolynomial,
    /// Many solutions ask about the same polynomials.
    splits: Mutex<HashMap<IntegerTerms, Arc<Split>>>,
}

/// The eliminant as a product, by whether a polynomial vanishes at the solution.
#[derive(Debug)]
pub(crate) struct Split {
    pub vanishing: IntegerPolynomial,
    pub others: IntegerPolynomial,
}

impl Part {
    /// From a multiple f of the eliminant, and numerators over the derivative of that multiple.
    fn new(multiplicity: usize, f: &IntegerPolynomial, numerators: Vec<IntegerPolynomial>) -> Self {
        let common = common_divisor([f].into_iter().chain(&numerators).flat_map(|g| g.coefficients().iter().rev()));
        let cancel = |g: &IntegerPolynomial| g.coefficients().iter().map(|c| c / &common).collect();
        let eliminant = f.primitive_part();
        Self {
            multiplicity,
            derivative: eliminant.derivative(),
            eliminant,
            denominator: cancel(&f.derivative()),
            numerators: numerators.iter().map(cancel).collect(),
            splits: Mutex::default(),
        }
    }

    /// The multiplicity of each of these solutions.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The number of these solutions, which is the eliminant's degree.
    pub fn count(&self) -> usize {
        self.eliminant.coefficients().len() - 1
    }

    /// The primitive square-free polynomial whose roots are the values of T.
    pub fn eliminant(&self) -> &IntegerPolynomial {
        &self.eliminant
    }

    /// The denominator of all coordinates: a positive integer times the eliminant's derivative.
    pub fn denominator(&self) -> &IntegerPolynomial {
        &self.denominator
    }

    /// The numerator of each coordinate, of lower degree than the eliminant.
    pub fn numerators(&self) -> &[IntegerPolynomial] {
        &self.numerators
    }

    /// The same solutions as simple ones, without so many of their first coordinates.
    pub(crate) fn without_first(&self, count: usize) -> Self {
        Self {
            multiplicity: 1,
            eliminant: self.eliminant.clone(),
            denominator: self.denominator.clone(),
            numerators: self.numerators[count..].to_vec(),
            derivative: self.derivative.clone(),
            splits: Mutex::default(),
        }
    }

    pub(crate) fn derivative(&self) -> &IntegerPolynomial {
        &self.derivative
    }

    /// Separates the solutions at which `polynomial` vanishes from the others, exactly.
    pub(crate) fn split(&self, polynomial: &IntegerTerms, control: &Control) -> Result<Arc<Split>, Error> {
        let splits = || self.splits.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(split) = splits().get(polynomial) {
            return Ok(split.clone());
        }
        let vanishing = self.eliminant.gcd(&self.substitute(polynomial, control)?, control)?;
        let others = self.eliminant.checked_div(&vanishing).expect("a gcd divides");
        let split = Arc::new(Split { vanishing, others });
        splits().insert(polynomial.clone(), split.clone());
        Ok(split)
    }

    /// The numerator of a polynomial in the coordinates, as a function of T.
    fn substitute(&self, polynomial: &IntegerTerms, control: &Control) -> Result<IntegerPolynomial, Error> {
        let degree = |exponents: &[u32]| exponents.iter().map(|&e| u64::from(e)).sum::<u64>();
        let mut terms: Vec<&(BigInt, Vec<u32>)> = polynomial.terms().iter().collect();
        terms.order_by_key(|(_, exponents)| degree(exponents));
        // Horner's rule in the denominator, from the lowest degree up.
        let (mut sum, mut reached) = (IntegerPolynomial::default(), 0);
        for (coefficient, exponents) in terms {
            sum = times_power(sum, &self.denominator, degree(exponents) - reached, control)?;
            reached = degree(exponents);
            let mut term = IntegerPolynomial::from_iter([coefficient.clone()]);
            for (numerator, &exponent) in self.numerators.iter().zip(exponents) {
                term = times_power(term, numerator, exponent.into(), control)?;
            }
            sum = &sum + &term;
        }
        Ok(sum)
    }
}

fn times_power(
    factor: IntegerPolynomial,
    base: &IntegerPolynomial,
    exponent: u64,
    control: &Control,
) -> Result<IntegerPolynomial, Error> {
    control.check()?;
    Ok(match exponent {
        _ if factor.is_zero() => factor,
        0 => factor,
        1 => &factor * base,
        _ if exponent % 2 == 1 => times_power(&factor * base, base, exponent - 1, control)?,
        _ => times_power(factor, &(base * base), exponent / 2, control)?,
    })
}
