//! Moving the generators of an extension between the coefficients and the variables.
//!
//! Variables and generators are matched by name, so the flat ring may list them in any order.

use std::collections::BTreeMap;

use nullstelle_control::{Control, within_limits};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_monomial::{Grevlex, Monomial};
use nullstelle_poly::Ring;

use crate::fraction::Polynomial;
use crate::{AlgebraicElement, AlgebraicExtension, Error, RationalFunction, RationalFunctions};

impl RationalFunctions {
    /// Takes f in k(t)\[x\] to d·f in `target`, a ring k\[x, t\] with those names in any order,
    /// where d is a least common denominator. For a monic f the result is primitive over k\[t\].
    ///
    /// ```
    /// use nullstelle_control::Control;
    /// use nullstelle_extension::RationalFunctions;
    /// use nullstelle_field::{AnyField, Rationals};
    /// use nullstelle_monomial::Lex;
    /// use nullstelle_poly::Ring;
    ///
    /// let field = RationalFunctions::new(Rationals, ["t"])?;
    /// let flat = Ring::new(AnyField::rationals(), ["x", "t"], Lex)?;
    /// let ring = Ring::new(AnyField::new(field.clone()), ["x"], Lex)?;
    /// let f = field.absorb_parameters(&flat.parse("t^2*x + t")?, &ring)?.monic();
    /// assert_eq!(f.to_string(), "x + (1/t)");
    /// assert_eq!(field.clear_denominators(&f, &flat, &Control::new())?.to_string(), "x*t + 1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `f` is not over this field, `target` is not over the base or lacks a name, or if interrupted.
    pub fn clear_denominators(
        &self,
        f: &Polynomial,
        target: &Ring<AnyField>,
        control: &Control,
    ) -> Result<Polynomial, Error> {
        require_field(f.ring(), self)?;
        flatten(f, &self.common_numerators(&opened(f), control)?, self.ring().names(), target)
    }

    /// The numerators of these fractions over a least common denominator.
    ///
    /// # Errors
    /// If one belongs to another field, or if interrupted.
    pub fn common_numerators(
        &self,
        fractions: &[&RationalFunction],
        control: &Control,
    ) -> Result<Vec<Polynomial>, Error> {
        let mut common = self.ring().one();
        for denominator in fractions.iter().map(|c| c.denominator()) {
            if common.exact_quotient(denominator, control)?.is_none() {
                let [_, _, missing] = nullstelle_factor::gcd_with_cofactors(&common, denominator, control)?;
                common = common.mul_with(&missing, control)?;
            }
        }
        let raised = |c: &&RationalFunction| {
            let cofactor = common.exact_quotient(c.denominator(), control)?.expect("a factor of the lcm");
            Ok(c.numerator().mul_with(&cofactor, control)?)
        };
        fractions.iter().map(raised).collect()
    }

    /// Takes f in k\[x, t\] to `target`, a ring k(t)\[x\] over this field.
    ///
    /// # Errors
    /// If the fields do not fit, or a variable of `f` is neither a parameter nor in `target`.
    pub fn absorb_parameters(&self, f: &Polynomial, target: &Ring<AnyField>) -> Result<Polynomial, Error> {
        require_field(target, self)?;
        absorb(f, self.ring(), target, |c| AnyElement::new(RationalFunction::whole(c)))
    }
}

impl AlgebraicExtension {
    /// Takes f in k(a)\[x\] to `target`, a ring k\[x, a\] with those names in any order, by writing each
    /// coefficient as its [residue](AlgebraicElement::residue).
    ///
    /// # Errors
    /// If `f` is not over this field, or `target` is not over the base or lacks a name.
    pub fn release_generator(&self, f: &Polynomial, target: &Ring<AnyField>) -> Result<Polynomial, Error> {
        require_field(f.ring(), self)?;
        let residues: Vec<_> = opened::<AlgebraicElement>(f).iter().map(|c| self.sparse(c.residue())).collect();
        flatten(f, &residues, &[self.name().to_owned()], target)
    }

    /// Takes f in k\[x, a\] to `target`, a ring k(a)\[x\] over this field.
    ///
    /// # Errors
    /// If the fields do not fit, or a variable of `f` is neither the generator nor in `target`.
    pub fn absorb_generator(&self, f: &Polynomial, target: &Ring<AnyField>) -> Result<Polynomial, Error> {
        require_field(target, self)?;
        let element = |c: Polynomial| {
            let dense = c.to_univariate(0).expect("the ring has one variable");
            AnyElement::new(self.element(dense.into_coefficients()))
        };
        absorb(f, self.sparse(self.modulus()).ring(), target, element)
    }
}

/// The ring over `base` in the variables of `ring` and then these.
pub(crate) fn joint_ring(base: &AnyField, ring: &Ring<AnyField>, names: &[String]) -> Result<Ring<AnyField>, Error> {
    Ok(Ring::new(base.clone(), ring.names().iter().chain(names), Grevlex)?)
}

fn require_field<F: Field>(ring: &Ring<AnyField>, field: &F) -> Result<(), Error> {
    if ring.field().downcast_ref() == Some(field) {
        return Ok(());
    }
    Err(nullstelle_poly::Error::RingMismatch(ring.to_string(), field.to_string()).into())
}

pub(crate) fn opened<E: 'static>(f: &Polynomial) -> Vec<&E> {
    f.coefficients().iter().filter_map(AnyElement::downcast_ref).collect()
}

/// The polynomial with the monomials of `f` and these polynomials in `names` as coefficients.
pub(crate) fn flatten(
    f: &Polynomial,
    coefficients: &[Polynomial],
    names: &[String],
    target: &Ring<AnyField>,
) -> Result<Polynomial, Error> {
    let Some(first) = coefficients.first() else { return Ok(target.zero()) };
    let joint = joint_ring(first.field(), f.ring(), names)?;
    let terms = f.monomials().zip(coefficients).flat_map(|(outer, coefficient)| {
        coefficient.terms().map(|(inner, c)| (outer.iter().chain(inner).copied().collect::<Monomial>(), c.clone()))
    });
    Ok(joint.polynomial(terms)?.to_ring(target)?)
}

/// Collects `f` in the variables of `target`, and makes elements of the coefficients in `inner`.
fn absorb(
    f: &Polynomial,
    inner: &Ring<AnyField>,
    target: &Ring<AnyField>,
    element: impl Fn(Polynomial) -> AnyElement,
) -> Result<Polynomial, Error> {
    within_limits(|| {
        let joint = f.to_ring(&joint_ring(inner.field(), target, inner.names())?)?;
        let mut groups: BTreeMap<&[u32], Vec<_>> = BTreeMap::new();
        for (monomial, c) in joint.terms() {
            let (outer, rest) = monomial.split_at(target.variable_count());
            groups.entry(outer).or_default().push((rest, c.clone()));
        }
        let terms = groups.into_iter().map(|(outer, terms)| Ok((outer, element(inner.polynomial(terms)?))));
        Ok(target.polynomial(terms.collect::<Result<Vec<_>, Error>>()?)?)
    })
}
