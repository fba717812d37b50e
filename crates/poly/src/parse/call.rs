//! What a call of `sqrt`, `sin`, `cos` or `tan` stands for, and which arguments are refused.

use nullstelle_field::{AnyField, Field, Rational};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::error::ParseErrorKind::{Limit, NotPolynomial};
use super::error::{Result, Span};
use super::limits::MAX_MULTIPLE;
use super::sites::Function;
use crate::Polynomial;

/// The value that a variable of [`Calls`](super::Calls) stands for.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Call {
    Root(Rational),
    Sine(Angle),
    Cosine(Angle),
    Tangent(Angle),
    /// Unlike the sine of half an angle, it repeats after a full turn.
    TangentOfHalf(Angle),
    Pi,
}

/// An integer combination of the unknowns and π/12, whose sine and cosine are sums of square roots.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Angle {
    /// One for each unknown.
    pub multiples: Vec<i64>,
    /// Below 24.
    pub twelfths: u8,
}

impl Call {
    /// `argument` is a polynomial over ℚ in the unknowns and, as its last variable, π.
    pub(super) fn new(function: Function, argument: &Polynomial<AnyField>, span: Span) -> Result<Self> {
        let angle = |factor| Angle::new(argument, factor, span);
        match function {
            Function::Root => radicand(argument, span).map(Self::Root),
            Function::Sine => angle(1).map(Self::Sine),
            Function::Cosine => angle(1).map(Self::Cosine),
            Function::Tangent => {
                angle(1).map(Self::Tangent).or_else(|error| angle(2).map(Self::TangentOfHalf).map_err(|_| error))
            }
        }
    }

    /// The angle of a sine, cosine or tangent.
    pub fn angle(&self) -> Option<&Angle> {
        match self {
            Self::Sine(angle) | Self::Cosine(angle) | Self::Tangent(angle) | Self::TangentOfHalf(angle) => Some(angle),
            Self::Root(_) | Self::Pi => None,
        }
    }
}

fn radicand(argument: &Polynomial<AnyField>, span: Span) -> Result<Rational> {
    argument.as_constant().and_then(|constant| argument.field().to_rational(&constant)).ok_or_else(|| {
        let help = "for `sqrt(x)` write a new variable `r`, add `r^2 = x`, and choose with --where 'r >= 0'";
        NotPolynomial.at(span, "only the square root of a rational number is read", help)
    })
}

impl Angle {
    /// `factor` times the argument.
    fn new(argument: &Polynomial<AnyField>, factor: i64, span: Span) -> Result<Self> {
        let names = argument.ring().names();
        let pi = names.len() - 1;
        if argument.degree() > Some(1) {
            let message = "an angle must be a sum of multiples of unknowns and of pi";
            return Err(NotPolynomial.at(span, message, "give this angle a name of its own"));
        }
        let mut angle = Self { multiples: vec![0; pi], twelfths: 0 };
        for (monomial, coefficient) in argument.monomials().zip(argument.coefficients()) {
            let multiple = argument.field().to_rational(coefficient).expect("the field is ℚ") * Rational::from(factor);
            match monomial.iter().position(|&exponent| exponent > 0) {
                None => {
                    let message = "the sine and cosine of a rational number of radians are not algebraic";
                    return Err(NotPolynomial.at(span, message, CONSTANT_HELP));
                }
                Some(variable) if variable == pi => angle.twelfths = twelfths(multiple, span)?,
                Some(variable) => angle.multiples[variable] = whole_multiple(&multiple, &names[variable], span)?,
            }
        }
        Ok(angle)
    }
}

const CONSTANT_HELP: &str = "a known angle is a multiple of pi/12, such as `pi/6` for 30 degrees; for any other, write \
                             its sine and cosine as decimals, with `sin(u + a) = sin(u)*cos(a) + cos(u)*sin(a)`";

fn twelfths(half_turns: Rational, span: Span) -> Result<u8> {
    let twelfths = half_turns * Rational::from(12);
    if !twelfths.is_integer() {
        return Err(NotPolynomial.at(span, "this angle is not a multiple of pi/12", CONSTANT_HELP));
    }
    Ok(twelfths.numerator().mod_floor(&24.into()).to_u8().expect("it is below 24"))
}

fn whole_multiple(multiple: &Rational, name: &str, span: Span) -> Result<i64> {
    if !multiple.is_integer() {
        let message = format!("this takes a fraction of `{name}`, so it does not repeat when `{name}` grows by 2*pi");
        let help = format!("solve for the smaller angle: write `{}*t` for `{name}`", multiple.denominator());
        return Err(NotPolynomial.at(span, message, help));
    }
    multiple.numerator().to_i64().filter(|n| n.unsigned_abs() <= MAX_MULTIPLE.into()).ok_or_else(|| {
        let message = format!("this multiple of `{name}` is past the limit of {MAX_MULTIPLE}");
        Limit.at(span, message, "give the multiple a name of its own")
    })
}
