//! Polynomials and elements of the field as expressions, factored where that is cheap and makes them shorter.

use nullstelle_control::Control;
use nullstelle_extension::{AlgebraicElement, AlgebraicExtension, RationalFunction, RationalFunctions};
use nullstelle_factor::{Factorization, factor, square_free};
use nullstelle_field::{AnyElement, AnyField, Field, Kind, Rational, integer};

use super::effort::{self, Poly, weight};
use super::expression::{Expression, Node, Role};
use crate::Error;

/// A polynomial in the parameters with more terms is printed as it is, under a name.
const MOST_TERMS_IN_PLACE: usize = 40;

/// A polynomial in the unknowns, with its repeated factors shown.
pub(super) fn polynomial(f: &Poly, control: &Control) -> Result<Expression, Error> {
    if !f.is_constant()
        && effort::may_factor(f)
        && let Some(parts) = unless_refused(square_free(f, control), control)?
        && parts.factors().iter().any(|part| part.1 > 1)
    {
        return product(f.field(), parts.unit(), parts.factors(), &|g| collected(g, control), control);
    }
    collected(f, control)
}

pub(super) fn element(field: &AnyField, c: &AnyElement, control: &Control) -> Result<Expression, Error> {
    if let Some(fraction) = c.downcast_ref::<RationalFunction>() {
        return Ok(&factored(fraction.numerator(), control)? / &factored(fraction.denominator(), control)?);
    }
    if let (Some(extension), Some(c)) =
        (field.downcast_ref::<AlgebraicExtension>(), c.downcast_ref::<AlgebraicElement>())
    {
        let generator = Expression::new(Node::Symbol(extension.name().to_owned()));
        let terms = c.residue().coefficients().iter().enumerate().rev();
        let term = |(power, c)| Ok(&element(extension.base(), c, control)? * &generator.pow(power as i64));
        return Ok(Expression::factored_sum(terms.map(term).collect::<Result<Vec<_>, Error>>()?));
    }
    let text = field.format(c);
    Ok(text.parse::<Rational>().map_or_else(|_| Expression::new(Node::Text(text)), Expression::number))
}

/// The multiple of `f` whose coefficients have no denominator and no common factor, if it is cheap to find.
pub(super) fn without_denominators(f: &Poly, control: &Control) -> Result<Poly, Error> {
    if weight(f) > effort::MOST_TERMS_EXPANDED {
        return Ok(f.clone());
    }
    let f = f.monic();
    let Some(field) = f.field().downcast_ref::<RationalFunctions>() else {
        return Ok(f.scale(&inverse_content(f.field(), f.coefficients())));
    };
    let fractions: Vec<&RationalFunction> = f.coefficients().iter().filter_map(AnyElement::downcast_ref).collect();
    let numerators = field.common_numerators(&fractions, control)?;
    let scale = inverse_content(field.base(), numerators.iter().flat_map(Poly::coefficients));
    let whole = |numerator: &Poly| Ok(AnyElement::new(field.fraction(&numerator.scale(&scale), &field.ring().one())?));
    let coefficients = numerators.iter().map(whole).collect::<Result<Vec<_>, Error>>()?;
    Ok(f.ring().polynomial(f.monomials().zip(coefficients))?)
}

/// A factorization, or nothing if the field has none. The formula is then only longer.
pub(super) fn unless_refused(
    outcome: Result<Factorization<AnyField>, nullstelle_factor::Error>,
    control: &Control,
) -> Result<Option<Factorization<AnyField>>, Error> {
    control.check()?;
    Ok(outcome.ok())
}

fn inverse_content<'a>(field: &AnyField, coefficients: impl IntoIterator<Item = &'a AnyElement>) -> AnyElement {
    if field.kind() != Kind::Rationals {
        return field.one();
    }
    let content = integer::content(coefficients.into_iter().filter_map(AnyElement::downcast_ref::<Rational>));
    content.recip().expect("the polynomial is not zero").into()
}

fn collected(f: &Poly, control: &Control) -> Result<Expression, Error> {
    let terms = terms(f, &|index| Node::Unknown(index), control)?;
    Ok(if weight(f) > effort::MOST_TERMS_EXPANDED { Expression::sum(terms) } else { Expression::factored_sum(terms) })
}

/// A polynomial in the parameters. Its simple factors are shown only if that is no longer than their product.
fn factored(f: &Poly, control: &Control) -> Result<Expression, Error> {
    let parts = if f.term_count() < 2 {
        None
    } else if effort::may_factor(f) && f.field().kind() != Kind::Other {
        unless_refused(factor(f, control), control)?
    } else if effort::may_find_powers(f) {
        unless_refused(square_free(f, control), control)?
    } else {
        None
    };
    let Some(parts) = parts else { return expanded(f, control) };
    let write = |factors: &[(Poly, u32)]| product(f.field(), parts.unit(), factors, &|g| expanded(g, control), control);
    let (simple, mut merged): (Vec<_>, Vec<_>) =
        parts.factors().iter().cloned().partition(|(g, times)| *times == 1 && g.term_count() > 1);
    let rest = f.ring().product(simple.iter().map(|part| &part.0))?;
    let is_shorter_apart = simple.iter().map(|part| part.0.term_count()).sum::<usize>() <= rest.term_count();
    merged.push((rest, 1));
    write(if is_shorter_apart { parts.factors() } else { &merged })
}

fn expanded(f: &Poly, control: &Control) -> Result<Expression, Error> {
    if f.term_count() > MOST_TERMS_IN_PLACE {
        return Ok(Expression::new(Node::Text(f.to_string())).named(Role::Part));
    }
    Ok(Expression::factored_sum(terms(f, &|index| Node::Symbol(f.ring().names()[index].clone()), control)?))
}

fn terms(f: &Poly, variable: &dyn Fn(usize) -> Node, control: &Control) -> Result<Vec<Expression>, Error> {
    let term = |(monomial, c): (&[u32], _)| {
        control.check()?;
        let powers = monomial.iter().enumerate().filter(|(_, exponent)| **exponent > 0);
        let powers = powers.map(|(index, &exponent)| (Expression::new(variable(index)), exponent.into()));
        Ok(&element(f.field(), c, control)? * &Expression::product(1.into(), powers))
    };
    f.terms().map(term).collect()
}

fn product(
    field: &AnyField,
    unit: &AnyElement,
    factors: &[(Poly, u32)],
    write: &dyn Fn(&Poly) -> Result<Expression, Error>,
    control: &Control,
) -> Result<Expression, Error> {
    let mut powers = vec![(element(field, unit, control)?, 1)];
    for (g, times) in factors {
        powers.push((write(g)?, (*times).into()));
    }
    Ok(Expression::product(1.into(), powers))
}
