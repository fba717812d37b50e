//! The values of a linear functional at the powers of an element of 𝔽p\[x\]/(m), and what they say about it.

use crate::polynomial::Polynomials;
use crate::vector::Vectors;
use nullstelle_control::{Control, Interrupted};
use nullstelle_field::{Field, PrimeField};

/// The sums Σⱼ `weights[j] · sequence[i + j]` for the first `count` shifts i, with zeros past the end of the sequence.
fn correlate(field: &PrimeField, weights: &[u64], sequence: &[u64], count: usize) -> Vec<u64> {
    let flipped: Vec<u64> = weights.iter().rev().copied().collect();
    let mut sums = field.multiply(&flipped, sequence).split_off(weights.len().saturating_sub(1));
    sums.resize(count, 0);
    sums
}

/// The monic polynomial whose roots have the power sums s₀, s₁, …, by Newton's identities. Its degree is below p.
pub fn with_power_sums(field: &PrimeField, sums: &[u64]) -> Vec<u64> {
    let degree = sums.len() - 1;
    let mut polynomial = vec![1; degree + 1];
    for k in 1..=degree {
        let sum = field.inner(&polynomial[degree + 1 - k..], &sums[1..]);
        polynomial[degree - k] = field.div(&sum, &field.integer(-(k as i64))).expect("the degree is below the prime");
    }
    polynomial
}

/// The values of a functional at the first `count` powers of `base` modulo the monic `modulus`, given its values at the
/// powers of x below that degree. Shoup's baby steps and giant steps (1994) need only about 2√`count` products.
///
/// # Errors
/// If interrupted.
pub fn power_projections(
    field: &PrimeField,
    mut functional: Vec<u64>,
    base: &[u64],
    modulus: &[u64],
    count: usize,
    control: &Control,
) -> Result<Vec<u64>, Interrupted> {
    let degree = modulus.len() - 1;
    let divisor = field.divisor(modulus);
    let mut baby_steps = Vec::new();
    let mut giant_step = vec![1];
    for _ in 0..=count.isqrt() {
        control.check()?;
        let next = field.remainder(field.multiply(&giant_step, base), &divisor);
        baby_steps.push(std::mem::replace(&mut giant_step, next));
    }
    let flipped: Vec<u64> = modulus.iter().rev().copied().collect();
    let inverse = field.series_inverse(&flipped, 2 * degree);
    let mut values = Vec::new();
    while values.len() < count {
        control.check()?;
        values.extend(baby_steps.iter().map(|power| field.inner(&functional, power)));
        // Its values at further powers of x continue a fraction over the flipped modulus. From them follows its
        // composition with the product by the giant step.
        let continued = field.multiply(&field.multiply(&functional, &flipped)[..degree], &inverse);
        functional = correlate(field, &giant_step, &continued[..2 * degree], degree);
    }
    values.truncate(count);
    Ok(values)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sequence::vanishing;
    use crate::testing::random_vector;
    use nullstelle_field::Rng;

    #[test]
    fn projections_agree_with_plain_powers() {
        let field = &PrimeField::new(2147483647).unwrap();
        let rng = &mut Rng::new(1);
        for (degree, length) in [(1, 1), (3, 0), (3, 3), (130, 130)] {
            let [functional, base, mut modulus] = [degree, length, degree].map(|n| random_vector(field, n, rng));
            modulus.push(1);
            let advance = |power: &Vec<u64>| {
                let mut product = crate::testing::naive_product(field, power, &base);
                field.divide(&mut product, &modulus);
                Some(product)
            };
            let expected = std::iter::successors(Some(vec![1]), advance).map(|power| field.dot(&functional, &power));
            let expected = expected.take(23).collect();
            assert_eq!(power_projections(field, functional, &base, &modulus, 23, &Control::new()), Ok(expected));
        }
    }

    #[test]
    fn power_sums_give_the_polynomial() {
        let field = &PrimeField::new(32003).unwrap();
        for degree in [1, 2, 100] {
            let roots = random_vector(field, degree, &mut Rng::new(2));
            let sum = |k| roots.iter().fold(0, |sum, root| field.add(&sum, &field.pow(root, k)));
            let sums: Vec<u64> = (0..=degree as u64).map(sum).collect();
            let f = vanishing(field, &roots);
            assert_eq!(with_power_sums(field, &sums), f);
        }
    }
}
