//! Factorization of square-free polynomials over a finite field of q elements.
//!
//! An irreducible polynomial divides x^(qⁱ) − x^(qʲ) exactly if its degree divides i − j. The
//! baby and giant steps of Kaltofen and Shoup use that to separate the factors by degree, and
//! Cantor and Zassenhaus's random splitting then separates factors of one degree. Chance affects
//! only the time.

use nullstelle_control::{Control, Rng};
use nullstelle_field::Field;
use nullstelle_poly::{Composition, Modulus, Univariate};
use num_bigint::BigUint;

use crate::Error;

/// Up to this many bits of q, a q-th power is cheaper than a composition.
const POWERING_BITS: u64 = 5;

/// A monic square-free polynomial, split into the products of its factors of each degree.
pub struct DistinctDegrees<F: Field> {
    size: BigUint,
    /// x^q modulo the polynomial.
    frobenius: Univariate<F>,
    products: Vec<(Univariate<F>, usize)>,
}

impl<F: Field> DistinctDegrees<F> {
    pub fn new(f: &Univariate<F>, size: &BigUint, control: &Control) -> Result<Self, Error> {
        // Up to half as many products as the degree follow, and each costs some units for every coefficient.
        control.spend((degree(f) as u64).pow(2).saturating_mul(4))?;
        let mut modulus = modulus_of(f);
        let stride = (degree(f) / 2).isqrt().max(1);
        let mut babies = baby_steps(&modulus, size, stride, control)?;
        let frobenius = babies[1].clone();
        let mut leap = babies.remove(stride);
        let (mut giant, mut composition) = (leap.clone(), None);
        let (mut rest, mut products, mut covered) = (f.clone(), Vec::new(), 0);
        while degree(&rest) >= 2 * (covered + 1) {
            if 5 * degree(&rest) < 4 * degree(modulus.polynomial()) {
                (modulus, composition) = (modulus_of(&rest), None);
                for step in babies.iter_mut().chain([&mut leap, &mut giant]) {
                    *step = modulus.reduce(step);
                }
            }
            if covered > 0 {
                let uses = (degree(&rest) / 2 - covered).div_ceil(2 * stride);
                let prepared = composition.map_or_else(|| Composition::new(&modulus, &leap, uses, control), Ok)?;
                (giant, composition) = (prepared.apply(&giant), Some(prepared));
            }
            covered += stride;
            let mut interval = &giant - &babies[0];
            for baby in &babies[1..] {
                control.check()?;
                interval = modulus.mul(&interval, &(&giant - baby));
            }
            let mut found = rest.gcd_with(&interval, control)?;
            rest = quotient(&rest, &found);
            for (d, baby) in (covered + 1 - stride..).zip(babies.iter().rev()) {
                control.check()?;
                if degree(&found) < 2 * d {
                    break;
                }
                let product = found.gcd(&(&giant - baby));
                found = quotient(&found, &product);
                products.push((product, d));
            }
            products.push((found.clone(), degree(&found)));
        }
        products.push((rest.clone(), degree(&rest)));
        products.retain(|(product, _)| degree(product) > 0);
        Ok(Self { size: size.clone(), frobenius, products })
    }

    /// The number of irreducible factors.
    pub fn count(&self) -> usize {
        self.products.iter().map(|(product, d)| degree(product) / d).sum()
    }

    /// The irreducible factors.
    #[inline(never)]
    pub fn factors(self, control: &Control) -> Result<Vec<Univariate<F>>, Error> {
        let mut factors = Vec::new();
        for (product, d) in self.products {
            factors.extend(equal_degree(product, d, &self.frobenius, &self.size, control)?);
        }
        Ok(factors)
    }
}

/// The distinct monic linear factors of a polynomial of positive degree.
#[inline(never)]
pub fn linear_factors<F: Field>(
    f: &Univariate<F>,
    size: &BigUint,
    control: &Control,
) -> Result<Vec<Univariate<F>>, Error> {
    let x = Univariate::variable(f.field().clone());
    let product = f.gcd(&(&modulus_of(f).pow(&x, size, control)? - &x));
    equal_degree(product, 1, &x, size, control)
}

/// x^(qⁱ) for i = 0, …, count.
fn baby_steps<F: Field>(
    modulus: &Modulus<F>,
    size: &BigUint,
    count: usize,
    control: &Control,
) -> Result<Vec<Univariate<F>>, Error> {
    let x = Univariate::variable(modulus.polynomial().field().clone());
    let frobenius = modulus.pow(&x, size, control)?;
    let composes = size.bits() > POWERING_BITS && count > 1;
    let composition = composes.then(|| Composition::new(modulus, &frobenius, count - 1, control)).transpose()?;
    let mut steps = vec![x, frobenius];
    for i in 1..count {
        control.check()?;
        steps.push(match &composition {
            Some(composition) => composition.apply(&steps[i]),
            None => modulus.pow(&steps[i], size, control)?,
        });
    }
    Ok(steps)
}

/// Splits a product of distinct irreducibles of degree `d`.
///
/// The trace of a random residue is a random constant modulo each factor, and a test that half
/// of all constants pass tells the factors apart. One trace serves until its constants agree.
fn equal_degree<F: Field>(
    product: Univariate<F>,
    d: usize,
    frobenius: &Univariate<F>,
    size: &BigUint,
    control: &Control,
) -> Result<Vec<Univariate<F>>, Error> {
    let field = product.field().clone();
    let mut rng = control.rng(&("equal degree", d, degree(&product)));
    let random =
        |length: usize, rng: &mut Rng| Univariate::new(field.clone(), (0..length).map(|_| field.random(rng)).collect());
    let (mut factors, mut pending) = (Vec::new(), vec![(product, Univariate::zero(field.clone()))]);
    while let Some((f, constants)) = pending.pop() {
        control.check()?;
        if degree(&f) <= d {
            factors.extend((degree(&f) == d).then_some(f));
            continue;
        }
        let modulus = modulus_of(&f);
        let mut constants = modulus.reduce(&constants);
        while degree(&constants) == 0 {
            constants = trace(&random(degree(&f), &mut rng), d, frobenius, &modulus, control)?;
        }
        let shuffled = &constants.scale(&field.random(&mut rng)) + &random(1, &mut rng);
        let part = f.gcd(&half_test(&shuffled, size, &modulus, control)?);
        pending.extend([(quotient(&f, &part), constants.clone()), (part, constants)]);
    }
    Ok(factors)
}

/// a + a^q + … + a^(q^(d−1)), by doubling the number of terms.
fn trace<F: Field>(
    a: &Univariate<F>,
    d: usize,
    frobenius: &Univariate<F>,
    modulus: &Modulus<F>,
    control: &Control,
) -> Result<Univariate<F>, Error> {
    let (mut sum, mut power) = (a.clone(), modulus.reduce(frobenius));
    let once = (!d.is_power_of_two()).then(|| Composition::new(modulus, &power, 2, control)).transpose()?;
    for bit in (0..d.ilog2()).rev() {
        control.check()?;
        let composition = Composition::new(modulus, &power, 2, control)?;
        (sum, power) = (&sum + &composition.apply(&sum), composition.apply(&power));
        if let Some(once) = once.as_ref().filter(|_| d >> bit & 1 == 1) {
            (sum, power) = (a + &once.apply(&sum), once.apply(&power));
        }
    }
    Ok(sum)
}

/// Vanishes where `a` is a non-zero square or, in characteristic 2, has absolute trace zero.
fn half_test<F: Field>(
    a: &Univariate<F>,
    size: &BigUint,
    modulus: &Modulus<F>,
    control: &Control,
) -> Result<Univariate<F>, Error> {
    if size.bit(0) {
        return Ok(&modulus.pow(a, &(size >> 1), control)? - &Univariate::one(a.field().clone()));
    }
    Ok((2..size.bits()).fold(a.clone(), |sum, _| a + &modulus.mul(&sum, &sum)))
}

fn modulus_of<F: Field>(f: &Univariate<F>) -> Modulus<F> {
    Modulus::new(f).expect("only polynomials of positive degree are factored")
}

/// The degree, taking that of zero to be zero.
pub fn degree<F: Field>(f: &Univariate<F>) -> usize {
    f.degree().unwrap_or(0)
}

pub fn quotient<F: Field>(f: &Univariate<F>, divisor: &Univariate<F>) -> Univariate<F> {
    f.checked_div(divisor).expect("a gcd divides")
}
