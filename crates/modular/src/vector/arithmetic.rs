//! What linear algebra asks of a field beyond its single operations.
//!
//! A block of rows is reduced at once, interleaved by column: the entries of one column lie together, one row to a
//! *lane*. A pivot's term then updates all rows with contiguous loads, which is what vector units are good at.

use nullstelle_field::{AnyElement, AnyField, Field};

/// Rows reduced at once. More would save index traffic, but push the sums out of the cache.
pub const LANES: usize = 16;

/// One column of a block.
#[derive(Clone, Debug)]
#[repr(align(64))]
pub struct Lanes<T>(pub [T; LANES]);

/// A field with operations on whole vectors. Each goes as far as its shorter operand.
pub trait Vectors: Field {
    /// `target += factor · source`.
    fn add_scaled(&self, target: &mut [Self::Element], factor: &Self::Element, source: &[Self::Element]) {
        for (sum, entry) in target.iter_mut().zip(source).filter(|(_, entry)| !self.is_zero(entry)) {
            self.add_mul(sum, factor, entry);
        }
    }

    /// `row *= factor`.
    fn scale(&self, row: &mut [Self::Element], factor: &Self::Element) {
        row.iter_mut().for_each(|entry| *entry = self.mul(entry, factor));
    }

    /// The same as [`Field::dot`], in vector registers where they help.
    fn inner(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        self.dot(a, b)
    }
}

/// A field that can put off reducing its sums of products.
pub trait Arithmetic: Vectors {
    /// A sum of products, reduced only as far as it takes to avoid overflow.
    type Sum: Clone + PartialEq + Send + Sync;

    /// One column of a block: a sum for each lane.
    type Column: Clone + Send + Sync;

    /// What a multiply-add costs, next to one of [`Narrow`](super::Narrow).
    const COST: u64;
    /// How many times faster a multiply-add is in a block than in a single row.
    const LANE_GAIN: u64;
    /// The fewest lanes that a block should have: fewer would be no faster.
    const LEAST_LANES: usize;

    /// Whether this is 𝔽2, whose matrices are better reduced as [`bits`](crate::bits).
    #[inline]
    fn is_binary(&self) -> bool {
        false
    }

    /// The sum of nothing.
    fn empty(&self) -> Self::Sum;

    /// An element as a sum.
    fn widen(&self, a: &Self::Element) -> Self::Sum;

    /// The value of a sum.
    fn reduce(&self, sum: &Self::Sum) -> Self::Element;

    /// The values of many sums.
    #[inline]
    fn reduce_into(&self, values: &mut [Self::Element], sums: &[Self::Sum]) {
        values.iter_mut().zip(sums).for_each(|(value, sum)| *value = self.reduce(sum));
    }

    /// The kernel: `sums[columns[j]] += Σᵣ factors[r] · rows[r][j]`, in at least the first `lanes` lanes.
    ///
    /// The factors are zero in the other lanes, and no row is shorter than `columns`.
    fn accumulate(
        &self,
        sums: &mut [Self::Column],
        columns: &[u32],
        factors: &[Lanes<Self::Element>],
        rows: &[&[Self::Element]],
        lanes: usize,
    );

    /// The kernel for one row and one lane: `sums[columns[j]] += factor · row[j]`.
    fn add_row(&self, sums: &mut [Self::Sum], columns: &[u32], factor: &Self::Element, row: &[Self::Element]);

    /// The kernel for one dense row: `sums[j] += factor · row[j]`.
    fn add_dense(&self, sums: &mut [Self::Sum], factor: &Self::Element, row: &[Self::Element]);

    /// Takes in an element of `field`, which is another form of this field.
    #[inline]
    fn import(&self, field: &AnyField, element: &AnyElement) -> Self::Element {
        convert(field, element, self)
    }

    /// Undoes [`import`](Self::import).
    #[inline]
    fn export(&self, field: &AnyField, element: &Self::Element) -> AnyElement {
        convert(self, element, field)
    }

    /// The binary logarithm of the number of values that `random` draws from, uniformly; zero if there is no such bound.
    fn random_bits(&self) -> f64;

    /// The position of the last sum that is not plainly zero.
    fn last_touched(&self, sums: &[Self::Sum]) -> Option<usize> {
        let empty = self.empty();
        sums.iter().rposition(|sum| *sum != empty)
    }

    /// A column of empty sums.
    fn empty_column(&self) -> Self::Column;

    /// Puts an element in an empty lane.
    fn set_lane(&self, column: &mut Self::Column, lane: usize, a: &Self::Element);

    /// Factors of zero.
    fn zero_lanes(&self) -> Lanes<Self::Element> {
        Lanes(std::array::from_fn(|_| self.zero()))
    }

    /// Clears a column, and returns whether it was not zero. If so, `factors` are the negatives of what it held.
    fn cancel(&self, column: &mut Self::Column, factors: &mut Lanes<Self::Element>) -> bool;
}

/// The same element in another form of the same prime field.
///
/// # Panics
/// If the source breaks the promise of its [`kind`](Field::kind), and gives no fraction for the element.
#[inline]
pub fn convert<F: Field, G: Field>(source: &F, element: &F::Element, target: &G) -> G::Element {
    let fraction = source.to_rational(element);
    let image = fraction.and_then(|fraction| match fraction.to_small() {
        Some((integer, 1)) => Some(target.integer(integer)),
        _ => target.rational(&fraction),
    });
    image.expect("a prime field gives a fraction for every element")
}

/// Takes the zeros off the end of a vector.
pub fn trim<F: Field>(field: &F, vector: &mut Vec<F::Element>) {
    vector.truncate(vector.iter().rposition(|entry| !field.is_zero(entry)).map_or(0, |last| last + 1));
}
