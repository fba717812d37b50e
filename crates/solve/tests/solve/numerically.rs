//! The value of a printed formula, by a reader that shares nothing with the code that writes them.

use std::collections::HashMap;

use nullstelle_solve::{Field, PrimeField};

/// The numbers that formulas are evaluated in.
pub trait Numbers {
    type Number: Copy;

    fn integer(&self, digits: &str) -> Self::Number;
    fn operate(&self, a: Self::Number, sign: u8, b: Self::Number) -> Option<Self::Number>;
    fn root(&self, z: Self::Number, index: u32) -> Option<Self::Number>;
}

/// Pairs of floats, with roots on the principal branch.
pub struct Complex;

impl Numbers for Complex {
    type Number = (f64, f64);

    fn integer(&self, digits: &str) -> (f64, f64) {
        (digits.parse().unwrap(), 0.0)
    }

    fn operate(&self, (a, b): (f64, f64), sign: u8, (c, d): (f64, f64)) -> Option<(f64, f64)> {
        let norm = c * c + d * d;
        match sign {
            b'+' => Some((a + c, b + d)),
            b'-' => Some((a - c, b - d)),
            b'*' => Some((a * c - b * d, a * d + b * c)),
            _ => (norm > 0.0).then(|| ((a * c + b * d) / norm, (b * c - a * d) / norm)),
        }
    }

    fn root(&self, (re, im): (f64, f64), index: u32) -> Option<(f64, f64)> {
        let size = re.hypot(im).powf(1.0 / f64::from(index));
        // Adding zero turns −0 into 0, which is on the principal side of the cut.
        let angle = (im + 0.0).atan2(re) / f64::from(index);
        Some((size * angle.cos(), size * angle.sin()))
    }
}

/// A root is the least residue that is one, if there is any.
impl Numbers for PrimeField {
    type Number = u64;

    fn integer(&self, digits: &str) -> u64 {
        self.big_integer(&digits.parse().unwrap())
    }

    fn operate(&self, a: u64, sign: u8, b: u64) -> Option<u64> {
        match sign {
            b'+' => Some(self.add(&a, &b)),
            b'-' => Some(self.sub(&a, &b)),
            b'*' => Some(self.mul(&a, &b)),
            _ => self.div(&a, &b),
        }
    }

    fn root(&self, z: u64, index: u32) -> Option<u64> {
        (0..u64::try_from(self.characteristic()).unwrap()).find(|x| self.pow(x, index.into()) == z)
    }
}

pub type Values<N> = HashMap<String, <N as Numbers>::Number>;

/// The value, unless the formula divides by zero or takes a root that does not exist.
pub fn evaluate<N: Numbers>(numbers: &N, text: &str, values: &Values<N>) -> Option<N::Number> {
    let text = text.replace(' ', "");
    let mut reader = Reader { numbers, values, rest: &text };
    let value = reader.sum()?;
    assert_eq!(reader.rest, "", "in {text}");
    Some(value)
}

struct Reader<'a, N: Numbers> {
    numbers: &'a N,
    values: &'a Values<N>,
    rest: &'a str,
}

impl<'a, N: Numbers> Reader<'a, N> {
    fn sum(&mut self) -> Option<N::Number> {
        let mut sum = if self.rest.starts_with('-') { self.numbers.integer("0") } else { self.product()? };
        while let Some(sign) = self.sign(b"+-") {
            sum = self.numbers.operate(sum, sign, self.product()?)?;
        }
        Some(sum)
    }

    fn product(&mut self) -> Option<N::Number> {
        let mut product = self.power()?;
        while let Some(sign) = self.sign(b"*/") {
            product = self.numbers.operate(product, sign, self.power()?)?;
        }
        Some(product)
    }

    fn power(&mut self) -> Option<N::Number> {
        let base = self.atom()?;
        let exponent: u32 = self.sign(b"^").map_or(1, |_| self.word().parse().unwrap());
        (1..exponent).try_fold(base, |power, _| self.numbers.operate(power, b'*', base))
    }

    fn atom(&mut self) -> Option<N::Number> {
        let word = self.word();
        if self.sign(b"(").is_none() {
            return Some(if word.starts_with(char::is_numeric) {
                self.numbers.integer(word)
            } else {
                self.values[word]
            });
        }
        let inside = self.sum()?;
        let index = self.sign(b",").map(|_| self.word().parse().unwrap());
        self.sign(b")").unwrap();
        match (word, index) {
            ("", None) => Some(inside),
            ("sqrt", None) => self.numbers.root(inside, 2),
            ("root", Some(index)) => self.numbers.root(inside, index),
            _ => panic!("`{word}` is no function"),
        }
    }

    fn word(&mut self) -> &'a str {
        let end = self.rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(self.rest.len());
        let word;
        (word, self.rest) = self.rest.split_at(end);
        word
    }

    fn sign(&mut self, signs: &[u8]) -> Option<u8> {
        let sign = self.rest.bytes().next().filter(|byte| signs.contains(byte))?;
        self.rest = &self.rest[1..];
        Some(sign)
    }
}
