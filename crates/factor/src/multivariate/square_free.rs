//! Square-free decomposition by Musser's algorithm, one variable at a time.
//!
//! A factor g of multiplicity m divides ∂f/∂x exactly m − 1 times, unless m · ∂g/∂x is zero. What
//! no variable separates in this way is constant or, over a finite field, a p-th power.

use nullstelle_control::Control;
use num_traits::ToPrimitive;

use crate::Error;
use crate::gcd::{GcdDomain, cancel};
use crate::sparse::Sparse;

/// Polynomials with their multiplicities.
pub type Parts<D> = Vec<(Sparse<D>, u32)>;

/// Coprime square-free parts of a nonzero polynomial. It is `None` if an infinite field of
/// positive characteristic leaves a part that derivatives say nothing about.
pub fn decompose<D: GcdDomain>(f: Sparse<D>, control: &Control) -> Result<Option<Parts<D>>, Error> {
    let (mut parts, mut rest) = split_off_variables(f);
    let mut scale = 1;
    loop {
        for variable in 0..rest.width {
            let separated;
            (separated, rest) = separate(rest, variable, control)?;
            parts.extend(separated.into_iter().map(|(part, m)| (part, m * scale)));
        }
        if rest.is_constant() {
            return Ok(Some(parts));
        }
        let Some((root, p)) = root(&rest) else { return Ok(None) };
        (rest, scale) = (root, scale * p);
    }
}

/// The variables that divide a nonzero polynomial, and their cofactor.
pub fn split_off_variables<D: GcdDomain>(f: Sparse<D>) -> (Parts<D>, Sparse<D>) {
    let valuations = f.valuations();
    let variable = |v: usize| f.one().map_exponents(|other, _| u32::from(other == v));
    let dividing = valuations.iter().enumerate().filter(|(_, power)| **power > 0);
    let parts = dividing.map(|(v, &power)| (variable(v), power)).collect();
    (parts, f.map_exponents(|v, e| e - valuations[v]))
}

/// The parts that one derivative separates, each primitive and separable in that variable, and
/// the rest, which is coprime to them and has derivative zero.
pub fn separate<D: GcdDomain>(
    f: Sparse<D>,
    variable: usize,
    control: &Control,
) -> Result<(Parts<D>, Sparse<D>), Error> {
    let (derivative, mut parts) = (f.derivative(variable), Vec::new());
    if derivative.is_zero() {
        return Ok((parts, f));
    }
    let [mut repeated, mut remaining, _] = cancel(f, derivative, control)?;
    let mut multiplicity = 0;
    while !remaining.is_constant() {
        control.check()?;
        multiplicity += 1;
        let part;
        [remaining, part, repeated] = cancel(remaining, repeated, control)?;
        parts.extend((!part.is_constant()).then_some((part, multiplicity)));
    }
    Ok((parts, repeated))
}

/// The p-th root of a polynomial whose derivatives all vanish, and p, if the field is finite.
pub fn root<D: GcdDomain>(f: &Sparse<D>) -> Option<(Sparse<D>, u32)> {
    let (field, p) = (&f.field, f.field.characteristic().to_u32()?);
    let exponent = field.size()? / p;
    Some((f.map(field, |c| field.big_pow(c, &exponent)).map_exponents(|_, e| e / p), p))
}
