//! From an identity over an extension to one over its prime field, in which the field's generators are variables.
//!
//! Over k(t), each polynomial is replaced by its numerator, and the common denominator of the cofactors moves to the left
//! side. Over k\[a\]/(m), the two sides differ by a multiple of m(a), which becomes one more equation.

use super::combination::defect;
use super::identity::{Certificate, Multiplier, Summand};
use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_control::{Control, within_limits};
use nullstelle_extension::{AlgebraicExtension, RationalFunction, RationalFunctions};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;

impl Certificate {
    /// The same proof with parameters and algebraic numbers as further variables. Each polynomial is cleared of its
    /// denominators. What the cofactors divided by joins the multipliers, and minimal polynomials join the equations.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn flattened(&self, control: &Control) -> Result<Self, Error> {
        let field = self.ring().field();
        if let Some(functions) = field.downcast_ref() {
            within_limits(|| self.without_parameters(functions, control))?.flattened(control)
        } else if let Some(extension) = field.downcast_ref() {
            within_limits(|| self.without_number(extension, control))?.flattened(control)
        } else {
            Ok(self.clone())
        }
    }

    fn without_number(&self, extension: &AlgebraicExtension, control: &Control) -> Result<Self, Error> {
        let flat = self.ring_with(extension.base(), &[extension.name().to_owned()])?;
        let mut released = self.map(&|f| Ok(extension.release_generator(f, &flat)?))?;
        let products = released.summands.iter().map(|summand| (&summand.cofactor, &summand.generator));
        let excess = defect(&released.left_side(control)?, products, control)?;
        let generator = extension.modulus().to_polynomial(&flat, flat.variable_count() - 1)?;
        let cofactor = -excess.exact_quotient(&generator, control)?.expect("the identity holds in the extension");
        if !cofactor.is_zero() {
            released.summands.push(Summand { index: None, generator, cofactor });
        }
        Ok(released)
    }

    fn without_parameters(&self, functions: &RationalFunctions, control: &Control) -> Result<Self, Error> {
        let field = self.ring().field();
        let flat = self.ring_with(functions.base(), functions.ring().names())?;
        let denominator = |coefficients: &[AnyElement]| common_denominator(functions, coefficients, control);

        // The cofactors that go with the numerators of all else.
        let mut left_scale = field.pow(&denominator(self.conclusion.coefficients())?, self.power.into());
        for Multiplier { polynomial, power, .. } in &self.multipliers {
            left_scale = field.mul(&left_scale, &field.pow(&denominator(polynomial.coefficients())?, (*power).into()));
        }
        let mut scaled = self.clone();
        for Summand { generator, cofactor, .. } in &mut scaled.summands {
            let scale = field.div(&left_scale, &denominator(generator.coefficients())?);
            *cofactor = cofactor.scale(&scale.expect("a denominator is not zero"));
        }

        let coefficients = scaled.summands.iter().flat_map(|summand| summand.cofactor.coefficients());
        let common = denominator(&coefficients.cloned().collect::<Vec<_>>())?;
        let factors = nullstelle_factor::factor(opened(&common).numerator(), control)?;
        let unit = AnyElement::new(functions.constant(factors.unit().clone()));
        let scale = field.div(&common, &unit).expect("a unit is not zero");
        scaled.summands.iter_mut().for_each(|summand| summand.cofactor = summand.cofactor.scale(&scale));

        let cleared = |f: &AnyPolynomial| {
            Ok(functions.clear_denominators(&f.scale(&denominator(f.coefficients())?), &flat, control)?)
        };
        let mut cleared = scaled.map(&cleared)?;
        for (factor, power) in factors.into_factors() {
            cleared.multipliers.push(Multiplier { index: None, polynomial: factor.to_ring(&flat)?, power });
        }
        Ok(cleared)
    }

    fn ring_with(&self, base: &AnyField, names: &[String]) -> Result<Ring<AnyField>, Error> {
        Ok(Ring::new(base.clone(), self.ring().names().iter().chain(names), Grevlex)?)
    }

    fn map(&self, map: &dyn Fn(&AnyPolynomial) -> Result<AnyPolynomial, Error>) -> Result<Self, Error> {
        let mut image = self.clone();
        let summands = image.summands.iter_mut().flat_map(|summand| [&mut summand.generator, &mut summand.cofactor]);
        let multipliers = image.multipliers.iter_mut().map(|multiplier| &mut multiplier.polynomial);
        for f in summands.chain(multipliers).chain([&mut image.conclusion]) {
            *f = map(f)?;
        }
        Ok(image)
    }
}

fn common_denominator(
    functions: &RationalFunctions,
    fractions: &[AnyElement],
    control: &Control,
) -> Result<AnyElement, Error> {
    let one = functions.one();
    let all: Vec<_> = [&one].into_iter().chain(fractions.iter().map(opened)).collect();
    let numerators = functions.common_numerators(&all, control)?;
    Ok(AnyElement::new(functions.fraction(&numerators[0], &functions.ring().one())?))
}

fn opened(element: &AnyElement) -> &RationalFunction {
    element.downcast_ref().expect("an element of the field")
}
