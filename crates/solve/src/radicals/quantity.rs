//! Quantities such as b² − 4ac, multiplied out if that is cheap and shorter, and otherwise left as they are defined.

use std::iter::repeat_n;

use nullstelle_control::Control;
use nullstelle_field::{Field, Rationals};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

use super::effort::{Allowance, MOST_TERMS_EXPANDED, Poly, weight};
use super::expression::{Expression, Node, Role};
use super::notation;
use crate::Error;

/// A longer coefficient is named.
const LONGEST_IN_PLACE: usize = 60;
/// About the length of `p/3`, or of a name over a larger number.
const LONGEST_TERMWISE: usize = 6;

#[derive(Clone)]
pub(super) struct Quantity {
    pub written: Expression,
    /// Its value, if that was cheap to find.
    pub expanded: Option<Poly>,
}

/// A polynomial in `a` to `e`, which stand for the quantities that it is applied to.
pub(super) struct Rule(Polynomial<Rationals>);

impl Quantity {
    pub fn new(f: &Poly, control: &Control) -> Result<Self, Error> {
        Ok(Self { written: notation::polynomial(f, control)?, expanded: Some(f.clone()) })
    }

    /// Names it if it is long. Its number stays outside the name, where it can cancel.
    pub fn abbreviated(self) -> Self {
        let (number, factors) = self.written.factors();
        if self.written.length() <= LONGEST_IN_PLACE || factors.is_empty() {
            return self;
        }
        let part = Expression::product(1.into(), factors).named(Role::Part);
        Self { written: Expression::product(number, [(part, 1)]), ..self }
    }
}

impl Rule {
    pub fn new(text: &str) -> Self {
        let ring = Ring::new(Rationals, ["a", "b", "c", "d", "e"], Grevlex);
        Self(ring.expect("five letters").parse(text).expect("a rule is a polynomial in them"))
    }

    pub fn uses(&self, position: usize) -> bool {
        self.0.degree_in(position) > 0
    }

    pub fn expand(&self, inputs: &[Poly], control: &Control) -> Result<Poly, Error> {
        Ok(self.multiply_out(inputs, |a, b| a.mul_with(b, control))?)
    }

    pub fn apply(&self, inputs: &[Quantity], control: &Control) -> Result<Quantity, Error> {
        let as_defined = self.as_defined(inputs);
        let values: Option<Vec<Poly>> = inputs.iter().map(|input| input.expanded.clone()).collect();
        let expanded = values.and_then(|values| {
            let allowance = Allowance::for_expanding(&values);
            self.multiply_out(&values, |a, b| allowance.product(a, b).ok_or(())).ok()
        });
        let Some(expanded) = expanded.filter(|f| weight(f) <= MOST_TERMS_EXPANDED) else {
            return Ok(Quantity { written: as_defined, expanded: None });
        };
        let multiplied_out = notation::polynomial(&expanded, control)?;
        // A repeated factor is worth some length, since it leaves a root.
        let has_power = multiplied_out.factors().1.iter().any(|factor| factor.1.abs() > 1);
        let allowed = if has_power { 2 * as_defined.length() + LONGEST_IN_PLACE } else { as_defined.length() };
        let is_long = multiplied_out.factors().1.iter().any(|factor| matches!(factor.0.node(), Node::Named(..)));
        let is_better = multiplied_out.length() <= allowed && (has_power || !is_long);
        Ok(Quantity { written: if is_better { multiplied_out } else { as_defined }, expanded: Some(expanded) })
    }

    /// Over one denominator, unless short inputs bring their own, as in p³/27 + q²/4.
    fn as_defined(&self, inputs: &[Quantity]) -> Expression {
        let terms = self.0.terms().map(|(monomial, c)| {
            let powers = inputs.iter().zip(monomial).map(|(input, &exponent)| (input.written.clone(), exponent.into()));
            Expression::product(c.clone(), powers)
        });
        let is_short_fraction =
            |f: &Quantity| f.written.length() <= LONGEST_TERMWISE && !f.written.factors().0.is_integer();
        if inputs.iter().all(is_short_fraction) { Expression::sum(terms) } else { Expression::factored_sum(terms) }
    }

    fn multiply_out<E>(&self, inputs: &[Poly], product: impl Fn(&Poly, &Poly) -> Result<Poly, E>) -> Result<Poly, E> {
        let ring = inputs[0].ring();
        let mut sum = ring.zero();
        for (monomial, c) in self.0.terms().filter(|term| !has_zero_factor(term.0, inputs)) {
            let number = ring.constant(ring.field().rational(c).expect("the characteristic allows the rule"));
            let mut factors = inputs.iter().zip(monomial).flat_map(|(input, &times)| repeat_n(input, times as usize));
            sum += factors.try_fold(number, |term, factor| product(&term, factor))?;
        }
        Ok(sum)
    }
}

fn has_zero_factor(monomial: &[u32], inputs: &[Poly]) -> bool {
    inputs.iter().zip(monomial).any(|(input, &exponent)| exponent > 0 && input.is_zero())
}
