//! Arithmetic on polynomials over k(t) that are known only up to a factor, with coefficients in k\[t\].
//!
//! A reduction step scales the polynomial instead of dividing the reducer. One gcd for each step and one content for
//! each result replace the gcds that fractions need for every term. Each operation is charged before it is done, so
//! that a rival gets its turn before a long one.

use std::cmp::Ordering;

use nullstelle_factor::gcd_with_cofactors;
use nullstelle_field::{AnyElement, Field, Rational, integer};
use nullstelle_monomial::{Exponents, Monomial, Order, OrderBy};

use super::race::Meter;
use crate::cost;
use crate::erased::AnyPolynomial;
use crate::run::Stop;

pub(super) type Term = (Monomial, AnyPolynomial);

/// The terms of a polynomial, descending.
pub(super) type Row = Vec<Term>;

/// Rows up to scaling, with what was divided out on the way to them.
pub(super) struct Primitive {
    pub rows: Vec<Row>,
    /// Wherever none of these vanishes, the rows lie in the specialised ideal.
    pub contents: Vec<AnyPolynomial>,
}

/// The least combination `scale · own + factor · other` in which two given coefficients cancel.
pub(super) struct Combination {
    scale: AnyPolynomial,
    factor: AnyPolynomial,
}

impl Combination {
    pub fn cancelling(own: &AnyPolynomial, other: &AnyPolynomial, meter: &mut dyn Meter) -> Result<Self, Stop> {
        let [_, factor, mut scale] = cofactors(own, other, meter)?;
        let mut factor = -factor;
        remove_common_number(&mut [&mut factor, &mut scale]);
        Ok(Self { scale, factor })
    }

    /// The combination of two rows in this order. The terms that cancel are best left out of both.
    pub fn of<'a>(
        &self,
        own: Row,
        other: impl IntoIterator<Item = (Monomial, &'a AnyPolynomial)>,
        order: &Order,
        meter: &mut dyn Meter,
    ) -> Result<Row, Stop> {
        let mut own = own.into_iter().peekable();
        let mut result = Vec::new();
        for (monomial, c) in other {
            while let Some((m, higher)) = own.next_if(|(m, _)| order.compare(m, &monomial) == Ordering::Greater) {
                result.push((m, self.scaled(higher, meter)?));
            }
            let mut sum = product(&self.factor, c, meter)?;
            if let Some((_, like)) = own.next_if(|(m, _)| *m == monomial) {
                sum = sum.checked_add(&self.scaled(like, meter)?)?;
            }
            if !sum.is_zero() {
                result.push((monomial, sum));
            }
        }
        for (m, lower) in own {
            result.push((m, self.scaled(lower, meter)?));
        }
        Ok(result)
    }

    fn scaled(&self, c: AnyPolynomial, meter: &mut dyn Meter) -> Result<AnyPolynomial, Stop> {
        if self.scale.is_one() { Ok(c) } else { product(&self.scale, &c, meter) }
    }
}

/// The terms of a multiple by a monomial.
pub(super) fn shifted<'a>(terms: &'a [Term], shift: &[u32]) -> Result<Vec<(Monomial, &'a AnyPolynomial)>, Stop> {
    terms.iter().map(|(m, c)| Ok((m.times(shift)?, c))).collect()
}

/// A measure of the memory that a row takes.
pub(super) fn size(row: &[Term]) -> u64 {
    row.iter().map(|(_, c)| cost::length(c) + 1).sum()
}

/// Divides terms by the gcd of their coefficients, which is found from the shortest ones up. Gives it, unless it is a
/// constant.
pub(super) fn remove_content<'a>(
    terms: impl IntoIterator<Item = &'a mut Term>,
    meter: &mut dyn Meter,
) -> Result<Option<AnyPolynomial>, Stop> {
    let mut coefficients: Vec<_> = terms.into_iter().map(|(_, c)| c).collect();
    let mut ascending = Vec::from_iter(0..coefficients.len());
    ascending.order_by_key(|&i| coefficients[i].term_count());
    let division = divided(&Vec::from_iter(ascending.iter().map(|&i| &*coefficients[i])), meter)?;
    let content = division.map(|(content, quotients)| {
        ascending.iter().zip(quotients).for_each(|(&i, quotient)| *coefficients[i] = quotient);
        content
    });
    remove_common_number(&mut coefficients);
    Ok(content)
}

/// The gcd of some polynomials and their quotients by it, unless it is a constant.
fn divided(
    polynomials: &[&AnyPolynomial],
    meter: &mut dyn Meter,
) -> Result<Option<(AnyPolynomial, Vec<AnyPolynomial>)>, Stop> {
    let Some((&first, others)) = polynomials.split_first().filter(|(first, _)| !first.is_constant()) else {
        return Ok(None);
    };
    let mut content = first.clone();
    let mut quotients = vec![first.ring().one()];
    for &f in others {
        meter.charge(cost::of_pass(f))?;
        if let Some(quotient) = f.exact_quotient(&content, &meter.run().control)? {
            meter.charge(cost::of_product(&quotient, &content))?;
            quotients.push(quotient);
            continue;
        }
        let [smaller, lost, quotient] = cofactors(&content, f, meter)?;
        if smaller.is_constant() {
            return Ok(None);
        }
        for earlier in &mut quotients {
            *earlier = product(earlier, &lost, meter)?;
        }
        quotients.push(quotient);
        content = smaller;
    }
    Ok(Some((content, quotients)))
}

fn product(a: &AnyPolynomial, b: &AnyPolynomial, meter: &mut dyn Meter) -> Result<AnyPolynomial, Stop> {
    meter.charge(cost::of_product(a, b))?;
    let product = a.mul_with(b, &meter.run().control)?;
    meter.charge(cost::of_pass(&product))?;
    Ok(product)
}

/// The gcd and the two quotients by it. What it costs to find a common factor shows only afterwards.
fn cofactors(a: &AnyPolynomial, b: &AnyPolynomial, meter: &mut dyn Meter) -> Result<[AnyPolynomial; 3], Stop> {
    meter.charge(cost::of_gcd(a, b))?;
    let [gcd, first, second] = gcd_with_cofactors(a, b, &meter.run().control)?;
    if gcd.term_count() > 1 {
        meter.charge(cost::of_common_factor(&gcd, [&first, &second]))?;
    }
    Ok([gcd, first, second])
}

/// Scales polynomials alike: over ℚ to coprime integer coefficients, else the last to be monic.
fn remove_common_number(polynomials: &mut [&mut AnyPolynomial]) {
    let Some((last, leading)) = polynomials.last().and_then(|f| Some((f, f.leading_coefficient()?))) else { return };
    let unit = match leading.downcast_ref::<Rational>() {
        None => last.field().inv(leading),
        Some(leading) => {
            let others =
                polynomials.iter().flat_map(|f| f.coefficients()).filter_map(AnyElement::downcast_ref::<Rational>);
            let content = integer::content([leading].into_iter().chain(others));
            if leading.is_negative() { -content } else { content }.recip().map(AnyElement::from)
        }
    };
    if let Some(unit) = unit.filter(|unit| !last.field().is_one(unit)) {
        polynomials.iter_mut().for_each(|f| **f = f.scale(&unit));
    }
}
