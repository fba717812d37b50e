//! The solutions of a system with square roots and angles, picked from those of its conjugate systems.

use std::fmt;
use std::sync::Arc;

use nullstelle_field::AnyField;
use nullstelle_monomial::OrderBy;
use nullstelle_poly::Ring;
use num_traits::Signed;

use super::ElementarySolution;
use super::chart::{Chart, Place};
use super::lifted::Lifted;
use super::mirror::{Mirror, fold};
use super::newton::simple_solutions;
use crate::numeric::{Disc, Dyadic};
use crate::points::{AlgebraicPoint, count_distinct, ranks};
use crate::work::map_by_degree;
use crate::{Error, FiniteSet, NonrealSolution, RealSolution, SolutionSet, solve};

/// With fewer real roots, all the conjugate systems together are solved about as soon as one with rounded roots.
const NEWTON_FROM: usize = 2;

/// The solutions of an [`ElementarySystem`](crate::ElementarySystem).
#[derive(Clone)]
pub struct ElementarySet {
    chart: Arc<Chart>,
    form: Form,
    /// The number of conjugate systems whose solutions `form` has.
    conjugates: usize,
    /// The coordinates that `form` lacks.
    mirrors: Vec<Mirror>,
    /// Whether a root is imaginary, so that no solution is real in all the variables of `form`.
    is_complex: bool,
}

#[derive(Clone)]
enum Form {
    /// The independent unknowns.
    Infinite(Vec<usize>),
    Represented(FiniteSet<AnyField>),
    Simple(Vec<Arc<dyn AlgebraicPoint>>),
}

impl ElementarySet {
    pub(super) fn new(chart: Chart, lifted: &Lifted) -> Result<Self, Error> {
        let (lifted, mirrors) = fold(&chart, lifted)?;
        let chart = Arc::new(chart);
        let is_complex = lifted.radicands.iter().any(Signed::is_negative);
        let real_roots = lifted.radicands.len() - usize::from(is_complex);
        if real_roots >= NEWTON_FROM
            && !chart.control.certifies()
            && let Some(points) = simple_solutions(&lifted)?
        {
            return Ok(Self {
                chart,
                form: Form::Simple(points),
                conjugates: 1 + usize::from(is_complex),
                mirrors,
                is_complex,
            });
        }
        let form = match solve(&lifted.conjugates()?)? {
            SolutionSet::Finite(set) => Form::Represented(set),
            SolutionSet::Infinite(set) => Form::Infinite(unknowns_of(&chart, set.independent_variables())),
        };
        let conjugates = 2_usize.saturating_pow(lifted.radicands.len() as u32);
        Ok(Self { chart, form, conjugates, mirrors, is_complex })
    }

    /// The ring whose variables are the unknowns.
    pub fn unknowns(&self) -> &Ring<AnyField> {
        &self.chart.unknowns
    }

    /// The dimension over ℂ, or `None` if there is no solution.
    pub fn dimension(&self) -> Option<usize> {
        (self.degree() != Some(0)).then(|| self.independent_variables().len())
    }

    /// As many unknowns as the dimension, among which the equations imply no relation.
    pub fn independent_variables(&self) -> &[usize] {
        if let Form::Infinite(independent) = &self.form { independent } else { &[] }
    }

    /// The number of solutions with multiplicity, or `None` if there are infinitely many.
    pub fn degree(&self) -> Option<usize> {
        self.count(FiniteSet::degree)
    }

    /// The number of different solutions, or `None` if there are infinitely many.
    pub fn distinct(&self) -> Option<usize> {
        self.count(FiniteSet::distinct)
    }

    /// The solutions at which every unknown is real, right to `digits` significant digits, in lexicographic order as
    /// far as their discs tell it.
    ///
    /// # Errors
    /// If there are infinitely many solutions, `digits` exceeds a million, or the control interrupts the computation.
    pub fn real_solutions(&self, digits: u32) -> Result<Vec<ElementarySolution>, Error> {
        let points = match &self.form {
            Form::Represented(set) if !self.is_complex => {
                set.real_solutions(1)?.into_iter().map(RealSolution::into_algebraic).collect()
            }
            _ => self.points()?,
        };
        self.arrange(points, digits, |coordinates| coordinates.iter().all(|z| z.im().is_zero()))
    }

    /// All solutions, with every real and imaginary part right to `digits` significant digits. The real ones are first.
    ///
    /// # Errors
    /// As for [`real_solutions`](Self::real_solutions).
    pub fn complex_solutions(&self, digits: u32) -> Result<Vec<ElementarySolution>, Error> {
        self.arrange(self.points()?, digits, |_| true)
    }

    fn count(&self, of_set: fn(&FiniteSet<AnyField>) -> usize) -> Option<usize> {
        let folded = match &self.form {
            Form::Infinite(_) => return None,
            Form::Represented(set) => of_set(set),
            Form::Simple(points) => points.len(),
        };
        Some(self.mirrors.iter().fold(folded / self.conjugates, |count, _| count.saturating_mul(2)))
    }

    fn points(&self) -> Result<Vec<Arc<dyn AlgebraicPoint>>, Error> {
        match &self.form {
            Form::Infinite(independent) => Err(Error::Infinite(independent.len())),
            Form::Simple(points) => Ok(points.clone()),
            Form::Represented(set) => {
                let found = set.complex_solutions(1)?;
                let nonreal = found.nonreal.into_iter().map(NonrealSolution::into_algebraic);
                Ok(found.real.into_iter().map(RealSolution::into_algebraic).chain(nonreal).collect())
            }
        }
    }

    /// Of the points at which the roots are the principal ones, those whose coordinates are `wanted`, in disjoint discs.
    fn arrange(
        &self,
        points: Vec<Arc<dyn AlgebraicPoint>>,
        digits: u32,
        wanted: fn(&[Disc]) -> bool,
    ) -> Result<Vec<ElementarySolution>, Error> {
        let mut bits = i64::from(Dyadic::bits_for_digits(digits)?);
        let mut chosen = self.select(points, wanted)?;
        for mirror in &self.mirrors {
            let pairs = chosen.iter().map(|point| mirror.unfold(&self.chart, point));
            chosen = self.select(pairs.collect::<Result<Vec<_>, _>>()?.concat(), wanted)?;
        }
        loop {
            let enclose = |point| ElementarySolution::new(&self.chart, point, digits, bits);
            let solutions = map_by_degree(chosen.len(), &self.chart.control, &chosen, enclose)?;
            let boxes = solutions.iter().map(|solution| solution.discs().iter().flat_map(Disc::sides).collect());
            let ranks = ranks(&boxes.collect::<Vec<_>>());
            if count_distinct(&ranks) == solutions.len() {
                let mut ranked: Vec<_> = ranks.into_iter().zip(solutions).collect();
                ranked.order_by(|a, b| b.1.is_real().cmp(&a.1.is_real()).then_with(|| a.0.cmp(&b.0)));
                return Ok(ranked.into_iter().map(|(_, solution)| solution).collect());
            }
            bits *= 2;
        }
    }

    fn select(
        &self,
        points: Vec<Arc<dyn AlgebraicPoint>>,
        wanted: fn(&[Disc]) -> bool,
    ) -> Result<Vec<Arc<dyn AlgebraicPoint>>, Error> {
        let mut chosen = Vec::new();
        for point in points {
            self.chart.control.check()?;
            let discs = point.enclose(1)?;
            let (coordinates, roots) = discs.split_at(self.chart.ring.variable_count());
            if wanted(coordinates) && roots.iter().all(|root| root.re().sign().then(root.im().sign()).is_gt()) {
                chosen.push(point);
            }
        }
        Ok(chosen)
    }
}

/// The unknowns that some coordinates stand for.
fn unknowns_of(chart: &Chart, coordinates: &[usize]) -> Vec<usize> {
    let is_among = |unknown: &usize| match chart.places[*unknown] {
        Place::Number(coordinate) => coordinates.contains(&coordinate),
        Place::Angle { sine, cosine } => coordinates.contains(&sine) || coordinates.contains(&cosine),
    };
    (0..chart.places.len()).filter(is_among).collect()
}

impl fmt::Debug for ElementarySet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ElementarySet").field("dimension", &self.dimension()).field("degree", &self.degree()).finish()
    }
}
