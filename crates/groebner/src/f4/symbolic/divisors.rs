//! Finding the preferred basis element whose leading monomial divides a given monomial.
//!
//! For each variable and exponent, a bit set holds the elements that have no more of that variable. The divisors of a
//! monomial are the intersection of one set for each variable, and the lowest bit is the preferred one.

use super::Shape;

/// Elements tested at once. The search stops at the first chunk with a divisor.
type Chunk = [u64; 4];
const CHUNK_BITS: usize = 256;

/// Larger exponents are coarsened to this many levels, which makes the sets a filter that needs a final check.
const LEVEL_BITS: u32 = 6;

pub(crate) struct Reducers {
    /// The elements, the preferred first.
    elements: Vec<u32>,
    scales: Vec<Scale>,
    sets_per_chunk: usize,
    sets: Vec<Chunk>,
}

/// Where the sets of one variable are. From level `top` on, every element passes.
struct Scale {
    first: usize,
    shift: u32,
    top: u32,
}

impl Reducers {
    pub(crate) fn new(shape: &Shape, elements: impl IntoIterator<Item = u32>) -> Self {
        let mut elements: Vec<u32> = elements.into_iter().collect();
        elements.sort_unstable_by_key(|&element| shape.preference(element));
        let packing = shape.monomials.packing;
        let width = packing.variables.max(1);
        let (mut leads, mut largest) = (vec![0; elements.len() * width], vec![0; packing.variables]);
        for (&element, lead) in elements.iter().zip(leads.chunks_exact_mut(width)) {
            packing.unpack(shape.lead(element), lead);
            largest.iter_mut().zip(lead).for_each(|(largest, exponent)| *largest = (*exponent).max(*largest));
        }
        let mut sets_per_chunk = 0;
        let scale = |largest: u32| {
            let shift = (32 - largest.leading_zeros()).saturating_sub(LEVEL_BITS);
            let scale = Scale { first: sets_per_chunk, shift, top: largest >> shift };
            sets_per_chunk += scale.top as usize + 1;
            scale
        };
        let scales: Vec<Scale> = largest.into_iter().map(scale).collect();
        let mut sets = vec![[0; 4]; sets_per_chunk * elements.len().div_ceil(CHUNK_BITS)];
        for (sets, leads) in sets.chunks_mut(sets_per_chunk.max(1)).zip(leads.chunks(width * CHUNK_BITS)) {
            for (variable, scale) in scales.iter().enumerate() {
                let sets = &mut sets[scale.first..][..=scale.top as usize];
                for (bit, lead) in leads.chunks_exact(width).enumerate() {
                    sets[(lead[variable] >> scale.shift) as usize][bit / 64] |= 1 << (bit % 64);
                }
                (1..sets.len())
                    .for_each(|level| sets[level] = std::array::from_fn(|i| sets[level][i] | sets[level - 1][i]));
            }
        }
        Self { elements, scales, sets_per_chunk, sets }
    }

    /// The positions in `elements` of those whose tail has a monomial with a divisor.
    pub(crate) fn with_reducible_tails(&self, shape: &Shape, elements: &[u32]) -> Vec<usize> {
        let (mut verdicts, mut scratch) = (vec![None; shape.monomials.len()], vec![0; self.scales.len()]);
        let mut is_reducible = |&id: &u32| {
            *verdicts[id as usize]
                .get_or_insert_with(|| self.find(shape, shape.monomials.get(id), &mut scratch).is_some())
        };
        (0..elements.len()).filter(|&place| shape.tail(elements[place]).iter().any(&mut is_reducible)).collect()
    }

    /// The preferred divisor of a packed monomial. `scratch` has one entry for each variable.
    #[inline]
    pub(crate) fn find(&self, shape: &Shape, monomial: &[u64], scratch: &mut [u32]) -> Option<u32> {
        let packing = &shape.monomials.packing;
        packing.unpack(monomial, scratch);
        for (entry, scale) in scratch.iter_mut().zip(&self.scales) {
            *entry = scale.first as u32 + (*entry >> scale.shift).min(scale.top);
        }
        for (chunk, elements) in self.elements.chunks(CHUNK_BITS).enumerate() {
            let sets = &self.sets[chunk * self.sets_per_chunk..][..self.sets_per_chunk];
            let meet = |common: Chunk, &set: &u32| std::array::from_fn(|i| common[i] & sets[set as usize][i]);
            for (word, mut bits) in scratch.iter().fold([u64::MAX; 4], meet).into_iter().enumerate() {
                while bits != 0 {
                    let element = elements[64 * word + bits.trailing_zeros() as usize];
                    if packing.divides(shape.lead(element), monomial) {
                        return Some(element);
                    }
                    bits &= bits - 1;
                }
            }
        }
        None
    }
}
