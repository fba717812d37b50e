//! From a system and its triangular sets to steps in radicals.
//!
//! For each set, the system's own equations are tried beside its lex basis, then that alone, then another lex basis.

use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_poly::Ring;

use super::chain::Search;
use super::effort::Poly;
use super::expression::{Expression, Node};
use super::reorder::solvable_basis;
use super::roots::{Equation, Solutions};
use super::tower::{Link, Tower};
use super::unity::Ground;
use crate::Error;

/// An auxiliary unknown is replaced by its values if the next unknown then has at most so many, as in a biquadratic…
const MOST_FOLDED: usize = 4;
/// …and if they are no longer than this.
const LONGEST_FOLDED: usize = 20;

/// The values of an unknown, in terms of those before.
#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub unknown: Expression,
    pub values: Vec<Expression>,
}

pub(super) struct System<'a> {
    empty: Tower,
    generators: Vec<Poly>,
    components: Vec<Tower>,
    /// Whether the generators generate a maximal ideal.
    is_maximal: bool,
    ground: Ground,
    control: &'a Control,
}

impl<'a> System<'a> {
    /// The system with these lex bases of its primes, and `degree` solutions counted with multiplicity.
    pub fn new(
        ring: &Ring<AnyField>,
        generators: &[Poly],
        bases: &[Vec<Poly>],
        degree: usize,
        control: &'a Control,
    ) -> Result<Self, Error> {
        let empty = Tower::new(ring, degree.max(1))?;
        let widened = |all: &[Poly]| all.iter().map(|f| f.to_ring(&empty.ring)).collect::<Result<Vec<_>, _>>();
        let mut components = Vec::new();
        for basis in bases {
            let links = widened(basis)?.into_iter().zip((0..ring.variable_count()).rev());
            let links = links.map(|(polynomial, unknown)| Link { unknown, polynomial }.into()).collect();
            components.push(Tower { links, ..empty.clone() });
        }
        let generators = widened(generators)?;
        let is_maximal = matches!(&components[..], [only] if degree_of(only) == degree);
        Ok(Self { empty, generators, components, is_maximal, ground: Ground::of(ring.field()), control })
    }

    /// The steps to the solutions of the triangular set with this index.
    pub fn solve_component(&self, index: usize) -> Result<Option<Vec<Choice>>, Error> {
        let component = &self.components[index..=index];
        let degree = degree_of(&component[0]);
        let lex: Vec<Poly> = component[0].links.iter().map(|link| link.polynomial.clone()).collect();
        let all = [&self.generators[..], &lex].concat();
        let follow = |equations: &[Poly]| self.follow(equations, component, degree, Solutions::Conjugate);
        if degree > 1
            && let Some(steps) = follow(&all)?
        {
            return Ok(Some(steps));
        }
        if let Some(steps) = follow(&lex)? {
            return Ok(Some(steps));
        }
        let generators = if self.is_maximal { &self.generators } else { &all };
        solvable_basis(generators, &component[0], &self.ground, self.control)?.map_or(Ok(None), |basis| follow(&basis))
    }

    /// The steps to all solutions at once, by the system's own equations: x¹¹ = 1 is simpler than its factor.
    pub fn solve_whole(&self, distinct: usize) -> Result<Option<Vec<Choice>>, Error> {
        self.follow(&self.generators, &self.components, distinct, Solutions::Mixed)
    }

    fn follow(
        &self,
        equations: &[Poly],
        components: &[Tower],
        degree: usize,
        solutions: Solutions,
    ) -> Result<Option<Vec<Choice>>, Error> {
        let mut search = Search::new(equations, components, &self.ground, self.control);
        let Some(tower) = search.complete(&self.empty, degree)? else { return Ok(None) };
        let mut steps: Vec<Choice> = Vec::new();
        for (place, link) in tower.links.iter().enumerate() {
            let below = Tower { links: tower.links[..place].to_vec(), ..self.empty.clone() };
            let equation = Equation::new(&below, link, solutions, &self.ground, self.control)?;
            let Some(mut values) = equation.roots()? else { return Ok(None) };
            let is_last_use = |previous: &Link| {
                let mut later = tower.links[place + 1..].iter();
                previous.unknown >= self.empty.spare && later.all(|l| l.polynomial.degree_in(previous.unknown) == 0)
            };
            let is_brief = |previous: &Choice| {
                let is_few = link.is_pure() && previous.values.len() * values.len() <= MOST_FOLDED;
                values.len() == 1 || is_few && previous.values.iter().all(|value| value.length() <= LONGEST_FOLDED)
            };
            if below.links.last().is_some_and(|previous| is_last_use(previous)) && steps.last().is_some_and(is_brief) {
                values = steps.pop().expect("there is a step before").substituted_in(&values);
            }
            steps.push(Choice { unknown: Expression::new(Node::Unknown(link.unknown)), values });
        }
        Ok(Some(steps))
    }
}

impl Choice {
    fn substituted_in(&self, expressions: &[Expression]) -> Vec<Expression> {
        let at = |value: &Expression| {
            let mut images = [(self.unknown.clone(), value.clone())].into();
            expressions.iter().map(move |expression| expression.substitute(&mut images))
        };
        self.values.iter().flat_map(at).collect()
    }
}

fn degree_of(tower: &Tower) -> usize {
    tower.links.iter().map(|link| link.degree()).product()
}
