//! Real roots of products of known factors.

use std::cmp::Ordering;

use nullstelle_control::{Control, Rng};
use nullstelle_field::{BigInt, Rational};
use nullstelle_poly::IntegerPolynomial;
use nullstelle_solve::{Dyadic, Interval, real_roots};

pub fn holds(interval: &Interval, value: &Rational) -> bool {
    let exact = |x: &Dyadic| Rational::new(x.to_fraction().0, x.to_fraction().1).unwrap();
    exact(interval.lower()) <= *value && *value <= exact(interval.upper())
}

fn polynomial(coefficients: &[i64]) -> IntegerPolynomial {
    coefficients.iter().copied().collect()
}

/// Small, dyadic, tiny, huge, or 10⁻⁴⁰ from the previous one.
pub fn awkward_number(rng: &mut Rng, previous: Option<&Rational>) -> Rational {
    let (n, power) = (rng.between(-9, 9), BigInt::from(10).pow(40));
    match (rng.below(8), previous) {
        (0, _) => Rational::new(n, power),
        (1, _) => Rational::new(power * n, 7),
        (2, _) => Rational::new(n, 1 << rng.below(5)),
        (3, Some(previous)) => Rational::new(1, power).map(|step| previous + &step),
        _ => Rational::new(n, rng.between(1, 3)),
    }
    .unwrap()
}

#[test]
fn planted_roots_are_isolated_and_refined() {
    for seed in 0..150 {
        let rng = &mut Rng::new(seed);
        let (mut f, mut planted) = (polynomial(&[3]), Vec::new());
        for _ in 0..rng.below(12) {
            let root = awkward_number(rng, planted.last());
            let (p, q) = (root.numerator().into_owned(), root.denominator().into_owned());
            if rng.below(4) == 0 {
                // A pair of complex roots, 10⁻³⁰ off the axis.
                let scale = BigInt::from(10).pow(60);
                let terms = [&p * &p * &scale + &q * &q, -2 * &p * &q * &scale, &q * &q * &scale];
                f = &f * &IntegerPolynomial::from_iter(terms);
            } else {
                f = &f * &IntegerPolynomial::from_iter([-p, q]);
                planted.push(root);
            }
        }
        planted.sort();
        planted.dedup();
        let mut roots = real_roots(&f, &Control::new()).unwrap();
        assert_eq!(roots.len(), planted.len(), "seed {seed}");
        assert!(roots.windows(2).all(|pair| pair[0].interval().upper() < pair[1].interval().lower()));
        for (root, value) in roots.iter_mut().zip(&planted) {
            assert!(holds(root.interval(), value), "seed {seed}");
            let interval = root.refine(300).unwrap();
            assert!(holds(interval, value), "seed {seed}");
            assert!(interval.width().to_f64() <= value.to_f64().abs() * 2f64.powi(-300));
        }
    }
}

#[test]
fn chebyshev_roots_are_cosines() {
    let (mut previous, mut f) = (polynomial(&[1]), polynomial(&[0, 1]));
    for _ in 1..200 {
        (f, previous) = (&(&f * &polynomial(&[0, 2])) - &previous, f);
    }
    let roots = real_roots(&f, &Control::new()).unwrap();
    assert_eq!(roots.len(), 200);
    for (k, mut root) in roots.into_iter().enumerate() {
        let cosine = -(std::f64::consts::PI * (k as f64 + 0.5) / 200.0).cos();
        assert!((root.to_f64().unwrap() - cosine).abs() < 1e-14);
    }
}

#[test]
fn mignotte_roots_are_told_apart() {
    let mut coefficients = vec![0; 61];
    (coefficients[0], coefficients[1], coefficients[2]) = (-2, 4 * 1001, -2 * 1001 * 1001);
    coefficients[60] = 1;
    let mut roots = real_roots(&polynomial(&coefficients), &Control::new()).unwrap();
    assert_eq!(roots.len(), 4);
    let line = polynomial(&[-1, 1001]);
    assert_eq!(roots[1].sign_of(&line).unwrap(), Ordering::Less);
    assert_eq!(roots[2].sign_of(&line).unwrap(), Ordering::Greater);
}

#[test]
fn algebraic_numbers_compare_and_evaluate_exactly() {
    let roots = |coefficients| real_roots(&polynomial(coefficients), &Control::new()).unwrap();
    let mut root_two = roots(&[-2, 0, 1]).remove(1);
    let others = roots(&[6, 0, -5, 0, 1]).into_iter();
    let order: Vec<_> = others.map(|mut other| other.compare(&mut root_two).unwrap()).collect();
    assert_eq!(order, [Ordering::Less, Ordering::Less, Ordering::Equal, Ordering::Greater]);

    let (square, vanishing) = (polynomial(&[0, 0, 1]), polynomial(&[0, -2, 0, 1]));
    let value = root_two.value_of(&square, &polynomial(&[1, 0, 1]), 80).unwrap().unwrap();
    assert!(holds(&value, &Rational::new(2, 3).unwrap()));
    assert_eq!(root_two.value_of(&square, &vanishing, 80).unwrap(), None);
    assert!(real_roots(&polynomial(&[]), &Control::new()).is_err());
}
