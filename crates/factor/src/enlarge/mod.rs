//! Randomized algorithms over finite fields that may have too few points for them.
//!
//! After a few failures the algorithm moves to an extension field, and on to ever larger ones. A
//! monic result over the extension descends: its product with its conjugates lies in the base.

mod galois;
mod packed;
mod tower;

use nullstelle_control::Control;
use nullstelle_field::{AnyElement, AnyField, Field, PrimeField};
use num_bigint::BigUint;

use crate::Error;
use crate::domain::Domain;
use crate::images::Sampler;
use crate::scalars::Scalars;
use crate::sparse::Sparse;
use galois::Galois;
use tower::Tower;

/// In fields smaller than this, too many points are unlucky for an attempt to be worth its time.
const SMALLEST_FIELD: u64 = 256;
/// The failures after which a field counts as too small.
const ATTEMPTS: u64 = 3;
/// The sizes of the extensions, in bits. The first two are small enough for tables of logarithms.
const EXTENSION_BITS: [u32; 5] = [16, 21, 30, 44, 60];

/// An algorithm that gives a proved answer or, after bad luck, none.
pub trait Attempt {
    /// Polynomials that either have their coefficients in the field of the input's coefficients,
    /// or are monic and come with all their conjugates.
    fn run<F: Scalars>(
        inputs: &[Sparse<F>],
        sampler: &mut Sampler<F>,
        control: &Control,
    ) -> Result<Option<Vec<Sparse<F>>>, Error>;
}

/// A finite field that has extensions.
pub trait Enlarge: Domain {
    type Larger: Scalars;

    /// A proper extension with about 2^bits elements, unless this field is large enough for anything.
    fn enlarge(&self, bits: u32, control: &Control) -> Result<Option<Self::Larger>, Error>;

    fn embed(larger: &Self::Larger, c: &Self::Element) -> <Self::Larger as Field>::Element;

    /// Undoes [`embed`](Self::embed).
    fn retract(&self, larger: &Self::Larger, c: &<Self::Larger as Field>::Element)
    -> Self::Element;
}

/// Repeats an attempt over a field of `size` elements and its extensions until it succeeds.
pub fn persevere<A: Attempt, F: Enlarge>(
    inputs: &[Sparse<F>],
    size: &BigUint,
    control: &Control,
) -> Result<Vec<Sparse<F>>, Error> {
    let field = &inputs[0].field;
    if let Some(result) = try_field::<A, F>(inputs, 0, control)? {
        return Ok(result);
    }
    let mut round = 0;
    loop {
        let bits = EXTENSION_BITS[round.min(EXTENSION_BITS.len() - 1)];
        round += 1;
        if let Some(larger) = field.enlarge(bits, control)? {
            let embed = |f: &Sparse<F>| f.map(&larger, |c| F::embed(&larger, c));
            let embedded: Vec<_> = inputs.iter().map(embed).collect();
            if let Some(found) = try_field::<A, _>(&embedded, round, control)? {
                return descend(field, size, found, control);
            }
        } else if let Some(result) = try_field::<A, F>(inputs, round, control)? {
            return Ok(result);
        }
    }
}

fn try_field<A: Attempt, F: Scalars>(
    inputs: &[Sparse<F>],
    round: usize,
    control: &Control,
) -> Result<Option<Vec<Sparse<F>>>, Error> {
    let field = &inputs[0].field;
    if field.size() < Some(SMALLEST_FIELD.into()) {
        return Ok(None);
    }
    let mut sampler = Sampler::finite(field, control.rng(&("points", round, inputs[0].len())));
    for _ in 0..ATTEMPTS {
        control.check()?;
        if let Some(result) = A::run(inputs, &mut sampler, control)? {
            return Ok(Some(result));
        }
    }
    Ok(None)
}

/// Multiplies together the polynomials of each orbit of the Frobenius map.
fn descend<F: Enlarge>(
    field: &F,
    size: &BigUint,
    mut found: Vec<Sparse<F::Larger>>,
    control: &Control,
) -> Result<Vec<Sparse<F>>, Error> {
    let mut products = Vec::new();
    while !found.is_empty() {
        let first = found.remove(0);
        let larger = &first.field;
        let conjugate = |g: &Sparse<F::Larger>| g.map(larger, |c| larger.big_pow(c, size));
        let (mut product, mut next) = (first.clone(), conjugate(&first));
        while next != first {
            found.retain(|g| *g != next);
            (product, next) = (product.mul(&next, control)?, conjugate(&next));
        }
        products.push(product.map(field, |c| field.retract(larger, c)));
    }
    Ok(products)
}

impl Enlarge for PrimeField {
    type Larger = Galois;

    fn enlarge(&self, bits: u32, control: &Control) -> Result<Option<Galois>, Error> {
        Galois::new(*self, bits, control)
    }

    fn embed(larger: &Galois, c: &u64) -> u64 {
        larger.embed(*c)
    }

    fn retract(&self, larger: &Galois, c: &u64) -> u64 {
        larger.retract(*c)
    }
}

impl Enlarge for AnyField {
    type Larger = AnyField;

    fn enlarge(&self, bits: u32, control: &Control) -> Result<Option<AnyField>, Error> {
        let own = self.size().map_or(u64::MAX, |size| size.bits() - 1);
        let degree = (u64::from(bits) / own).max(2) as usize;
        (own < 32).then(|| Tower::new(self, degree, control).map(AnyField::new)).transpose()
    }

    fn embed(larger: &AnyField, c: &AnyElement) -> AnyElement {
        AnyElement::new(larger.downcast_ref::<Tower>().expect("it is a tower").embed(c))
    }

    fn retract(&self, _: &AnyField, c: &AnyElement) -> AnyElement {
        c.downcast_ref::<<Tower as Field>::Element>().expect("it is of a tower").coefficient(0)
    }
}
