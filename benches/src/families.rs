//! The definitions, each for `n` unknowns numbered from zero.

use crate::sum::Sum;

type Family = fn(usize) -> Vec<Sum>;

pub(crate) const ALL: [(&str, Family); 6] = [
    ("cyclic", cyclic),
    ("katsura", katsura),
    ("eco", eco),
    ("noon", noon),
    ("reimer", reimer),
    ("quadrics", quadrics),
];

/// Björck's cyclic roots: the sums of all cyclic products of `k` neighbours vanish.
fn cyclic(n: usize) -> Vec<Sum> {
    let neighbours = |start: usize, k: usize| (start..start + k).map(|i| i % n).collect();
    let sums = (1..n).map(|k| Sum::default().plus(1, (0..n).map(|start| neighbours(start, k))));
    sums.chain([Sum::default().plus(1, [neighbours(0, n)]).plus_constant(-1)]).collect()
}

/// Katsura's model of a spin glass, with 2ⁿ⁻¹ solutions: an even sequence is its own convolution.
fn katsura(n: usize) -> Vec<Sum> {
    let indices = || 1 - n as isize..n as isize;
    let total = Sum::default().plus(1, indices().map(|i| vec![i.unsigned_abs()])).plus_constant(-1);
    let convolutions = (0..n - 1).map(|m| {
        let products = indices().map(|i| vec![i.unsigned_abs(), i.abs_diff(m as isize)]);
        Sum::default().plus(1, products.filter(|pair| pair[1] < n)).plus(-1, [vec![m]])
    });
    [total].into_iter().chain(convolutions).collect()
}

/// Morgan's economic model, with 2ⁿ⁻² solutions.
fn eco(n: usize) -> Vec<Sum> {
    let last = n - 1;
    let rows = (1..n).map(|k| {
        let products = (k..last).map(|j| vec![j - k, j, last]);
        Sum::default().plus(1, [vec![k - 1, last]]).plus(1, products).plus_constant(-(k as i64))
    });
    rows.chain([Sum::default().plus(1, (0..last).map(|i| vec![i])).plus_constant(1)]).collect()
}

/// Noonburg's neural network, with 3ⁿ − 2n solutions.
fn noon(n: usize) -> Vec<Sum> {
    let cell = |i| {
        let others = (0..n).filter(|&j| j != i).map(|j| vec![i, j, j]);
        Sum::default().plus(10, others).plus(-11, [vec![i]]).plus_constant(10)
    };
    (0..n).map(cell).collect()
}

/// Reimer's system: the alternating power sums of degrees 2 to n + 1 are one half.
fn reimer(n: usize) -> Vec<Sum> {
    let power_sum = |degree| {
        let powers = |first| (first..n).step_by(2).map(move |i| vec![i; degree]);
        Sum::default().plus(2, powers(0)).plus(-2, powers(1)).plus_constant(-1)
    };
    (2..n + 2).map(power_sum).collect()
}

/// Dense quadrics with random nonzero coefficients of two digits, seeded by the size.
fn quadrics(n: usize) -> Vec<Sum> {
    let mut rng = fastrand::Rng::with_seed(n as u64);
    let mut quadric = || {
        // The index n stands for the factor 1.
        let pairs = (0..=n).flat_map(|i| (i..=n).map(move |j| [i, j]));
        pairs.fold(Sum::default(), |sum, pair| {
            let coefficient = rng.i64(1..100) * if rng.bool() { 1 } else { -1 };
            sum.plus(coefficient, [pair.into_iter().filter(|&i| i < n).collect()])
        })
    };
    (0..n).map(|_| quadric()).collect()
}
