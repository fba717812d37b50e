//! Extensions of a prime field whose elements fit a word.
//!
//! In a small one an element is the logarithm to the base of a generator z, plus one, and sums go
//! through Zech's table of log(1 + zⁱ). In a large one it is a packed polynomial.

use std::fmt;
use std::sync::{Arc, OnceLock};

use nullstelle_control::{Control, Rng};
use nullstelle_field::{Field, PrimeField};
use nullstelle_modular::vector::Vectors;
use nullstelle_poly::Univariate;
use num_bigint::{BigInt, BigUint};

use super::packed::Packed;
use crate::scalars::Scalars;
use crate::{Error, univariate};

/// The sizes of the extensions, in bits. The first two are small enough for tables of logarithms.
pub const EXTENSION_BITS: [u32; 5] = [16, 21, 30, 44, 60];

/// The largest field that gets tables. Beyond it they take too long to fill.
const TABLE_SIZE: u64 = 1 << 21;

/// The fields of the first extension step, by prime and degree. They are constants, which are
/// computed on first use and kept, because that takes far longer than a small gcd.
static SMALL_FIELDS: [[OnceLock<Galois>; SMALL_BITS + 1]; 1 << (SMALL_BITS / 2)] =
    [const { [const { OnceLock::new() }; SMALL_BITS + 1] }; 1 << (SMALL_BITS / 2)];
const SMALL_BITS: usize = EXTENSION_BITS[0] as usize;

/// An extension of a prime field. Without tables, the elements of the prime field are their residues.
#[derive(Clone, Debug)]
pub struct Galois {
    /// The number of nonzero elements.
    units: u64,
    data: Arc<Data>,
}

#[derive(Debug)]
struct Data {
    packed: Packed,
    /// 1 + zⁱ for each i, or nothing if elements are packed.
    successors: Vec<u32>,
    /// The elements 0, 1, …, p − 1, if there are tables.
    integers: Vec<u32>,
}

impl Galois {
    /// A proper extension of the field of p^base elements with about 2^bits, if one fits a word.
    ///
    /// # Errors
    /// If interrupted.
    pub fn new(prime: PrimeField, base: u32, bits: u32, control: &Control) -> Result<Option<Self>, Error> {
        let p = prime.modulus();
        let wanted = ((1_u64 << bits).ilog(p) / base).max(2);
        let degree = base * wanted.min(u64::BITS / Packed::width(p) / base);
        if degree <= base {
            return Ok(None);
        }
        let size = p.pow(degree);
        Ok(Some(if size <= 1 << SMALL_BITS {
            let kept = &SMALL_FIELDS[p as usize][degree as usize];
            kept.get_or_init(|| Self::tabulated(prime, degree)).clone()
        } else if degree > 2 && size <= TABLE_SIZE {
            Self::tabulated(prime, degree)
        } else {
            let packed = irreducible_modulus(prime, degree, control)?;
            let data = Data { packed, successors: Vec::new(), integers: Vec::new() };
            Self { units: size - 1, data: Arc::new(data) }
        }))
    }

    fn tabulated(prime: PrimeField, degree: u32) -> Self {
        let units = prime.modulus().pow(degree) - 1;
        let packed = primitive_modulus(prime, degree, units);
        let powers = || std::iter::successors(Some(1), |&a| Some(packed.shift(a))).zip(1..=units);
        let mut elements = vec![0; units as usize + 1];
        powers().for_each(|(power, element)| elements[packed.index(power)] = element as u32);
        let successors = powers().map(|(a, _)| elements[packed.index(packed.add(a, 1))]).collect();
        let integers = elements[..prime.modulus() as usize].to_vec();
        Self { units, data: Arc::new(Data { packed, successors, integers }) }
    }

    #[inline]
    fn has_tables(&self) -> bool {
        !self.data.successors.is_empty()
    }

    /// The prime field.
    pub fn prime(&self) -> PrimeField {
        self.data.packed.prime
    }

    /// The degree over the prime field.
    pub fn degree(&self) -> u32 {
        self.data.packed.degree
    }

    /// The element for a residue modulo p.
    pub fn embed(&self, c: u64) -> u64 {
        self.data.integers.get(c as usize).map_or(c, |&element| element.into())
    }

    /// The residue modulo p for an element of the prime field.
    pub fn retract(&self, c: u64) -> u64 {
        self.data.integers.iter().position(|&e| u64::from(e) == c).map_or(c, |n| n as u64)
    }

    /// The product of two elements given by logarithms.
    #[inline]
    fn add_logarithms(&self, a: u64, b: u64) -> u64 {
        let sum = a.wrapping_add(b).wrapping_sub(1);
        let product = if sum > self.units { sum.wrapping_sub(self.units) } else { sum };
        if a == 0 || b == 0 { 0 } else { product }
    }
}

/// The divisors of a small number, other than itself.
pub fn proper_divisors(n: u64) -> Vec<u64> {
    let small = (1..=n.isqrt()).filter(|&d| n.is_multiple_of(d));
    small.flat_map(|d| [d, n / d]).filter(|&d| d < n).collect()
}

fn random_monic(prime: PrimeField, degree: u32, rng: &mut Rng) -> Univariate<PrimeField> {
    Univariate::new(prime, (0..degree).map(|_| prime.random(rng)).chain([1]).collect())
}

/// About one polynomial in `degree` is irreducible.
fn irreducible_modulus(prime: PrimeField, degree: u32, control: &Control) -> Result<Packed, Error> {
    let mut rng = Rng::new(degree.into());
    loop {
        let modulus = random_monic(prime, degree, &mut rng);
        if univariate::factor(&modulus, control)?[0].0 == modulus {
            return Ok(Packed::new(&modulus));
        }
    }
}

/// A modulus for which z has order `units`. Then all nonzero residues are units, so it is irreducible.
fn primitive_modulus(prime: PrimeField, degree: u32, units: u64) -> Packed {
    let (divisors, mut rng) = (proper_divisors(units), Rng::new(units));
    loop {
        let packed = Packed::new(&random_monic(prime, degree, &mut rng));
        let is_period = |exponent: u64| packed.pow(packed.shift(1), exponent) == 1;
        if is_period(units) && !divisors.iter().any(|&d| is_period(d)) {
            return packed;
        }
    }
}

impl Field for Galois {
    type Element = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        let (low, high) = (a.min(b), a.max(b));
        if !self.has_tables() {
            self.data.packed.add(a, b)
        } else if low == 0 {
            high
        } else {
            self.add_logarithms(low, self.data.successors[(high - low) as usize].into())
        }
    }

    #[inline]
    fn neg(&self, &a: &u64) -> u64 {
        match self.data.integers.last() {
            Some(&minus_one) => self.add_logarithms(a, minus_one.into()),
            None => self.data.packed.neg(a),
        }
    }

    #[inline]
    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        if self.has_tables() { self.add_logarithms(a, b) } else { self.data.packed.mul(a, b) }
    }

    fn inv(&self, &a: &u64) -> Option<u64> {
        match a {
            0 => None,
            1 => Some(1),
            _ if self.has_tables() => Some(self.units + 2 - a),
            _ => Some(self.data.packed.pow(a, self.units - 1)),
        }
    }

    fn integer(&self, n: i64) -> u64 {
        self.embed(self.data.packed.prime.integer(n))
    }

    fn big_integer(&self, n: &BigInt) -> u64 {
        self.embed(self.data.packed.prime.big_integer(n))
    }

    fn characteristic(&self) -> BigUint {
        self.data.packed.prime.characteristic()
    }

    fn size(&self) -> Option<BigUint> {
        Some((self.units + 1).into())
    }

    fn random(&self, rng: &mut Rng) -> u64 {
        let packed = &self.data.packed;
        if self.has_tables() {
            return rng.below(self.units + 1);
        }
        packed.pack((0..packed.degree).map(|_| packed.prime.random(rng)))
    }

    fn write(&self, a: &u64, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "[{a}]")
    }
}

impl Vectors for Galois {}

impl Scalars for Galois {
    type Sum = u64;

    #[inline]
    fn empty_sum(&self) -> u64 {
        0
    }

    #[inline]
    fn accumulate(&self, sum: &mut u64, a: &u64, b: &u64) {
        self.add_mul(sum, a, b);
    }

    #[inline]
    fn total(&self, sum: &u64) -> u64 {
        *sum
    }
}

impl PartialEq for Galois {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.data, &other.data)
    }
}

impl fmt::Display for Galois {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GF({})", self.units + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extensions_are_fields_of_their_size() {
        for (p, bits) in [
            (2, 16),
            (2, 60),
            (3, 16),
            (3, 44),
            (251, 16),
            (257, 30),
            (32003, 60),
            (536870909, 16),
            (3, 56),
            (2147483647, 56),
        ] {
            let prime = PrimeField::new(p).unwrap();
            let field = Galois::new(prime, 1, bits, &Control::new()).unwrap().unwrap();
            let mut rng = Rng::new(p);
            for _ in 0..50 {
                let [a, b, c] = [(); 3].map(|()| field.random(&mut rng));
                let expanded = field.sub(&field.mul(&a, &b), &field.mul(&c, &a));
                assert_eq!(field.mul(&a, &field.sub(&b, &c)), expanded);
                assert_eq!(field.pow(&a, field.units + 1), a);
                assert!(a == 0 || field.div(&field.mul(&a, &b), &a) == Some(b));
                let n = prime.random(&mut rng);
                assert_eq!(field.retract(field.add(&field.embed(n), &1)), prime.add(&n, &1));
            }
        }
    }
}
