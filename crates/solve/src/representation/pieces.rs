//! Splits a system along the factors of its equations.
//!
//! With as many equations as unknowns, multiplicities are additive: if one equation is g·h, the multiplicity of a
//! solution is the sum of those in the two systems with g and with h in its place. So an exponent can be dropped and
//! remembered as a weight, and factors that vanish at no common solution give systems that are solved apart.

use nullstelle_factor::{factor, square_free};
use nullstelle_field::Field;
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;

use super::images::{grevlex_images, is_unit};
use crate::Error;

/// With fewer solutions, a system is solved sooner than it is split.
const SPLIT_FROM: usize = 200;
/// Above this degree only repeated factors are looked for, since finding the others can cost more than it saves.
pub(super) const HIGHEST_DEGREE: u64 = 100;

/// A system whose solutions are `weight` times as multiple in the system that it is a piece of.
pub(super) struct Piece<F: Field> {
    pub ideal: Ideal<F>,
    pub weight: usize,
}

/// A polynomial and its exponent.
type Power<F> = (Polynomial<F>, u32);

/// Disjoint systems that together have the `degree` solutions of the ideal, or `None` if it is best left whole.
pub(super) fn pieces<F: Field>(ideal: &Ideal<F>, degree: usize) -> Result<Option<Vec<Piece<F>>>, Error> {
    let (ring, control) = (ideal.ring(), ideal.control());
    if degree < SPLIT_FROM || ideal.generators().len() != ring.variable_count() {
        return Ok(None);
    }
    let (mut factorizations, mut reduced) = (Vec::new(), Vec::new());
    for f in ideal.generators() {
        let powers = if f.degree() <= Some(HIGHEST_DEGREE) { factor(f, control) } else { square_free(f, control) };
        let powers = powers?.into_factors();
        reduced.push(ring.product(powers.iter().map(|(g, _)| g))?);
        factorizations.push(powers);
    }
    let reduced = ideal.with_generators(reduced)?;
    let mut systems = vec![(Vec::new(), 1_usize)];
    for powers in &factorizations {
        let mut choices = disjoint_powers(&reduced, powers)?;
        // More systems than solutions would be mostly empty.
        if systems.len() * choices.len() > degree {
            choices = vec![as_one_power(&reduced, powers)?];
        }
        let extend = |(system, weight): &(Vec<_>, usize), (g, exponent): &Power<F>| {
            ([&system[..], std::slice::from_ref(g)].concat(), weight.saturating_mul(*exponent as usize))
        };
        systems = systems.iter().flat_map(|system| choices.iter().map(|choice| extend(system, choice))).collect();
    }
    if matches!(systems[..], [(_, 1)]) {
        return Ok(None);
    }
    let piece = |(system, weight)| Ok(Some(Piece { ideal: ideal.with_generators(system)?, weight }));
    systems.into_iter().map(piece).collect()
}

/// Regroups the factors of one equation so that no two vanish at the same solution.
fn disjoint_powers<F: Field>(solutions: &Ideal<F>, powers: &[Power<F>]) -> Result<Vec<Power<F>>, Error> {
    if powers.len() < 2 {
        return Ok(powers.to_vec());
    }
    let (mut apart, mut meeting) = (Vec::new(), Vec::new());
    for power in powers {
        let others = solutions.ring().product(powers.iter().filter(|other| *other != power).map(|(g, _)| g))?;
        let common = grevlex_images(&solutions.adjoin([power.0.clone(), others])?)?;
        if is_unit(&common) { &mut apart } else { &mut meeting }.push(power.clone());
    }
    if !meeting.is_empty() {
        apart.push(as_one_power(solutions, &meeting)?);
    }
    Ok(apart)
}

/// A product of powers, with the greatest common exponent taken out.
fn as_one_power<F: Field>(ideal: &Ideal<F>, powers: &[Power<F>]) -> Result<Power<F>, Error> {
    let common = powers.iter().fold(0, |common, power| num_integer::gcd(common, power.1));
    let roots = powers.iter().map(|(g, exponent)| g.pow_with(exponent / common, ideal.control()));
    Ok((ideal.ring().product(roots.collect::<Result<Vec<_>, _>>()?)?, common))
}
