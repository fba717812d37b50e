//! Ideals built from known points, which have to come back with their multiplicities.

use nullstelle_control::{Certification, Control, Rng};
use nullstelle_field::{Field, PrimeField, Rational, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_solve::{FiniteSet, solve};

use crate::univariate::{awkward_number, holds};

type Planted<E> = Vec<(Vec<E>, usize)>;

/// Points that share coordinates with each other, and their ideal: each is simple, curvilinear or fat.
fn plant<F: Field>(
    field: F,
    rng: &mut Rng,
    number: impl Fn(&mut Rng, Option<&F::Element>) -> F::Element,
) -> (Ideal<F>, Planted<F::Element>) {
    let variables = 1 + rng.below(3) as usize;
    let ring = Ring::new(field, &["x", "y", "z"][..variables], Grevlex).unwrap();
    let (mut ideal, mut planted): (_, Planted<F::Element>) = (Ideal::unit(&ring), Vec::new());
    for _ in 0..=rng.below(4) {
        let coordinate = |i: usize| match planted.last().map(|(point, _)| &point[i]) {
            Some(shared) if rng.below(3) == 0 => shared.clone(),
            previous => number(rng, previous),
        };
        let point: Vec<_> = (0..variables).map(coordinate).collect();
        if planted.iter().any(|(other, _)| *other == point) {
            continue;
        }
        let exponents: Vec<u32> = (0..variables).map(|_| [1, 1, 1, 2][rng.below(4) as usize]).collect();
        let local =
            (0..variables).map(|i| (ring.variable(i) - ring.constant(point[i].clone())).pow(exponents[i]).unwrap());
        let product = ideal.product(&Ideal::new(&ring, local).unwrap()).unwrap();
        ideal = Ideal::from_basis(product.groebner_basis().unwrap().clone());
        planted.push((point, exponents.iter().product::<u32>() as usize));
    }
    (ideal, planted)
}

fn solved<F: Field>(ideal: &Ideal<F>) -> FiniteSet<F> {
    solve(ideal).unwrap().into_finite().unwrap()
}

#[test]
fn rational_points_come_back_in_isolating_boxes() {
    for seed in 0..80 {
        let (ideal, planted) = plant(Rationals, &mut Rng::new(seed), awkward_number);
        let certification = if seed % 8 == 0 { Certification::Proved } else { Certification::Probable };
        let control = Control::new().with_seed(seed).with_certification(certification);
        let set = solved(&ideal.clone().with_control(control.clone()));
        assert_eq!(set.degree(), planted.iter().map(|point| point.1).sum(), "seed {seed}");
        let found = set.complex_solutions(10).unwrap();
        assert_eq!((found.real.len(), found.nonreal.len()), (planted.len(), 0), "seed {seed}");
        assert_eq!(control.is_proved(), certification == Certification::Proved);

        for (point, multiplicity) in &planted {
            let boxes = found.real.iter().filter(|s| s.bounds().iter().zip(point).all(|(side, x)| holds(side, x)));
            let [solution] = boxes.collect::<Vec<_>>()[..] else { panic!("seed {seed}: {point:?}") };
            assert_eq!(solution.multiplicity(), *multiplicity, "seed {seed}");
            for (side, x) in solution.bounds().iter().zip(point) {
                assert!(side.width().to_f64() <= x.to_f64().abs() * 1e-11, "seed {seed}");
            }
            for (other, _) in &planted {
                let difference = ideal.ring().variable(0) - ideal.ring().constant(other[0].clone());
                assert_eq!(solution.sign_of(&difference).unwrap(), point[0].cmp(&other[0]));
            }
        }
    }
}

#[test]
fn gaussian_points_come_back_in_discs() {
    let ring = Ring::new(Rationals, ["x", "y", "i"], Grevlex).unwrap();
    let [x, y, i] = ring.variables().unwrap();
    for seed in 0..25 {
        let rng = &mut Rng::new(seed);
        let (mut ideal, mut planted) = (Ideal::unit(&ring), Vec::<[Rational; 4]>::new());
        for _ in 0..=rng.below(3) {
            let point: [Rational; 4] = std::array::from_fn(|k| match rng.below(4) {
                0 => Rational::default(),
                1 if !planted.is_empty() => planted[0][k].clone(),
                _ => awkward_number(rng, planted.last().map(|point| &point[k])),
            });
            if !planted.contains(&point) {
                let [a, b, c, d] = point.clone().map(|part| ring.constant(part));
                let local = [&x - a - b * &i, &y - c - d * &i, &i * &i + 1];
                ideal = ideal.product(&Ideal::new(&ring, local).unwrap()).unwrap();
                planted.push(point);
            }
        }
        let found = solved(&ideal).complex_solutions(12).unwrap();
        assert_eq!((found.real.len(), found.nonreal.len()), (0, 2 * planted.len()), "seed {seed}");
        for point in &planted {
            let matches = |discs: &[nullstelle_solve::Disc]| {
                let sides = discs[..2].iter().flat_map(|z| [(z.re(), z.real_parts()), (z.im(), z.imaginary_parts())]);
                let right = |((centre, side), x): ((&nullstelle_solve::Dyadic, _), &Rational)| {
                    holds(&side, x) && (centre.to_f64() - x.to_f64()).abs() <= x.to_f64().abs() * 1e-13
                };
                discs[2].im().sign().is_gt() && sides.zip(point).all(right)
            };
            assert_eq!(found.nonreal.iter().filter(|s| matches(s.discs())).count(), 1, "seed {seed}");
        }
    }
}

#[test]
fn points_over_prime_fields_come_back() {
    for seed in 0..60 {
        let prime = [2, 3, 7, 32003, (1 << 61) - 1][seed as usize % 5];
        let field = PrimeField::new(prime).unwrap();
        let (ideal, mut planted) = plant(field, &mut Rng::new(seed), |rng, _| rng.below(prime));
        let sets = solved(&ideal).triangular_sets().unwrap();
        let found: Vec<_> = sets.iter().map(|set| (set.point().unwrap(), set.multiplicity())).collect();
        let signed = |&c: &u64| if c > prime / 2 { c as i64 - prime as i64 } else { c as i64 };
        planted.sort_by_key(|(point, _)| point.iter().map(signed).collect::<Vec<_>>());
        assert_eq!(found, planted, "seed {seed}");
    }
}
