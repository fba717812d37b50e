//! LLL reduction of a few long vectors that are only a little way from being reduced.
//!
//! As in Lehmer's gcd, the leading digits decide all the steps, and the long numbers are touched
//! once. Whatever the floats do, the steps are unimodular, so the lattice is never changed.

use num_bigint::BigInt;

use crate::numeric::Dyadic;

/// Lovász's constant.
const QUALITY: f64 = 0.9;
/// Far more steps than 32 bits of skew need; rounding errors could otherwise make them cycle.
const MOST_STEPS: usize = 10_000;

/// A reduced basis of the lattice spanned by `transform`·`rows`, short vectors first. The product
/// must have independent rows, and at most about 32 bits may cancel.
pub(crate) fn reduce(mut transform: Vec<Vec<i64>>, rows: &[Vec<BigInt>]) -> Vec<Vec<BigInt>> {
    let unit = rows.iter().flatten().map(BigInt::bits).max().unwrap_or(0) as i64;
    let leading = |entry: &BigInt| Dyadic::new(entry.clone(), -unit).to_f64();
    let rough: Vec<Vec<f64>> = rows.iter().map(|row| row.iter().map(leading).collect()).collect();
    improve(&mut transform, &rough);
    let entry =
        |factors: &[i64], column: usize| rows.iter().zip(factors).map(|(row, &factor)| &row[column] * factor).sum();
    transform.iter().map(|factors| (0..rows[0].len()).map(|c| entry(factors, c)).collect()).collect()
}

/// LLL on `transform`·`rows`. It stops early, with `None`, if the transform would overflow.
fn improve(transform: &mut [Vec<i64>], rows: &[Vec<f64>]) -> Option<()> {
    let mut orthogonal = rows.to_vec();
    let mut norms = vec![0.0; rows.len()];
    let mut i = 0;
    for _ in 0..MOST_STEPS {
        let (earlier, rest) = orthogonal.split_at_mut(i);
        let Some(vector) = rest.first_mut() else { break };
        vector.fill(0.0);
        rows.iter().zip(&transform[i]).for_each(|(row, &c)| add_multiple(vector, c as f64, row));

        let (mut moved, mut overlap) = (false, 0.0);
        for j in (0..i).rev() {
            let share = dot(vector, &earlier[j]) / norms[j];
            if share.abs() > 0.51 {
                let steps = share.round() as i64;
                let combined = transform[i].iter().zip(&transform[j]);
                let combined = combined.map(|(a, b)| a.checked_sub(b.checked_mul(steps)?));
                transform[i] = combined.collect::<Option<_>>()?;
                moved = true;
                break;
            }
            overlap = if j + 1 == i { share * share } else { overlap };
            add_multiple(vector, -share, &earlier[j]);
        }
        norms[i] = dot(vector, vector);
        if moved {
            continue;
        } else if i > 0 && norms[i] < (QUALITY - overlap) * norms[i - 1] {
            transform.swap(i - 1, i);
            i -= 1;
        } else {
            i += 1;
        }
    }
    Some(())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(sum, term)| *sum += factor * term);
}
