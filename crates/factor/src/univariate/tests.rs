//! Products of polynomials known to be irreducible are multiplied out and recovered.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{AnyField, Field, PrimeField, Rationals};
use nullstelle_poly::{IntegerPolynomial, Modulus, Univariate};
use num_bigint::{BigInt, BigUint};

use super::{Factors, compare, factor, factor_integer, roots, square_free};
use crate::Error;

fn assert_recovered<F: Field>(mut expected: Factors<F>) {
    expected.sort_by(|a, b| compare(&a.0, &b.0));
    expected.dedup_by(|a, b| a.0 == b.0);
    let multiply = |factors: &Factors<F>| {
        let one = Univariate::one(expected[0].0.field().clone());
        factors.iter().fold(one, |product, (g, m)| &product * &g.pow(*m as usize))
    };
    let product = multiply(&expected);
    assert_eq!(factor(&product, &Control::new()).unwrap(), expected);
    for (part, multiplicity) in square_free(&product, &Control::new()).unwrap() {
        let members = expected.iter().filter(|(_, m)| *m == multiplicity);
        assert_eq!(part, multiply(&members.map(|(g, _)| (g.clone(), 1)).collect()));
    }
    let linear = expected.iter().filter(|(g, _)| g.degree() == Some(1)).count();
    let found = roots(&product, &Control::new()).unwrap();
    assert_eq!(found.len(), linear);
    assert!(found.iter().all(|root| product.field().is_zero(&product.evaluate(root))));
}

/// Draws until Ben-Or's test passes.
fn irreducible<F: Field>(field: &F, degree: u64, rng: &mut Rng) -> Univariate<F> {
    let (x, size) = (Univariate::variable(field.clone()), field.size().unwrap());
    loop {
        let f = Univariate::new(field.clone(), (0..degree).map(|_| field.random(rng)).chain([field.one()]).collect());
        let (modulus, mut power) = (Modulus::new(&f).unwrap(), x.clone());
        if (0..degree / 2).all(|_| {
            power = modulus.pow(&power, &size, &Control::new()).unwrap();
            f.gcd(&(&power - &x)).is_one()
        }) {
            return f;
        }
    }
}

#[test]
fn finite_fields() {
    let mut rng = Rng::new(1);
    let mersenne = |bits: u32| (BigUint::from(1u8) << bits) - 1u8;
    for (prime, rounds) in
        [(2u8.into(), 30), (3u8.into(), 30), (101u8.into(), 20), (mersenne(61), 5), (mersenne(89), 1)]
    {
        let field = AnyField::prime(prime).unwrap();
        for round in 0..rounds {
            let mut draw = |_| (irreducible(&field, 1 + rng.below(4 + round), &mut rng), 1 + rng.below(4) as u32);
            assert_recovered((0..7).map(&mut draw).collect());
        }
    }
}

#[test]
fn all_irreducibles_of_degree_dividing_ten() {
    let field = PrimeField::new(2).unwrap();
    let x = Univariate::variable(field);
    assert_eq!(factor(&(&x.pow(1024) - &x), &Control::new()).unwrap().len(), 2 + 1 + 6 + 99);
}

#[test]
fn eisenstein_polynomials() {
    let mut rng = Rng::new(2);
    for round in 0..60 {
        let mut draw = |_| {
            let (height, degree) = (1 << rng.below(50), 1 + rng.below(4 + round / 2));
            let mut coefficients: Vec<_> = (0..=degree).map(|_| 2 * rng.between(-height, height)).collect();
            coefficients[0] = 2 * coefficients[0] + 2;
            coefficients[degree as usize] += 1;
            (Univariate::from_integers(Rationals, coefficients).monic(), 1 + rng.below(5) as u32 / 4)
        };
        assert_recovered((0..1 + round % 7).map(&mut draw).collect());
    }
}

/// The minimal polynomial of the sum of the square roots, from f(x + √p) = u + v·√p.
fn swinnerton_dyer(primes: &[i64]) -> Univariate<Rationals> {
    let x = Univariate::variable(Rationals);
    primes.iter().fold(x.clone(), |f, &p| {
        let (p, zero) = (Rationals.integer(p), Univariate::zero(Rationals));
        let (u, v) = f.coefficients().iter().rfold((zero.clone(), zero), |(u, v), c| {
            (&(&(&u * &x) + &v.scale(&p)) + &Univariate::new(Rationals, vec![c.clone()]), &(&v * &x) + &u)
        });
        &(&u * &u) - &(&v * &v).scale(&p)
    })
}

#[test]
fn polynomials_that_split_modulo_every_prime() {
    assert_recovered(vec![(swinnerton_dyer(&[2, 3, 5, 7, 11, 13]), 1)]);
    let shifted = swinnerton_dyer(&[2, 3, 5, 7]).compose(&Univariate::from_integers(Rationals, [1, 3]));
    let others = [&[2, 3, 5, 7, 11][..], &[3, 5, 7, 13], &[2, 17]].map(swinnerton_dyer);
    assert_recovered(others.into_iter().chain([shifted.monic()]).map(|f| (f, 1)).collect());
}

#[test]
fn one_cyclotomic_factor_for_each_divisor() {
    for n in (1..50).chain([105, 210]) {
        let f: IntegerPolynomial = (0..=n).map(|i| i32::from(i == n) - i32::from(i == 0)).collect();
        let shifted = f.to_rational().compose(&Univariate::from_integers(Rationals, [1, 1]));
        let divisors = (1..=n).filter(|d| n % d == 0).count();
        assert_eq!(factor_integer(&f.scale(&BigInt::from(-6)), &Control::new()).unwrap().len(), divisors);
        assert_eq!(factor(&shifted, &Control::new()).unwrap().len(), divisors);
    }
}

#[test]
fn zero_is_refused_and_constants_have_no_factors() {
    assert_eq!(factor(&Univariate::zero(Rationals), &Control::new()), Err(Error::Zero));
    assert_eq!(square_free(&Univariate::from_integers(Rationals, [5]), &Control::new()), Ok(Vec::new()));
}
