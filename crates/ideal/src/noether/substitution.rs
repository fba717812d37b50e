//! Noether normalization over any field, by the substitutions of the classical proof.
//!
//! After x ↦ x + c·zᵉ with suitable exponents, a given polynomial is monic in z. Then z is integral over the other
//! variables and is eliminated, until no equation is left. Small exponents are tried before large ones.

use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial};
use nullstelle_control::Rng;
use nullstelle_field::{AnyElement, Field};
use nullstelle_poly::RingMap;

/// How many substitutions are tried before larger exponents are allowed.
const TRIALS_PER_EXPONENT: u32 = 32;

/// Each listed variable x is to become x + c·zᵉ, where z is the pivot.
struct Substitution {
    pivot: usize,
    shifts: Vec<(usize, AnyElement, u32)>,
}

/// The coordinates for a proper ideal.
pub(super) fn coordinates(ideal: &AnyIdeal) -> Result<Vec<AnyPolynomial>, Error> {
    let (ring, mut rng) = (ideal.ring(), ideal.control().rng("Noether substitution"));
    let mut coordinates: Vec<_> = (0..ring.variable_count()).map(|variable| ring.variable(variable)).collect();
    let mut relations = ideal.clone();
    while !relations.is_zero() {
        let substitution = Substitution::search(&relations, &mut rng)?;
        relations = relations.image(&substitution.map(&relations)?)?.eliminate(&[substitution.pivot])?;
        for (variable, coefficient, exponent) in &substitution.shifts {
            let power = coordinates[substitution.pivot].pow_with(*exponent, ideal.control())?;
            coordinates[*variable] = &coordinates[*variable] - power.scale(coefficient);
        }
        coordinates.remove(substitution.pivot);
    }
    Ok(coordinates)
}

impl Substitution {
    /// One that makes a polynomial of a nonzero ideal monic in the pivot.
    fn search(ideal: &AnyIdeal, rng: &mut Rng) -> Result<Self, Error> {
        let (basis, field) = (ideal.groebner_basis()?, ideal.ring().field());
        for f in basis {
            if let Some(pivot) = f.used_variables().into_iter().find(|&z| is_monic_in(f, z)) {
                return Ok(Self { pivot, shifts: Vec::new() });
            }
        }
        let (f, mut trial) = (&basis[0], 0);
        loop {
            ideal.control().check()?;
            let mut variables = f.used_variables();
            let pivot = variables.remove(rng.below(variables.len() as u64) as usize);
            let largest = u64::from(1 + trial / TRIALS_PER_EXPONENT);
            let shift = |variable| (variable, field.random(rng), 1 + rng.below(largest) as u32);
            let candidate = Self { pivot, shifts: variables.into_iter().map(shift).collect() };
            if is_monic_in(&candidate.map(ideal)?.apply_with(f, ideal.control())?, pivot) {
                return Ok(candidate);
            }
            trial += 1;
        }
    }

    fn map(&self, ideal: &AnyIdeal) -> Result<RingMap<nullstelle_field::AnyField>, Error> {
        let ring = ideal.ring();
        let mut images: Vec<_> = (0..ring.variable_count()).map(|variable| ring.variable(variable)).collect();
        for (variable, coefficient, exponent) in &self.shifts {
            images[*variable] = &images[*variable] + ring.variable(self.pivot).pow(*exponent)?.scale(coefficient);
        }
        Ok(RingMap::new(ring, ring, images)?)
    }
}

/// Whether the highest power of a variable in `f` has a constant coefficient.
fn is_monic_in(f: &AnyPolynomial, variable: usize) -> bool {
    let parts = f.coefficients_in(variable);
    parts.iter().max_by_key(|(exponent, _)| *exponent).is_some_and(|(_, coefficient)| coefficient.is_constant())
}
