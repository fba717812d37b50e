//! Solutions whose coordinates lie in the field itself.

use nullstelle_field::{BigInt, Field, Rational};
use nullstelle_monomial::OrderBy;

/// A solution with coordinates in the field of its system.
#[derive(Clone, Debug)]
pub struct Point<F: Field> {
    coordinates: Vec<F::Element>,
    multiplicity: usize,
}

impl<F: Field> Point<F> {
    pub(crate) fn new(coordinates: Vec<F::Element>, multiplicity: usize) -> Self {
        Self { coordinates, multiplicity }
    }

    /// The value of each variable.
    pub fn coordinates(&self) -> &[F::Element] {
        &self.coordinates
    }

    /// Its multiplicity in the system that was solved.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }
}

/// Sorts by the coordinates as they are printed.
pub(crate) fn sort_points<F: Field, T>(field: &F, items: &mut [T], coordinates: impl Fn(&T) -> &[F::Element]) {
    items.order_by_cached_key(|item| sort_key(field, coordinates(item)));
}

/// Numbers come by their value, after the other elements, which come by their text.
pub(crate) fn sort_key<F: Field>(field: &F, point: &[F::Element]) -> Vec<(Option<Rational>, String)> {
    let characteristic = Rational::from(BigInt::from(field.characteristic()));
    let key = |element: &F::Element| match field.to_rational(element) {
        // A residue is printed as its representative of least absolute value.
        Some(value) => {
            let below = &value - &characteristic;
            (Some(if below.abs() < value { below } else { value }), String::new())
        }
        None => (None, field.format(element)),
    };
    point.iter().map(key).collect()
}
