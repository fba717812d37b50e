//! Square roots, the exponential function, the logarithm and π, in ball arithmetic.
//!
//! The exponential is a Taylor series at a halved argument, squared back. The logarithm inverts it by Newton's
//! iteration: if w·e^−y = 1 + δ with |δ| ≤ 1/2, then y + δ is within |δ|² of a logarithm of w.

use std::f64::consts::LN_2;

use nullstelle_control::{Control, Interrupted};
use nullstelle_field::Rational;
use num_bigint::BigInt;

use super::{Disc, Dyadic, Wide};

/// Bits beyond those asked for, which cover the roundings of millions of terms.
const SPARE_BITS: i64 = 32;
/// The bits that a logarithm takes from floats: so few that all machines agree on them.
const FLOAT_BITS: i64 = 8;

impl Disc {
    /// cos x + i·sin x for x = π·`half_turns`, a small number, to about `bits` bits after the point.
    #[doc(hidden)]
    pub fn direction(half_turns: &Rational, bits: u32) -> Self {
        let control = Control::new();
        let bits = i64::from(bits) + SPARE_BITS;
        let [numerator, denominator] = [half_turns.numerator(), half_turns.denominator()].map(|n| Self::integer(&n));
        let pi = Self::pi(bits, &control).expect("nothing interrupts");
        let angle = pi.mul(&numerator).div(&denominator, bits).expect("a denominator is not zero");
        angle.times_i().exp(bits, &control).expect("nothing interrupts")
    }

    pub(crate) fn pi(bits: i64, control: &Control) -> Result<Self, Interrupted> {
        let logarithm = Self::one().negate().log(bits, control)?;
        Ok(Self::new(logarithm.im().clone(), Dyadic::default(), logarithm.radius().clone()))
    }

    /// The root of a positive integer, to `bits` bits after the point.
    pub(crate) fn square_root(square: &BigInt, bits: i64) -> Self {
        let root = (square << (2 * bits) as u64).sqrt();
        Self::real(Dyadic::new(root, -bits)).with_radius(Dyadic::power_of_two(-bits))
    }

    /// One square root of a centre other than zero, to the accuracy of a float.
    pub(crate) fn rough_root(&self) -> Self {
        let wide = Wide::from(self);
        let scale = if wide.exponent() % 2 == 0 { 1.0 } else { 2.0 };
        let [re, im] = [wide.re * scale, wide.im * scale];
        let larger = (((re * re + im * im).sqrt() + re.abs()) / 2.0).sqrt();
        let smaller = im / (2.0 * larger);
        let [re, im] = if re >= 0.0 { [larger, smaller] } else { [smaller, larger] };
        Wide::new(re, im, wide.exponent().div_euclid(2)).to_disc()
    }

    /// The square root of which `start` has the first digits, to about `bits` bits if the radius allows.
    pub(crate) fn root_near(&self, start: &Self, bits: i64) -> Self {
        let half = Self::real(Dyadic::power_of_two(-1));
        let mut root = start.clone();
        let mut known = FLOAT_BITS;
        while known < bits {
            known = (2 * known).min(bits);
            let Some(quotient) = self.centre().div(&root, known + FLOAT_BITS) else { break };
            root = root.add(&quotient.centre()).mul(&half);
            root = root.round(root.size() - known - FLOAT_BITS).centre();
        }
        // The nearer root r of z has |y + r| ≥ |y|, and so |y − r| ≤ |y² − z|/|y|.
        root.with_radius(root.mul(&root).sub(self).modulus_bound().scale(1 - root.size()))
    }

    /// The logarithm of a disc far smaller than its distance from zero, to about `bits` bits after the point if the
    /// radius allows. It is the branch that is principal at the centre, with imaginary part in (−π, π] there.
    pub(crate) fn log(&self, bits: i64, control: &Control) -> Result<Self, Interrupted> {
        let mut guess = self.rough_log();
        let mut known = FLOAT_BITS;
        let excess = |guess: &Self, bits| Ok(self.mul(&guess.negate().exp(bits, control)?).sub(&Self::one()));
        while 2 * known < bits {
            known = (2 * known - 1).min(bits / 2 + 1);
            guess = guess.add(&excess(&guess, known + FLOAT_BITS)?).round(-known - FLOAT_BITS).centre();
        }
        let excess: Self = excess(&guess, bits)?;
        let bound = excess.modulus_bound();
        assert!(bound <= Dyadic::power_of_two(-1), "the guess is close and the disc is small");
        Ok(guess.add(&excess.with_radius(excess.radius() + &(&bound * &bound))))
    }

    fn rough_log(&self) -> Self {
        let wide = Wide::from(self);
        // A float may have lost the sign of a tiny imaginary part.
        let upper = wide.im.abs().atan2(wide.re);
        let argument = if self.im().sign().is_lt() { -upper } else { upper };
        let rough = |value| Dyadic::from_float(value, 0).floor(-FLOAT_BITS - 2);
        Self::new(rough(wide.log2() * LN_2), rough(argument), Dyadic::default())
    }

    /// The exponential, to a relative accuracy of about `bits` bits if the radius allows.
    fn exp(&self, bits: i64, control: &Control) -> Result<Self, Interrupted> {
        let halvings = self.modulus_bound().size().max(0) + bits.isqrt() + 1;
        let precision = bits + halvings + SPARE_BITS;
        let small = self.mul(&Self::real(Dyadic::power_of_two(-halvings)));
        let mut sum = Self::one();
        let mut term = Self::one();
        for n in 1_u64.. {
            control.check()?;
            let quotient = term.mul(&small).div(&Self::integer(&n.into()), precision);
            term = quotient.expect("n is not zero").round(-precision);
            sum = sum.add(&term);
            if term.modulus_bound().size() <= 4 - precision {
                break;
            }
        }
        // Each further term is at most half of the one before.
        let mut power = sum.with_radius(sum.radius() + &term.modulus_bound());
        for _ in 0..halvings {
            control.check()?;
            power = power.mul(&power);
        }
        Ok(power)
    }
}
