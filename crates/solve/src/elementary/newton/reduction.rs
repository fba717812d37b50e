//! Counts of solutions, modulo a random prime at which every radicand is a square.
//!
//! By quadratic reciprocity that holds for each prime p ≡ 1 modulo 8 times their product.

use nullstelle_factor::univariate::roots;
use nullstelle_field::integer::is_prime;
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Ring, Univariate};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::Error;
use crate::terms::IntegerTerms;

/// The random bits of the prime. With small radicands it then still fits a word.
const RANDOM_BITS: u32 = 40;
/// A longer prime takes too long to find.
const LONGEST_PRODUCT: u64 = 2048;

pub(super) struct Reduction(Ideal<AnyField>);

impl Reduction {
    /// `system` has the roots of the positive `radicands` as its last variables.
    pub fn new(system: &Ideal<AnyField>, radicands: &[BigInt]) -> Result<Option<Self>, Error> {
        let control = system.control();
        let step = 8_u32 * radicands.iter().product::<BigInt>();
        if step.bits() > LONGEST_PRODUCT {
            return Ok(None);
        }
        let mut rng = control.rng(&("split prime", system.generators(), radicands));
        let field = loop {
            control.check()?;
            let candidate = step.magnitude() * (rng.below(1 << RANDOM_BITS) + (1 << RANDOM_BITS)) + 1_u32;
            if is_prime(&candidate) {
                break AnyField::prime(candidate).expect("it is a prime within the limit");
            }
        };
        let root = |k| {
            let equation =
                Univariate::new(field.clone(), vec![field.neg(&field.big_integer(k)), field.zero(), field.one()]);
            Ok(roots(&equation, control).map_err(nullstelle_ideal::Error::from)?.pop().expect("it is a square"))
        };
        control.record_chance();
        Ok(specialize(system, &field, radicands.iter().map(root).collect::<Result<_, Error>>()?)?.map(Self))
    }

    /// The number of solutions with multiplicity, if there are finitely many.
    pub fn count(&self) -> Result<Option<usize>, Error> {
        Ok(if self.0.dimension()? > Some(0) { None } else { self.0.degree()?.to_usize() })
    }

    pub fn are_simple(&self) -> Result<bool, Error> {
        Ok(self.0.is_radical()?)
    }

    /// The number of solutions at which a polynomial vanishes, if all are simple.
    pub fn count_zeros(&self, polynomial: &IntegerTerms) -> Result<usize, Error> {
        let zeros = self.0.adjoin_to_basis(&[self.0.normal_form(&polynomial.to_ring(self.0.ring())?)?])?;
        Ok(zeros.degree()?.to_usize().expect("they are among the solutions"))
    }

    /// The number of values that the square of a variable takes, if all solutions are simple.
    pub fn count_squares(&self, variable: usize) -> Result<usize, Error> {
        let square = self.0.ring().variable(variable).pow(2)?;
        Ok(self.0.minimal_polynomial(&square)?.coefficients().len() - 1)
    }
}

/// A system over ℚ in `field`, with `values` for its last variables, unless a denominator vanishes there.
pub(super) fn specialize(
    system: &Ideal<AnyField>,
    field: &AnyField,
    values: Vec<AnyElement>,
) -> Result<Option<Ideal<AnyField>>, Error> {
    let whole = system.ring().with_field(field.clone())?;
    let unknowns = whole.variable_count() - values.len();
    let ring = Ring::new(field.clone(), &whole.names()[..unknowns], Grevlex)?;
    let values: Vec<_> = (unknowns..).zip(values).collect();
    let mut generators = Vec::new();
    for f in system.generators() {
        let reduce = |c| field.rational(&f.field().to_rational(c)?);
        let Some(coefficients) = f.coefficients().iter().map(reduce).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        generators.push(whole.polynomial(f.monomials().zip(coefficients))?.specialize(&values).to_ring(&ring)?);
    }
    Ok(Some(Ideal::new(&ring, generators)?.with_control(system.control().clone())))
}
