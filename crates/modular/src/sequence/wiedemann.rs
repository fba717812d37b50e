//! Wiedemann's method (1986), for the multiplication by an element t of an algebra of dimension D.
//!
//! A random functional λ is multiplied by t again and again, and a few projections of the results are recorded. The
//! minimal polynomial of t annihilates those sequences. So if no recurrence shorter than D does, it has degree D: the
//! powers of t are a basis of the algebra, and λ generates the dual. The terms are read as they come, so a short
//! recurrence takes few of them.

use super::recurrence::Recurrence;
use crate::sparse::Matrix;
use crate::vector::Vectors;
use nullstelle_control::{Control, Interrupted, Rng};

/// A recurrence shorter than D is believed when chance would explain its confirmations once in 2 to this power.
const CONFIDENCE_BITS: u64 = 24;

/// The values of a functional at some elements times the powers of t.
#[derive(Debug)]
pub struct Krylov<E> {
    /// Monic. With degree D it is the minimal polynomial of t, and otherwise probably a divisor of it.
    pub generator: Vec<E>,
    /// The values at the powers themselves, at least as many as the generator's degree.
    pub at_one: Vec<E>,
    /// As many values for each further row of the matrix.
    pub at_rows: Vec<Vec<E>>,
}

/// The first D rows of the matrix are the products of t with a basis that starts with 1.
///
/// # Errors
/// If interrupted.
#[inline(never)]
pub fn krylov<V: Vectors>(
    matrix: &Matrix<V>,
    rng: &mut Rng,
    control: &Control,
) -> Result<Krylov<V::Element>, Interrupted> {
    let field = matrix.field();
    let dimension = matrix.columns();
    let spare = CONFIDENCE_BITS.div_ceil(field.size().map_or(1, |size| size.bits() - 1)) as usize;
    let mut random = || (0..dimension).map(|_| field.random(rng)).collect::<Vec<_>>();
    // More projections save products with the matrix and lengthen Berlekamp–Massey.
    let projections: Vec<_> = (1..(matrix.weight() / (4 * dimension)).isqrt()).map(|_| random()).collect();
    let mut functional = random();

    let mut sequences = vec![Vec::new(); 1 + projections.len()];
    let mut at_rows = Vec::new();
    let mut recurrence = Recurrence::new(field, sequences.len());
    while recurrence.confirmations() < Some(if recurrence.order() == dimension { 0 } else { spare }) {
        control.check()?;
        if sequences[0].len() % 1024 == 1023 {
            control.report("Krylov sequence", &[("order", recurrence.order() as u64), ("of", dimension as u64)]);
        }
        let projected = projections.iter().map(|projection| field.inner(projection, &functional));
        let terms = [functional[0].clone()].into_iter().chain(projected);
        sequences.iter_mut().zip(terms).for_each(|(sequence, term)| sequence.push(term));
        recurrence.advance(field, &sequences);
        functional = matrix.apply(&functional);
        at_rows.resize(functional.len() - dimension, Vec::new());
        at_rows.iter_mut().zip(functional.drain(dimension..)).for_each(|(sequence, term)| sequence.push(term));
    }
    Ok(Krylov { generator: recurrence.generator, at_one: sequences.swap_remove(0), at_rows })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_vector;
    use nullstelle_field::{Field, PrimeField};

    /// Over the smallest fields a generator that is not yet determined would be wrong half of the time.
    #[test]
    fn a_generator_of_full_degree_is_the_minimal_polynomial() {
        let rng = &mut Rng::new(1);
        let mut found = 0;
        for (prime, size) in [2, 3, 32003].into_iter().flat_map(|prime| (1..70).map(move |size| (prime, size))) {
            let field = PrimeField::new(prime).unwrap();
            let mut matrix = Matrix::new(field, size);
            (0..size).for_each(|_| matrix.push_dense(random_vector(&field, size, rng)));
            let generator = krylov(&matrix, rng, &Control::new()).unwrap().generator;
            if generator.len() == size + 1 {
                let start = random_vector(&field, size, rng);
                let horner = generator.iter().rfold(vec![0; size], |sum, coefficient| {
                    let mut sum = matrix.apply(&sum);
                    field.add_scaled(&mut sum, coefficient, &start);
                    sum
                });
                assert!(horner.iter().all(|entry| field.is_zero(entry)), "{size} rows over {field}");
                found += 1;
            }
        }
        assert!(found > 120);
    }
}
