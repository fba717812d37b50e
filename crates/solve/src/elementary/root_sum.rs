//! Sums Σ pₖ·√k of polynomials over ℚ times roots of different kernels. Such a sum is zero only if it is empty.

use std::collections::BTreeMap;

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field};
use nullstelle_poly::Polynomial;
use num_bigint::BigInt;
use num_traits::One;

use super::radicands::multiply;
use crate::Error;

/// The nonzero polynomial of each kernel. All kernels come from one coprime base.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct RootSum(BTreeMap<BigInt, Polynomial<AnyField>>);

impl RootSum {
    pub fn term(polynomial: Polynomial<AnyField>, kernel: BigInt) -> Self {
        Self((!polynomial.is_zero()).then_some((kernel, polynomial)).into_iter().collect())
    }

    pub fn parts(&self) -> impl Iterator<Item = (&BigInt, &Polynomial<AnyField>)> {
        self.0.iter()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.values().all(Polynomial::is_constant)
    }

    pub fn add(mut self, other: Self) -> Self {
        for (kernel, part) in other.0 {
            let sum = self.0.remove(&kernel).map_or_else(|| part.clone(), |known| known + &part);
            self.0.extend(Self::term(sum, kernel).0);
        }
        self
    }

    pub fn sub(self, other: Self) -> Self {
        self.add(Self(other.0.into_iter().map(|(kernel, part)| (kernel, -part)).collect()))
    }

    pub fn mul(&self, other: &Self, control: &Control) -> Result<Self, Error> {
        let mut product = Self::default();
        for (a, f) in &self.0 {
            for (b, g) in &other.0 {
                control.check()?;
                let (whole, kernel) = multiply(a, b);
                product =
                    product.add(Self::term(f.mul_with(g, control)?.scale(&f.field().big_integer(&whole)), kernel));
            }
        }
        Ok(product)
    }

    /// This sum times a power of `base`.
    pub fn times_power(self, base: &Self, exponent: u32, control: &Control) -> Result<Self, Error> {
        match exponent {
            0 => Ok(self),
            _ if exponent % 2 == 1 => self.mul(base, control)?.times_power(base, exponent - 1, control),
            _ => self.times_power(&base.mul(base, control)?, exponent / 2, control),
        }
    }

    /// A nonzero multiple that has the kernel 1. The roots that it needs are as few as for any multiple by a root.
    pub fn without_common_root(self, control: &Control) -> Result<Self, Error> {
        match self.0.first_key_value().filter(|_| !self.0.contains_key(&BigInt::one())) {
            Some((kernel, part)) => self.mul(&Self::term(part.ring().one(), kernel.clone()), control),
            None => Ok(self),
        }
    }
}

impl From<Polynomial<AnyField>> for RootSum {
    fn from(polynomial: Polynomial<AnyField>) -> Self {
        Self::term(polynomial, BigInt::one())
    }
}
