//! Finds, among known equations, one for each variable in turn that has a formula.
//!
//! The equations hold at the solutions, and their leading coefficients vanish at none. So a chain of them has at most
//! as many solutions as the product of its degrees, and if that is the number sought, it has these and no others.

use nullstelle_control::Control;
use nullstelle_monomial::OrderBy;

use super::effort::{MOST_TRIALS, Poly, weight};
use super::split::Splitter;
use super::tower::{Link, Tower};
use super::unity::Ground;
use crate::Error;

/// A formula that divides by an unknown fails in more special cases, so it has to be this many times shorter.
const DIVISION_PENALTY: usize = 10;

pub(super) struct Search<'a> {
    equations: Vec<Known<'a>>,
    /// The lex bases of the solutions sought.
    components: &'a [Tower],
    variables: usize,
    splitter: Splitter<'a>,
    trials: usize,
    control: &'a Control,
}

struct Known<'a> {
    polynomial: &'a Poly,
    variables: Vec<usize>,
    weight: usize,
}

impl Known<'_> {
    /// What it counts as, when it is solved for this unknown, in which it has this degree.
    fn length_for(&self, unknown: usize, degree: usize) -> usize {
        let mut leading = self.polynomial.monomials().filter(|monomial| monomial[unknown] as usize == degree);
        let divides = leading.any(|monomial| self.variables.iter().any(|&v| v != unknown && monomial[v] > 0));
        if degree == 1 && self.variables.len() == 1 {
            0
        } else if divides && self.polynomial.term_count() > 2 {
            DIVISION_PENALTY * self.weight
        } else {
            self.weight
        }
    }
}

impl<'a> Search<'a> {
    pub fn new(
        equations: impl IntoIterator<Item = &'a Poly>,
        components: &'a [Tower],
        ground: &'a Ground,
        control: &'a Control,
    ) -> Self {
        let known = |f: &'a Poly| Known { polynomial: f, variables: f.used_variables(), weight: weight(f) };
        let variables = components[0].links.len();
        Self {
            equations: equations.into_iter().map(known).collect(),
            components,
            variables,
            splitter: Splitter::new(ground, control),
            trials: variables + MOST_TRIALS,
            control,
        }
    }

    /// Completes the tower by links whose degrees multiply to `degree`.
    pub fn complete(&mut self, tower: &Tower, degree: usize) -> Result<Option<Tower>, Error> {
        let mut tower = tower.clone();
        // A linear equation is never a wrong choice.
        while let Some(link) = self.first_regular(self.candidates(&tower, 1))? {
            tower = tower.with(link);
        }
        if (0..self.variables).all(|variable| tower.solves_for(variable)) {
            return Ok((degree == 1).then_some(tower));
        }
        for link in self.candidates(&tower, degree) {
            if self.trials == 0 {
                break;
            }
            self.trials -= 1;
            if self.is_regular(&link)?
                && let Some(taller) = self.splitter.extend(&tower, &link)?
                && let Some(complete) = self.complete(&taller, degree / link.degree())?
            {
                return Ok(Some(complete));
            }
        }
        Ok(None)
    }

    /// The equations with one new variable, in a degree that divides this one: low degrees first, then plain values in
    /// the order of the variables, then short equations.
    fn candidates(&self, tower: &Tower, degree: usize) -> impl Iterator<Item = Link> + use<'a> {
        let mut is_solved = vec![false; tower.ring.variable_count()];
        tower.links.iter().for_each(|link| is_solved[link.unknown] = true);
        let mut found = Vec::new();
        for known in &self.equations {
            let mut new = known.variables.iter().filter(|&&variable| !is_solved[variable]);
            if let (Some(&unknown), None) = (new.next(), new.next()) {
                let own = known.polynomial.degree_in(unknown) as usize;
                if degree.is_multiple_of(own) {
                    found.push(((own, known.length_for(unknown, own), unknown), known.polynomial));
                }
            }
        }
        found.order_by_key(|candidate| candidate.0);
        found.into_iter().map(|((.., unknown), f)| Link { unknown, polynomial: f.clone() })
    }

    fn first_regular(&self, links: impl Iterator<Item = Link>) -> Result<Option<Link>, Error> {
        for link in links {
            if self.is_regular(&link)? {
                return Ok(Some(link));
            }
        }
        Ok(None)
    }

    fn is_regular(&self, link: &Link) -> Result<bool, Error> {
        self.control.check()?;
        let leading = link.leading();
        for component in self.components {
            if component.is_zero(&leading, self.control)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
