//! Packed, interned monomials.
//!
//! Exponents lie side by side in as few words as they allow, each under a guard bit. A product is then a sum of words,
//! and a set guard bit in it shows an overflow, after which the caller repacks more widely.

/// How exponents are laid out in words.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    pub(crate) variables: usize,
    pub(crate) words: usize,
    per_word: usize,
    /// The width of a field, guard bit included.
    bits: u32,
    guards: u64,
}

impl Packing {
    /// The fewest words that hold exponents up to `largest`.
    pub(crate) fn holding(variables: usize, largest: u32) -> Self {
        let per_word = 64 / (largest.max(1).ilog2() as usize + 2);
        let words = variables.div_ceil(per_word).max(1);
        let per_word = variables.div_ceil(words).max(1);
        let bits = (64 / per_word as u32).min(33);
        let guards = (0..per_word as u32).map(|field| 1 << (field * bits + bits - 1)).sum();
        Self { variables, words, per_word, bits, guards }
    }

    /// The next wider packing, unless this one already holds every `u32`.
    pub(crate) fn wider(&self) -> Option<Self> {
        self.largest().checked_add(1).map(|next| Self::holding(self.variables, next))
    }

    /// The word that holds a variable's exponent, and the position of its lowest bit there.
    pub(crate) fn place(&self, variable: usize) -> (usize, u32) {
        (variable / self.per_word, (variable % self.per_word) as u32 * self.bits)
    }

    pub(crate) fn largest(&self) -> u32 {
        ((1_u64 << (self.bits - 1)) - 1) as u32
    }

    pub(crate) fn pack(&self, exponents: &[u32], words: &mut [u64]) {
        words.fill(0);
        for (word, fields) in words.iter_mut().zip(exponents.chunks(self.per_word)) {
            *word = fields.iter().rev().fold(0, |word, &exponent| word << self.bits | u64::from(exponent));
        }
    }

    #[inline]
    pub(crate) fn unpack(&self, words: &[u64], exponents: &mut [u32]) {
        let largest = self.largest();
        for (&word, fields) in words.iter().zip(exponents.chunks_mut(self.per_word)) {
            let mut rest = word;
            for exponent in fields {
                *exponent = rest as u32 & largest;
                rest >>= self.bits;
            }
        }
    }

    pub(crate) fn degree(&self, words: &[u64]) -> u64 {
        let fields =
            words.iter().flat_map(|word| (0..self.per_word as u32).map(move |field| word >> (field * self.bits)));
        fields.map(|field| field & u64::from(self.largest())).sum()
    }

    #[inline]
    pub(crate) fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).all(|(a, b)| b.wrapping_sub(*a) & self.guards == 0)
    }
}

const VACANT: u32 = u32::MAX;

/// Marks a number that belongs to a side table. No matrix has so many columns.
pub(crate) const UNKNOWN: u32 = 1 << 31;

/// A set of monomials, numbered in the order of insertion: an open-addressing table that is at most half full.
#[derive(Clone, Debug)]
pub(crate) struct Monomials {
    pub(crate) packing: Packing,
    words: Vec<u64>,
    length: usize,
    slots: Vec<u32>,
}

impl Monomials {
    pub(crate) fn new(packing: Packing) -> Self {
        Self { packing, words: Vec::new(), length: 0, slots: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub(crate) fn get(&self, id: u32) -> &[u64] {
        &self.words[id as usize * self.packing.words..][..self.packing.words]
    }

    pub(crate) fn exponents(&self, id: u32) -> Vec<u32> {
        let mut exponents = vec![0; self.packing.variables];
        self.packing.unpack(self.get(id), &mut exponents);
        exponents
    }

    pub(crate) fn insert(&mut self, words: &[u64]) -> u32 {
        self.reserve(1);
        self.intern(words)
    }

    /// The exponents have to fit the packing.
    pub(crate) fn insert_exponents(&mut self, exponents: &[u32]) -> u32 {
        let mut words = smallvec::SmallVec::<[u64; 4]>::from_elem(0, self.packing.words);
        self.packing.pack(exponents, &mut words);
        self.insert(&words)
    }

    /// Inserts the products, and writes their numbers to `out`. Returns `false` on overflow.
    pub(crate) fn insert_products(&mut self, products: Multiple<'_>, out: &mut [u32]) -> bool {
        self.reserve(products.ids.len());
        products.number(
            out,
            #[inline(always)]
            |product| self.intern(product),
        )
    }

    /// Like [`insert_products`](Self::insert_products), but it leaves `known` alone, so that threads can share it. A
    /// product that is not known goes into this table, and its number has the bit [`UNKNOWN`].
    pub(crate) fn insert_unknown_products(&mut self, known: &Self, products: Multiple<'_>, out: &mut [u32]) -> bool {
        self.reserve(products.ids.len());
        products.number(
            out,
            #[inline(always)]
            |product| match known.probe(product) {
                Ok(id) => id,
                Err(_) => UNKNOWN | self.intern(product),
            },
        )
    }

    /// A monomial's number, or else the slot for it. The table must have slots.
    #[inline(always)]
    fn probe(&self, words: &[u64]) -> Result<u32, usize> {
        let mut slot = hash(words);
        loop {
            slot &= self.slots.len() - 1;
            let id = self.slots[slot];
            if id == VACANT {
                return Err(slot);
            }
            let stored = &self.words[id as usize * words.len()..][..words.len()];
            if stored.iter().zip(words).fold(0, |difference, (a, b)| difference | (a ^ b)) == 0 {
                return Ok(id);
            }
            slot += 1;
        }
    }

    /// Needs room to have been reserved.
    #[inline(always)]
    fn intern(&mut self, words: &[u64]) -> u32 {
        match self.probe(words) {
            Ok(id) => id,
            Err(slot) => {
                self.slots[slot] = self.length as u32;
                self.words.extend_from_slice(words);
                self.length += 1;
                self.slots[slot]
            }
        }
    }

    #[inline]
    fn reserve(&mut self, more: usize) {
        if 2 * (self.length + more) >= self.slots.len() {
            self.rebuild((3 * (self.length + more)).next_power_of_two().max(64));
        }
    }

    fn rebuild(&mut self, size: usize) {
        self.slots = vec![VACANT; size];
        for (id, words) in self.words.chunks_exact(self.packing.words).enumerate() {
            let mut slot = hash(words) & (size - 1);
            while self.slots[slot] != VACANT {
                slot = (slot + 1) & (size - 1);
            }
            self.slots[slot] = id as u32;
        }
    }

    /// A table of these distinct monomials, numbered in this order.
    pub(crate) fn select(&self, ids: &[u32]) -> Self {
        let mut words = Vec::with_capacity(ids.len() * self.packing.words);
        ids.iter().for_each(|&id| words.extend_from_slice(self.get(id)));
        Self { packing: self.packing, words, length: ids.len(), slots: Vec::new() }
    }

    /// Rewrites every monomial under the number it has. Some may become equal, and are then found under either number.
    pub(crate) fn repack(&mut self, packing: Packing, edit: impl Fn(&mut [u32])) {
        let mut exponents = vec![0; packing.variables];
        let mut words = vec![0; self.length * packing.words];
        for (id, words) in words.chunks_exact_mut(packing.words).enumerate() {
            self.packing.unpack(self.get(id as u32), &mut exponents);
            edit(&mut exponents);
            packing.pack(&exponents, words);
        }
        *self = Self { packing, words, length: self.length, slots: Vec::new() };
    }

    /// For each variable, a number that no exponent exceeds and that is less than twice the largest.
    pub(crate) fn bounds(&self) -> Vec<u32> {
        let mut union = vec![0; self.packing.words];
        for words in self.words.chunks_exact(self.packing.words) {
            union.iter_mut().zip(words).for_each(|(union, word)| *union |= word);
        }
        let mut bounds = vec![0; self.packing.variables];
        self.packing.unpack(&union, &mut bounds);
        bounds
    }
}

/// `factor` times each of the monomials `ids` of `source`.
#[derive(Clone, Copy)]
pub(crate) struct Multiple<'a> {
    pub(crate) factor: &'a [u64],
    pub(crate) source: &'a Monomials,
    pub(crate) ids: &'a [u32],
}

impl Multiple<'_> {
    /// Writes the `number` of each product to `out`. Returns `false` on overflow.
    #[inline(always)]
    fn number(self, out: &mut [u32], number: impl FnMut(&[u64]) -> u32) -> bool {
        // With the width known at compile time, a product stays in registers.
        let seen = match *self.factor {
            [a] => self.each([a], [0], out, number),
            [a, b] => self.each([a, b], [0; 2], out, number),
            [a, b, c] => self.each([a, b, c], [0; 3], out, number),
            [a, b, c, d] => self.each([a, b, c, d], [0; 4], out, number),
            _ => self.each(self.factor, self.factor.to_vec(), out, number),
        };
        seen & self.source.packing.guards == 0
    }

    /// Returns the union of all bits of all products.
    #[inline(always)]
    fn each(
        self,
        factor: impl AsRef<[u64]>,
        mut product: impl AsMut<[u64]>,
        out: &mut [u32],
        mut number: impl FnMut(&[u64]) -> u32,
    ) -> u64 {
        let (factor, product, words, mut seen) = (factor.as_ref(), product.as_mut(), &self.source.words[..], 0);
        for (&id, out) in self.ids.iter().zip(out) {
            let own = &words[id as usize * factor.len()..][..factor.len()];
            for ((sum, a), b) in product.iter_mut().zip(factor).zip(own) {
                *sum = a + b;
                seen |= *sum;
            }
            *out = number(product);
        }
        seen
    }
}

#[inline(always)]
fn hash(words: &[u64]) -> usize {
    let mix = |state: u64, word: &u64| {
        let wide = u128::from(state ^ word) * 0x9e37_79b9_7f4a_7c15;
        (wide >> 64) as u64 ^ (wide as u64).rotate_left(32)
    };
    words.iter().fold(0, mix) as usize
}
