//! The fast arithmetic against `num`'s, and the linear algebra against its defining equations.

use nullstelle_field::integer::{Crt, gcd, inverse_modulo, rational_reconstruction, smallest_fraction};
use nullstelle_field::{AnyElement, AnyField, BigInt, BigUint, Echelon, Field, Matrix, PrimeField, Rational, Rng};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const PRIMES: [u64; 8] = [2, 3, 251, 65521, 2147483647, 4294967291, 4294967311, 9223372036854775783];

/// Integers of up to `words` 32-bit digits, rich in the digits that provoke carries.
fn integer(words: usize) -> impl Strategy<Value = BigInt> {
    let digit = prop_oneof![any::<u32>(), Just(0), Just(u32::MAX), Just(1 << 31), 0..9_u32];
    (any::<bool>(), prop::collection::vec(digit, 0..=words))
        .prop_map(|(negative, digits)| BigInt::from(BigUint::new(digits)) * if negative { -1 } else { 1 })
}

fn fraction(words: usize) -> impl Strategy<Value = BigRational> {
    (integer(words), integer(words)).prop_map(|(a, b)| BigRational::new(a, if b.is_zero() { BigInt::one() } else { b }))
}

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn lehmer_agrees_with_the_binary_gcd(a in integer(20), b in integer(20), common in integer(6)) {
        let (a, b) = (a * &common, b * &common);
        prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
    }

    #[test]
    fn inverses_exist_exactly_for_coprime_numbers(a in integer(12), modulus in integer(12)) {
        let (a, modulus) = (a.magnitude(), modulus.magnitude() + 2_u32);
        prop_assert_eq!(inverse_modulo(a, &modulus), a.modinv(&modulus));
    }

    #[test]
    fn fractions_agree_with_num_rational(a in fraction(3), b in fraction(3)) {
        let (x, y) = (Rational::from(a.clone()), Rational::from(b.clone()));
        prop_assert_eq!(&x + &y, (&a + &b).into());
        prop_assert_eq!(&x - &y, (&a - &b).into());
        prop_assert_eq!(&x * &y, (&a * &b).into());
        prop_assert_eq!(&x - &x, Rational::ZERO);
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!(y.recip(), (!b.is_zero()).then(|| b.recip().into()));
    }

    #[test]
    fn word_primes_agree_with_division(p in prop::sample::select(&PRIMES), a: u64, b: u64, wide: u128) {
        let field = PrimeField::new(p).unwrap();
        let (x, y, modulus) = (field.reduce(a), field.reduce(b), u128::from(p));
        prop_assert_eq!((x, u128::from(field.reduce_wide(wide))), (a % p, wide % modulus));
        let product = u128::from(x) * u128::from(y) % modulus;
        prop_assert_eq!(u128::from(field.mul(&x, &y)), product);
        prop_assert_eq!(u128::from(field.dot(&[x; 40], &[y; 40])), 40 * product % modulus);
        prop_assert_eq!(field.inv(&x).map(|inverse| field.mul(&x, &inverse)), (x != 0).then_some(1));
    }

    #[test]
    fn fractions_come_back_from_their_residues(q in fraction(8), seed: u64) {
        let (q, mut rng, mut crt) = (Rational::from(q), Rng::new(seed), Crt::new(1));
        while crt.modulus().bits() < 2 * q.bits() + 50 {
            let field = PrimeField::random_prime(31, &mut rng);
            if let Some(image) = field.rational(&q) {
                crt.push(&field, &[image]);
            }
        }
        prop_assert_eq!(rational_reconstruction(&crt.residues()[0], crt.modulus()), Some(q.clone()));
        prop_assert_eq!(smallest_fraction(&crt.residues()[0], crt.modulus(), 44), Some(q));
    }

    #[test]
    fn linear_algebra_meets_its_definitions(rows in 1..5_usize, columns in 1..5_usize, seed: u64) {
        let field = if seed % 2 == 0 { AnyField::prime(3_u32) } else { AnyField::prime((1_u128 << 89) - 1) }.unwrap();
        let mut rng = Rng::new(seed);
        let matrix = Matrix::from_fn(field.clone(), rows, columns, |_, _| field.integer(rng.between(-1, 1)));
        let kernel = matrix.kernel();
        prop_assert_eq!(kernel.len() + matrix.rank(), columns);
        prop_assert!(kernel.iter().all(|v| matrix.apply(v) == Some(vec![field.zero(); rows])));
        let target = matrix.apply(&vec![field.one(); columns]).unwrap();
        prop_assert_eq!(matrix.apply(&matrix.solve(&target).unwrap()), Some(target));
        let regular = matrix.determinant().is_some_and(|determinant| !field.is_zero(&determinant));
        let identity = matrix.inverse().and_then(|inverse| inverse.product(&matrix));
        prop_assert_eq!(identity, regular.then(|| Matrix::identity(field.clone(), rows)));

        let (mut echelon, mut kept) = (Echelon::new(field.clone()), Vec::<&Vec<AnyElement>>::new());
        for row in matrix.rows() {
            match echelon.insert(row.clone()) {
                None => kept.push(row),
                Some(weights) => {
                    let span = Matrix::from_fn(field.clone(), columns, kept.len(), |i, j| kept[j][i].clone());
                    prop_assert_eq!(&span.apply(&weights).unwrap(), row);
                }
            }
        }
        prop_assert_eq!(echelon.rank(), matrix.rank());
    }
}

#[test]
fn an_erased_element_is_two_words() {
    assert_eq!(size_of::<AnyElement>(), 16);
}
