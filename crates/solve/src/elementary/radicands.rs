//! The dependences among square roots of rationals, found without factoring.
//!
//! Gcds give a coprime base: pairwise coprime integers, of which every radicand is a product. No product of those that
//! are no squares is a square. So each root is a rational multiple of the root of a *kernel*, a signed product of
//! distinct ones, and roots of different kernels are linearly independent over ℚ (Besicovitch). The kernels form a
//! vector space over 𝔽₂, and the roots of a basis generate a field of degree 2^dimension.

use nullstelle_field::Rational;
use nullstelle_field::integer::gcd;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Pairwise coprime integers above 1.
pub(super) struct CoprimeBase(Vec<BigInt>);

impl CoprimeBase {
    pub fn of<'a>(radicands: impl IntoIterator<Item = &'a Rational>) -> Self {
        let halves = |r: &Rational| [r.numerator().abs(), r.denominator().into_owned()];
        let mut pending: Vec<BigInt> = radicands.into_iter().flat_map(halves).collect();
        let mut base: Vec<BigInt> = Vec::new();
        while let Some(number) = pending.pop() {
            if number <= BigInt::one() {
                continue;
            }
            match base.iter().map(|known| gcd(known, &number)).enumerate().find(|(_, common)| !common.is_one()) {
                None => base.push(number),
                Some((position, common)) => {
                    let known = base.swap_remove(position);
                    pending.extend([remove(known, &common).0, remove(number, &common).0, common]);
                }
            }
        }
        Self(base)
    }

    /// The q and the kernel k with √`radicand` = q·√k, for a radicand that the base was made of.
    pub fn split(&self, radicand: &Rational) -> (Rational, BigInt) {
        if radicand.is_zero() {
            return (Rational::default(), BigInt::one());
        }
        let whole = &*radicand.numerator() * &*radicand.denominator();
        let is_odd = |factor: &&BigInt| remove(whole.clone(), factor).1 % 2 == 1 && factor.sqrt().pow(2) != **factor;
        let kernel = whole.signum() * self.0.iter().filter(is_odd).product::<BigInt>();
        let factor = Rational::from((whole / &kernel).sqrt()) / Rational::from(radicand.denominator().into_owned());
        (factor, kernel)
    }
}

/// The n and the kernel k with √a·√b = n·√k, for kernels a and b.
pub(super) fn multiply(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let common = gcd(a, b);
    let kernel = (a / &common) * (b / &common);
    (if a.is_negative() && b.is_negative() { -common } else { common }, kernel)
}

/// Independent kernels in echelon form. At most one is negative, and it is the first.
#[derive(Default)]
pub(super) struct Generators {
    /// Each with a factor, or the sign −1, that no later one has.
    rows: Vec<(BigInt, BigInt)>,
}

impl Generators {
    /// A basis of the span of some kernels over `base`.
    pub fn spanning(base: &CoprimeBase, mut kernels: Vec<BigInt>) -> Self {
        kernels.sort_by_key(|kernel| (kernel.is_positive(), kernel.abs()));
        let mut generators = Self::default();
        for kernel in kernels {
            let (_, _, rest) = generators.reduce(kernel);
            let pivot = [-BigInt::one()].iter().chain(&base.0).find(|factor| has_factor(&rest, factor)).cloned();
            generators.rows.extend(pivot.map(|pivot| (rest, pivot)));
        }
        generators
    }

    pub fn kernels(&self) -> Vec<BigInt> {
        self.rows.iter().map(|row| row.0.clone()).collect()
    }

    /// The root of a kernel of the span, as a rational times the roots of the generators to exponents 0 or 1.
    pub fn express(&self, kernel: &BigInt) -> (Rational, Vec<u32>) {
        let (factor, exponents, rest) = self.reduce(kernel.clone());
        assert!(rest.is_one(), "the kernel lies in the span");
        (factor, exponents)
    }

    /// As [`Self::express`], times the root of a last kernel that has no pivot.
    fn reduce(&self, mut kernel: BigInt) -> (Rational, Vec<u32>, BigInt) {
        let mut factor = Rational::ONE;
        let mut exponents = vec![0; self.rows.len()];
        for ((generator, pivot), exponent) in self.rows.iter().zip(&mut exponents) {
            if has_factor(&kernel, pivot) {
                // √k = √k·√g · √g/g.
                let (whole, rest) = multiply(&kernel, generator);
                factor = factor * Rational::from(whole) / Rational::from(generator.clone());
                kernel = rest;
                *exponent = 1;
            }
        }
        (factor, exponents, kernel)
    }
}

fn has_factor(kernel: &BigInt, factor: &BigInt) -> bool {
    if factor.is_negative() { kernel.is_negative() } else { (kernel % factor).is_zero() }
}

/// A nonzero number without the highest power of `factor` that divides it, and the exponent of that power.
fn remove(number: BigInt, factor: &BigInt) -> (BigInt, u64) {
    if !(&number % factor).is_zero() {
        return (number, 0);
    }
    let (rest, squares) = remove(number / factor, &(factor * factor));
    if (&rest % factor).is_zero() { (rest / factor, 2 * squares + 2) } else { (rest, 2 * squares + 1) }
}
