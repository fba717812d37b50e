//! Linear algebra over 𝔽2, with a bit for each entry.
//!
//! A block of [`LANES`] rows is held by columns, one [`Slice`] each, so adding a pivot to any of those rows is one
//! exclusive or for each of its terms. Pivots that share their columns are added by the method of the Four Russians
//! (Arlazarov, Dinic, Kronrod and Faradžev, 1970): all sums of a few of them are tabulated, and each column looks one up.

use crate::simd::Instructions;
use nullstelle_control::Rng;

/// The rows of a block.
pub const LANES: usize = 64 * WORDS;
/// The most pivots that are added at once.
pub const PIVOTS: usize = 32;

const WORDS: usize = 8;
/// The pivots in a table. More would save lookups, but the tables have to be built often and to stay in the first cache.
const TABLE_BITS: usize = 4;

/// One column of a block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(64))]
pub struct Slice([u64; WORDS]);

impl Slice {
    /// A one in this lane alone.
    pub fn unit(lane: usize) -> Self {
        let mut slice = Self::default();
        slice.0[lane / 64] = 1 << (lane % 64);
        slice
    }

    /// Random bits.
    pub fn random(rng: &mut Rng) -> Self {
        Self(std::array::from_fn(|_| rng.next_u64()))
    }

    /// Whether all lanes are zero.
    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |bits, word| bits | word) == 0
    }

    /// The sum.
    #[inline(always)]
    #[must_use]
    pub fn plus(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] ^ other.0[word]))
    }
}

/// `sums[columns[j]] += Σᵣ factors[r] · (bit r of patterns[j])`, for at most [`PIVOTS`] factors.
#[inline(always)]
pub fn accumulate(sums: &mut [Slice], columns: &[u32], factors: &[Slice], patterns: &[u32]) {
    let terms = columns.iter().zip(patterns);
    if let [factor] = factors {
        let tables = [Slice::default(), *factor];
        return terms
            .for_each(|(&column, &bit)| sums[column as usize] = sums[column as usize].plus(&tables[bit as usize & 1]));
    }
    let mut tables = smallvec::SmallVec::<[[Slice; 1 << TABLE_BITS]; PIVOTS / TABLE_BITS]>::new();
    for factors in factors.chunks(TABLE_BITS) {
        let mut table = [Slice::default(); 1 << TABLE_BITS];
        for index in 1..1_usize << factors.len() {
            table[index] = table[index & (index - 1)].plus(&factors[index.trailing_zeros() as usize]);
        }
        tables.push(table);
    }
    let tables = &tables[..];
    for (&column, &pattern) in terms {
        let mut sum = sums[column as usize];
        let mut rest = pattern as usize;
        for table in tables {
            sum = sum.plus(&table[rest % (1 << TABLE_BITS)]);
            rest >>= TABLE_BITS;
        }
        sums[column as usize] = sum;
    }
}

/// A row, with column c in bit c mod 64 of word c / 64.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BitRow(Vec<u64>);

impl BitRow {
    /// The first `lanes` rows of a block.
    pub fn of_block(columns: &[Slice], lanes: usize) -> Vec<Self> {
        let mut rows = vec![Self(vec![0; columns.len().div_ceil(64)]); lanes];
        for (word, columns) in columns.chunks(64).enumerate() {
            for (part, rows) in rows.chunks_mut(64).enumerate() {
                let mut square = std::array::from_fn(|column| columns.get(column).map_or(0, |slice| slice.0[part]));
                transpose(&mut square);
                rows.iter_mut().zip(square).for_each(|(row, bits)| row.0[word] = bits);
            }
        }
        rows
    }

    /// The entry in a column.
    #[inline(always)]
    pub fn get(&self, column: usize) -> bool {
        self.0[column / 64] >> (column % 64) & 1 == 1
    }

    /// The last column with a one.
    fn lead(&self) -> Option<usize> {
        let word = self.0.iter().rposition(|&word| word != 0)?;
        Some(64 * word + self.0[word].ilog2() as usize)
    }

    /// Adds a row that has nothing past this column.
    #[inline(always)]
    fn add(&mut self, other: &Self, last: usize) {
        self.0.iter_mut().zip(&other.0[..=last / 64]).for_each(|(word, term)| *word ^= term);
    }

    /// Which of the columns have a one in some row.
    pub fn union<'a>(rows: impl Iterator<Item = &'a Self>, columns: usize) -> Self {
        let mut union = vec![0; columns.div_ceil(64)];
        rows.for_each(|row| union.iter_mut().zip(&row.0).for_each(|(all, word)| *all |= word));
        Self(union)
    }
}

/// By exchanging ever smaller blocks across the diagonal.
fn transpose(square: &mut [u64; 64]) {
    let mut mask = u64::MAX;
    for width in [32, 16, 8, 4, 2, 1] {
        mask ^= mask << width;
        for row in (0..64).filter(|row| row & width == 0) {
            let difference = (square[row] >> width ^ square[row + width]) & mask;
            square[row] ^= difference << width;
            square[row + width] ^= difference;
        }
    }
}

/// A reduced row echelon form, in which a row leads with its last one.
#[derive(Debug, Default)]
pub struct BitEchelon {
    rows: Vec<(usize, BitRow)>,
}

impl BitEchelon {
    /// The rows, each with its leading column.
    pub fn rows(&self) -> &[(usize, BitRow)] {
        &self.rows
    }

    /// Takes in one more row. Returns `false` if it depends on the others.
    pub fn insert(&mut self, mut row: BitRow) -> bool {
        Instructions::best().run(
            #[inline(always)]
            || {
                for (lead, pivot) in &self.rows {
                    if row.get(*lead) {
                        row.add(pivot, *lead);
                    }
                }
                let Some(lead) = row.lead() else { return false };
                for (_, other) in &mut self.rows {
                    if other.get(lead) {
                        other.add(&row, lead);
                    }
                }
                self.rows.push((lead, row));
                true
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use nullstelle_field::{Echelon, PrimeField};

    #[test]
    fn the_tables_give_the_plain_sums() {
        let rng = &mut Rng::new(1);
        for count in [1, 2, 4, 5, 31, PIVOTS] {
            let factors: Vec<_> = (0..count).map(|_| Slice::random(rng)).collect();
            let patterns: Vec<u32> = (0..50).map(|_| (rng.next_u64() >> (64 - count)) as u32).collect();
            let columns: Vec<u32> = (0..50).map(|j| j * 7 % 53).collect();
            let mut sums: Vec<_> = (0..53).map(|_| Slice::random(rng)).collect();
            let mut expected = sums.clone();
            for (&column, pattern) in columns.iter().zip(&patterns) {
                let chosen = (0..count).filter(|r| pattern >> r & 1 == 1);
                expected[column as usize] = chosen.fold(expected[column as usize], |sum, r| sum.plus(&factors[r]));
            }
            accumulate(&mut sums, &columns, &factors, &patterns);
            assert_eq!(sums, expected);
        }
    }

    #[test]
    fn the_rows_of_a_block_have_the_rank_of_plain_elimination() {
        let rng = &mut Rng::new(2);
        for (width, lanes) in [(1, 3), (64, 64), (70, 130), (150, 65)] {
            let block: Vec<_> = (0..width).map(|_| Slice::random(rng)).collect();
            let mut plain = Echelon::new(PrimeField::new(2).unwrap());
            let mut echelon = BitEchelon::default();
            for (lane, row) in BitRow::of_block(&block, lanes).into_iter().enumerate() {
                let entries: Vec<u64> = block.iter().map(|slice| slice.0[lane / 64] >> (lane % 64) & 1).collect();
                assert!((0..width).all(|column| row.get(column) == (entries[column] == 1)));
                assert_eq!(echelon.insert(row), plain.insert(entries).is_none());
            }
            for (lead, row) in echelon.rows() {
                assert_eq!(row.lead(), Some(*lead));
                assert_eq!(echelon.rows().iter().filter(|(_, other)| other.get(*lead)).count(), 1);
                assert!(plain.insert((0..width).map(|column| row.get(column).into()).collect()).is_some());
            }
        }
    }
}
