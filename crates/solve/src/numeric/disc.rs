//! Ball arithmetic in the complex plane.
//!
//! The result of each operation contains the results for all points of its operands. A real
//! number is a disc with a real centre, and costs no more than real arithmetic would.

use num_bigint::BigInt;

use super::{Dyadic, Interval, Wide};

/// The bits kept of a radius, and of a centre below its radius.
const GUARD_BITS: i64 = 24;

/// A closed disc in the complex plane, with exact centre and radius.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Disc {
    re: Dyadic,
    im: Dyadic,
    radius: Dyadic,
}

impl Disc {
    pub(crate) fn new(re: Dyadic, im: Dyadic, radius: Dyadic) -> Self {
        Self { re, im, radius }
    }

    pub(crate) fn real(value: Dyadic) -> Self {
        Self { re: value, ..Self::default() }
    }

    pub(crate) fn integer(value: &BigInt) -> Self {
        Self::real(value.clone().into())
    }

    pub(crate) fn one() -> Self {
        Self::real(Dyadic::power_of_two(0))
    }

    /// The real part of the centre.
    pub fn re(&self) -> &Dyadic {
        &self.re
    }

    /// The imaginary part of the centre.
    pub fn im(&self) -> &Dyadic {
        &self.im
    }

    /// The radius, which is zero for a number known exactly.
    pub fn radius(&self) -> &Dyadic {
        &self.radius
    }

    /// The real parts of the disc's points.
    pub fn real_parts(&self) -> Interval {
        Interval::between(&self.re - &self.radius, &self.re + &self.radius)
    }

    /// The imaginary parts of the disc's points.
    pub fn imaginary_parts(&self) -> Interval {
        Interval::between(&self.im - &self.radius, &self.im + &self.radius)
    }

    /// Whether the two discs have a point in common.
    pub fn meets(&self, other: &Self) -> bool {
        let (re, im) = (&self.re - &other.re, &self.im - &other.im);
        let reach = &self.radius + &other.radius;
        re.size().max(im.size()) <= reach.size() && &(&re * &re) + &(&im * &im) <= &reach * &reach
    }

    pub(crate) fn centre(&self) -> Self {
        self.with_radius(Dyadic::default())
    }

    pub(crate) fn with_radius(&self, radius: Dyadic) -> Self {
        Self::new(self.re.clone(), self.im.clone(), radius)
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self::new(self.re.clone(), -&self.im, self.radius.clone())
    }

    pub(crate) fn negate(&self) -> Self {
        Self::new(-&self.re, -&self.im, self.radius.clone())
    }

    pub(crate) fn times_i(&self) -> Self {
        Self::new(-&self.im, self.re.clone(), self.radius.clone())
    }

    /// The real and the imaginary parts.
    pub(crate) fn sides(&self) -> [Interval; 2] {
        [self.real_parts(), self.imaginary_parts()]
    }

    /// The disc around a number that is real or purely imaginary, with its centre moved to the nearer axis.
    pub(crate) fn snap_to_axis(&self) -> Self {
        if self.re.size() > self.im.size() {
            Self { im: Dyadic::default(), ..self.clone() }
        } else {
            Self { re: Dyadic::default(), ..self.clone() }
        }
    }

    /// Whether each part of the centre is zero or right to `bits` bits.
    pub(crate) fn has_accurate_parts(&self, bits: i64) -> bool {
        [&self.re, &self.im].into_iter().zip(self.sides()).all(|(part, side)| part.is_zero() || side.accuracy() >= bits)
    }

    /// The larger [`Dyadic::size`] of the centre's two parts.
    pub(crate) fn size(&self) -> i64 {
        self.re.size().max(self.im.size())
    }

    /// A number of bits b for which the radius is at most 2^−b times the centre's modulus.
    pub(crate) fn accuracy(&self) -> i64 {
        if self.radius.is_zero() { i64::MAX / 4 } else { self.size() - 1 - self.radius.size() }
    }

    /// An upper bound on the moduli of the disc's points.
    pub(crate) fn modulus_bound(&self) -> Dyadic {
        round_up(&(&Wide::from(self).modulus_above() + &self.radius))
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        Self::new(&self.re + &other.re, &self.im + &other.im, &self.radius + &other.radius).trim()
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        Self::new(&self.re - &other.re, &self.im - &other.im, &self.radius + &other.radius).trim()
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let re = &(&self.re * &other.re) - &(&self.im * &other.im);
        let im = &(&self.re * &other.im) + &(&self.im * &other.re);
        let radius = &(&self.radius * &other.modulus_bound()) + &(&other.radius * &self.modulus_bound());
        Self::new(re, im, radius).trim()
    }

    /// The quotient, with its centre right to `bits` bits, unless the divisor comes near zero.
    pub(crate) fn div(&self, divisor: &Self, bits: i64) -> Option<Self> {
        let norm = &(&divisor.re * &divisor.re) + &(&divisor.im * &divisor.im);
        if norm.is_zero() || divisor.accuracy() < 1 {
            return None;
        }
        let product = self.centre().mul(&divisor.centre().conjugate());
        let (re, im) = (product.re.divide(&norm, bits), product.im.divide(&norm, bits));
        let guess = Self::new(re, im, Dyadic::default());
        // a/b − q = (a − qb)/b, and |b| is at least half the modulus of its centre.
        let residual = self.sub(&guess.mul(divisor)).modulus_bound();
        Some(guess.with_radius(residual.scale(2 - divisor.size())).trim())
    }

    /// A disc around this one whose centre is a multiple of 2^`unit`.
    pub(crate) fn round(&self, unit: i64) -> Self {
        let (re, im) = (self.re.floor(unit), self.im.floor(unit));
        if re == self.re && im == self.im {
            return Self::new(re, im, round_up(&self.radius));
        }
        Self::new(re, im, round_up(&(&self.radius + &Dyadic::power_of_two(unit + 1))))
    }

    /// Drops the digits that the radius makes meaningless.
    fn trim(self) -> Self {
        if self.radius.is_zero() { self } else { self.round(self.radius.size() - GUARD_BITS) }
    }
}

fn round_up(radius: &Dyadic) -> Dyadic {
    radius.ceil(radius.size() - GUARD_BITS)
}

impl Interval {
    /// The disc that has the interval as a diameter.
    pub(crate) fn to_disc(&self) -> Disc {
        Disc::new(self.midpoint(), Dyadic::default(), self.width().scale(-1))
    }
}

impl Wide {
    /// The number as a disc of radius zero, to 60 bits.
    pub fn to_disc(self) -> Disc {
        let part = |value| Dyadic::from_float(value, self.exponent());
        Disc::new(part(self.re), part(self.im), Dyadic::default())
    }
}

impl From<&Disc> for Wide {
    /// The centre.
    fn from(disc: &Disc) -> Self {
        let (fraction, exponent) = disc.im().split();
        Self::from(disc.re()) + Self::new(0.0, fraction, exponent)
    }
}
