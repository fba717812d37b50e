//! The subresultant sequence of Collins and Brown, which needs only exact divisions.
//!
//! Each pseudo-remainder is divided by a factor that is known in advance. What remains is a
//! polynomial of minors of the Sylvester matrix, so it grows no more than they do.

use std::collections::BTreeMap;

use nullstelle_control::Control;

use crate::Error;
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// A polynomial in the main variable: its nonzero coefficients by exponent.
type Coefficients<F> = BTreeMap<u32, Sparse<F>>;

/// How the sequence ends.
pub struct Ending<F: Scalars> {
    pub last_nonzero: Sparse<F>,
    pub resultant: Sparse<F>,
}

/// Runs the sequence for two nonzero polynomials.
pub fn sequence<F: Scalars>(
    f: &Sparse<F>,
    g: &Sparse<F>,
    variable: usize,
    control: &Control,
) -> Result<Ending<F>, Error> {
    let (mut a, mut b) = (f.coefficients_in(variable), g.coefficients_in(variable));
    let both_odd = |a: &Coefficients<F>, b: &Coefficients<F>| top(a).0 & top(b).0 & 1 == 1;
    let mut negative = top(&a).0 < top(&b).0 && both_odd(&a, &b);
    if top(&a).0 < top(&b).0 {
        std::mem::swap(&mut a, &mut b);
    }
    let (mut leading, mut minor) = (f.one(), f.one());
    while top(&b).0 > 0 {
        negative ^= both_odd(&a, &b);
        let gap = top(&a).0 - top(&b).0;
        let mut remainder = pseudo_remainder(a, &b, control)?;
        if remainder.is_empty() {
            let last_nonzero = f.with_coefficients_in(variable, &b);
            return Ok(Ending { last_nonzero, resultant: f.empty() });
        }
        let divisor = leading.mul(&minor.pow(gap, control)?, control)?;
        for c in remainder.values_mut() {
            *c = c.quotient(&divisor, control)?;
        }
        (a, b) = (b, remainder);
        leading = top(&a).1.clone();
        minor = next_minor(&leading, minor, gap, control)?;
    }
    let resultant = next_minor(top(&b).1, minor, top(&a).0, control)?;
    let resultant = if negative { resultant.negated() } else { resultant };
    Ok(Ending { last_nonzero: top(&b).1.clone(), resultant })
}

fn top<F: Scalars>(f: &Coefficients<F>) -> (u32, &Sparse<F>) {
    f.last_key_value().map(|(&degree, c)| (degree, c)).expect("the polynomial is not zero")
}

/// leadingⁿ / minorⁿ⁻¹. Lazard showed that the smaller such powers are polynomials too.
fn next_minor<F: Scalars>(
    leading: &Sparse<F>,
    minor: Sparse<F>,
    n: u32,
    control: &Control,
) -> Result<Sparse<F>, Error> {
    if n <= 1 {
        return Ok(if n == 0 { minor } else { leading.clone() });
    }
    let half = next_minor(leading, minor.clone(), n / 2, control)?;
    let square = half.mul(&half, control)?.quotient(&minor, control)?;
    if n % 2 == 1 { square.mul(leading, control)?.quotient(&minor, control) } else { Ok(square) }
}

/// The remainder of lc(b)^(deg a − deg b + 1) · a by b.
fn pseudo_remainder<F: Scalars>(
    mut a: Coefficients<F>,
    b: &Coefficients<F>,
    control: &Control,
) -> Result<Coefficients<F>, Error> {
    let (degree, leading) = top(b);
    let (mut unused, zero) = (top(&a).0 - degree + 1, leading.empty());
    while let Some(entry) = a.last_entry().filter(|entry| *entry.key() >= degree) {
        let (shift, factor) = (entry.key() - degree, entry.remove().negated());
        b.range(..degree).for_each(|(e, _)| _ = a.entry(e + shift).or_insert_with(|| zero.clone()));
        for (exponent, c) in &mut a {
            let other = exponent.checked_sub(shift).and_then(|e| b.get(&e)).unwrap_or(&zero);
            *c = zero.sum_of_products(&[(leading, c), (&factor, other)], control)?;
        }
        a.retain(|_, c| !c.is_zero());
        unused -= 1;
    }
    if unused > 0 && !a.is_empty() {
        let power = leading.pow(unused, control)?;
        a.values_mut().try_for_each(|c| c.mul(&power, control).map(|product| *c = product))?;
    }
    Ok(a)
}
