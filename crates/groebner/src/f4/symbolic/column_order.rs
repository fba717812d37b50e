//! Sorting monomials by any order.
//!
//! Once the exponents are bounded, the leading rows of an order's matrix combine, in mixed radix, to one integer weight
//! that orders as they do. Sorting is then on integers, and the order itself is asked only about ties.

use super::Monomials;
use nullstelle_monomial::Order;

/// Keys stay below this, which leaves 32 bits of an `i128` for the monomial's number.
const KEY_RANGE: i128 = 1 << 94;

pub(crate) struct ColumnOrder {
    order: Order,
    /// The nonzero entries of each row of the order's matrix; no rows if it has none.
    rows: Vec<Vec<(usize, i64)>>,
}

impl ColumnOrder {
    pub(crate) fn new(order: &Order, variables: usize) -> Self {
        let sparse = |row: Vec<i64>| row.into_iter().enumerate().filter(|&(_, weight)| weight != 0).collect();
        Self {
            order: order.clone(),
            rows: order.matrix(variables).unwrap_or_default().into_iter().map(sparse).collect(),
        }
    }

    /// The numbers of all monomials of the table, from the least monomial up.
    pub(crate) fn ascending(&self, table: &Monomials) -> Vec<u32> {
        let weights = self.combined_weights(&table.bounds());
        let mut exponents = vec![0; weights.len()];
        let key = |id: u32| {
            table.packing.unpack(table.get(id), &mut exponents);
            exponents.iter().zip(&weights).map(|(&e, weight)| i128::from(e) * weight).sum::<i128>() << 32
                | i128::from(id)
        };
        let mut keys: Vec<i128> = (0..table.len() as u32).map(key).collect();
        keys.sort_unstable();
        for tied in keys.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|tied| tied.len() > 1) {
            let mut unpacked: Vec<_> = tied.iter().map(|&key| (table.exponents(key as u32), key)).collect();
            unpacked.sort_by(|(a, _), (b, _)| self.order.compare(a, b));
            tied.iter_mut().zip(unpacked).for_each(|(slot, (_, key))| *slot = key);
        }
        keys.into_iter().map(|key| key as u32).collect()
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
