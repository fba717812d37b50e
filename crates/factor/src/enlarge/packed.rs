//! Arithmetic in 𝔽p\[z\]/(m) with all coefficients of an element packed into one word.

use nullstelle_field::{Field, PrimeField};
use nullstelle_poly::Univariate;

/// The most coefficients that fit a word when p is odd.
const MOST_DIGITS: usize = 21;

/// The residues modulo a monic polynomial. For odd p each digit has a spare top bit, which lets
/// all digits be added at once.
#[derive(Debug)]
pub struct Packed {
    pub prime: PrimeField,
    pub degree: u32,
    width: u32,
    /// The lowest bit of each digit.
    ones: u64,
    /// zᵏ, zᵏ⁺¹, … for the degree k, as far as a product needs them.
    overflows: Vec<u64>,
}

impl Packed {
    /// The bits of one digit.
    pub fn width(p: u64) -> u32 {
        if p == 2 { 1 } else { p.ilog2() + 2 }
    }

    pub fn new(modulus: &Univariate<PrimeField>) -> Self {
        let (prime, degree) = (*modulus.field(), modulus.coefficients().len() as u32 - 1);
        let width = Self::width(prime.modulus());
        let ones = (0..degree).map(|i| 1 << (i * width)).sum();
        let mut ring = Self { prime, degree, width, ones, overflows: Vec::new() };
        let z = Univariate::variable(prime);
        for exponent in degree..2 * degree - 1 {
            let (_, rest) = z.pow(exponent as usize).div_rem(modulus).expect("it is monic");
            ring.overflows.push(ring.pack(rest.into_coefficients().into_iter()));
        }
        ring
    }

    pub fn pack(&self, digits: impl Iterator<Item = u64>) -> u64 {
        digits.zip(0..).map(|(digit, i)| digit << (i * self.width)).sum()
    }

    #[inline]
    fn digits(&self, a: u64) -> impl DoubleEndedIterator<Item = u64> {
        (0..self.degree).map(move |i| a >> (i * self.width) & ((1 << self.width) - 1))
    }

    /// The number whose digits in base p are the coefficients.
    pub fn index(&self, a: u64) -> usize {
        let p = self.prime.modulus();
        (if p == 2 { a } else { self.digits(a).rfold(0, |index, digit| index * p + digit) }) as usize
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.width == 1 { a ^ b } else { self.wrap(a + b) }
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        if self.width == 1 { a } else { self.wrap(self.ones * self.prime.modulus() - a) }
    }

    /// Subtracts p from each digit that has reached it.
    #[inline]
    fn wrap(&self, a: u64) -> u64 {
        let (p, spare) = (self.prime.modulus(), self.width - 1);
        a - ((a + self.ones * ((1 << spare) - p)) >> spare & self.ones) * p
    }

    /// The product with z, which is all that a table of its powers needs.
    pub fn shift(&self, a: u64) -> u64 {
        let place = (self.degree - 1) * self.width;
        let (top, rest) = (a >> place, (a & ((1 << place) - 1)) << self.width);
        let carried = match top {
            0 | 1 => top * self.overflows[0],
            _ => self.pack(self.digits(self.overflows[0]).map(|d| self.prime.mul(&d, &top))),
        };
        self.add(rest, carried)
    }

    pub fn mul(&self, a: u64, b: u64) -> u64 {
        match (self.width, self.degree) {
            (1, _) => self.mul_binary(a, b),
            (_, 2) => self.mul_odd::<4>(a, b),
            (_, ..=4) => self.mul_odd::<8>(a, b),
            _ => self.mul_odd::<{ 2 * MOST_DIGITS }>(a, b),
        }
    }

    /// Horner's rule on the bits of `b`, with masks in place of branches.
    #[inline]
    fn mul_binary(&self, a: u64, b: u64) -> u64 {
        let modulus = self.overflows[0] | 1 << self.degree;
        let mask = |word: u64, bit: u32| (word >> bit & 1).wrapping_neg();
        (0..self.degree).rev().fold(0, |c, i| (c << 1) ^ (mask(c, self.degree - 1) & modulus) ^ (mask(b, i) & a))
    }

    /// No sum overflows: it has fewer than 2k products below p², and k digits fit a word.
    #[inline]
    fn mul_odd<const ROOM: usize>(&self, a: u64, b: u64) -> u64 {
        let (mut sums, degree) = ([0; ROOM], self.degree as usize);
        for (i, x) in self.digits(a).enumerate() {
            sums[i..].iter_mut().zip(self.digits(b)).for_each(|(sum, y)| *sum += x * y);
        }
        for (i, &overflow) in self.overflows.iter().enumerate() {
            let x = self.prime.reduce(sums[degree + i]);
            sums.iter_mut().zip(self.digits(overflow)).for_each(|(sum, y)| *sum += x * y);
        }
        self.pack(sums[..degree].iter().map(|&sum| self.prime.reduce(sum)))
    }

    pub fn pow(&self, a: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, a) } else { square }
        })
    }
}
