//! How an element f stands to a subalgebra, read off the relations between f and the generators.
//!
//! Take their reduced basis for an order that eliminates the variable T of f. No leading coefficient in T is then a
//! relation itself, so a polynomial of least positive degree in T is a minimal polynomial of f, and f is integral
//! exactly if a leading monomial is a power of T. See Aichinger, *Kommutative Algebra*, 6.55 to 6.61.

use crate::{Error, Ideal};
use nullstelle_field::Field;
use nullstelle_monomial::{Elimination, Exponents};
use nullstelle_poly::{Polynomial, Ring};

/// How an element stands to a [`Subalgebra`](crate::Subalgebra), with witnesses. In these, `y1`, `y2`, … stand for the
/// generators and `T` for the element. What is said of fractions presumes that the algebra has no zero divisors.
#[derive(Clone, Debug)]
pub struct Expression<F: Field> {
    polynomial: Option<Polynomial<F>>,
    fraction: Option<(Polynomial<F>, Polynomial<F>)>,
    integral_equation: Option<Polynomial<F>>,
    minimal_polynomial: Option<Polynomial<F>>,
}

impl<F: Field> Expression<F> {
    /// `relations` lies in the ring of T followed by the variables of `base`.
    pub(super) fn from_relations(relations: &Ideal<F>, base: &Ring<F>) -> Result<Self, Error> {
        if relations.is_unit()? {
            return Err(Error::UnitIdeal);
        }
        let relations = relations.with_order(Elimination::new(1))?;
        let mut equations = relations.groebner_basis()?.iter().filter(|f| f.degree_in(0) > 0);
        let minimal_polynomial = equations.clone().next().cloned();
        let is_monic = |f: &&Polynomial<F>| f.leading_monomial().is_some_and(|head| head[1..].is_one());
        let integral_equation = equations.find(is_monic).cloned();
        let solve = |equation: &Option<Polynomial<F>>| -> Result<_, Error> {
            let Some(f) = equation.as_ref().filter(|f| f.degree_in(0) == 1) else {
                return Ok(None);
            };
            let numerator = -f.filter_terms(|monomial| monomial[0] == 0);
            Ok(Some((numerator.to_ring(base)?, f.derivative(0).to_ring(base)?)))
        };
        Ok(Self {
            polynomial: solve(&integral_equation)?.map(|(numerator, _)| numerator),
            fraction: solve(&minimal_polynomial)?,
            integral_equation,
            minimal_polynomial,
        })
    }

    /// The element as a polynomial in the generators, if it lies in the subalgebra.
    pub fn polynomial(&self) -> Option<&Polynomial<F>> {
        self.polynomial.as_ref()
    }

    /// The element as a numerator and a denominator in the generators, if it lies in the field they generate.
    pub fn fraction(&self) -> Option<(&Polynomial<F>, &Polynomial<F>)> {
        self.fraction.as_ref().map(|(numerator, denominator)| (numerator, denominator))
    }

    /// A monic equation of least degree for the element, if it is integral over the subalgebra.
    pub fn integral_equation(&self) -> Option<&Polynomial<F>> {
        self.integral_equation.as_ref()
    }

    /// An equation of least degree whose leading coefficient does not vanish, unless the element is transcendental.
    pub fn minimal_polynomial(&self) -> Option<&Polynomial<F>> {
        self.minimal_polynomial.as_ref()
    }

    /// The degree of the element over the field of the generators, or `None` if it is transcendental.
    pub fn degree(&self) -> Option<u32> {
        self.minimal_polynomial.as_ref().map(|f| f.degree_in(0))
    }
}
