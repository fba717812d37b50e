//! Monomials within a box of degrees as single numbers, in mixed radix.
//!
//! The number of a product is the sum of the numbers, and they compare in lexicographic order.

use std::hash::Hash;

use hashbrown::HashMap;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// A direct table of more cells than this no longer beats hashing, as it misses the cache.
const TABLE_CELLS: u128 = 1 << 24;
/// Clearing this many cells of a direct table costs about as much as hashing one monomial.
const CELLS_PER_LOOKUP: u128 = 32;

/// An unsigned integer type wide enough for the box.
pub trait Key: Integer + Clone + Hash + From<u64> + ToPrimitive {}

impl<K: Integer + Clone + Hash + From<u64> + ToPrimitive> Key for K {}

/// The number of monomials in the box, if it fits.
pub fn volume(degrees: &[u32]) -> Option<u128> {
    degrees.iter().try_fold(1_u128, |volume, &degree| volume.checked_mul(u128::from(degree) + 1))
}

#[inline]
pub fn pack<K: Key>(monomial: &[u32], degrees: &[u32]) -> K {
    monomial
        .iter()
        .zip(degrees)
        .fold(K::zero(), |key, (&exponent, &degree)| key * K::from(u64::from(degree) + 1) + K::from(exponent.into()))
}

#[inline]
pub fn unpack<K: Key>(mut key: K, degrees: &[u32], monomial: &mut [u32]) {
    for (exponent, &degree) in monomial.iter_mut().zip(degrees).rev() {
        let (rest, digit) = key.div_rem(&K::from(u64::from(degree) + 1));
        (key, *exponent) = (rest, digit.to_u32().expect("a digit is at most the degree"));
    }
}

/// The positions of `count` flat monomials, from the largest down.
pub fn descending(exponents: &[u32], degrees: &[u32], count: usize) -> Vec<usize> {
    let monomial = |term: usize| &exponents[term * degrees.len()..][..degrees.len()];
    let spare = count.next_power_of_two();
    match volume(degrees).and_then(|volume| volume.checked_mul(spare as u128)) {
        Some(range) if range >> 64 == 0 => {
            let key = |t| pack::<u64>(monomial(t), degrees) * spare as u64 + t as u64;
            let mut keys: Vec<_> = (0..count).map(key).collect();
            keys.sort_unstable();
            keys.into_iter().rev().map(|key| key as usize & (spare - 1)).collect()
        }
        Some(_) => {
            let key = |t| pack::<u128>(monomial(t), degrees) * spare as u128 + t as u128;
            let mut keys: Vec<_> = (0..count).map(key).collect();
            keys.sort_unstable();
            keys.into_iter().rev().map(|key| key as usize & (spare - 1)).collect()
        }
        None => {
            let mut positions: Vec<_> = (0..count).collect();
            positions.sort_by(|&s, &t| monomial(t).cmp(monomial(s)));
            positions
        }
    }
}

/// Numbers the distinct keys in the order in which they first appear.
pub struct Slots<K> {
    /// For each cell of a small box, one more than its slot, or zero.
    table: Vec<u32>,
    hashed: HashMap<K, u32>,
    count: u32,
}

impl<K: Key> Slots<K> {
    /// Room for about `keys` keys of this box, which will be looked up about `lookups` times.
    pub fn new(degrees: &[u32], keys: usize, lookups: usize) -> Self {
        let limit = TABLE_CELLS.min(CELLS_PER_LOOKUP * lookups as u128);
        match volume(degrees).filter(|&cells| cells <= limit) {
            Some(cells) => Self { table: vec![0; cells as usize], hashed: HashMap::new(), count: 0 },
            None => Self { table: Vec::new(), hashed: HashMap::with_capacity(keys), count: 0 },
        }
    }

    /// The slot of a key. A new key gets the next one.
    #[inline(always)]
    pub fn of(&mut self, key: &K) -> usize {
        let entry = match key.to_usize().and_then(|cell| self.table.get_mut(cell)) {
            Some(entry) => entry,
            None => self.hashed.entry(key.clone()).or_insert(0),
        };
        if *entry == 0 {
            self.count += 1;
            *entry = self.count;
        }
        *entry as usize - 1
    }
}
