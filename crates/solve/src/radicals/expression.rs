//! Expressions in radicals, which share their parts and are never multiplied out.
//!
//! Sums and products are tidied only by laws that hold in every field, so a value does not depend on how it was built.
//! The exception is [`Expression::root`], which may choose another root of its argument than the principal one.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use hashbrown::HashMap;
use nullstelle_field::{Field, Rational, Rationals, integer};

use crate::surd::extract_powers;

/// A longer sum stays one term of another, so that it can be named.
const LONGEST_SPLICED: usize = 24;
/// A higher power is named when it comes from a substitution, so that exponents do not multiply along a chain.
const HIGHEST_MERGED: i64 = 64;

#[derive(Clone, Debug)]
pub(super) struct Expression(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    node: Node,
    hash: u64,
    length: usize,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    /// A generator of the field.
    Symbol(String),
    /// An element of the field as it prints, which is not looked into.
    Text(String),
    /// The variable with this index.
    Unknown(usize),
    Sum(Vec<Expression>),
    /// A number times powers of different expressions, none of them a product.
    Product(Rational, Vec<(Expression, i64)>),
    Root(Expression, u32),
    /// A part that gets a name, however often it is used.
    Named(Role, Expression),
}

/// What a name stands for, which decides its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Role {
    Part,
    Radical,
    Unity,
    Auxiliary,
}

impl Expression {
    pub fn new(node: Node) -> Self {
        let length = match &node {
            Node::Symbol(text) | Node::Text(text) => text.len(),
            Node::Unknown(_) | Node::Named(..) => 2,
            Node::Sum(terms) => terms.iter().fold(0, |sum: usize, term| sum.saturating_add(term.length() + 2)),
            Node::Product(number, factors) => {
                let digits = if number.abs().is_one() { 0 } else { 1 + number.bits() as usize / 3 };
                let power = |(base, exponent): &(Self, i64)| base.length() + if exponent.abs() > 1 { 3 } else { 1 };
                factors.iter().map(power).fold(digits, usize::saturating_add)
            }
            Node::Root(radicand, _) => radicand.length() + 6,
        };
        let mut hasher = DefaultHasher::new();
        node.hash(&mut hasher);
        Self(Arc::new(Shared { hash: hasher.finish(), length: length.min(usize::MAX / 2), node }))
    }

    pub fn number(value: impl Into<Rational>) -> Self {
        Self::new(Node::Product(value.into(), Vec::new()))
    }

    pub fn node(&self) -> &Node {
        &self.0.node
    }

    /// About as many characters as it takes to write.
    pub fn length(&self) -> usize {
        self.0.length
    }

    pub fn named(self, role: Role) -> Self {
        Self::new(Node::Named(role, self))
    }

    /// The number and the powers that this is the product of.
    pub fn factors(&self) -> (Rational, Vec<(Self, i64)>) {
        match self.node() {
            Node::Product(number, factors) => (number.clone(), factors.clone()),
            _ => (1.into(), vec![(self.clone(), 1)]),
        }
    }

    /// No expression with a negative exponent may be zero.
    pub fn product(mut number: Rational, powers: impl IntoIterator<Item = (Self, i64)>) -> Self {
        let mut factors: Vec<(Self, i64)> = Vec::new();
        for (power, outer) in powers {
            let (own, bases) = power.factors();
            let own = if outer < 0 { own.recip().expect("a divisor is not zero") } else { own };
            number *= Rationals.pow(&own, outer.unsigned_abs());
            for (base, inner) in bases {
                match factors.iter_mut().find(|factor| factor.0 == base) {
                    Some(factor) => factor.1 += inner * outer,
                    None => factors.push((base, inner * outer)),
                }
            }
        }
        factors.retain(|factor| factor.1 != 0 && !number.is_zero());
        for position in 0..factors.len() {
            let (base, exponent) = factors[position].clone();
            if let Node::Root(radicand, index) = base.node()
                && exponent.abs() >= i64::from(*index)
            {
                factors[position].1 %= i64::from(*index);
                factors.push((radicand.clone(), exponent / i64::from(*index)));
                return Self::product(number, factors);
            }
        }
        match &factors[..] {
            [(only, 1)] if number.is_one() => only.clone(),
            _ => Self::new(Node::Product(number, factors)),
        }
    }

    pub fn pow(&self, exponent: i64) -> Self {
        Self::product(1.into(), [(self.clone(), exponent)])
    }

    pub fn sum(summands: impl IntoIterator<Item = Self>) -> Self {
        let spliced = summands.into_iter().flat_map(|summand| match summand.node() {
            Node::Sum(terms) if summand.length() <= LONGEST_SPLICED => terms.clone(),
            _ => vec![summand],
        });
        let mut places = HashMap::new();
        let mut terms: Vec<(Rational, Vec<(Self, i64)>)> = Vec::new();
        for (number, factors) in spliced.map(|term| term.factors()).filter(|term| !term.0.is_zero()) {
            let place = *places.entry(factors.clone()).or_insert(terms.len());
            match terms.get_mut(place) {
                Some(like) => like.0 = &like.0 + number,
                None => terms.push((number, factors)),
            }
        }
        terms.retain(|term| !term.0.is_zero());
        let mut terms: Vec<Self> = terms.into_iter().map(|(number, factors)| Self::product(number, factors)).collect();
        match terms.len() {
            0 => Self::number(0),
            1 => terms.remove(0),
            _ => Self::new(Node::Sum(terms)),
        }
    }

    /// The sum over a common denominator, with the factors that all terms show taken out.
    pub fn factored_sum(summands: impl IntoIterator<Item = Self>) -> Self {
        let terms: Vec<_> = summands.into_iter().map(|term| term.factors()).filter(|term| !term.0.is_zero()).collect();
        if terms.is_empty() {
            return Self::number(0);
        }
        let mut common: Vec<(Self, i64)> = Vec::new();
        for (base, _) in terms.iter().flat_map(|term| &term.1) {
            if common.iter().all(|factor| factor.0 != *base) {
                let exponent_in = |factors: &[(Self, i64)]| factors.iter().find(|f| f.0 == *base).map_or(0, |f| f.1);
                let least = terms.iter().map(|term| exponent_in(&term.1)).min().expect("there are terms");
                common.push((base.clone(), least));
            }
        }
        let common = Self::product(integer::content(terms.iter().map(|term| &term.0)), common);
        &common * &Self::sum(terms.into_iter().map(|(number, factors)| &Self::product(number, factors) / &common))
    }

    /// One of the roots with this index, with the powers that the product shows taken out.
    pub fn root(&self, index: u32) -> Self {
        let (number, factors) = self.factors();
        if index == 1 || number.is_zero() {
            return self.clone();
        }
        let [above, below] = [number.numerator(), number.denominator()].map(|n| extract_powers(&n, index));
        let mut outer = Rational::from_coprime(above.0, below.0);
        let mut inner = Rational::from_coprime(above.1, below.1);
        if index == 2 && factors.is_empty() {
            let denominator = Rational::from(inner.denominator().into_owned());
            outer /= &denominator;
            inner = inner * &denominator * &denominator;
        }
        let has_sum = factors.iter().any(|factor| matches!(factor.0.node(), Node::Sum(_)));
        if inner.is_negative() && index % 2 == 1 && !has_sum {
            outer = -outer;
            inner = -inner;
        }
        let n = i64::from(index);
        let outside = Self::product(outer, factors.iter().map(|(base, exponent)| (base.clone(), exponent / n)));
        let inside = Self::product(inner, factors.iter().map(|(base, exponent)| (base.clone(), exponent % n)));
        if inside == Self::number(1) { outside } else { &outside * &Self::new(Node::Root(inside, index)) }
    }

    /// Replaces the keys of `images` by their values, and adds the image of each part to them.
    pub fn substitute(&self, images: &mut HashMap<Self, Self>) -> Self {
        if let Some(image) = images.get(self) {
            return image.clone();
        }
        let image = match self.node() {
            Node::Symbol(_) | Node::Text(_) | Node::Unknown(_) => return self.clone(),
            Node::Sum(terms) => Self::sum(terms.iter().map(|term| term.substitute(images))),
            Node::Product(number, factors) => {
                Self::product(number.clone(), factors.iter().map(|(base, power)| (base.substitute(images), *power)))
            }
            Node::Root(radicand, index) => Self::new(Node::Root(radicand.substitute(images), *index)),
            Node::Named(role, part) => part.substitute(images).named(*role),
        };
        let is_high =
            matches!(image.node(), Node::Product(_, factors) if factors.iter().any(|f| f.1.abs() > HIGHEST_MERGED));
        let image = if is_high && image != *self { image.named(Role::Part) } else { image };
        images.insert(self.clone(), image.clone());
        image
    }
}

impl PartialEq for Expression {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.hash == other.0.hash && self.node() == other.node()
    }
}

impl Eq for Expression {}

impl Hash for Expression {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash.hash(state);
    }
}

impl Neg for &Expression {
    type Output = Expression;

    fn neg(self) -> Expression {
        Expression::product((-1).into(), [(self.clone(), 1)])
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $body:expr) => {
        impl $name for &Expression {
            type Output = Expression;

            fn $method(self, other: Self) -> Expression {
                $body(self.clone(), other.clone())
            }
        }
    };
}

operator!(Add, add, |a, b| Expression::sum([a, b]));
operator!(Sub, sub, |a, b: Expression| Expression::sum([a, b.neg()]));
operator!(Mul, mul, |a, b| Expression::product(1.into(), [(a, 1), (b, 1)]));
operator!(Div, div, |a, b| Expression::product(1.into(), [(a, 1), (b, -1)]));
