//! Chinese remaindering of many numbers with the same primes.
//!
//! With M the product of the primes, the number is Σ yᵢ · M/pᵢ less a multiple of M, where yᵢ is its residue divided by
//! M/pᵢ modulo pᵢ. A few primes are summed directly, two to a word; many are split in halves, which lets the long
//! products use fast multiplication. The multiple of M is the nearest integer to Σ yᵢ/pᵢ.

use nullstelle_field::{BigInt, BigUint, Field, PrimeField};

/// Primes summed directly. The cost of that is quadratic, but free of allocation.
const LEAF_PRIMES: usize = 128;

pub(super) struct Combiner {
    /// The inverse of M/pᵢ modulo pᵢ.
    weights: Vec<u64>,
    primes: Vec<PrimeField>,
    root: Node,
    modulus: BigInt,
}

struct Node {
    product: BigUint,
    content: Content,
}

enum Content {
    /// For each word of the result, that word of the product's quotient by each pair of primes.
    Leaf(Vec<u64>),
    Split(Box<[Node; 2]>),
}

impl Combiner {
    /// The primes are distinct and below 2³¹.
    pub(super) fn new(primes: &[PrimeField]) -> Self {
        let root = Node::new(primes);
        let mut weights = Vec::with_capacity(primes.len());
        root.weights(primes, &BigUint::from(1_u32), &mut weights);
        Self { weights, primes: primes.to_vec(), modulus: root.product.clone().into(), root }
    }

    pub(super) fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    /// The factors for [`combine`](Self::combine) that make it return `multiplier` times the number.
    pub(super) fn factors(&self, multiplier: &BigInt) -> Vec<u64> {
        self.primes
            .iter()
            .zip(&self.weights)
            .map(|(field, weight)| field.mul(&field.big_integer(multiplier), weight))
            .collect()
    }

    /// The number with these residues that is of least absolute value, or one of the two nearest to ±M/2.
    pub(super) fn combine(&self, residues: impl Iterator<Item = u32>, factors: &[u64]) -> BigInt {
        let mut digits = smallvec::SmallVec::<[u64; 64]>::with_capacity(factors.len());
        let mut multiple = 0.5;
        for ((residue, factor), field) in residues.zip(factors).zip(&self.primes) {
            let digit = field.reduce(u64::from(residue) * factor);
            multiple += f64::from(digit as u32) / f64::from(field.modulus() as u32);
            digits.push(digit);
        }
        self.root.sum(&self.primes, &digits, multiple as u64)
    }
}

impl Node {
    fn new(primes: &[PrimeField]) -> Self {
        if primes.len() > LEAF_PRIMES {
            let (left, right) = primes.split_at(primes.len() / 2);
            let halves = [Self::new(left), Self::new(right)];
            return Self { product: &halves[0].product * &halves[1].product, content: Content::Split(halves.into()) };
        }
        let pairs: Vec<u64> = primes.chunks(2).map(|pair| pair.iter().map(PrimeField::modulus).product()).collect();
        let product: BigUint = pairs.iter().product();
        let mut table = vec![0; product.iter_u64_digits().len() * pairs.len()];
        for (column, pair) in pairs.iter().enumerate() {
            (&product / pair)
                .iter_u64_digits()
                .enumerate()
                .for_each(|(word, digit)| table[word * pairs.len() + column] = digit);
        }
        Self { product, content: Content::Leaf(table) }
    }

    /// `outside` is congruent to the product of all other primes.
    fn weights(&self, primes: &[PrimeField], outside: &BigUint, weights: &mut Vec<u64>) {
        match &self.content {
            Content::Leaf(_) => weights.extend(primes.iter().map(|field| {
                let others = primes.iter().filter(|&other| other != field);
                let cofactor =
                    others.fold(field.reduce_big(outside), |rest, other| field.reduce(rest * other.modulus()));
                field.inv(&cofactor).unwrap_or(0)
            })),
            Content::Split(halves) => {
                let ([left, right], middle) = (&**halves, primes.len() / 2);
                left.weights(&primes[..middle], &(outside * &right.product % &left.product), weights);
                right.weights(&primes[middle..], &(outside * &left.product % &right.product), weights);
            }
        }
    }

    /// `Σ digits[i] · product / primes[i] − multiple · product`.
    fn sum(&self, primes: &[PrimeField], digits: &[u64], multiple: u64) -> BigInt {
        match &self.content {
            Content::Leaf(table) => self.leaf_sum(table, primes, digits, multiple),
            Content::Split(halves) => {
                let ([left, right], middle) = (&**halves, primes.len() / 2);
                let times = |n: BigInt, by: &Node| BigInt::from_biguint(n.sign(), n.magnitude() * &by.product);
                times(left.sum(&primes[..middle], &digits[..middle], multiple), right)
                    + times(right.sum(&primes[middle..], &digits[middle..], 0), left)
            }
        }
    }

    fn leaf_sum(&self, table: &[u64], primes: &[PrimeField], digits: &[u64], multiple: u64) -> BigInt {
        let join = |(primes, digits): (&[PrimeField], &[u64])| match (primes, digits) {
            ([p, q], [a, b]) => a * q.modulus() + b * p.modulus(),
            _ => digits[0],
        };
        let joined: smallvec::SmallVec<[u64; LEAF_PRIMES / 2]> =
            primes.chunks(2).zip(digits.chunks(2)).map(join).collect();
        let mut halves = Vec::with_capacity(2 * self.product.iter_u64_digits().len() + 2);
        let mut carry = 0_i128;
        for (row, own) in table.chunks_exact(joined.len()).zip(self.product.iter_u64_digits()) {
            let (mut sum, mut overflows) = (0_u128, 0_u64);
            for (&a, &b) in row.iter().zip(&joined) {
                let (next, overflow) = sum.overflowing_add(u128::from(a) * u128::from(b));
                (sum, overflows) = (next, overflows + u64::from(overflow));
            }
            let low = carry + i128::from(sum as u64) - i128::from(own) * i128::from(multiple);
            halves.extend([low as u32, (low >> 32) as u32]);
            carry = (low >> 64) + (sum >> 64) as i128 + (i128::from(overflows) << 64);
        }
        halves.extend([carry as u32, (carry >> 32) as u32]);
        if carry >= 0 {
            return BigUint::new(halves).into();
        }
        // The words are in two's complement.
        halves.iter_mut().for_each(|half| *half = !*half);
        -BigInt::from(BigUint::new(halves) + 1_u32)
    }
}
