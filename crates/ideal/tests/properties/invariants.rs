//! Hilbert functions against the ranks of Macaulay matrices, which involve no Gröbner basis.

use crate::{Ideal, Outcome, Polynomial, Ring, for_rings, random_ideal};
use nullstelle_field::{Field, Matrix};
use nullstelle_monomial::{Exponents, Monomial, MonomialIdeal};

fn monomials(ring: &Ring, weights: &[i64], degree: i128) -> Vec<Monomial> {
    let all = MonomialIdeal::zero(ring.variable_count());
    let low = all.standard_monomials().take_while(|m| i128::from(m.degree()) <= degree);
    low.filter(|m| m.weighted_degree(weights) == degree).collect()
}

fn counted(ideal: &Ideal, weights: &[i64], degree: i128) -> usize {
    let (ring, mut rows) = (ideal.ring(), Vec::new());
    let columns = monomials(ring, weights, degree);
    for f in ideal.generators() {
        let rest = f.leading_monomial().map_or(-1, |lead| degree - lead.weighted_degree(weights));
        for shift in monomials(ring, weights, rest) {
            let multiple: Polynomial = f.mul_term(&ring.field().one(), &shift).unwrap();
            rows.push(columns.iter().map(|column| multiple.coefficient(column)).collect());
        }
    }
    columns.len() - Matrix::from_rows(ring.field().clone(), rows).unwrap().rank()
}

#[test]
fn graded_and_weighted_functions_count_dimensions() -> Outcome {
    for_rings(36, |ring, rng| {
        let weights = [1, 1 + rng.below(2) as u32, 1 + rng.below(2) as u32];
        let signed = weights.map(i64::from);
        let ideal = Ideal::new(ring, (0..3).map(|_| ring.random(rng, 8, 3).initial_form(&signed)))?;
        let series = ideal.weighted_hilbert_series(&weights)?;
        for degree in 0..7 {
            assert_eq!(series.coefficient(degree)?, counted(&ideal, &signed, degree.into()).into());
        }
        assert_eq!(series.dimension(), ideal.dimension()?);
        Ok(())
    })
}

#[test]
fn the_affine_function_is_that_of_the_projective_closure() -> Outcome {
    for_rings(24, |ring, rng| {
        let ideal = random_ideal(ring, rng);
        let (closure, series) = (ideal.homogenize("h")?, ideal.affine_hilbert_series()?);
        assert!(closure.saturate_by(&closure.ring().variable(3))?.equals(&closure)?);
        for degree in 0..5 {
            assert_eq!(series.coefficient(degree)?, counted(&closure, &[1; 4], degree.into()).into());
        }
        Ok(())
    })
}

#[test]
fn independent_sets_survive_elimination() -> Outcome {
    for_rings(36, |ring, rng| {
        let ideal = random_ideal(ring, rng);
        for set in ideal.independent_sets(usize::MAX)?.sets {
            assert_eq!(Some(set.len()), ideal.dimension()?);
            assert!(ideal.eliminate(&Vec::from_iter((0..3).filter(|v| !set.contains(v))))?.is_zero());
        }
        Ok(())
    })
}
