//! Gcds that need no evaluation points. Each comes with its two cofactors.

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field};

use super::reduction::{GcdDomain, cancel, content};
use crate::resultant::subresultant;
use crate::sparse::Sparse;
use crate::{Error, factorizer};

/// Of the variables that both inputs have, the one in which the higher of their degrees is
/// lowest: that degree, and the variable.
pub fn lowest_shared_degree<F: Field>([a, b]: &[Sparse<F>; 2]) -> (u32, usize) {
    let degrees = a.degrees().into_iter().zip(b.degrees()).zip(0..);
    let shared = degrees.filter(|&((a, b), _)| a.min(b) > 0);
    shared.map(|((a, b), variable)| (a.max(b), variable)).min().expect("a variable is shared")
}

/// The last nonzero subresultant is the gcd over the fractions in the other variables, and Gauss's
/// lemma does the rest.
pub fn by_subresultants<D: GcdDomain>(inputs: &[Sparse<D>; 2], control: &Control) -> Result<Vec<Sparse<D>>, Error> {
    let ([a, b], (_, variable)) = (inputs, lowest_shared_degree(inputs));
    let [first, second] = [content(a, variable, control)?, content(b, variable, control)?];
    let (f, g) = (a.quotient(&first, control)?, b.quotient(&second, control)?);
    let last = subresultant::sequence(&f, &g, variable, control)?.last_nonzero;
    let primitive = D::primitive(last.quotient(&content(&last, variable, control)?, control)?);
    let gcd = primitive.mul(&cancel(first, second, control)?[0], control)?;
    Ok(vec![gcd.clone(), a.quotient(&gcd, control)?, b.quotient(&gcd, control)?])
}

/// Factors the shorter input, if the field can, and tries each factor on the other.
pub fn by_factoring([a, b]: &[Sparse<AnyField>; 2], control: &Control) -> Result<Option<Vec<Sparse<AnyField>>>, Error> {
    if !factorizer::is_available(&a.field, control) {
        return Ok(None);
    }
    let shorter = if a.len() <= b.len() { a } else { b };
    let terms: Vec<_> = shorter.terms().map(|(m, c)| (m.to_vec(), c.clone())).collect();
    let Some(factors) = factorizer::unless_refused(factorizer::factor(&a.field, &terms, control))? else {
        return Ok(None);
    };
    let (mut gcd, mut a, mut b) = (a.one(), a.clone(), b.clone());
    for (terms, _) in factors {
        let mut factor = a.empty();
        terms.into_iter().for_each(|(monomial, c)| factor.push(monomial, c));
        let factor = factor.sorted();
        while let Some(first) = a.divide(&factor, control)?
            && let Some(second) = b.divide(&factor, control)?
        {
            (gcd, a, b) = (gcd.mul(&factor, control)?, first, second);
        }
    }
    Ok(Some(vec![gcd, a, b]))
}
