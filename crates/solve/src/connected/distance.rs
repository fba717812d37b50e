//! Finite sets that meet every connected component of a real variety, as critical points of a distance.
//!
//! A component is closed, so it has a point nearest to any centre a. Take c equations f of a variety of codimension c.
//! Where their gradients are independent they cut out the variety, and so the nearest point satisfies Lagrange's
//! condition x − a = Σ λ·∇f. Otherwise it lies where the rank drops. That locus has a smaller dimension, and the
//! component contains one of its components, so the search goes on there, with any centre.
//!
//! Where some g must not vanish, ½|x − a|² − Σ log |g| takes the place of the distance. It grows without bound towards
//! infinity and towards the zeros of each g, so it has a minimum on every component too, and its gradient is rational.
//!
//! The pairs (x, λ) form a set whose dimension is the number of variables, so almost every centre leaves finitely many.
//! A centre is accepted only once they are solved for, and the argument needs nothing else of it. See Aubry, Rouillier
//! and Safey El Din, "Real solving for positive dimensional systems" (2002).

use nullstelle_field::AnyField;
use nullstelle_monomial::OrderBy;

use super::rank::{Gradients, independent_equations};
use super::system::{AnyIdeal, System, variables};
use crate::factors::distinct_factors;
use crate::{Error, FiniteSet, SolutionSet};

type Sets = Vec<FiniteSet<AnyField>>;

/// Equations with independent gradients, and the part of a variety that the charts before them have left to them.
struct Chart {
    part: AnyIdeal,
    gradients: Gradients,
}

/// Adds finite sets, whose last coordinates are points of the system and meet every component of its real ones.
pub(super) fn sample(system: System, sets: &mut Sets) -> Result<(), Error> {
    let Some((system, codimension)) = unless_finite(system, sets)? else { return Ok(()) };
    let (ideal, equations) = (&system.ideal, system.equations());
    // A complete intersection has all components of one dimension, and is decomposed only if its rank drops on one.
    if equations.len() == codimension {
        if let Some(cases) = split(ideal)? {
            return cases.into_iter().try_for_each(|case| sample(system.with(case), sets));
        }
        let gradients = Gradients::new(equations.to_vec());
        let singular = gradients.dependent_on(ideal)?;
        if singular.dimension()? < Some(ideal.ring().variable_count() - codimension) {
            critical_points(&system, &[Chart { part: ideal.clone(), gradients }], sets)?;
            return sample(system.with(by_basis(&singular)?), sets);
        }
    }
    ideal.minimal_primes()?.into_iter().try_for_each(|prime| sample_prime(system.with(prime), sets))
}

/// The same for a prime, which may need more equations than its codimension, and other ones in different places.
fn sample_prime(system: System, sets: &mut Sets) -> Result<(), Error> {
    let Some((system, codimension)) = unless_finite(system, sets)? else { return Ok(()) };
    if codimension == 0 {
        return sample(system, sets);
    }
    let prime = by_basis(&system.ideal)?;
    let variables = variables(prime.generators());
    let mut candidates = prime.generators().to_vec();
    let mut rng = prime.control().rng(&("charts", prime.generators()));
    let mut charts = Vec::new();
    let mut left = prime.clone();
    // What the charts leave is searched anew, so their number only trades their cost against that of needless points.
    for _ in 0..2 * candidates.len() {
        let chosen = independent_equations(&candidates, &variables, codimension, &prime)?;
        let is_whole = prime.with_generators(chosen.clone())?.contains_ideal(&prime)?;
        let gradients = Gradients::new(chosen);
        let smaller = by_basis(&gradients.dependent_on(&left)?)?;
        if smaller.generators() != left.generators() {
            charts.push(Chart { part: std::mem::replace(&mut left, smaller), gradients });
        }
        if is_whole || left.is_unit()? {
            break;
        }
        let mut keyed: Vec<_> = candidates.into_iter().map(|f| (rng.next_u64(), f)).collect();
        keyed.order_by_key(|(key, _)| *key);
        candidates = keyed.into_iter().map(|(_, f)| f).collect();
    }
    critical_points(&system, &charts, sets)?;
    sample(system.with(left), sets)
}

/// The reduced system with its codimension, unless it has finitely many solutions, which are then added.
fn unless_finite(system: System, sets: &mut Sets) -> Result<Option<(System, usize)>, Error> {
    let system = system.reduced()?;
    system.ideal.control().report("real points", &[("finite sets", sets.len() as u64)]);
    match system.solve(&system.ideal.with_inverses(&system.nonzero)?)? {
        SolutionSet::Finite(set) => {
            sets.push(set);
            Ok(None)
        }
        SolutionSet::Infinite(set) => {
            let codimension = system.variables().len() - set.dimension();
            Ok(Some((system, codimension)))
        }
    }
}

/// Adds the critical points on all charts, for one centre. Small centres come first, since they give short numbers.
fn critical_points(system: &System, charts: &[Chart], sets: &mut Sets) -> Result<(), Error> {
    let mut rng = system.ideal.control().rng(&("centre", system.equations()));
    'centres: for reach in 0.. {
        let centre: Vec<_> = (0..system.ideal.ring().variable_count()).map(|_| rng.between(-reach, reach)).collect();
        let mut found = Vec::new();
        for Chart { part, gradients } in charts {
            match system.solve(&gradients.lagrange(system, part, &centre)?)? {
                SolutionSet::Finite(set) => found.push(set),
                SolutionSet::Infinite(_) => continue 'centres,
            }
        }
        sets.extend(found);
        break;
    }
    Ok(())
}

/// A system for each factor of the first equation that is not irreducible.
fn split(ideal: &AnyIdeal) -> Result<Option<Vec<AnyIdeal>>, Error> {
    for (position, f) in ideal.generators().iter().enumerate() {
        let factors = distinct_factors([f], ideal.control())?;
        if factors[0].degree() < f.degree() {
            let case = |factor| {
                let mut equations = ideal.generators().to_vec();
                equations[position] = factor;
                Ok(ideal.with_generators(equations)?)
            };
            return factors.into_iter().map(case).collect::<Result<_, _>>().map(Some);
        }
    }
    Ok(None)
}

fn by_basis(ideal: &AnyIdeal) -> Result<AnyIdeal, Error> {
    Ok(AnyIdeal::from_basis(ideal.grevlex_basis()?.clone()).with_control(ideal.control().clone()))
}
