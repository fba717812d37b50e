//! Algebraic coordinates for the unknowns: an ordinary one is itself, and an angle is its sine and its cosine.

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Rational};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::parse::{Angle, Call, Calls};
use nullstelle_poly::{IntegerPolynomial, Polynomial, Ring};

use super::radicands::CoprimeBase;
use super::root_sum::RootSum;
use crate::Error;

/// Four times the cosine of 0, π/12, …, π/2, as multiples of the roots of [`TWELFTH_RADICANDS`].
const COSINES: [[i64; 4]; 7] =
    [[4, 0, 0, 0], [0, 1, 0, 1], [0, 0, 2, 0], [0, 2, 0, 0], [2, 0, 0, 0], [0, -1, 0, 1], [0, 0, 0, 0]];
const TWELFTH_RADICANDS: [i64; 4] = [1, 2, 3, 6];

/// The coordinates that stand for an unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Number(usize),
    Angle { sine: usize, cosine: usize },
}

#[derive(Debug)]
pub(super) struct Chart {
    pub unknowns: Ring<AnyField>,
    /// One for each unknown.
    pub places: Vec<Place>,
    /// The ring of the coordinates.
    pub ring: Ring<AnyField>,
    pub control: Control,
}

/// The values of the unknowns and of some calls, in the coordinates of a chart.
pub(super) struct Values<'a> {
    chart: &'a Chart,
    calls: &'a Calls,
    pub base: CoprimeBase,
}

/// A numerator, and a denominator for a tangent.
type Fraction = (RootSum, Option<RootSum>);

impl Chart {
    /// The chart whose angles are the unknowns that occur in the calls.
    pub fn new(calls: &Calls, control: &Control) -> Result<Self, Error> {
        let mut places = Vec::new();
        let mut count = 0;
        for unknown in 0..calls.unknowns().variable_count() {
            let is_angle = calls.list().iter().filter_map(Call::angle).any(|angle| angle.multiples[unknown] != 0);
            places.push(if is_angle { Place::Angle { sine: count, cosine: count + 1 } } else { Place::Number(count) });
            count += 1 + usize::from(is_angle);
        }
        let ring = Ring::new(AnyField::rationals(), (1..=count).map(|index| format!("x{index}")), Grevlex)?;
        Ok(Self { unknowns: calls.unknowns().clone(), places, ring, control: control.clone() })
    }

    /// s² + c² − 1 for each angle.
    pub fn circles(&self) -> impl Iterator<Item = Polynomial<AnyField>> {
        let square = |coordinate| self.ring.variable(coordinate) * self.ring.variable(coordinate);
        self.places.iter().filter_map(move |place| match *place {
            Place::Number(_) => None,
            Place::Angle { sine, cosine } => Some(square(sine) + square(cosine) - 1),
        })
    }

    /// The cosine and sine of an integer combination of the angles.
    pub fn direction(&self, multiples: &[i64]) -> Result<[Polynomial<AnyField>; 2], Error> {
        let [mut cosine, mut sine] = [self.ring.one(), self.ring.zero()];
        for (unknown, &multiple) in multiples.iter().enumerate().filter(|(_, multiple)| **multiple != 0) {
            let [c, s] = self.multiple(unknown, multiple)?;
            let product = |f: &Polynomial<_>, g| f.mul_with(g, &self.control);
            [cosine, sine] = [product(&cosine, &c)? - product(&sine, &s)?, product(&sine, &c)? + product(&cosine, &s)?];
        }
        Ok([cosine, sine])
    }

    /// cos nu = Tₙ(c) and sin nu = s·Tₙ′(c)/n, with Chebyshev's polynomial Tₙ.
    fn multiple(&self, unknown: usize, n: i64) -> Result<[Polynomial<AnyField>; 2], Error> {
        let Place::Angle { sine, cosine } = self.places[unknown] else { return Err(self.inside_and_outside(unknown)) };
        let doubled = IntegerPolynomial::from_iter([0, 2]);
        let mut before = IntegerPolynomial::from_iter([1]);
        let mut chebyshev = IntegerPolynomial::from_iter([0, 1]);
        for _ in 1..n.abs() {
            self.control.check()?;
            let next = &(&doubled * &chebyshev) - &before;
            before = std::mem::replace(&mut chebyshev, next);
        }
        let field = self.ring.field();
        let terms = chebyshev.coefficients().iter().zip(0..).map(|(coefficient, power)| {
            let mut exponents = vec![0; self.ring.variable_count()];
            exponents[cosine] = power;
            (exponents, field.big_integer(coefficient))
        });
        let whole = self.ring.polynomial(terms)?;
        let inverse = field.inv(&field.integer(n)).expect("the multiple is not zero");
        let derived = whole.derivative(cosine).scale(&inverse) * self.ring.variable(sine);
        Ok([whole, derived])
    }

    fn inside_and_outside(&self, unknown: usize) -> Error {
        Error::InsideAndOutside(self.unknowns.names()[unknown].clone())
    }
}

impl<'a> Values<'a> {
    pub fn new(chart: &'a Chart, calls: &'a Calls) -> Self {
        let written = calls.list().iter().filter_map(|call| if let Call::Root(r) = call { Some(r) } else { None });
        let base = CoprimeBase::of(written.chain(&TWELFTH_RADICANDS.map(Rational::from)));
        Self { chart, calls, base }
    }

    /// A polynomial in the unknowns and calls as a numerator, and the powers whose product is its denominator.
    pub fn of(&self, polynomial: &Polynomial<AnyField>) -> Result<(RootSum, Vec<(RootSum, u32)>), Error> {
        let control = &self.chart.control;
        let used = polynomial.used_variables().into_iter();
        let factors = used.map(|variable| Ok((variable, polynomial.degree_in(variable), self.variable(variable)?)));
        let factors = factors.collect::<Result<Vec<_>, Error>>()?;
        let mut sum = RootSum::default();
        for (monomial, coefficient) in polynomial.monomials().zip(polynomial.coefficients()) {
            let mut term = RootSum::from(self.chart.ring.constant(coefficient.clone()));
            for (variable, degree, (numerator, denominator)) in &factors {
                term = term.times_power(numerator, monomial[*variable], control)?;
                if let Some(denominator) = denominator {
                    term = term.times_power(denominator, degree - monomial[*variable], control)?;
                }
            }
            sum = sum.add(term);
        }
        Ok((sum, factors.into_iter().filter_map(|(_, degree, fraction)| Some((fraction.1?, degree))).collect()))
    }

    /// For each tangent, what vanishes at its poles.
    pub fn poles(&self) -> Result<Vec<RootSum>, Error> {
        self.calls.list().iter().filter_map(|call| self.call(call).map(|fraction| fraction.1).transpose()).collect()
    }

    fn variable(&self, variable: usize) -> Result<Fraction, Error> {
        match self.chart.places.get(variable) {
            Some(&Place::Number(coordinate)) => Ok((self.chart.ring.variable(coordinate).into(), None)),
            Some(Place::Angle { .. }) => Err(self.chart.inside_and_outside(variable)),
            None => self.call(&self.calls.list()[variable - self.chart.places.len()]),
        }
    }

    fn call(&self, call: &Call) -> Result<Fraction, Error> {
        let [cosine, sine] = call.angle().map(|angle| self.direction(angle)).transpose()?.unwrap_or_default();
        Ok(match call {
            Call::Root(radicand) => (self.root(&Rational::ONE, radicand), None),
            Call::Sine(_) => (sine, None),
            Call::Cosine(_) => (cosine, None),
            Call::Tangent(_) => (sine, Some(cosine)),
            Call::TangentOfHalf(_) => (sine, Some(cosine.add(self.chart.ring.one().into()))),
            Call::Pi => return Err(Error::Undecidable("pi is not algebraic, and can only be compared")),
        })
    }

    fn direction(&self, angle: &Angle) -> Result<[RootSum; 2], Error> {
        let [c, s] = self.chart.direction(&angle.multiples)?.map(RootSum::from);
        let [cosine, sine] = [angle.twelfths, angle.twelfths + 18].map(|twelfths| self.cosine(twelfths));
        let product = |a: &RootSum, b| a.mul(b, &self.chart.control);
        Ok([product(&c, &cosine)?.sub(product(&s, &sine)?), product(&s, &cosine)?.add(product(&c, &sine)?)])
    }

    fn cosine(&self, twelfths: u8) -> RootSum {
        let folded = usize::from((twelfths % 24).min(24 - twelfths % 24));
        let (row, divisor) = if folded <= 6 { (folded, 4) } else { (12 - folded, -4) };
        let terms = COSINES[row].into_iter().zip(TWELFTH_RADICANDS);
        let roots =
            terms.map(|(n, radicand)| self.root(&(Rational::from(n) / Rational::from(divisor)), &radicand.into()));
        roots.fold(RootSum::default(), RootSum::add)
    }

    fn root(&self, multiple: &Rational, radicand: &Rational) -> RootSum {
        let (factor, kernel) = self.base.split(radicand);
        let coefficient = self.chart.ring.field().rational(&(factor * multiple)).expect("the field is ℚ");
        RootSum::term(self.chart.ring.constant(coefficient), kernel)
    }
}
