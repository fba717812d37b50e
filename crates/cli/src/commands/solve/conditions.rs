//! The conditions of `--where`: comparisons of rational functions, decided exactly.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use nullstelle::field::{AnyField, Field, Kind};
use nullstelle::poly::parse::{Calls, Entry, Parser};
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

/// The sign of a polynomial at one point, unless it has a tangent with a pole there.
type Signs<'a> = dyn Fn(&Polynomial) -> Result<Option<Ordering>> + 'a;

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
        Self::read(lists, &Parser::new(ring))
    }

    pub fn read(lists: &[String], parser: &Parser<AnyField>) -> Result<Self> {
        let mut comparisons = Vec::new();
        for chain in chains(lists) {
            let refuse = |why: String| refusal(chain, why);
            let (sides, relations) = split_at_relations(chain);
            if relations.is_empty() {
                return Err(refuse("expected a comparison with <, <=, >, >=, = or !=".into()));
            }
            let side = |text: &&str| parser.entry(text).map_err(|e| refuse(e.to_string()));
            let sides = sides.iter().map(side).collect::<Result<Vec<_>>>()?;
            for (pair, accepted) in sides.windows(2).zip(relations) {
                comparisons.push(Comparison::new(&pair[0], &pair[1], accepted)?);
            }
        }
        Ok(Self(comparisons))
    }

    /// Whether every comparison holds at a point with these signs.
    pub fn hold(&self, sign_of: &Signs) -> Result<bool> {
        self.0.iter().try_fold(true, |all, comparison| Ok(all && comparison.holds(sign_of)?))
    }

    /// The solutions that satisfy every comparison.
    pub fn select(&self, mut solutions: Vec<RealSolution>) -> Result<Vec<RealSolution>> {
        for comparison in &self.0 {
            let keep =
                |solution: RealSolution| Ok(comparison.holds(&|f| Ok(Some(solution.sign_of(f)?)))?.then_some(solution));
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

    fn holds(&self, sign_of: &Signs) -> Result<bool> {
        for divisor in &self.divisors {
            if sign_of(divisor)?.is_none_or(Ordering::is_eq) {
                return Ok(false);
            }
        }
        let mut sign = 1;
        for factor in &self.factors {
            let Some(factor) = sign_of(factor)? else { return Ok(false) };
            sign *= factor as i8;
        }
        Ok(self.accepted.contains(&sign.cmp(&0)))
    }
}

/// The square roots and angles in the conditions. Over fields other than ℚ there is nothing to compare.
pub fn calls_in(lists: &[String], unknowns: &Ring) -> Result<Calls> {
    let mut calls = Calls::new(unknowns);
    for chain in chains(lists).filter(|_| unknowns.field().kind() == Kind::Rationals) {
        let (sides, _) = split_at_relations(chain);
        sides.iter().try_for_each(|side| calls.scan(side)).map_err(|error| refusal(chain, error.to_string()))?;
    }
    Ok(calls)
}

fn chains(lists: &[String]) -> impl Iterator<Item = &str> {
    lists.iter().flat_map(|list| list.split([',', ';'])).map(str::trim)
}

fn refusal(chain: &str, why: String) -> Failure {
    Failure::refusal(format_args!("--where `{chain}`: {why}"))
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
