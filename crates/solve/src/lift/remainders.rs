//! Chinese remaindering of many numbers over one list of primes, through a product tree.

use num_bigint::{BigInt, BigUint};

use crate::residue::Modulus;

/// The primes in a leaf: three of them keep its sum within 128 bits.
const LEAF: usize = 3;

pub(super) struct Remainders {
    /// Each prime, and the inverse of the product of the others times the common factor.
    weights: Vec<(Modulus, u32)>,
    tree: Tree,
}

impl Remainders {
    /// Prepares to recover `factor` times the numbers whose residues will be given.
    pub fn new(primes: &[u32], factor: &BigInt) -> Self {
        let weight = |&prime: &u32| {
            let modulus = Modulus::new(prime);
            let others = primes.iter().filter(|&&other| other != prime);
            let product = others.fold(1, |product, &other| modulus.mul(product, other));
            (modulus, modulus.mul(modulus.inverse(product), modulus.big_residue(factor)))
        };
        Self { weights: primes.iter().map(weight).collect(), tree: Tree::new(primes) }
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &BigUint {
        &self.tree.product
    }

    /// The least nonnegative solution.
    pub fn combine(&self, residues: impl Iterator<Item = u32>) -> BigUint {
        let mut scaled = residues.zip(&self.weights).map(|(r, &(modulus, w))| modulus.mul(r, w));
        self.tree.sum(&mut scaled) % self.modulus()
    }
}

struct Tree {
    product: BigUint,
    below: Below,
}

enum Below {
    /// For each prime, the product of the leaf's other primes.
    Cofactors(Vec<u128>),
    Halves(Box<[Tree; 2]>),
}

impl Tree {
    fn new(primes: &[u32]) -> Self {
        if primes.len() <= LEAF {
            let product: u128 = primes.iter().map(|&prime| u128::from(prime)).product();
            let cofactors = primes.iter().map(|&prime| product / u128::from(prime)).collect();
            return Self { product: product.into(), below: Below::Cofactors(cofactors) };
        }
        let (left, right) = primes.split_at(primes.len().div_ceil(LEAF) / 2 * LEAF);
        let halves = [Self::new(left), Self::new(right)];
        Self { product: &halves[0].product * &halves[1].product, below: Below::Halves(halves.into()) }
    }

    /// Σ yⱼ·(product / pⱼ), taking one yⱼ for each prime.
    fn sum(&self, values: &mut impl Iterator<Item = u32>) -> BigUint {
        match &self.below {
            Below::Cofactors(cofactors) => {
                cofactors.iter().zip(values).map(|(c, y)| c * u128::from(y)).sum::<u128>().into()
            }
            Below::Halves(halves) => {
                let [left, right] = &**halves;
                left.sum(values) * &right.product + right.sum(values) * &left.product
            }
        }
    }
}
