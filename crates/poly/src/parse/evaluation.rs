//! The stack machine that gives steps their meaning in a ring.
//!
//! A denominator is kept as a product of the divisors met so far, so a sum of fractions gets their
//! common multiple without a gcd, and no divisor is lost to cancellation.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use nullstelle_control::{Interrupted, within_limits};
use nullstelle_field::{Field, Rational};
use num_bigint::BigInt;
use num_traits::{Pow, Zero};

use super::alphabet::fraction;
use super::budget::check_denominator;
use super::entries::{Relation, Shape};
use super::entry::Entry;
use super::error::ParseErrorKind::{DivisionByZero, Limit, NotPolynomial};
use super::error::{ParseError, Result, Span};
use super::expansion::{Expansion, Sum, unpack};
use super::exponent::too_large;
use super::expression::{Machine, Step};
use super::number::decimal;
use crate::{Polynomial, Ring};

/// What a name stands for.
#[derive(Clone, Debug)]
pub(super) enum Meaning<F: Field> {
    Variable(usize),
    Constant(F::Element),
    Defined(Polynomial<F>),
}

/// The exponent of each divisor, by its position.
type Denominator = BTreeMap<usize, u32>;

struct Value<E> {
    numerator: Sum<E>,
    denominator: Denominator,
}

pub(super) struct Evaluation<'a, F: Field> {
    text: &'a str,
    meanings: &'a [Meaning<F>],
    expansion: Expansion<'a, F>,
    stack: Vec<Value<F::Element>>,
    /// The distinct monic polynomials that the current entry divides by.
    divisors: Vec<Polynomial<F>>,
    positions: HashMap<Polynomial<F>, usize>,
    /// For each of those, the leading coefficient that it was first written with, or 1 if that is a number.
    leads: Vec<F::Element>,
    /// The same divisors with their leading coefficients, and the constants other than numbers.
    written: Vec<Polynomial<F>>,
    /// The constants, other than numbers, that the current entry divides by.
    units: Vec<Polynomial<F>>,
    fractions: bool,
}

impl<F: Field> Machine for Evaluation<'_, F> {
    fn run(&mut self, step: Step, span: Span) -> Result<()> {
        within_field_limits(span, || self.step(step, span))
    }
}

impl<F: Field> Evaluation<'_, F> {
    fn step(&mut self, step: Step, span: Span) -> Result<()> {
        let numerator = match step {
            Step::Number => Sum::constant(self.number(span)?),
            Step::Name(name) => match &self.meanings[name] {
                Meaning::Variable(variable) => self.expansion.variable(*variable),
                Meaning::Constant(constant) => Sum::constant(constant.clone()),
                Meaning::Defined(f) => self.expansion.copy(f, span)?,
            },
            Step::Power(n) => return self.power(n, span),
            Step::Multiply => return self.multiply(span),
            Step::Divide => return self.invert(span).and_then(|()| self.multiply(span)),
            Step::Negate => {
                return self.expansion.negate(&mut top(&mut self.stack).numerator, span);
            }
            Step::Add => return self.add(span),
        };
        self.stack.push(Value { numerator, denominator: Denominator::new() });
        Ok(())
    }
}

impl<'a, F: Field> Evaluation<'a, F> {
    /// Unless `fractions` are wanted, only constants may be divided by.
    pub fn new(ring: &'a Ring<F>, meanings: &'a [Meaning<F>], text: &'a str, fractions: bool) -> Self {
        Self {
            text,
            meanings,
            expansion: Expansion::new(ring, text),
            stack: Vec::new(),
            divisors: Vec::new(),
            positions: HashMap::new(),
            leads: Vec::new(),
            units: Vec::new(),
            written: Vec::new(),
            fractions,
        }
    }

    /// Takes the value of the entry just read.
    pub fn finish(&mut self, Shape { span, relation }: Shape) -> Result<Entry<F>> {
        let inequation = relation == Relation::Unequal;
        if inequation && !self.fractions {
            let help = "give a polynomial or an equation";
            return Err(NotPolynomial.at(span, "an inequation is not a polynomial", help));
        }
        let value = self.pop();
        let mut denominator = Sum::constant(self.expansion.field.one());
        let [numerator, denominator] = within_field_limits(span, || {
            self.extend(&mut denominator, &value.denominator, &Denominator::new(), span)?;
            Ok([value.numerator, denominator].map(|sum| self.expansion.finish(sum)))
        })?;
        let scale = within_field_limits(span, || Ok(self.scale(&value.denominator)))?;
        self.positions.clear();
        self.leads.clear();
        Ok(Entry {
            numerator,
            denominator,
            divisors: std::mem::take(&mut self.divisors),
            units: std::mem::take(&mut self.units),
            scale,
            written_divisors: std::mem::take(&mut self.written),
            inequation,
            span,
        })
    }

    fn number(&mut self, span: Span) -> Result<F::Element> {
        let field = self.expansion.field;
        if let Ok(small) = span.of(self.text).parse() {
            return Ok(field.integer(small));
        }
        if let Some((above, below)) = fraction(span.of(self.text)) {
            return field.div(&field.integer(above), &field.integer(below)).ok_or_else(|| self.division_by_zero(span));
        }
        let (digits, scale) = decimal(self.text, span)?;
        if scale == 0 {
            return Ok(field.big_integer(&digits));
        }
        self.expansion.pay_for_digits(scale.unsigned_abs(), span)?;
        let shift = Pow::pow(BigInt::from(10), scale.unsigned_abs());
        if scale > 0 {
            return Ok(field.big_integer(&(digits * shift)));
        }
        check_denominator(scale.unsigned_abs() as f64, span)?;
        let value = Rational::new(digits, shift).and_then(|fraction| field.rational(&fraction));
        value.ok_or_else(|| self.division_by_zero(span))
    }

    fn add(&mut self, span: Span) -> Result<()> {
        let mut other = self.pop();
        if other.denominator != top(&mut self.stack).denominator {
            let mut sum = self.pop();
            self.extend(&mut sum.numerator, &other.denominator, &sum.denominator, span)?;
            self.extend(&mut other.numerator, &sum.denominator, &other.denominator, span)?;
            for (&divisor, &exponent) in &other.denominator {
                let common = sum.denominator.entry(divisor).or_default();
                *common = exponent.max(*common);
            }
            self.stack.push(sum);
        }
        self.expansion.add(&mut top(&mut self.stack).numerator, other.numerator);
        Ok(())
    }

    fn multiply(&mut self, span: Span) -> Result<()> {
        let factor = self.pop();
        let product = top(&mut self.stack);
        for (&divisor, &exponent) in &factor.denominator {
            let total = product.denominator.entry(divisor).or_default();
            *total = total.checked_add(exponent).ok_or_else(|| too_large(span))?;
        }
        self.expansion.multiply(&mut product.numerator, factor.numerator, span)
    }

    fn power(&mut self, n: i64, span: Span) -> Result<()> {
        if n < 0 {
            self.invert(span)?;
        }
        let (base, n) = (top(&mut self.stack), n.unsigned_abs() as u32);
        for exponent in base.denominator.values_mut() {
            *exponent = exponent.checked_mul(n).ok_or_else(|| too_large(span))?;
        }
        self.expansion.power(&mut base.numerator, n, span)
    }

    fn invert(&mut self, span: Span) -> Result<()> {
        let (ring, field) = (self.expansion.ring, self.expansion.field);
        let value = self.pop();
        let mut denominator = Denominator::new();
        let divisor = match value.numerator {
            sum @ Sum::Terms(_) => unpack(&self.expansion.finish(sum)),
            term => term,
        };
        let scale = self.scale(&value.denominator);
        let written = |unit: &F::Element| Some(field.mul(unit, &scale)).filter(|c| field.to_rational(c).is_none());
        let unit = match divisor {
            Sum::Term(coefficient, powers) => {
                self.written.extend(written(&coefficient).map(|constant| ring.constant(constant)));
                for (variable, exponent) in powers.into_iter().filter(|power| power.1 > 0) {
                    denominator.insert(self.position(ring.variable(variable as usize), field.one()), exponent);
                }
                coefficient
            }
            terms => {
                let divisor = self.expansion.finish(terms);
                let leading = divisor.coefficients()[0].clone();
                let unit = written(&leading).unwrap_or_else(|| field.one());
                denominator.insert(self.position(divisor.monic(), unit), 1);
                leading
            }
        };
        let mut numerator = Sum::constant(field.inv(&unit).ok_or_else(|| self.division_by_zero(span))?);
        if field.to_rational(&unit).is_none() {
            self.units.push(ring.constant(unit));
        }
        if !self.fractions && !denominator.is_empty() {
            let message = "a polynomial has no variable in a denominator or under a negative exponent";
            return Err(NotPolynomial.at(span, message, "multiply by the denominator"));
        }
        self.extend(&mut numerator, &value.denominator, &Denominator::new(), span)?;
        self.stack.push(Value { numerator, denominator });
        Ok(())
    }

    /// Multiplies `sum` by the factors of `wanted` that `present` lacks.
    fn extend(
        &mut self,
        sum: &mut Sum<F::Element>,
        wanted: &Denominator,
        present: &Denominator,
        span: Span,
    ) -> Result<()> {
        for (divisor, exponent) in wanted {
            let missing = exponent.saturating_sub(*present.get(divisor).unwrap_or(&0));
            if missing > 0 {
                let mut factor = self.expansion.copy(&self.divisors[*divisor], span)?;
                self.expansion.power(&mut factor, missing, span)?;
                self.expansion.multiply(sum, factor, span)?;
            }
        }
        Ok(())
    }

    /// The leading coefficient of a denominator as it was written.
    fn scale(&self, denominator: &Denominator) -> F::Element {
        let field = self.expansion.field;
        let powers = denominator.iter().map(|(&divisor, &exponent)| field.pow(&self.leads[divisor], exponent.into()));
        powers.fold(field.one(), |product, power| field.mul(&product, &power))
    }

    /// The position of a monic divisor that is written with this leading coefficient.
    fn position(&mut self, divisor: Polynomial<F>, unit: F::Element) -> usize {
        self.written.push(divisor.scale(&unit));
        *self.positions.entry(divisor).or_insert_with_key(|divisor| {
            self.divisors.push(divisor.clone());
            self.leads.push(unit);
            self.divisors.len() - 1
        })
    }

    fn pop(&mut self) -> Value<F::Element> {
        self.stack.pop().expect("a step follows its operands")
    }

    fn division_by_zero(&self, span: Span) -> ParseError {
        let field = self.expansion.field;
        if field.characteristic().is_zero() {
            return DivisionByZero.at(span, "division by zero", "correct the denominator");
        }
        let message = format!("division by zero: this denominator vanishes in {field}");
        DivisionByZero.at(span, message, "choose a prime that divides no denominator")
    }
}

/// A limit of the field's own arithmetic is a fault of the text at `span`.
fn within_field_limits<T>(span: Span, work: impl FnOnce() -> Result<T>) -> Result<T> {
    within_limits(|| Ok(work()))
        .unwrap_or_else(|limit: Interrupted| Err(Limit.at(span, limit.to_string(), "make the parameters variables")))
}

fn top<T>(stack: &mut [T]) -> &mut T {
    stack.last_mut().expect("a step follows its operands")
}
