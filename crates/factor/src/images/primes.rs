//! From images modulo primes to polynomials over ℤ.

use std::sync::LazyLock;

use nullstelle_control::Rng;
use nullstelle_field::integer::Crt;
use nullstelle_field::{Field, PrimeField, Rational, Rationals};

use crate::domain::Domain;
use crate::sparse::Sparse;

/// Coefficients count as complete when they are this many bits shorter than the modulus. A wrong
/// guess only costs a trial division.
const MARGIN_BITS: u64 = 6;

/// Finding a prime takes longer than a small gcd. No answer depends on this one being lucky.
static FIRST: LazyLock<PrimeField> = LazyLock::new(|| PrimeField::new((1 << 62) - 57).expect("this is a prime"));

/// An endless supply of 62-bit primes, all but the first of them random.
pub struct Primes {
    rng: Rng,
    started: bool,
}

impl Primes {
    pub fn new(rng: Rng) -> Self {
        Self { rng, started: false }
    }

    /// The next prime that divides no coefficient, with the images modulo it.
    pub fn images<const N: usize>(&mut self, inputs: [&Sparse<Rationals>; N]) -> [Sparse<PrimeField>; N] {
        loop {
            let started = std::mem::replace(&mut self.started, true);
            let field = if started { PrimeField::random_prime(62, &mut self.rng) } else { *FIRST };
            let images = inputs.map(|f| f.map(&field, |c| reduce(&field, c)));
            if images.iter().zip(inputs).all(|(image, f)| image.len() == f.len()) {
                return images;
            }
        }
    }
}

/// The image of an integer.
#[inline]
pub fn reduce(field: &PrimeField, c: &Rational) -> u64 {
    c.to_small().map_or_else(|| field.big_integer(&c.numerator()), |(c, _)| field.integer(c))
}

/// A polynomial over ℤ of which monic images are known.
#[derive(Default)]
pub struct Reconstruction(Option<(Sparse<PrimeField>, Crt)>);

impl Reconstruction {
    /// Takes in an image, and returns the primitive polynomial if it looks complete. Its leading
    /// coefficient has to divide `leading`.
    ///
    /// An image with other monomials than the last shows that one of them is unlucky, and starts
    /// the work afresh.
    pub fn push(&mut self, image: Sparse<PrimeField>, leading: &Rational) -> Option<Sparse<Rationals>> {
        let field = image.field;
        let image = image.scale(&reduce(&field, leading));
        let previous = self.0.take().filter(|(shape, _)| shape.has_monomials_of(&image));
        let mut crt = previous.map_or_else(|| Crt::new(image.len()), |(_, crt)| crt);
        crt.push(&field, image.coefficients());
        let (integers, room) = (crt.symmetric(), crt.modulus().bits() - MARGIN_BITS);
        let complete = integers.iter().all(|c| c.bits() <= room) && integers[0] == *leading.numerator();
        let lifted = complete.then(|| image.with_coefficients(&Rationals, integers.into_iter().map(Rational::from)));
        self.0 = Some((image, crt));
        lifted.map(Rationals::primitive)
    }
}
