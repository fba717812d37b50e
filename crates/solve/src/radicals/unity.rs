//! What the characteristic allows: the degrees that have a formula, and the roots of unity that can be written.

use nullstelle_control::Control;
use nullstelle_extension::RationalFunctions;
use nullstelle_factor::univariate::roots;
use nullstelle_field::{AnyField, Field};
use nullstelle_poly::Univariate;
use num_traits::Zero;

use super::expression::{Expression, Node, Role};
use super::notation;
use crate::Error;

/// The field of the problem, without its parameters.
pub(super) struct Ground(AnyField);

impl Ground {
    pub fn of(field: &AnyField) -> Self {
        Self(field.downcast_ref::<RationalFunctions>().map_or(field, RationalFunctions::base).clone())
    }

    pub fn can_divide_by(&self, n: usize) -> bool {
        !self.0.is_zero(&self.0.integer(n as i64))
    }

    /// In characteristic 3 the formula for quartics serves only those whose resolvent need not be solved as a cubic.
    pub fn has_general_formula(&self, degree: usize) -> bool {
        match degree {
            1 => true,
            2 | 4 => self.can_divide_by(2),
            3 => self.can_divide_by(6),
            _ => false,
        }
    }

    /// The different solutions of xⁿ = 1, if they can be written. For n = 3 they are 1, ω, ω².
    pub fn roots_of_unity(&self, n: usize, control: &Control) -> Result<Option<Vec<Expression>>, Error> {
        let characteristic = self.0.characteristic();
        if !self.can_divide_by(n) {
            let p = usize::try_from(characteristic).expect("it divides n");
            return self.roots_of_unity(n / p, control);
        }
        let root_of =
            |radicand: i64, index: usize| Expression::new(Node::Root(Expression::number(radicand), index as u32));
        let half = |sum: Expression| (&sum / &Expression::number(2)).named(Role::Unity);
        let primitive = match n {
            1 | 2 => Expression::number(-1),
            4 => root_of(-1, 2),
            3 if self.can_divide_by(2) => half(&Expression::number(-1) + &root_of(-3, 2)),
            6 => half(&Expression::number(1) + &root_of(-3, 2)),
            // Only the principal branch makes these primitive, and it exists only among the complex numbers.
            _ if !characteristic.is_zero() => return self.roots_of_unity_within(n, control),
            _ if n.is_multiple_of(2) => root_of(-1, n / 2).named(Role::Unity),
            _ => root_of(-1, n).pow(2).named(Role::Unity),
        };
        let powers = |count: usize| (0..count as i64).map(|exponent| primitive.pow(exponent));
        Ok(Some(if n % 2 == 1 { powers(n).collect() } else { powers(n / 2).flat_map(|w| [w.clone(), -&w]).collect() }))
    }

    fn roots_of_unity_within(&self, n: usize, control: &Control) -> Result<Option<Vec<Expression>>, Error> {
        if self.0.size().is_none_or(|size| !((size - 1_u32) % n).is_zero()) {
            return Ok(None);
        }
        let coefficients = (0..=n).map(|power| i64::from(power == n) - i64::from(power == 0));
        let found = roots(&Univariate::from_integers(self.0.clone(), coefficients), control)?;
        found.iter().map(|root| notation::element(&self.0, root, control).map(Some)).collect()
    }
}
