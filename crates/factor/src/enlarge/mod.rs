//! Randomized algorithms over finite fields that may have too few points for them.
//!
//! After a few failures the algorithm moves to an extension field, and on to ever larger ones. A
//! monic result over the extension descends: its product with its conjugates lies in the base.

mod embedding;
mod galois;
mod packed;

use nullstelle_control::Control;
use nullstelle_field::Field;
use num_bigint::BigUint;

use crate::Error;
use crate::domain::Domain;
use crate::images::Sampler;
use crate::scalars::Scalars;
use crate::sparse::Sparse;
use galois::EXTENSION_BITS;
pub use galois::Galois;

/// In fields smaller than this, too many points are unlucky for an attempt to be worth its time.
const SMALLEST_FIELD: u64 = 256;
/// The failures after which a field counts as too small.
const ATTEMPTS: u64 = 3;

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
    /// A proper extension with about 2^bits elements, unless this field is large enough already.
    fn enlarge(&self, bits: u32, control: &Control) -> Result<Option<Embedding<Self>>, Error>;
}

type Map<A, B> = Box<dyn Fn(&A) -> B>;

/// A field as a subfield of a larger one.
pub struct Embedding<F: Field> {
    larger: Galois,
    embed: Map<F::Element, u64>,
    /// The inverse map, on the subfield.
    retract: Map<u64, F::Element>,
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
        if let Some(Embedding { larger, embed, retract }) = field.enlarge(bits, control)? {
            let embedded: Vec<_> = inputs.iter().map(|f| f.map(&larger, &embed)).collect();
            if let Some(found) = try_field::<A, _>(&embedded, round, control)? {
                let products = join_conjugates(found, size, control)?;
                return Ok(products.iter().map(|g| g.map(field, &retract)).collect());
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
fn join_conjugates(
    mut found: Vec<Sparse<Galois>>,
    size: &BigUint,
    control: &Control,
) -> Result<Vec<Sparse<Galois>>, Error> {
    let conjugate = |g: &Sparse<Galois>| g.map(&g.field, |c| g.field.big_pow(c, size));
    let mut products = Vec::new();
    while !found.is_empty() {
        let first = found.remove(0);
        let (mut product, mut next) = (first.clone(), conjugate(&first));
        while next != first {
            found.retain(|g| *g != next);
            (product, next) = (product.mul(&next, control)?, conjugate(&next));
        }
        products.push(product);
    }
    Ok(products)
}
