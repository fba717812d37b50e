//! Sparse arithmetic against evaluation at points and against its defining identities.

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field, Rational, Rationals, Rng};
use nullstelle_monomial::{Elimination, Exponents, Grevlex, Grlex, Lex, Order};
use nullstelle_poly::{Error, MonomialTable, Printer, Ring, RingMap, interreduce};

fn for_rings(check: impl Fn(&Ring<AnyField>, &mut Rng)) {
    for field in [AnyField::rationals(), AnyField::prime(2_u32).unwrap(), AnyField::prime(32003_u32).unwrap()] {
        for order in [Order::from(Lex), Grlex.into(), Grevlex.into(), Elimination::new(1).into()] {
            let ring = Ring::new(field.clone(), ["x", "y", "z"], order).unwrap();
            (0..15).for_each(|seed| check(&ring, &mut Rng::new(seed)));
        }
    }
}

#[test]
fn evaluation_is_a_homomorphism() {
    for_rings(|ring, rng| {
        let field = ring.field();
        let [f, g, h] = [0; 3].map(|_| ring.random(rng, 6, 3));
        let point = [0; 3].map(|_| field.random(rng));
        let [a, b, c] = [&f, &g, &h].map(|f| f.evaluate(&point).unwrap());
        assert_eq!((&f * &g - &h).evaluate(&point).unwrap(), field.sub(&field.mul(&a, &b), &c));
        assert_eq!(f.pow(5).unwrap().evaluate(&point).unwrap(), field.pow(&a, 5));
        let substituted = f.substitute(0, &g).unwrap().evaluate(&point);
        assert_eq!(substituted, f.evaluate(&[b.clone(), point[1].clone(), point[2].clone()]));
        let map = RingMap::new(ring, ring, [g, 2 * ring.variable(0), h]).unwrap();
        assert_eq!(map.apply(&f).unwrap().evaluate(&point), f.evaluate(&[b, field.add(&point[0], &point[0]), c]));
    });
}

#[test]
fn division_recombines_and_leaves_nothing_divisible() {
    for_rings(|ring, rng| {
        let (f, divisors) = (ring.random(rng, 10, 5), [0; 3].map(|_| ring.random(rng, 3, 2)));
        // Long fractions, which over ℚ take the fraction-free path.
        let long = ring.field().rational(&Rational::new(rng.between(1, 1 << 40), 7_i64.pow(15)).unwrap()).unwrap();
        let divisors = divisors.map(|g| if rng.below(4) == 0 { g.scale(&long) + 1 } else { g });
        let division = f.divide(&divisors).unwrap();
        let combination = ring.sum(division.quotients.iter().zip(&divisors).map(|(q, g)| q * g)).unwrap();
        assert_eq!(combination + &division.remainder, f);
        let leading: Vec<_> = divisors.iter().filter_map(|g| g.leading_monomial()).collect();
        assert!(division.remainder.monomials().all(|m| !leading.iter().any(|l| l.divides(m))));
        assert_eq!(f.top_normal_form(&divisors).unwrap().leading_term(), division.remainder.leading_term());

        let (g, control) = (&divisors[0], Control::new());
        assert_eq!((&f * g).exact_quotient(g, &control).unwrap(), (!g.is_zero()).then(|| f.clone()));
        assert!(g.is_constant() || (&f * g + 1).exact_quotient(g, &control).unwrap().is_none());
        let reduced = interreduce(&divisors, &control).unwrap();
        for (index, g) in reduced.iter().enumerate() {
            assert_eq!(&g.normal_form(&[&reduced[..index], &reduced[index + 1..]].concat()).unwrap(), g);
        }
    });
}

#[test]
fn gradings_and_derivatives_obey_their_laws() {
    for_rings(|ring, rng| {
        let (f, g) = (ring.random(rng, 6, 4), ring.random(rng, 6, 4));
        assert_eq!((&f * &g).derivative(1), f.derivative(1) * &g + &f * g.derivative(1));
        assert_eq!(ring.sum(f.homogeneous_parts().into_iter().map(|(_, part)| part)).unwrap(), f);
        let projective = Ring::new(ring.field().clone(), ["x", "y", "z", "h"], Grevlex).unwrap();
        let form = f.homogenize(&projective).unwrap();
        assert!(form.is_homogeneous());
        assert_eq!(form.dehomogenize(ring).unwrap(), f);
        assert_eq!(f.to_ring(&projective).unwrap().to_ring(ring).unwrap(), f);
    });
}

#[test]
fn shared_and_flat_polynomials_print_alike() {
    let ring = Ring::new(Rationals, ["x", "y"], Lex).unwrap();
    let table = MonomialTable::new(&ring, [[2, 1], [1, 0], [0, 1], [0, 0]]).unwrap();
    let coefficients = vec![Rational::from(-1), Rational::new(3, 1_i64 << 40).unwrap(), Rational::from(-1)];
    let shared = table.polynomial(vec![0, 2, 3], coefficients).unwrap();
    let mut text = Vec::new();
    let list = [shared.clone(), ring.restore((shared + 0).erase()).unwrap(), ring.zero(), ring.integer(7)];
    Printer::write_all(&list, "; ", &mut text, &Control::new()).unwrap();
    assert_eq!(String::from_utf8(text).unwrap(), "-x^2*y + 3/1099511627776*y - 1; ".repeat(2) + "0; 7");
    assert_eq!(table.polynomial(vec![1, 0], vec![Rational::ONE; 2]), Err(Error::UnsortedTerms));
}

#[test]
fn misuse_is_an_error() {
    let ring = Ring::new(Rationals, ["x"], Lex).unwrap();
    let high = ring.monomial(&[1 << 31]).unwrap() + 1;
    assert!(high.checked_mul(&high).unwrap_err().is_limit());
    assert!(matches!(high.checked_add(&ring.with_order(Grevlex).unwrap().one()), Err(Error::RingMismatch(..))));
    assert_eq!(Ring::new(Rationals, ["x", "x"], Lex), Err(Error::RepeatedName("x".into())));
    assert_eq!(Ring::new(Rationals, ["2x"], Lex), Err(Error::InvalidName("2x".into())));
}
