//! Sorting monomials by any order.
//!
//! Once the exponents are bounded, the leading rows of an order's matrix combine, in mixed radix, to one integer weight
//! that orders as they do. Sorting is then on integers, and the order itself is asked only about ties.

use super::Monomials;
use nullstelle_control::Control;
use nullstelle_monomial::Order;

/// Keys stay below this, which leaves 32 bits of an `i128` for the monomial's number.
const KEY_RANGE: i128 = 1 << 94;

/// Fewer keys are sorted before a thread has started.
const KEYS_PER_THREAD: usize = 1 << 14;

pub(crate) struct ColumnOrder {
    control: Control,
    order: Order,
    /// The nonzero entries of each row of the order's matrix; no rows if it has none.
    rows: Vec<Vec<(usize, i64)>>,
}

impl ColumnOrder {
    pub(crate) fn new(order: &Order, variables: usize, control: &Control) -> Self {
        let sparse = |row: Vec<i64>| row.into_iter().enumerate().filter(|&(_, weight)| weight != 0).collect();
        Self {
            control: control.clone(),
            order: order.clone(),
            rows: order.matrix(variables).unwrap_or_default().into_iter().map(sparse).collect(),
        }
    }

    pub(crate) fn compare(&self, a: &[u32], b: &[u32]) -> std::cmp::Ordering {
        self.order.compare(a, b)
    }

    /// The numbers of all monomials of the table, from the least monomial up.
    pub(crate) fn ascending(&self, table: &Monomials) -> Vec<u32> {
        let weights = self.nibble_weights(table);
        let key = |id: u32| {
            let word = |(&word, weights): (&u64, &[[i128; 16]; 16])| {
                (0..16).map(|nibble| weights[nibble][(word >> (4 * nibble)) as usize & 15]).sum::<i128>()
            };
            table.get(id).iter().zip(&weights).map(word).sum::<i128>() << 32 | i128::from(id)
        };
        let mut keys = vec![0; table.len()];
        let jobs = keys.chunks_mut(KEYS_PER_THREAD).zip((0..).step_by(KEYS_PER_THREAD));
        self.control.map(jobs, |(keys, first)| keys.iter_mut().zip(first..).for_each(|(slot, id)| *slot = key(id)));
        self.sort(&mut keys);
        for tied in keys.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|tied| tied.len() > 1) {
            let mut unpacked: Vec<_> = tied.iter().map(|&key| (table.exponents(key as u32), key)).collect();
            unpacked.sort_by(|(a, _), (b, _)| self.order.compare(a, b));
            tied.iter_mut().zip(unpacked).for_each(|(slot, (_, key))| *slot = key);
        }
        keys.into_iter().map(|key| key as u32).collect()
    }

    fn sort(&self, keys: &mut [i128]) {
        if keys.len() < KEYS_PER_THREAD || self.control.idle_threads() == 0 {
            return keys.sort_unstable();
        }
        let (low, _, high) = keys.select_nth_unstable(keys.len() / 2);
        self.control.join(|| self.sort(low), || self.sort(high));
    }

    /// A key is linear in the bits of a packed monomial, so it is a sum with one term for each four of them.
    fn nibble_weights(&self, table: &Monomials) -> Vec<[[i128; 16]; 16]> {
        let (bounds, mut nibbles) = (table.bounds(), vec![[[0; 16]; 16]; table.packing.words]);
        for (variable, (weight, bound)) in self.combined_weights(&bounds).into_iter().zip(&bounds).enumerate() {
            let (word, lowest) = table.packing.place(variable);
            for bit in 0..u32::BITS - bound.leading_zeros() {
                let place = (lowest + bit) as usize;
                let values = nibbles[word][place / 4].iter_mut().enumerate();
                values.filter(|(value, _)| value >> (place % 4) & 1 == 1).for_each(|(_, sum)| *sum += weight << bit);
            }
        }
        nibbles
    }

    fn combined_weights(&self, bounds: &[u32]) -> Vec<i128> {
        let radix = |row: &Vec<(usize, i64)>| {
            1 + row
                .iter()
                .map(|&(variable, weight)| i128::from(bounds[variable]) * i128::from(weight).abs())
                .sum::<i128>()
        };
        let mut range = 1_i128;
        let fits = |row: &&Vec<(usize, i64)>| {
            range = range.saturating_mul(radix(row));
            range < KEY_RANGE
        };
        let used = self.rows.iter().take_while(fits).count();
        let (mut weights, mut place) = (vec![0; bounds.len()], 1);
        for row in self.rows[..used].iter().rev() {
            for &(variable, weight) in row.iter().filter(|(variable, _)| bounds[*variable] > 0) {
                weights[variable] += place * i128::from(weight);
            }
            place *= radix(row);
        }
        weights
    }
}
