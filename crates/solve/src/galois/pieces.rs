//! All solutions over a finite field, in the form that the tree leaves them in.

use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Lex;
use nullstelle_poly::{Polynomial, Ring};
use num_traits::ToPrimitive;

use super::cyclic::Cyclic;
use super::in_field::refuse_too_many;
use super::tree::{Goal, Leaf, leaves};
use super::{Coordinates, restore};
use crate::{Error, Point, TriangularSet, triangular};

#[derive(Clone, Debug)]
pub(crate) struct Pieces {
    ring: Ring<AnyField>,
    degree: usize,
    points: Vec<(Coordinates, usize)>,
    cyclic: Vec<Cyclic>,
    /// What the general decomposition made of the rest.
    sets: Vec<TriangularSet<AnyField>>,
}

impl Pieces {
    pub fn new<F: Field>(ideal: &Ideal<F>) -> Result<Self, Error> {
        let control = ideal.control();
        let basis = ideal.grevlex_basis()?.erase()?;
        let degree = ideal.degree()?.to_usize().ok_or(Error::TooManySolutions(usize::MAX))?;
        refuse_too_many(&basis, control)?;
        let ring = basis.ring().clone();
        let mut pieces = Self { ring, degree, points: Vec::new(), cyclic: Vec::new(), sets: Vec::new() };
        let mut rest = Vec::new();
        for leaf in leaves(&basis, Goal::All, control)? {
            match leaf {
                Leaf::Point(point, multiplicity) => pieces.points.push((point, multiplicity)),
                Leaf::Cyclic(cyclic) => pieces.cyclic.push(cyclic),
                Leaf::Rest(basis) => rest.push(Ideal::from_basis(basis).with_control(control.clone())),
            }
        }
        pieces.sets = control.try_map_if(rest.len() > 1, &rest, triangular::decompose)?.concat();
        Ok(pieces)
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn distinct(&self) -> usize {
        let cyclic = self.cyclic.iter().map(Cyclic::distinct);
        self.points.len() + cyclic.chain(self.sets.iter().map(TriangularSet::count)).sum::<usize>()
    }

    /// The solutions in the field, in no particular order.
    pub fn points<F: Field>(&self, ring: &Ring<F>, control: &Control) -> Result<Vec<Point<F>>, Error> {
        let mut points = self.points.clone();
        points.extend(self.sets.iter().filter_map(|set| Some((set.point()?, set.multiplicity()))));
        for cyclic in &self.cyclic {
            points.extend(cyclic.points(control)?);
        }
        let restore = |(point, multiplicity)| Ok(Point::new(restore(ring, point)?, multiplicity));
        points.into_iter().map(restore).collect()
    }

    /// The irreducible triangular systems, in no particular order.
    pub fn triangular_sets<F: Field>(&self, ring: &Ring<F>, control: &Control) -> Result<Vec<TriangularSet<F>>, Error> {
        let erased = self.ring.with_order(Lex)?;
        let mut systems: Vec<_> =
            self.sets.iter().map(|set| (set.polynomials().to_vec(), set.multiplicity())).collect();
        for (point, multiplicity) in &self.points {
            let equations =
                point.iter().enumerate().rev().map(|(x, c)| erased.variable(x) - erased.constant(c.clone()));
            systems.push((equations.collect(), *multiplicity));
        }
        for cyclic in &self.cyclic {
            systems.extend(cyclic.maximal_ideals(&self.ring, control)?);
        }
        let lex = ring.with_order(Lex)?;
        let set = |(system, multiplicity): (Vec<Polynomial<AnyField>>, usize)| {
            let polynomials = system.into_iter().map(|f| lex.restore(f)).collect::<Result<_, _>>()?;
            Ok(TriangularSet::new(polynomials, multiplicity))
        };
        systems.into_iter().map(set).collect()
    }
}
