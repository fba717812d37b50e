//! Cosine and sine of an angle in degrees, to any precision and the same on every machine.

use nullstelle_field::{BigInt, Rational};
use nullstelle_solve::Disc;

use super::Point;

/// A value, or one close to it.
pub(super) struct Rounded<T> {
    pub value: T,
    pub is_exact: bool,
}

/// The cosine and sine of an angle, to so many decimal places.
pub(super) fn direction(degrees: &Rational, digits: u32) -> Rounded<Point> {
    let quarters = degrees / Rational::from(90);
    let whole = &*quarters.numerator() / &*quarters.denominator();
    let rest = &quarters - Rational::from(whole.clone());
    let scale = BigInt::from(10).pow(digits);
    let point = Disc::direction(&(&rest / Rational::from(2)), 4 * digits);
    let [mut cosine, mut sine] = [point.re(), point.im()].map(|part| {
        let (numerator, denominator) = part.to_fraction();
        Rational::from(numerator * &scale / denominator)
    });
    // Negative numbers have their bits in two's complement, so these two give the quarter turns modulo four.
    if whole.bit(0) {
        [cosine, sine] = [-sine, cosine];
    }
    let scale = Rational::from(if whole.bit(1) { -scale } else { scale });
    Rounded { value: [cosine / &scale, sine / &scale], is_exact: rest.is_zero() }
}
