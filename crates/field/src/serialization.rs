//! A fraction is serialized as a string such as `"-3/2"`, and a prime field as its modulus.

use num_bigint::BigInt;
use serde::de::{Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{PrimeField, Rational};

impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Rational {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let (numerator, denominator) = text.split_once('/').unwrap_or((&text, "1"));
        let integers = numerator.parse::<BigInt>().ok().zip(denominator.parse::<BigInt>().ok());
        let fraction = integers.and_then(|(numerator, denominator)| Self::new(numerator, denominator));
        fraction.ok_or_else(|| Error::invalid_value(Unexpected::Str(&text), &"a fraction such as -3/2"))
    }
}

impl Serialize for PrimeField {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.modulus().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for PrimeField {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(u64::deserialize(deserializer)?).map_err(Error::custom)
    }
}
