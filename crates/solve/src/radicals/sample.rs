//! Polynomials at one value of the parameters, and modulo a prime if they are over ℚ.
//!
//! This is a homomorphism wherever it is defined, so what has an image other than zero is not zero.

use nullstelle_control::Control;
use nullstelle_extension::{RationalFunction, RationalFunctions};
use nullstelle_field::{AnyElement, AnyField, Field, Kind};
use nullstelle_poly::Ring;

use super::effort::Poly;

const PRIME: u32 = (1 << 31) - 1;
/// In a smaller field, a random value is too often a special one.
const LEAST_GENERIC_SIZE: u32 = 10_000;

pub(super) struct Sample {
    ring: Ring<AnyField>,
    point: Vec<AnyElement>,
}

impl Sample {
    /// One of a series of samples, or `None` if the field has neither parameters nor a prime to be taken modulo.
    pub fn new(ring: &Ring<AnyField>, attempt: usize, control: &Control) -> Option<Self> {
        let (base, parameters) = match ring.field().downcast_ref::<RationalFunctions>() {
            Some(field) => (field.base(), field.ring().variable_count()),
            None if ring.field().kind() == Kind::Rationals => (ring.field(), 0),
            None => return None,
        };
        let field =
            if base.kind() == Kind::Rationals { AnyField::prime(PRIME).expect("a prime") } else { base.clone() };
        let mut rng = control.rng(&("radicals", attempt));
        let point = (0..parameters).map(|_| field.random(&mut rng)).collect();
        Some(Self { ring: ring.with_field(field).expect("a smaller field has no new names"), point })
    }

    pub fn is_likely_generic(&self) -> bool {
        self.ring.field().size().is_none_or(|size| size >= LEAST_GENERIC_SIZE.into())
    }

    /// The image, unless a denominator vanishes.
    pub fn of(&self, f: &Poly) -> Option<Poly> {
        let coefficient = |c: &AnyElement| match c.downcast_ref::<RationalFunction>() {
            Some(c) => self.ring.field().div(&self.value(c.numerator())?, &self.value(c.denominator())?),
            None => self.constant(f.field(), c),
        };
        let coefficients = f.coefficients().iter().map(coefficient).collect::<Option<Vec<_>>>()?;
        Some(self.ring.polynomial(f.monomials().zip(coefficients)).expect("the variables are the same"))
    }

    fn value(&self, f: &Poly) -> Option<AnyElement> {
        let field = self.ring.field();
        let mut sum = field.zero();
        for (monomial, c) in f.terms() {
            let powers = self.point.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0);
            let power =
                powers.fold(field.one(), |power, (x, &exponent)| field.mul(&power, &field.pow(x, exponent.into())));
            field.add_mul(&mut sum, &self.constant(f.field(), c)?, &power);
        }
        Some(sum)
    }

    fn constant(&self, base: &AnyField, c: &AnyElement) -> Option<AnyElement> {
        if base.kind() == Kind::Rationals { self.ring.field().rational(c.downcast_ref()?) } else { Some(c.clone()) }
    }
}
