//! Berlekamp and Massey's algorithm for several sequences at once, after Schmidt and Sidorenko.
//!
//! One sequence needs 2D terms to determine a recurrence of order D, but m independent ones need
//! only D + D/m each. Every term costs a product with a matrix, and further sequences almost
//! nothing, so this nearly halves the work of Wiedemann's method.

use crate::vector::Vectors;

/// A monic polynomial of least degree that annihilates all the sequences, which have one length.
pub fn shortest_recurrence<V: Vectors>(field: &V, sequences: &[impl AsRef<[V::Element]>]) -> Vec<V::Element> {
    let mut recurrence = Recurrence::new(field, sequences.len());
    (0..sequences[0].as_ref().len()).for_each(|_| recurrence.advance(field, sequences));
    recurrence.generator
}

/// The shortest recurrence of the terms read so far.
pub(super) struct Recurrence<E> {
    pub generator: Vec<E>,
    failures: Vec<Failure<E>>,
    terms: usize,
}

impl<E: Clone> Recurrence<E> {
    pub fn new<V: Vectors<Element = E>>(field: &V, sequences: usize) -> Self {
        let failure = Failure { generator: Vec::new(), inverse: field.zero(), reach: 0 };
        Self { generator: vec![field.one()], failures: vec![failure; sequences], terms: 0 }
    }

    /// Reads the next term of each sequence.
    pub fn advance<V: Vectors<Element = E>>(&mut self, field: &V, sequences: &[impl AsRef<[E]>]) {
        self.terms += 1;
        let generator = &mut self.generator;
        for (sequence, failure) in sequences.iter().zip(&mut self.failures) {
            let Some(start) = self.terms.checked_sub(generator.len()) else { break };
            let discrepancy = field.inner(generator, &sequence.as_ref()[start..]);
            if field.is_zero(&discrepancy) {
                continue;
            }
            // Shifted to fail at the same term, the earlier generator cancels the discrepancy.
            let factor = field.neg(&field.mul(&discrepancy, &failure.inverse));
            let reach = start + 1;
            if reach <= failure.reach {
                field.add_scaled(&mut generator[failure.reach - reach..], &factor, &failure.generator);
            } else {
                let mut longer = vec![field.zero(); reach - failure.reach];
                longer.extend_from_slice(generator);
                field.add_scaled(&mut longer, &factor, &failure.generator);
                let inverse = field.inv(&discrepancy).expect("the discrepancy is not zero");
                *failure = Failure { generator: std::mem::replace(generator, longer), inverse, reach };
            }
        }
    }

    pub fn order(&self) -> usize {
        self.generator.len() - 1
    }

    /// How many terms have confirmed the generator since it is the only one of its degree, or `None` if it is not.
    ///
    /// The generators that failed have, with their shifts, each degree below this one once, and no two of them first
    /// fail at the same place. So every polynomial of lower degree fails within the longest reach, and two generators
    /// that both get that far cannot differ.
    pub fn confirmations(&self) -> Option<usize> {
        let longest = self.failures.iter().map(|failure| failure.reach).max().unwrap_or(0);
        self.terms.checked_sub(self.order() + longest)
    }
}

/// The generator that last had to grow because of one sequence.
#[derive(Clone)]
struct Failure<E> {
    generator: Vec<E>,
    /// The inverse of its discrepancy.
    inverse: E,
    /// The number of shifts of the sequence that it was tried on, the failing one included.
    reach: usize,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_vector;
    use nullstelle_field::{Field, PrimeField, Rng};

    #[test]
    fn a_planted_recurrence_is_found_from_the_fewest_terms() {
        let rng = &mut Rng::new(1);
        for field in [(1 << 31) - 1, (1 << 63) - 25].map(|prime| PrimeField::new(prime).unwrap()) {
            for (order, count) in [(0, 1), (1, 1), (40, 1), (40, 3), (41, 50)] {
                let planted = random_vector(&field, order, rng);
                let mut sequences: Vec<_> = (0..count).map(|_| random_vector(&field, order, rng)).collect();
                for sequence in &mut sequences {
                    for start in 0..order.div_ceil(count) {
                        sequence.push(field.neg(&field.dot(&planted, &sequence[start..])));
                    }
                }
                assert_eq!(shortest_recurrence(&field, &sequences), [planted, vec![1]].concat());
            }
        }
    }
}
