//! Berlekamp and Massey's algorithm for several sequences at once, after Schmidt and Sidorenko.
//!
//! One sequence needs 2D terms to determine a recurrence of order D, but m independent ones need
//! only D + D/m each. Every term costs a product with a matrix, and further sequences almost
//! nothing, so this nearly halves the work of Wiedemann's method.

use super::kernel::Modulus;

/// A monic polynomial of least degree that annihilates all the sequences, which have one length.
pub(crate) fn shortest_recurrence(modulus: Modulus, sequences: &[Vec<u32>]) -> Vec<u32> {
    let mut generator = vec![1];
    let mut failures = vec![Failure { generator: Vec::new(), inverse: 0, reach: 0 }; sequences.len()];
    for position in 0..sequences[0].len() {
        for (sequence, failure) in sequences.iter().zip(&mut failures) {
            let Some(start) = (position + 1).checked_sub(generator.len()) else { break };
            let discrepancy = modulus.dot(&generator, &sequence[start..]);
            if discrepancy == 0 {
                continue;
            }
            // Shifted to fail at the same term, the earlier generator cancels the discrepancy.
            let factor = modulus.neg(modulus.mul(discrepancy, failure.inverse));
            let reach = start + 1;
            if reach <= failure.reach {
                let shifted = &mut generator[failure.reach - reach..];
                modulus.add_multiple(shifted, factor, &failure.generator);
            } else {
                let mut longer = vec![0; reach - failure.reach];
                longer.extend_from_slice(&generator);
                modulus.add_multiple(&mut longer, factor, &failure.generator);
                *failure = Failure { generator, inverse: modulus.inverse(discrepancy), reach };
                generator = longer;
            }
        }
    }
    generator
}

/// The generator that last had to grow because of one sequence.
#[derive(Clone)]
struct Failure {
    generator: Vec<u32>,
    /// The inverse of its discrepancy.
    inverse: u32,
    /// The number of shifts of the sequence that it was tried on, the failing one included.
    reach: usize,
}
