//! Formulas in radicals for a finite set of solutions.
//!
//! `derive` finds for each triangular set a `chain` of equations, if need be after `reorder`ing the variables, which
//! `split` cuts into links whose `roots` have a formula. Those are `expression`s, which a `listing` prints.

mod chain;
mod derive;
mod effort;
mod expression;
mod listing;
mod notation;
mod quantity;
mod reorder;
mod roots;
mod sample;
mod split;
mod tower;
mod unity;

use hashbrown::HashMap;
use nullstelle_control::{Control, within_limits};
use nullstelle_field::Field;
use nullstelle_poly::Polynomial;

use self::derive::{Choice, System};
use self::expression::{Expression, Node};
use self::listing::{Listing, Names};
use crate::{Error, FiniteSet, TriangularSet};

/// The solutions that radicals reach, and the triangular systems of the others.
///
/// A formula is a text with `+ - * / ^`, integers, names, `sqrt(z)` and `root(z, n)`. Over the complex numbers, roots
/// are on the principal branch. In characteristic p they are any roots, the same wherever the same is written. Formulas
/// hold for generic values of the parameters, and for any complex value of an algebraic generator of the field.
#[derive(Clone, Debug)]
pub struct Formulas<F: Field> {
    families: Vec<Family>,
    unsolved: Vec<TriangularSet<F>>,
    names: Names,
    control: Control,
}

/// Solutions of one multiplicity that are found by the same steps.
#[derive(Clone, Debug)]
pub struct Family {
    choices: Vec<Choice>,
    multiplicity: usize,
    names: Names,
}

/// A formula for each coordinate of each solution, in the parameters alone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExplicitFormulas {
    /// New names, each with its formula, which may use those before.
    pub definitions: Vec<(String, String)>,
    /// The different solutions, each with a formula for each variable.
    pub solutions: Vec<Vec<String>>,
}

impl<F: Field> FiniteSet<F> {
    /// Formulas in radicals for the solutions that are reached by steps of degree up to 4 and by pure roots.
    ///
    /// The search is bounded, so a system that is left [`unsolved`](Formulas::unsolved) may still have formulas.
    ///
    /// ```
    /// use nullstelle_extension::RationalFunctions;
    /// use nullstelle_solve::{Ideal, Lex, Rationals, Ring, solve};
    ///
    /// let ring = Ring::new(RationalFunctions::new(Rationals, ["a", "b", "c"])?, ["x"], Lex)?;
    /// let formulas = solve(&Ideal::parse(&ring, "a*x^2 + b*x + c")?)?.into_finite()?.formulas()?;
    /// let explicit = formulas.explicit()?.expect("radicals reach both solutions");
    /// assert_eq!(explicit.solutions[0], ["(-b + sqrt(b^2 - 4*a*c))/(2*a)"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn formulas(&self) -> Result<Formulas<F>, Error> {
        within_limits(|| {
            let ring = self.ideal().ring().erase();
            let control = self.ideal().control();
            let sets = self.triangular_sets()?;
            let erased = |all: &[Polynomial<F>]| all.iter().map(Polynomial::erase).collect::<Vec<_>>();
            let bases: Vec<_> = sets.iter().map(|set| erased(set.polynomials())).collect();
            let system = System::new(&ring, &erased(self.ideal().generators()), &bases, self.degree(), control)?;

            let generators = ring.field().generators().into_iter().map(|generator| generator.0).collect();
            let names = Names { variables: ring.names().to_vec(), generators };
            let family = |choices, multiplicity| Family { choices, multiplicity, names: names.clone() };
            let mut families = Vec::new();
            let mut unsolved = Vec::new();
            for (index, set) in sets.iter().enumerate() {
                match system.solve_component(index)? {
                    Some(choices) => families.push(family(choices, set.multiplicity())),
                    None => unsolved.push(set.clone()),
                }
            }
            if let Some(multiplicity) = unsolved.first().map(TriangularSet::multiplicity)
                && sets.len() > 1
                && sets.iter().all(|set| set.multiplicity() == multiplicity)
                && let Some(choices) = system.solve_whole(self.distinct())?
            {
                families = vec![family(choices, multiplicity)];
                unsolved.clear();
            }
            debug_assert_eq!(
                families.iter().map(Family::count).chain(unsolved.iter().map(TriangularSet::count)).sum::<usize>(),
                self.distinct()
            );
            Ok(Formulas { families, unsolved, names, control: control.clone() })
        })
    }
}

impl<F: Field> Formulas<F> {
    /// The solutions that have formulas, in disjoint families.
    pub fn families(&self) -> &[Family] {
        &self.families
    }

    /// The triangular systems of the other solutions.
    pub fn unsolved(&self) -> &[TriangularSet<F>] {
        &self.unsolved
    }

    /// All solutions one by one, family after family, or `None` if some have no formula.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn explicit(&self) -> Result<Option<ExplicitFormulas>, Error> {
        if !self.unsolved.is_empty() {
            return Ok(None);
        }
        let mut points = Vec::new();
        for family in &self.families {
            points.extend(family.points(&self.control)?);
        }
        let mut listing = Listing::new(&self.names, points.iter().flatten());
        let solutions = points.iter().map(|point| point.iter().map(|value| listing.text(value)).collect()).collect();
        Ok(Some(ExplicitFormulas { definitions: listing.take_definitions(), solutions }))
    }
}

impl Family {
    /// The number of different solutions.
    pub fn count(&self) -> usize {
        self.choices.iter().map(|choice| choice.values.len()).product()
    }

    /// The multiplicity of each of them in the system that was solved.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The variables and some new names, each with its values in terms of the names before it. Every way to choose one
    /// value at each step gives another solution.
    pub fn steps(&self) -> Vec<(String, Vec<String>)> {
        let mut listing = Listing::new(&self.names, self.choices.iter().flat_map(|choice| &choice.values));
        let mut steps = Vec::new();
        for choice in &self.choices {
            let values = choice.values.iter().map(|value| listing.text(value)).collect();
            steps.extend(listing.take_definitions().into_iter().map(|(name, value)| (name, vec![value])));
            steps.push((listing.text(&choice.unknown), values));
        }
        steps
    }

    fn points(&self, control: &Control) -> Result<Vec<Vec<Expression>>, Error> {
        let mut partial: Vec<HashMap<Expression, Expression>> = vec![HashMap::new()];
        for choice in &self.choices {
            let mut longer = Vec::new();
            for known in &partial {
                control.check()?;
                let mut images = known.clone();
                for value in &choice.values {
                    let mut point = known.clone();
                    point.insert(choice.unknown.clone(), value.substitute(&mut images));
                    longer.push(point);
                }
            }
            partial = longer;
        }
        let variables: Vec<_> = (0..self.names.variables.len()).map(|v| Expression::new(Node::Unknown(v))).collect();
        Ok(partial.iter().map(|point| variables.iter().map(|variable| point[variable].clone()).collect()).collect())
    }
}
