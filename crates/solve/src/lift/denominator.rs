//! The common denominator of a few rational numbers, from their residues.
//!
//! The vectors (d, n₁, …, nₖ) with nⱼ ≡ d·wⱼ form a lattice, which every prime thins out. The true
//! denominator and numerators stay in it while all other vectors grow like M^(k/(k+1)), where M is
//! the product of the primes. So numbers of H bits are found with (1 + 1/k)·H bits of primes, where
//! reconstructing them one at a time would take 2H.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::lattice;
use crate::residue::Modulus;

pub(super) struct Denominator {
    /// A reduced basis, without the long vectors that the answer has turned out not to need.
    rows: Vec<Vec<BigInt>>,
    /// The primes that a single row has explained without being made from them.
    confirmations: usize,
}

impl Denominator {
    pub fn new(numbers: usize) -> Self {
        let unit = |i| (0..=numbers).map(|j| u8::from(i == j).into()).collect();
        Self { rows: (0..=numbers).map(unit).collect(), confirmations: 0 }
    }

    /// Takes in the residues at one more prime; `false` if they contradict the earlier ones.
    pub fn push(&mut self, prime: u32, residues: &[u32]) -> bool {
        let modulus = Modulus::new(prime);
        let Some(mut factors) = self.express(modulus, residues) else { return false };
        // To lie in the span of the shorter rows modulo a fresh prime is hardly an accident.
        while factors.last() == Some(&0) {
            factors.pop();
        }
        let rank = factors.len();
        self.rows.truncate(rank);
        if rank == 1 {
            self.confirmations += 1;
        } else {
            let scale = modulus.inverse(factors[rank - 1]);
            let multiple = |i| (0..rank).map(|j| if i == j { prime.into() } else { 0 }).collect();
            let mut transform: Vec<Vec<i64>> = (0..rank - 1).map(multiple).collect();
            transform.push(factors.iter().map(|&f| modulus.mul(f, scale).into()).collect());
            self.rows = lattice::reduce(transform, &self.rows);
        }
        true
    }

    /// The denominator, once two fresh primes have confirmed it.
    pub fn found(&self) -> Option<BigInt> {
        (self.confirmations >= 2).then(|| self.rows[0][0].abs())
    }

    /// The bits of the longest entry.
    pub fn height(&self) -> u64 {
        self.rows.iter().flatten().map(BigInt::bits).max().unwrap_or(0)
    }

    /// The combination of the rows that is (1, residues…) modulo the prime.
    fn express(&self, modulus: Modulus, residues: &[u32]) -> Option<Vec<u32>> {
        let equation = |(column, &target): (usize, &u32)| {
            self.rows.iter().map(|row| modulus.big_residue(&row[column])).chain([target]).collect()
        };
        let mut equations: Vec<Vec<u32>> = [&1].into_iter().chain(residues).enumerate().map(equation).collect();
        let rank = self.rows.len();
        for unknown in 0..rank {
            let pivot = (unknown..equations.len()).find(|&e| equations[e][unknown] != 0)?;
            equations.swap(unknown, pivot);
            let pivot = modulus.scale(&equations[unknown], modulus.inverse(equations[unknown][unknown]));
            for equation in &mut equations {
                let factor = modulus.neg(equation[unknown]);
                modulus.add_multiple(equation, factor, &pivot);
            }
            equations[unknown] = pivot;
        }
        let (solved, surplus) = equations.split_at(rank);
        surplus.iter().all(|e| e[rank] == 0).then(|| solved.iter().map(|e| e[rank]).collect())
    }
}
