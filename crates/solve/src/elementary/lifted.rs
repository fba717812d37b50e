//! A system as polynomials over ℚ, in the coordinates of its chart and a variable for each independent root.
//!
//! With r² = k for each root, its solutions are those for all 2ⁿ embeddings of the field of the roots. These systems
//! are conjugate, so each has the same dimension and a 2ⁿ-th of the solutions of every multiplicity.

use nullstelle_field::{AnyField, Field};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::parse::{Calls, Entry};
use nullstelle_poly::{Polynomial, Ring};
use num_bigint::BigInt;

use super::chart::{Chart, Values};
use super::radicands::Generators;
use super::root_sum::RootSum;
use crate::Error;

pub(super) struct Lifted {
    /// The equations and the circles, without the equations of the roots.
    pub equations: Ideal<AnyField>,
    pub nonzero: Vec<Polynomial<AnyField>>,
    /// The squares of the last variables. Only the first can be negative.
    pub radicands: Vec<BigInt>,
}

impl Lifted {
    pub fn new(chart: &Chart, calls: &Calls, entries: &[Entry<AnyField>]) -> Result<Self, Error> {
        let values = Values::new(chart, calls);
        let (equations, nonzero) = conditions(chart, &values, entries)?;
        let kernels = equations.iter().chain(&nonzero).flat_map(RootSum::parts).map(|part| part.0.clone());
        let generators = Generators::spanning(&values.base, kernels.collect());
        let radicands = generators.kernels();
        let names = [chart.ring.names(), &chart.ring.fresh_names("r", radicands.len())].concat();
        let ring = Ring::new(AnyField::rationals(), names, Grevlex)?;
        let write =
            |sums: &[RootSum]| sums.iter().map(|sum| write(sum, &generators, &ring)).collect::<Result<Vec<_>, _>>();
        let equations = Ideal::new(&ring, write(&equations)?)?.with_control(chart.control.clone());
        Ok(Self { equations, nonzero: write(&nonzero)?, radicands })
    }

    /// r² − k for each root.
    pub fn root_equations(&self) -> impl Iterator<Item = Polynomial<AnyField>> {
        let ring = self.equations.ring();
        let roots = ring.iter_variables().skip(ring.variable_count() - self.radicands.len());
        roots.zip(&self.radicands).map(|(r, radicand)| &r * &r - ring.constant(ring.field().big_integer(radicand)))
    }

    /// The ideal of the solutions for all embeddings.
    pub fn conjugates(&self) -> Result<Ideal<AnyField>, Error> {
        Ok(self.equations.adjoin(self.root_equations())?.saturate_by_all(&self.nonzero)?)
    }
}

/// What must vanish and what must not, apart from conditions that always hold.
fn conditions(
    chart: &Chart,
    values: &Values,
    entries: &[Entry<AnyField>],
) -> Result<(Vec<RootSum>, Vec<RootSum>), Error> {
    let mut nonzero = values.poles()?;
    for divisor in entries.iter().flat_map(Entry::divisors) {
        nonzero.push(values.of(divisor)?.0);
    }
    if nonzero.iter().any(RootSum::is_zero) {
        return Err(Error::DivisionByZero);
    }
    let mut equations: Vec<RootSum> = chart.circles().map(RootSum::from).collect();
    for entry in entries {
        let list = if entry.is_inequation() { &mut nonzero } else { &mut equations };
        list.push(values.of(entry.numerator())?.0);
    }
    equations.retain(|sum| !sum.is_zero());
    nonzero.retain(|sum| sum.is_zero() || !sum.is_constant());
    let tidy = |sums: Vec<RootSum>| {
        let mut distinct = Vec::new();
        for sum in sums {
            let sum = sum.without_common_root(&chart.control)?;
            distinct.extend((!distinct.contains(&sum)).then_some(sum));
        }
        Ok::<_, Error>(distinct)
    };
    Ok((tidy(equations)?, tidy(nonzero)?))
}

fn write(sum: &RootSum, generators: &Generators, ring: &Ring<AnyField>) -> Result<Polynomial<AnyField>, Error> {
    let term = |(kernel, part): (&BigInt, &Polynomial<AnyField>)| {
        let (factor, exponents) = generators.express(kernel);
        let moved = part.map_monomials(ring, |from, to| to.copy_from_slice(&[from, &exponents].concat()))?;
        Ok(moved.scale(&ring.field().rational(&factor).expect("the field is ℚ")))
    };
    Ok(ring.sum(sum.parts().map(term).collect::<Result<Vec<_>, Error>>()?)?)
}
