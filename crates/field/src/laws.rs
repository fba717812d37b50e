//! A test of the field axioms, and of what this crate's algorithms assume beyond them. Needs the feature `laws`.
//!
//! ```
//! nullstelle_field::laws::assert_field(&nullstelle_field::Rationals);
//! ```

use crate::{Field, Kind, Rng};
use num_bigint::BigInt;
use num_traits::Zero;
use proptest::prelude::{Strategy, TestCaseError, any, prop_oneof};
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};
use std::hash::{BuildHasher, RandomState};

/// Checks the axioms on seeded random elements, that equal elements are equal as data, and that every overridden
/// method agrees with its definition. The environment variable `PROPTEST_CASES` sets the number of trials.
///
/// # Panics
/// If a law fails, with the law and a counterexample shrunk as far as it goes.
#[track_caller]
pub fn assert_field<F: Field>(field: &F) {
    if let Some(law) = broken_constant_law(field) {
        panic!("the field {field} breaks the law that {law}");
    }
    let config = Config { failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let elements = |recipes: &[Recipe; 3]| recipes.each_ref().map(|recipe| recipe.element(field));
    let outcome = runner.run(&([recipe(), recipe(), recipe()], any::<[i64; 2]>()), |(recipes, [m, n])| {
        let [a, b, c] = &elements(&recipes);
        let broken = broken_axiom(field, a, b, c).or_else(|| broken_definition(field, a, b, c));
        let Some(law) = broken else {
            let failure = |law| TestCaseError::fail(format!("{law} for m = {m}, n = {n}"));
            return broken_integer_law(field, m, n).map(failure).map_or(Ok(()), Err);
        };
        let [a, b, c] = [a, b, c].map(|element| field.format(element));
        Err(TestCaseError::fail(format!("{law} for a = {a}, b = {b}, c = {c}")))
    });
    if let Err(TestError::Fail(law, _) | TestError::Abort(law)) = outcome {
        panic!("the field {field} breaks the law {law}");
    }
}

type Law = &'static str;

fn first_broken<const N: usize>(laws: [(Law, bool); N]) -> Option<Law> {
    laws.into_iter().find(|(_, holds)| !holds).map(|(law, _)| law)
}

fn broken_constant_law<F: Field>(k: &F) -> Option<Law> {
    let characteristic = k.characteristic();
    first_broken([
        ("0 ≠ 1", k.zero() != k.one()),
        ("the integers 0 and 1 map to 0 and 1", k.integer(0) == k.zero() && k.integer(1) == k.one()),
        ("its characteristic is 0 or prime", characteristic.is_zero() || crate::integer::is_prime(&characteristic)),
        ("its characteristic maps to 0", k.big_integer(&characteristic.into()) == k.zero()),
    ])
}

fn broken_axiom<F: Field>(k: &F, a: &F::Element, b: &F::Element, c: &F::Element) -> Option<Law> {
    let inverts = |inverse| k.mul(a, &inverse) == k.one();
    first_broken([
        ("a + 0 = a", k.add(a, &k.zero()) == *a),
        ("a + (-a) = 0", k.add(a, &k.neg(a)) == k.zero()),
        ("a + b = b + a", k.add(a, b) == k.add(b, a)),
        ("(a + b) + c = a + (b + c)", k.add(&k.add(a, b), c) == k.add(a, &k.add(b, c))),
        ("a·1 = a", k.mul(a, &k.one()) == *a),
        ("a·b = b·a", k.mul(a, b) == k.mul(b, a)),
        ("(a·b)·c = a·(b·c)", k.mul(&k.mul(a, b), c) == k.mul(a, &k.mul(b, c))),
        ("a·(b + c) = a·b + a·c", k.mul(a, &k.add(b, c)) == k.add(&k.mul(a, b), &k.mul(a, c))),
        ("-a = (-1)·a", k.neg(a) == k.mul(&k.integer(-1), a)),
        ("a·inv(a) = 1 unless a = 0", k.inv(a).map_or(*a == k.zero(), inverts)),
    ])
}

fn broken_definition<F: Field>(k: &F, a: &F::Element, b: &F::Element, c: &F::Element) -> Option<Law> {
    let (product, cube) = (k.mul(a, b), k.mul(a, &k.mul(a, a)));
    let mut sum = c.clone();
    k.add_mul(&mut sum, a, b);
    let dot = k.dot(&[a.clone(), b.clone(), c.clone()], &[b.clone(), a.clone(), k.one()]);
    let (hasher, detour) = (RandomState::new(), k.add(&k.add(a, b), &k.neg(b)));
    let lifts = k.to_rational(a).map_or(k.kind() == Kind::Other, |fraction| k.rational(&fraction).as_ref() == Some(a));
    first_broken([
        ("is_zero(a) = (a = 0)", k.is_zero(a) == (*a == k.zero())),
        ("is_one(a) = (a = 1)", k.is_one(a) == (*a == k.one())),
        ("sub(a, b) = a + (-b)", k.sub(a, b) == k.add(a, &k.neg(b))),
        ("div(a, b) = a·inv(b)", k.div(a, b) == k.inv(b).map(|inverse| k.mul(a, &inverse))),
        ("add_mul(c, a, b) = c + a·b", sum == k.add(c, &product)),
        ("dot([a, b, c], [b, a, 1]) = a·b + b·a + c", dot == k.add(&k.add(&product, &product), c)),
        ("a^0 = 1 and a^3 = a·a·a", k.pow(a, 0) == k.one() && k.pow(a, 3) == cube),
        ("big_pow(a, 3) = a·a·a", k.big_pow(a, &3_u8.into()) == cube),
        ("a^size = a", k.size().is_none_or(|size| k.big_pow(a, &size) == *a)),
        ("rational(to_rational(a)) = a", lifts),
        ("hash(a + b - b) = hash(a)", hasher.hash_one(&detour) == hasher.hash_one(a)),
        ("a and b print alike only if a = b", (k.format(a) == k.format(b)) == (a == b)),
    ])
}

fn broken_integer_law<F: Field>(k: &F, m: i64, n: i64) -> Option<Law> {
    let (a, b) = (k.integer(m), k.integer(n));
    first_broken([
        ("integer(m) = big_integer(m)", a == k.big_integer(&m.into())),
        ("integer(m + n) = integer(m) + integer(n)", k.big_integer(&(BigInt::from(m) + n)) == k.add(&a, &b)),
        ("integer(m·n) = integer(m)·integer(n)", k.big_integer(&(BigInt::from(m) * n)) == k.mul(&a, &b)),
    ])
}

/// How to make an element of any field. Recipes shrink, which elements cannot.
#[derive(Clone, Debug)]
enum Recipe {
    Integer(i64),
    Generator(u8),
    Random(u64),
    Sum(Box<[Recipe; 2]>),
    Quotient(Box<[Recipe; 2]>),
}

fn recipe() -> impl Strategy<Value = Recipe> {
    let leaf = prop_oneof![
        (-20_i64..20).prop_map(Recipe::Integer),
        any::<u8>().prop_map(Recipe::Generator),
        any::<i64>().prop_map(Recipe::Integer),
        any::<u64>().prop_map(Recipe::Random),
    ];
    leaf.prop_recursive(2, 4, 2, |part| {
        let parts = [part.clone(), part].prop_map(Box::new);
        prop_oneof![parts.clone().prop_map(Recipe::Sum), parts.prop_map(Recipe::Quotient)]
    })
}

impl Recipe {
    fn element<F: Field>(&self, field: &F) -> F::Element {
        match self {
            Self::Integer(n) => field.integer(*n),
            Self::Generator(index) => {
                let generator = field.generators().into_iter().cycle().nth(usize::from(*index));
                generator.map_or_else(|| field.integer(i64::from(*index)), |(_, element)| element)
            }
            Self::Random(seed) => field.random(&mut Rng::new(*seed)),
            Self::Sum(parts) => field.add(&parts[0].element(field), &parts[1].element(field)),
            Self::Quotient(parts) => {
                field.div(&parts[0].element(field), &parts[1].element(field)).unwrap_or_else(|| field.zero())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::assert_field;
    use crate::{AnyField, BigInt, BigPrimeField, BigUint, Field, PrimeField, Rationals};
    use num_integer::Integer;
    use std::fmt;

    #[test]
    fn the_built_in_fields_are_fields() {
        assert_field(&Rationals);
        assert_field(&AnyField::rationals());
        for prime in [2, 3, 65521, (1 << 31) - 1, (1 << 32) + 15, (1 << 63) - 25] {
            assert_field(&PrimeField::new(prime).unwrap());
        }
        let large = BigPrimeField::new((BigUint::from(1_u8) << 127) - 1_u8).unwrap();
        assert_field(&large);
        assert_field(&AnyField::new(large));
    }

    /// The integers modulo 7, except that the negative of 0 is written 7.
    #[derive(Clone, Debug, PartialEq)]
    struct Sloppy;

    impl fmt::Display for Sloppy {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("Sloppy")
        }
    }

    impl Field for Sloppy {
        type Element = u8;

        fn zero(&self) -> u8 {
            0
        }
        fn one(&self) -> u8 {
            1
        }
        fn add(&self, a: &u8, b: &u8) -> u8 {
            (a + b) % 7
        }
        fn neg(&self, a: &u8) -> u8 {
            7 - a
        }
        fn mul(&self, a: &u8, b: &u8) -> u8 {
            a * b % 7
        }
        fn inv(&self, a: &u8) -> Option<u8> {
            (1..7).find(|b| self.mul(a, b) == 1)
        }
        fn big_integer(&self, n: &BigInt) -> u8 {
            n.mod_floor(&7.into()).try_into().unwrap()
        }
        fn characteristic(&self) -> BigUint {
            7_u8.into()
        }
        fn write(&self, a: &u8, out: &mut dyn fmt::Write) -> fmt::Result {
            write!(out, "{a}")
        }
    }

    #[test]
    #[should_panic(expected = "the field Sloppy breaks the law -a = (-1)·a for a = 0, b = 0, c = 0")]
    fn a_second_form_of_zero_is_caught_and_shrunk() {
        assert_field(&Sloppy);
    }
}
