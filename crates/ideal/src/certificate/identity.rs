//! The identity g₁^e₁ ⋯ gₖ^eₖ · fⁿ = Σ hᵢfᵢ, as data.

use crate::Error;
use crate::decomposition::tools::AnyPolynomial;
use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_poly::Ring;

/// A proof that f vanishes wherever some equations fᵢ = 0 and inequations gⱼ ≠ 0 hold, which multiplication checks: the
/// identity g₁^e₁ ⋯ gₖ^eₖ · fⁿ = Σ hᵢfᵢ. For f = 1 it proves that there are no solutions.
///
/// It comes from [`Ideal::certificate`](crate::Ideal::certificate), and has only the equations and inequations that it
/// uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    pub(super) conclusion: AnyPolynomial,
    pub(super) power: u32,
    pub(super) multipliers: Vec<Multiplier>,
    pub(super) summands: Vec<Summand>,
}

/// A product hᵢfᵢ on the right of a [`Certificate`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summand {
    /// The index of fᵢ among the ideal's generators; `None` for the minimal polynomial of an algebraic number.
    pub index: Option<usize>,
    /// The generator fᵢ.
    pub generator: AnyPolynomial,
    /// The cofactor hᵢ, which is not zero.
    pub cofactor: AnyPolynomial,
}

/// A power of gⱼ on the left of a [`Certificate`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Multiplier {
    /// The index of gⱼ among those that were given as nonzero; `None` for a denominator in the field's parameters.
    pub index: Option<usize>,
    /// The polynomial gⱼ.
    pub polynomial: AnyPolynomial,
    /// The exponent eⱼ, which is positive.
    pub power: u32,
}

impl Certificate {
    /// The ring of all its polynomials.
    pub fn ring(&self) -> &Ring<AnyField> {
        self.conclusion.ring()
    }

    /// The polynomial f.
    pub fn conclusion(&self) -> &AnyPolynomial {
        &self.conclusion
    }

    /// The exponent n, which is positive.
    pub fn power(&self) -> u32 {
        self.power
    }

    /// The inequations that are used.
    pub fn multipliers(&self) -> &[Multiplier] {
        &self.multipliers
    }

    /// The equations that are used, with their cofactors.
    pub fn summands(&self) -> &[Summand] {
        &self.summands
    }

    /// The left side, multiplied out.
    pub(super) fn left_side(&self, control: &Control) -> Result<AnyPolynomial, Error> {
        let mut product = self.conclusion.pow_with(self.power, control)?;
        for multiplier in &self.multipliers {
            product = product.mul_with(&multiplier.polynomial.pow_with(multiplier.power, control)?, control)?;
        }
        Ok(product)
    }

    /// The same identity with these cofactors, one for each generator.
    pub(super) fn with_cofactors(self, cofactors: Vec<AnyPolynomial>, generators: &[AnyPolynomial]) -> Self {
        let used = cofactors.into_iter().enumerate().filter(|(_, cofactor)| !cofactor.is_zero());
        let summand =
            |(index, cofactor)| Summand { index: Some(index), generator: generators[index].clone(), cofactor };
        Self { summands: used.map(summand).collect(), ..self }
    }
}
