//! The kernel on its own, so that a benchmark can tell how near F4 comes to its limit.

use super::{Arithmetic, LANES, Lanes, Narrow, Short, Wide};
use crate::Kernel;
use nullstelle_field::{PrimeField, Rng};

/// The sums and the rows take 24 KB at most.
const COLUMNS: usize = 128;
const ROWS: usize = 8;

/// Runs the fastest kernel for this field so many times, and returns the number of multiply-adds.
pub fn exercise_kernel(field: PrimeField, rounds: usize) -> usize {
    let kernel = Kernel::available().next().unwrap_or(Kernel::Portable);
    match Short::new(field, kernel) {
        Some(short) => exercise(&short, rounds),
        None if field.modulus() >> 32 == 0 => exercise(&Narrow::new(field, kernel), rounds),
        None => exercise(&Wide::new(field, kernel), rounds),
    }
    rounds * ROWS * COLUMNS * LANES
}

fn exercise<A: Arithmetic>(arithmetic: &A, rounds: usize) {
    let mut rng = Rng::new(0);
    let factors = [(); ROWS].map(|()| Lanes([(); LANES].map(|()| arithmetic.widen(&arithmetic.random(&mut rng)))));
    let rows = [(); ROWS].map(|()| [(); COLUMNS].map(|()| arithmetic.random(&mut rng)));
    let (mut sums, columns) = (vec![arithmetic.zeros(); COLUMNS], Vec::from_iter(0..COLUMNS as u32));
    for _ in 0..rounds {
        arithmetic.accumulate(&mut sums, &columns, &factors, &rows.each_ref().map(|row| &row[..]), LANES);
    }
    std::hint::black_box(sums);
}
