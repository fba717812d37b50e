//! Finite fibres with an inseparable element, which need not have a primitive one.
//!
//! Over a perfect field k of characteristic p, the map u ↦ uᵖ adjoins the p-th roots of the parameters, and taking
//! preimages is a bijection on primes. It turns an inseparable polynomial into a p-th power, whose root makes the fibre
//! smaller. This follows Kemper, "The calculation of radical ideals in positive characteristic" (2002). The parameters
//! of a ground field k(t), and the roots adjoined to it, are first made variables.

use super::fibre::Fibre;
use super::probe::Probe;
use super::tools::{AnyIdeal, irreducible_factors};
use super::{localization, splitting};
use crate::Error;
use nullstelle_extension::{AlgebraicExtension, RationalFunctions};
use nullstelle_field::Field;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Ring, RingMap};

/// The primes of a fibre, given an element whose minimal polynomial is irreducible and inseparable.
pub(super) fn primes(fibre: &Fibre, probe: &Probe<'_>) -> Result<Vec<AnyIdeal>, Error> {
    let (ideal, ring) = (fibre.ideal(), fibre.ideal().ring());
    if let Some(field) = ring.field().downcast_ref::<RationalFunctions>() {
        let flat = localization::clear_denominators(ideal, field)?;
        let added = ring.variable_count()..flat.ring().variable_count();
        let parameters: Vec<_> = fibre.parameters().iter().copied().chain(added).collect();
        let primes = splitting::primes(Fibre::new(&flat, &parameters)?.contracted()?)?;
        return primes.iter().map(|prime| localization::absorb_parameters(prime, field, ring)).collect();
    }
    if let Some(field) = ring.field().downcast_ref::<AlgebraicExtension>().filter(|field| field.size().is_none()) {
        return over_the_base(fibre, field);
    }
    let (Some(_), Ok(p)) = (ring.field().size(), u32::try_from(ring.field().characteristic())) else {
        return Err(Error::Inseparable(ring.field().to_string()));
    };
    let image = |x: usize| ring.variable(x).pow(if fibre.parameters().contains(&x) { p } else { 1 });
    let roots = RingMap::new(ring, ring, (0..ring.variable_count()).map(image).collect::<Result<Vec<_>, _>>()?)?;
    let mut generators = ideal.generators().iter().map(|f| roots.apply(f)).collect::<Result<Vec<_>, _>>()?;
    for value in probe.factor_values()? {
        generators.push(ring.product(irreducible_factors(&roots.apply(&value)?, ideal.control())?)?);
    }
    let smaller = Fibre::new(&ideal.with_generators(generators)?, fibre.parameters())?.contracted()?;
    splitting::primes(smaller)?.iter().map(|prime| prime.preimage(&roots)).collect()
}

/// The primes of k(a)\[x\] are those of k\[x, a\] that hold the modulus.
fn over_the_base(fibre: &Fibre, field: &AlgebraicExtension) -> Result<Vec<AnyIdeal>, Error> {
    let ideal = fibre.ideal();
    let ring = ideal.ring();
    let flat = Ring::new(field.base().clone(), ring.names().iter().map(String::as_str).chain([field.name()]), Grevlex)?;
    let generators = ideal.generators().iter().map(|f| field.release_generator(f, &flat));
    let released = ideal.hand_down(AnyIdeal::new(&flat, generators.collect::<Result<Vec<_>, _>>()?)?);
    let released = released.adjoin([field.modulus().to_polynomial(&flat, ring.variable_count())?])?;
    let absorb = |prime: &AnyIdeal| {
        let generators = prime.generators().iter().map(|f| field.absorb_generator(f, ring));
        ideal.with_generators(generators.collect::<Result<Vec<_>, _>>()?)
    };
    splitting::primes(Fibre::new(&released, fibre.parameters())?.contracted()?)?.iter().map(absorb).collect()
}
