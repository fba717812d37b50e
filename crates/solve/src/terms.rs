//! A polynomial over ℚ up to a positive factor, apart from any ring.

use nullstelle_field::integer::clear_denominators;
use nullstelle_field::{Field, Kind};
use nullstelle_poly::{Polynomial, Ring};
use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::Error;
use crate::numeric::Disc;

/// Integer coefficients with their exponent vectors, in which trailing zeros may be missing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IntegerTerms(Vec<(BigInt, Vec<u32>)>);

impl IntegerTerms {
    pub fn new<F: Field>(polynomial: &Polynomial<F>) -> Result<Self, Error> {
        let field = polynomial.ring().field();
        let fractions: Option<Vec<_>> = polynomial.coefficients().iter().map(|c| field.to_rational(c)).collect();
        let fractions =
            fractions.filter(|_| field.kind() == Kind::Rationals).ok_or_else(|| Error::not_rational(field))?;
        let (_, integers) = clear_denominators(&fractions);
        Ok(Self(integers.into_iter().zip(polynomial.monomials().map(<[u32]>::to_vec)).collect()))
    }

    /// A polynomial in one variable, from its ascending coefficients.
    pub fn univariate(variable: usize, coefficients: &[BigInt]) -> Self {
        let nonzero = coefficients.iter().zip(0..).filter(|(c, _)| !c.is_zero());
        Self(nonzero.map(|(c, power)| (c.clone(), [vec![0; variable], vec![power]].concat())).collect())
    }

    pub fn variable(variable: usize) -> Self {
        Self::univariate(variable, &[BigInt::zero(), BigInt::one()])
    }

    /// The polynomial in a ring that has at least the variables that occur.
    pub fn to_ring<F: Field>(&self, ring: &Ring<F>) -> Result<Polynomial<F>, Error> {
        let terms = self.0.iter().map(|(coefficient, exponents)| {
            let mut exponents = exponents.clone();
            exponents.resize(ring.variable_count(), 0);
            (exponents, ring.field().big_integer(coefficient))
        });
        Ok(ring.polynomial(terms)?)
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let lower = |(coefficient, exponents): &(BigInt, Vec<u32>)| {
            let exponent = *exponents.get(variable).filter(|&&exponent| exponent > 0)?;
            let mut lowered = exponents.clone();
            lowered[variable] -= 1;
            Some((coefficient * exponent, lowered))
        };
        Self(self.0.iter().filter_map(lower).collect())
    }

    pub fn terms(&self) -> &[(BigInt, Vec<u32>)] {
        &self.0
    }

    /// A disc around the values on `point`, with powers kept to about `bits` bits.
    pub fn evaluate(&self, point: &[Disc], bits: i64) -> Disc {
        let product = |a: &Disc, b: &Disc| {
            let product = a.mul(b);
            product.round(product.size().max(product.radius().size()) - 2 * bits)
        };
        self.0.iter().fold(Disc::default(), |sum, (coefficient, exponents)| {
            let mut term = Disc::real(coefficient.clone().into());
            for (coordinate, &exponent) in point.iter().zip(exponents) {
                let mut square = coordinate.clone();
                for bit in 0..u32::BITS - exponent.leading_zeros() {
                    if exponent >> bit & 1 == 1 {
                        term = product(&term, &square);
                    }
                    square = product(&square, &square);
                }
            }
            sum.add(&term)
        })
    }
}
