//! Fractions and quadratic irrationals, written as people write them.

use std::fmt;

use nullstelle_field::integer::gcd;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::numeric::{Disc, Dyadic};

/// Powers of numbers below this are moved out of a radicand.
const TRIAL_BOUND: u32 = 1 << 12;

/// The number (a + b·√d)/c for integers with c > 0, in lowest terms. For a fraction b = d = 0, and
/// √d is i·√−d if d is negative. It prints like `3/2`, `1 + √2` or `(-1 + i√3)/2`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Surd {
    a: BigInt,
    b: BigInt,
    c: BigInt,
    d: BigInt,
}

impl Surd {
    /// The integers `[a, b, c, d]` of (a + b·√d)/c.
    pub fn integers(&self) -> [&BigInt; 4] {
        [&self.a, &self.b, &self.c, &self.d]
    }

    /// Whether the number is a fraction.
    pub fn is_rational(&self) -> bool {
        self.b.is_zero()
    }

    /// The root nearest to `near` of a linear or an irreducible quadratic polynomial.
    pub(crate) fn root_of(coefficients: &[BigInt], near: &Disc) -> Option<Self> {
        let sign = coefficients.last().filter(|leading| !leading.is_zero())?.signum();
        let coefficients: Vec<BigInt> = coefficients.iter().map(|c| c * &sign).collect();
        match &coefficients[..] {
            [constant, leading] => Some(Self::new(-constant, BigInt::ZERO, leading.clone(), BigInt::ZERO)),
            [constant, linear, leading] => {
                let (root, radicand) = extract_squares(linear * linear - constant * leading * 4)?;
                let (a, c): (BigInt, BigInt) = (-linear, leading * 2);
                let offset = &(near.re() * &Dyadic::from(c.clone())) - &Dyadic::from(a.clone());
                let side = if radicand.is_negative() { near.im().sign() } else { offset.sign() };
                Some(Self::new(a, if side.is_lt() { -root } else { root }, c, radicand))
            }
            _ => None,
        }
    }

    pub(crate) fn complex_conjugate(self) -> Self {
        if self.d.is_negative() { Self { b: -self.b, ..self } } else { self }
    }

    fn new(a: BigInt, b: BigInt, c: BigInt, d: BigInt) -> Self {
        let common = gcd(&gcd(&a, &b), &c);
        Self { a: a / &common, b: b / &common, c: c / &common, d }
    }
}

/// Writes a number that is no square as root²·radicand.
fn extract_squares(number: BigInt) -> Option<(BigInt, BigInt)> {
    Some(extract_powers(&number, 2)).filter(|(_, radicand)| !radicand.is_one() && !number.is_zero())
}

/// Writes a number as rootⁿ·radicand with a positive root, as far as trial division and one n-th root find it.
pub(crate) fn extract_powers(number: &BigInt, n: u32) -> (BigInt, BigInt) {
    let mut root = BigInt::one();
    let mut radicand = number.clone();
    for factor in 2..TRIAL_BOUND {
        if u64::from(factor.ilog2()) * u64::from(n) >= radicand.bits() {
            break;
        }
        let power = BigInt::from(factor).pow(n);
        while (&radicand % &power).is_zero() {
            radicand /= &power;
            root *= factor;
        }
    }
    let rest = radicand.abs().nth_root(n);
    if rest.pow(n) == radicand.abs() { (root * rest, radicand.signum()) } else { (root, radicand) }
}

impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { a, b, c, d } = self;
        let unless_one = |prefix: &str, n: BigInt| {
            if n.is_one() { String::new() } else { format!("{prefix}{n}") }
        };
        let unit = if d.is_negative() { "i" } else { "" };
        let radical = format!("{}{unit}{}", unless_one("", b.abs()), unless_one("√", d.abs()));
        let denominator = unless_one("/", c.clone());
        let sign = if b.is_negative() { "-" } else { "+" };
        if b.is_zero() {
            write!(f, "{a}{denominator}")
        } else if a.is_zero() {
            write!(f, "{}{radical}{denominator}", sign.trim_matches('+'))
        } else if c.is_one() {
            write!(f, "{a} {sign} {radical}")
        } else {
            write!(f, "({a} {sign} {radical}){denominator}")
        }
    }
}
