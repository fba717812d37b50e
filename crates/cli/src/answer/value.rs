//! The values of an answer: those of JSON, with polynomials and ideals kept whole until they are printed.

use std::ops::Deref;

use crate::{GroebnerBasis, Polynomial, Ring};

pub enum Value {
    Null,
    Bool(bool),
    /// A number in JSON's notation, of any size.
    Number(String),
    Text(String),
    /// Mathematics that is already in the notation of the output.
    Formula(String),
    /// A value that is already written as JSON.
    Json(String),
    Polynomial(Polynomial),
    /// Its generators may be shared with a basis, which saves a copy.
    Ideal(Ring, Box<dyn Deref<Target = [Polynomial]> + Send>),
    List(Vec<Value>),
    Record(Vec<(&'static str, Value)>),
}

impl Value {
    pub fn ideal(ring: &Ring, generators: impl Into<Vec<Polynomial>>) -> Self {
        Self::Ideal(ring.clone(), Box::new(generators.into()))
    }

    pub fn list(items: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub fn record(facts: impl IntoIterator<Item = (&'static str, Self)>) -> Self {
        Self::Record(facts.into_iter().collect())
    }

    /// Every ideal in this value, at any depth.
    pub(super) fn ideals(&self) -> Vec<(&Ring, &[Polynomial])> {
        match self {
            Self::Ideal(ring, generators) => vec![(ring, generators)],
            Self::List(items) => items.iter().flat_map(Self::ideals).collect(),
            Self::Record(facts) => facts.iter().flat_map(|(_, value)| value.ideals()).collect(),
            _ => Vec::new(),
        }
    }
}

macro_rules! value_from {
    ($($source:ty),* => $convert:expr) => {$(
        impl From<$source> for Value {
            fn from(source: $source) -> Self {
                $convert(source)
            }
        }
    )*};
}

value_from!(bool => Value::Bool);
value_from!(i32, i64, i128, isize, u32, u64, u128, usize => |n| Value::Number(format!("{n}")));
value_from!(nullstelle::field::BigInt, nullstelle::field::BigUint => |n| Value::Number(format!("{n}")));
value_from!(&String, &str => |text| Value::Text(String::from(text)));
value_from!(String => Value::Text);
value_from!(&GroebnerBasis => |basis: &GroebnerBasis| Value::Ideal(basis.ring().clone(), Box::new(basis.clone())));
value_from!(Polynomial => Value::Polynomial);
value_from!(&Polynomial => |f| Value::Polynomial(Polynomial::clone(f)));

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::list(items)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::Null, Into::into)
    }
}
