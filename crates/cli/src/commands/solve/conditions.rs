//! The conditions of `--where`: comparisons of rational functions, decided exactly.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use nullstelle::field::AnyField;
use nullstelle::poly::parse::{Entry, Parser};
use nullstelle::solve::{Inequality, RealSolution};

use crate::failure::{Failure, Result};
use crate::{Polynomial, Ring};

/// Each relation with the outcomes it accepts. A spelling comes before its own beginning.
const RELATIONS: [(&str, &[Ordering]); 10] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    ("≤", &[Less, Equal]),
    ("≥", &[Greater, Equal]),
    ("≠", &[Less, Greater]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

pub struct Conditions(Vec<Comparison>);

struct Comparison {
    /// Their product has the sign of the left side minus the right.
    factors: [Polynomial; 3],
    /// The comparison is false where one of these vanishes, since a side divides by zero there.
    divisors: Vec<Polynomial>,
    accepted: &'static [Ordering],
}

impl Conditions {
    /// Reads lists of chains such as `0 < a <= 1`.
    pub fn parse(lists: &[String], ring: &Ring) -> Result<Self> {
        let mut comparisons = Vec::new();
        for chain in lists.iter().flat_map(|list| list.split([',', ';'])).map(str::trim) {
            let refuse = |why: String| Failure::refusal(format_args!("--where `{chain}`: {why}"));
            let (sides, relations) = split_at_relations(chain);
            if relations.is_empty() {
                return Err(refuse("expected a comparison with <, <=, >, >=, = or !=".into()));
            }
            let side = |text: &&str| Parser::new(ring).entry(text).map_err(|e| refuse(e.to_string()));
            let sides = sides.iter().map(side).collect::<Result<Vec<_>>>()?;
            for (pair, accepted) in sides.windows(2).zip(relations) {
                comparisons.push(Comparison::new(&pair[0], &pair[1], accepted)?);
            }
        }
        Ok(Self(comparisons))
    }

    /// The solutions that satisfy every comparison.
    pub fn select(&self, mut solutions: Vec<RealSolution>) -> Result<Vec<RealSolution>> {
        for comparison in &self.0 {
            let keep = |solution| Ok(comparison.holds_at(&solution)?.then_some(solution));
            solutions = solutions.into_iter().map(keep).filter_map(Result::transpose).collect::<Result<_>>()?;
        }
        Ok(solutions)
    }

    /// The equations and inequalities that say the same, and that none of `nonzero` vanishes.
    pub fn constraints(&self, nonzero: &[Polynomial]) -> Result<(Vec<Polynomial>, Vec<Inequality<AnyField>>)> {
        let mut equations = Vec::new();
        let divisors = self.0.iter().flat_map(|comparison| &comparison.divisors);
        let mut inequalities: Vec<_> = divisors.chain(nonzero).cloned().map(Inequality::Nonzero).collect();
        for Comparison { factors, accepted, .. } in &self.0 {
            let [difference, ..] = factors;
            let signed = difference.ring().product(factors)?;
            match accepted {
                [Equal] => equations.push(difference.clone()),
                [Less, Greater] => inequalities.push(Inequality::Nonzero(difference.clone())),
                [Greater] => inequalities.push(Inequality::Positive(signed)),
                [Less] => inequalities.push(Inequality::Positive(-signed)),
                [Greater, Equal] => inequalities.push(Inequality::Nonnegative(signed)),
                [Less, Equal] => inequalities.push(Inequality::Nonnegative(-signed)),
                _ => unreachable!("these are all the relations"),
            }
        }
        Ok((equations, inequalities))
    }
}

impl Comparison {
    fn new(left: &Entry<AnyField>, right: &Entry<AnyField>, accepted: &'static [Ordering]) -> Result<Self> {
        let cross = |a: &Entry<_>, b: &Entry<_>| a.numerator().checked_mul(b.denominator());
        let difference = cross(left, right)? - cross(right, left)?;
        Ok(Self {
            factors: [difference, left.denominator().clone(), right.denominator().clone()],
            divisors: [left.divisors(), right.divisors()].concat(),
            accepted,
        })
    }

    fn holds_at(&self, solution: &RealSolution) -> Result<bool> {
        for divisor in &self.divisors {
            if solution.sign_of(divisor)?.is_eq() {
                return Ok(false);
            }
        }
        let mut sign = 1;
        for factor in &self.factors {
            sign *= solution.sign_of(factor)? as i8;
        }
        Ok(self.accepted.contains(&sign.cmp(&0)))
    }
}

/// The sides of a chain, and the relations between them.
fn split_at_relations(mut chain: &str) -> (Vec<&str>, Vec<&'static [Ordering]>) {
    let (mut sides, mut relations) = (Vec::new(), Vec::new());
    let first = |text: &str| {
        let places = RELATIONS.iter().filter_map(|relation| Some((text.find(relation.0)?, relation)));
        places.min_by_key(|(place, _)| *place)
    };
    while let Some((place, &(spelling, accepted))) = first(chain) {
        sides.push(&chain[..place]);
        relations.push(accepted);
        chain = &chain[place + spelling.len()..];
    }
    sides.push(chain);
    (sides, relations)
}
