//! Cones against their inequalities, and against duality.

use nullstelle_control::{Control, Rng};
use nullstelle_fan::{Cone, Error};
use nullstelle_field::BigInt;

type Rows = Vec<Vec<BigInt>>;

fn random_rows(rng: &mut Rng, length: usize, count: u64) -> Rows {
    // Leaning one way keeps most cones from collapsing to the origin.
    (0..count).map(|_| (0..length).map(|_| rng.between(-2, 3).into()).collect()).collect()
}

fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn dual(cone: &Cone) -> Cone {
    let lines = cone.lineality_space();
    let opposite = lines.iter().map(|line| line.iter().map(|x| -x).collect()).collect();
    let generators = [cone.rays(&Control::new()).unwrap(), lines, opposite].concat();
    Cone::new(cone.ambient_dimension(), generators).unwrap()
}

fn check(length: usize, rows: &Rows, rng: &mut Rng) -> Cone {
    let cone = Cone::new(length, rows.clone()).unwrap();
    assert!(cone.interior_contains(&cone.interior_point()), "{rows:?}");
    for point in random_rows(rng, length, 30) {
        assert_eq!(cone.contains(&point), rows.iter().all(|a| dot(a, &point) >= BigInt::ZERO));
    }
    // Linear programming finds the facets and double description the rays; duality swaps them.
    let other = dual(&cone);
    assert_eq!(dual(&other), cone, "{rows:?}");
    assert_eq!(other.rays(&Control::new()).unwrap().len(), cone.facets().len(), "{rows:?}");
    assert_eq!(other.lineality_space(), cone.equations());
    cone
}

#[test]
fn random_cones_keep_their_points_and_equal_their_second_dual() {
    let mut rng = Rng::new(1);
    let mut flat = 0;
    for _ in 0..500 {
        let (length, count) = (rng.below(6) as usize, rng.below(10));
        let mut rows = random_rows(&mut rng, length, count);
        if count > 2 && rng.below(3) == 0 {
            rows.push(rows[0].iter().zip(&rows[1]).map(|(a, b)| -a - b).collect());
        }
        flat += usize::from((1..length).contains(&check(length, &rows, &mut rng).dimension()));
    }
    assert!(flat > 20);
}

#[test]
fn entries_beyond_a_word_change_nothing() {
    let mut rng = Rng::new(2);
    for round in 0..60 {
        let rows = random_rows(&mut rng, 4, 7);
        let factor = BigInt::from(3).pow(15 + round);
        let shear = |a: &Vec<BigInt>| {
            vec![&a[0] + &a[1] * &factor, &a[1] - &a[2] * &factor, a[2].clone(), &a[3] + &a[0] * &factor]
        };
        let small = check(4, &rows, &mut rng);
        let large = check(4, &rows.iter().map(shear).collect(), &mut rng);
        assert_eq!((small.dimension(), small.facets().len()), (large.dimension(), large.facets().len()));
    }
}

#[test]
fn the_cone_over_a_cube_has_a_ray_for_each_corner() {
    let side = |i: usize| {
        (0..7).map(move |j| {
            if j == 6 {
                1
            } else if j == i / 2 {
                [1, -1][i % 2]
            } else {
                0
            }
        })
    };
    let cone = Cone::new(7, (0..12).map(side)).unwrap();
    assert_eq!((cone.facets().len(), cone.rays(&Control::new()).unwrap().len()), (12, 64));
}

#[test]
fn a_row_of_another_length_is_refused() {
    assert_eq!(Cone::new(3, [[1, 2]]), Err(Error::Length { expected: 3, found: 2 }));
}
