//! A field of one's own: the 256 bytes that AES computes with.

use std::fmt;

use nullstelle::field::{BigInt, BigUint, Field, Rng};

/// 𝔽₂\[a\]/(a⁸ + a⁴ + a³ + a + 1). Bit i of an element is its coefficient of aⁱ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rijndael;

impl Field for Rijndael {
    type Element = u8;

    fn zero(&self) -> u8 {
        0
    }

    fn one(&self) -> u8 {
        1
    }

    fn add(&self, a: &u8, b: &u8) -> u8 {
        a ^ b
    }

    fn neg(&self, a: &u8) -> u8 {
        *a
    }

    fn mul(&self, a: &u8, b: &u8) -> u8 {
        let times_generator = |x: u8| (x << 1) ^ ((x >> 7) * 0b1_1011);
        (0..8).rev().fold(0, |product, bit| times_generator(product) ^ (a * (b >> bit & 1)))
    }

    fn inv(&self, a: &u8) -> Option<u8> {
        (*a != 0).then(|| self.pow(a, 254))
    }

    fn big_integer(&self, n: &BigInt) -> u8 {
        n.bit(0).into()
    }

    fn characteristic(&self) -> BigUint {
        2_u8.into()
    }

    fn write(&self, a: &u8, out: &mut dyn fmt::Write) -> fmt::Result {
        let powers = ["1", "a", "a^2", "a^3", "a^4", "a^5", "a^6", "a^7"];
        let terms: Vec<_> = (0..8).rev().filter(|bit| a >> bit & 1 == 1).map(|bit| powers[bit]).collect();
        out.write_str(&if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") })
    }

    // The rest is optional. It lets expressions use `a`, and lets polynomials be factored.

    fn generators(&self) -> Vec<(String, u8)> {
        vec![("a".to_owned(), 0b10)]
    }

    fn size(&self) -> Option<BigUint> {
        Some(256_u16.into())
    }

    fn random(&self, rng: &mut Rng) -> u8 {
        rng.next_u64() as u8
    }
}

impl fmt::Display for Rijndael {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Rijndael")
    }
}

#[test]
fn it_is_a_field() {
    nullstelle::field::laws::assert_field(&Rijndael);
}
