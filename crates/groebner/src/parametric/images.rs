//! The outputs of a tape as rational functions of the parameters, over a finite field.
//!
//! On a line s + z·b a function N/D is a fraction in z, whose scale is fixed by D(s) = 1. Its top
//! coefficient gives the top homogeneous part of D at b; once that is interpolated and taken off,
//! the next part shows (Cuyt and Lee). With D known, the values of N are too, and lines through
//! the origin separate all its homogeneous parts at once. Equal denominators are found only once.

use nullstelle_control::Rng;
use nullstelle_monomial::OrderBy;
use nullstelle_poly::{Polynomial, Ring};

use super::ground::Values;
use super::line::{Dense, Nodes, values};
use super::sparse::{Support, Terms};
use super::tape::Tape;
use crate::cost;
use crate::run::{Run, Stop};

pub(super) type Image<F> = Polynomial<F>;

/// The shapes of the functions, learnt at the first prime.
pub(super) struct Plan {
    numerators: Vec<Shape>,
    denominators: Vec<Shape>,
    /// For each output, the index of its denominator.
    pub classes: Vec<usize>,
    /// For each denominator, an output that has it over a numerator of least degree.
    leaders: Vec<usize>,
}

impl Plan {
    /// Takes the monomials of the functions at the first prime for those at every other.
    pub fn learn_monomials<F: Values>(&mut self, functions: &[Image<F>]) {
        for (shape, image) in self.numerators.iter_mut().chain(&mut self.denominators).zip(functions) {
            shape.support = Support::of(image.monomials(), shape.degree);
        }
    }
}

struct Shape {
    degree: usize,
    support: Support,
}

/// A tape in one field.
pub(super) struct Prober<'a, F: Values> {
    pub tape: &'a Tape,
    pub ring: Ring<F>,
    pub rng: Rng,
}

/// For each of several polynomials, its coefficients on the line in a direction.
type Restrictions<'a> = dyn Fn(&[u64]) -> Option<Vec<Vec<u64>>> + Sync + 'a;

impl<F: Values> Prober<'_, F> {
    /// Reads the total degrees off a random line, and the partial ones off lines along the axes.
    pub fn plan(&mut self, run: &mut Run) -> Result<Option<Plan>, Stop> {
        let (origin, direction) = (self.random_point(), self.random_point());
        let Some(general) = self.on_line(&origin, &direction, run)? else { return Ok(None) };
        let mut partial = Vec::new();
        for axis in 0..origin.len() {
            let direction: Vec<_> = (0..origin.len()).map(|i| u64::from(i == axis)).collect();
            let Some(fractions) = self.on_line(&origin, &direction, run)? else { return Ok(None) };
            partial.push(fractions);
        }
        let shape = |output: usize, part: usize| {
            let degree = |fractions: &Vec<[Dense<F>; 2]>| fractions[output][part].degree().unwrap_or(0);
            Shape {
                degree: degree(&general),
                support: Support::Within(partial.iter().map(|f| degree(f) as u32).collect()),
            }
        };
        let mut ascending: Vec<usize> = (0..general.len()).collect();
        ascending.order_by_key(|&output| general[output][0].degree());
        let (mut classes, mut leaders, mut seen) = (vec![0; general.len()], Vec::new(), hashbrown::HashMap::new());
        for output in ascending {
            classes[output] = *seen.entry(&general[output][1]).or_insert_with(|| {
                leaders.push(output);
                leaders.len() - 1
            });
        }
        let numerators = (0..general.len()).map(|output| shape(output, 0)).collect();
        let denominators = leaders.iter().map(|&output| shape(output, 1)).collect();
        Ok(Some(Plan { numerators, denominators, classes, leaders }))
    }

    /// The numerators, then the monic denominators.
    pub fn functions(&mut self, plan: &Plan, run: &mut Run) -> Result<Option<Vec<Image<F>>>, Stop> {
        let Some(denominators) = self.denominators(plan, run)? else { return Ok(None) };
        let Some(mut images) = self.numerators(plan, &denominators, run)? else { return Ok(None) };
        images.extend(denominators);
        Ok(Some(images))
    }

    fn denominators(&mut self, plan: &Plan, run: &mut Run) -> Result<Option<Vec<Image<F>>>, Stop> {
        let (field, tape, origin) = (self.ring.field().clone(), self.tape, self.random_point());
        let pairs = || plan.leaders.iter().zip(&plan.denominators);
        let degrees =
            pairs().filter(|(_, d)| d.degree > 0).map(|(&output, d)| plan.numerators[output].degree + d.degree);
        let Some(highest) = degrees.max() else {
            return Ok(Some(vec![self.ring.one(); plan.leaders.len()]));
        };
        let nodes = Nodes::new(&field, highest + 2);
        let restrict = |direction: &[u64]| {
            let outputs = tape.run(&field, &nodes.points(&origin, direction))?;
            let denominator = |(&output, shape): (&usize, &Shape)| match shape.degree {
                0 => Some(vec![1]),
                _ => Some(nodes.fraction(&outputs[output])?.1)
                    .filter(|d| d.degree() == Some(shape.degree))
                    .map(Dense::into_coefficients),
            };
            pairs().map(denominator).collect()
        };
        let work = nodes.count() * (tape.work() + plan.leaders.len() * (30 + nodes.count()));
        let images = self.recover(&plan.denominators, Some(&origin), &restrict, work, run)?;
        Ok(images.map(|images| images.iter().map(Image::monic).collect()))
    }

    fn numerators(
        &mut self,
        plan: &Plan,
        denominators: &[Image<F>],
        run: &mut Run,
    ) -> Result<Option<Vec<Image<F>>>, Stop> {
        let (field, tape, origin) = (self.ring.field().clone(), self.tape, vec![0; self.ring.variable_count()]);
        let nodes = Nodes::new(&field, plan.numerators.iter().map(|n| n.degree).max().unwrap_or(0) + 1);
        let restrict = |direction: &[u64]| {
            let points = nodes.points(&origin, direction);
            let scales: Vec<_> = denominators.iter().map(|d| values(d, &points)).collect();
            let numerator = |(quotients, &class): (&Vec<u64>, &usize)| {
                nodes.coefficients(
                    &quotients.iter().zip(&scales[class]).map(|(q, d)| field.mul(q, d)).collect::<Vec<_>>(),
                )
            };
            Some(tape.run(&field, &points)?.iter().zip(&plan.classes).map(numerator).collect())
        };
        let scales = cost::of_evaluation(denominators.iter().map(Image::term_count).sum(), origin.len());
        let work = nodes.count() * (tape.work() + scales + plan.classes.len() * (2 + nodes.count() / 8));
        self.recover(&plan.numerators, None, &restrict, work, run)
    }

    /// Draws lines in the directions γ¹, γ², … until every polynomial is interpolated.
    fn recover(
        &mut self,
        shapes: &[Shape],
        origin: Option<&[u64]>,
        restrict: &Restrictions,
        work: usize,
        run: &mut Run,
    ) -> Result<Option<Vec<Image<F>>>, Stop> {
        let mut pencil = Pencil { ring: self.ring.clone(), origin, directions: vec![self.random_point()] };
        let mut unknowns: Vec<_> = shapes
            .iter()
            .map(|shape| Unknown { shape, levels: shape.degree + 1, found: Vec::new(), rows: Vec::new() })
            .collect();
        let mut drawn = 0;
        while unknowns.iter().any(|unknown| unknown.levels > 0) {
            pencil.extend(unknowns.iter().map(|unknown| unknown.lines_wanted(drawn)).max().unwrap_or(0));
            let batch = &pencil.directions[drawn..];
            run.spend((batch.len() * work) as u64 * self.ring.field().weight())?;
            run.control.report("interpolation", &[("lines", pencil.directions.len() as u64)]);
            let control = &run.control;
            for rows in control.map(batch, |direction| control.check().ok().and_then(|()| restrict(direction))) {
                control.check()?;
                let Some(rows) = rows else { return Ok(None) };
                unknowns
                    .iter_mut()
                    .zip(rows)
                    .filter(|(unknown, _)| unknown.levels > 0)
                    .for_each(|(unknown, row)| unknown.rows.push(row));
            }
            for unknown in unknowns.iter_mut().filter(|unknown| unknown.levels > 0) {
                pencil.subtract(&unknown.found, &mut unknown.rows[drawn..], drawn, run)?;
                unknown.advance(&pencil, run)?;
            }
            drawn = pencil.directions.len();
        }
        Ok(unknowns.into_iter().map(|unknown| self.ring.polynomial(unknown.found).ok()).collect())
    }

    /// Every output as a fraction on a line, from more and more points.
    fn on_line(&self, origin: &[u64], direction: &[u64], run: &mut Run) -> Result<Option<Vec<[Dense<F>; 2]>>, Stop> {
        let (field, mut fractions, mut count) = (self.ring.field().clone(), Vec::new(), 4);
        loop {
            run.spend((count * (self.tape.work() + 2 * count)) as u64 * field.weight())?;
            let nodes = Nodes::new(&field, count);
            let Some(outputs) = self.tape.run(&field, &nodes.points(origin, direction)) else {
                return Ok(None);
            };
            while let Some((numerator, denominator)) =
                outputs.get(fractions.len()).and_then(|values| nodes.fraction(values))
            {
                run.spend((count * (30 + count)) as u64 * field.weight())?;
                fractions.push([numerator, denominator]);
            }
            if fractions.len() == outputs.len() {
                return Ok(Some(fractions));
            }
            count *= 2;
        }
    }

    fn random_point(&mut self) -> Vec<u64> {
        (0..self.ring.variable_count()).map(|_| self.ring.field().random(&mut self.rng)).collect()
    }
}

/// Lines through one point, which is the origin if none is given.
struct Pencil<'a, F: Values> {
    ring: Ring<F>,
    origin: Option<&'a [u64]>,
    directions: Vec<Vec<u64>>,
}

impl<F: Values> Pencil<'_, F> {
    fn extend(&mut self, count: usize) {
        for last in self.directions.len() - 1..count - 1 {
            let pairs = self.directions[last].iter().zip(&self.directions[0]);
            self.directions.push(pairs.map(|(a, b)| self.ring.field().mul(a, b)).collect());
        }
    }

    /// Takes what the terms add to lower powers of z off the lines from `first` on.
    fn subtract(&self, terms: &Terms, rows: &mut [Vec<u64>], first: usize, run: &mut Run) -> Result<(), Stop> {
        let Some(origin) = self.origin else { return Ok(()) };
        let (field, part) = (self.ring.field(), self.ring.polynomial(terms.iter().cloned())?);
        let nodes = Nodes::new(field, part.degree().unwrap_or(0) as usize + 1);
        let work = 100 + nodes.count() * (cost::of_evaluation(terms.len(), origin.len()) + nodes.count());
        for (row, direction) in rows.iter_mut().zip(&self.directions[first..]) {
            run.spend(work as u64 * field.weight())?;
            let restricted = nodes.coefficients(&values(&part, &nodes.points(origin, direction)));
            row.iter_mut().zip(&restricted).for_each(|(c, known)| *c = field.sub(c, known));
        }
        Ok(())
    }
}

/// A polynomial being interpolated, from its top homogeneous part down.
struct Unknown<'a> {
    shape: &'a Shape,
    /// The parts of degree below this are still missing.
    levels: usize,
    found: Terms,
    /// The coefficients of the missing parts on each line.
    rows: Vec<Vec<u64>>,
}

impl Unknown<'_> {
    fn lines_wanted(&self, drawn: usize) -> usize {
        let Some(degree) = self.levels.checked_sub(1) else { return 0 };
        let enough = (self.shape.support.count(degree) as usize).max(drawn + 1);
        match self.shape.support {
            Support::Known(_) => enough,
            Support::Within(_) => enough.min(drawn + drawn / 3 + 3),
        }
    }

    fn advance<F: Values>(&mut self, pencil: &Pencil<F>, run: &mut Run) -> Result<(), Stop> {
        while let Some(degree) = self.levels.checked_sub(1) {
            let values: Vec<u64> = self.rows.iter().map(|row| row[degree]).collect();
            let terms =
                self.shape.support.interpolate(pencil.ring.field(), degree, &pencil.directions[0], &values, run)?;
            let Some(terms) = terms else { break };
            if degree > 0 && !terms.is_empty() {
                pencil.subtract(&terms, &mut self.rows, 0, run)?;
            }
            self.found.extend(terms);
            self.levels = degree;
        }
        Ok(())
    }
}
