//! Solutions that are not real, in isolating discs, with vanishing real and imaginary parts found.
//!
//! A coordinate is real or purely imaginary exactly if its square equals its conjugate's. No
//! precision shows two numbers to be equal, but counting does: once the enclosures of the squares
//! fall into as many clusters as there are values, each cluster is one value.

use std::sync::{Arc, Mutex, PoisonError};

use nullstelle_control::Control;
use nullstelle_monomial::OrderBy;

use super::algebraic::{AlgebraicPoint, Represented};
use super::point::{Point, Root};
use super::ranks::{count_distinct, ranks};
use super::{RealSolution, points, sharpen};
use crate::complex::upper_roots;
use crate::numeric::{Disc, Dyadic};
use crate::work::map_by_degree;
use crate::{Error, Representation, Surd};

/// The least accuracy at which a part that may be zero is worth the exact test.
const FIRST_BITS: i64 = 96;

/// A solution with a coordinate that is not real, in discs that hold no other solution.
#[derive(Clone)]
pub struct NonrealSolution {
    point: Point,
    conjugated: bool,
    /// The exact forms of the point, once this solution or its conjugate has asked for them.
    recognized: Arc<Mutex<Option<Vec<Option<Surd>>>>>,
    discs: Vec<Disc>,
    digits: u32,
}

/// Gives, for a variable and a number of attempt, a lower bound on the number of values of the
/// variable's square. The greatest bound from two or more attempts is taken to be that number.
pub(crate) type CountSquares<'a> = dyn Fn(usize, usize) -> Result<usize, Error> + 'a;

/// The solutions besides the `real` ones, each next to its conjugate.
pub(crate) fn nonreal_solutions(
    representation: &Representation,
    real: &[RealSolution],
    count_squares: &CountSquares,
    digits: u32,
    control: &Control,
) -> Result<Vec<NonrealSolution>, Error> {
    if real.len() == representation.distinct() {
        return Ok(Vec::new());
    }
    let bits = i64::from(Dyadic::bits_for_digits(digits)?);
    let roots = |f: &[_]| Ok(upper_roots(f, control)?.into_iter().map(Root::Complex).collect());
    // One point of each conjugate pair, and then the real points.
    let mut points = points(representation, roots, FIRST_BITS.max(bits + 32), control)?;
    let pairs = points.len();
    points.extend(real.iter().map(|solution| solution.point.clone()));

    let mut on_axis = vec![Vec::new(); pairs];
    for variable in 0..representation.form().len() {
        let found = find_on_axis(&mut points, pairs, variable, count_squares, control)?;
        on_axis.iter_mut().zip(found).for_each(|(flags, flag)| flags.push(flag));
    }
    points.truncate(pairs);
    loop {
        let settle = |(point, flags): (&mut Point, &Vec<bool>)| point.settle(flags, bits);
        let discs = map_by_degree(pairs, control, points.iter_mut().zip(&on_axis), settle)?;
        if let Some(solutions) = arrange(&points, discs, digits) {
            return Ok(solutions);
        }
        sharpen(&mut points, control)?;
    }
}

impl NonrealSolution {
    /// The dimension of the local algebra at the solution.
    pub fn multiplicity(&self) -> usize {
        self.point.part.multiplicity()
    }

    /// A disc for each coordinate. The real or imaginary part of a centre is zero exactly if the
    /// coordinate's is.
    pub fn discs(&self) -> &[Disc] {
        &self.discs
    }

    /// The real and imaginary part of each coordinate, each to the significant digits asked for.
    pub fn decimals(&self) -> Vec<[String; 2]> {
        self.discs.iter().map(|z| [z.re(), z.im()].map(|part| part.to_decimal(self.digits))).collect()
    }

    /// For each coordinate its exact value, if that is a short fraction or quadratic irrational.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn exact(&self) -> Result<Vec<Option<Surd>>, Error> {
        let orient = |x: Surd| if self.conjugated { x.complex_conjugate() } else { x };
        let mut recognized = self.recognized.lock().unwrap_or_else(PoisonError::into_inner);
        if recognized.is_none() {
            *recognized = Some(self.point.clone().recognize()?);
        }
        Ok(recognized.iter().flatten().map(|x| x.clone().map(orient)).collect())
    }

    pub(crate) fn into_algebraic(self) -> Arc<dyn AlgebraicPoint> {
        let on_axis = self.discs.iter().map(|z| z.re().is_zero() || z.im().is_zero()).collect();
        Represented::shared(self.point, self.conjugated, on_axis)
    }
}

/// For each of the first `pairs` points, whether the coordinate is real or purely imaginary.
fn find_on_axis(
    points: &mut [Point],
    pairs: usize,
    variable: usize,
    count_squares: &CountSquares,
    control: &Control,
) -> Result<Vec<bool>, Error> {
    let coordinates = points[..pairs].iter().map(|point| &point.coordinates[variable]);
    if coordinates.clone().all(|z| z.radius().is_zero() || z.sides().iter().all(|s| s.sign().is_some())) {
        return Ok(coordinates.map(|z| z.re().is_zero() || z.im().is_zero()).collect());
    }
    let mut values = count_squares(variable, 0)?;
    let mut attempt = 1;
    loop {
        values = values.max(count_squares(variable, attempt)?);
        let squares = points.iter().map(|point| &point.coordinates[variable]).map(|z| z.mul(z));
        let squares: Vec<Disc> = squares.collect();
        let mirrored = squares[..pairs].iter().map(Disc::conjugate);
        let boxes: Vec<_> = mirrored.chain(squares.iter().cloned()).map(|z| z.sides().to_vec()).collect();
        let ranks = ranks(&boxes);
        if count_distinct(&ranks) == values {
            return Ok((0..pairs).map(|k| ranks[k] == ranks[pairs + k]).collect());
        }
        if count_distinct(&ranks) < values {
            sharpen(points, control)?;
        }
        attempt += 1;
    }
}

/// The points and their conjugates in order, if their discs are disjoint.
fn arrange(points: &[Point], discs: Vec<Vec<Disc>>, digits: u32) -> Option<Vec<NonrealSolution>> {
    let pair = |(point, discs): (&Point, Vec<Disc>)| {
        let mirrored = discs.iter().map(Disc::conjugate).collect();
        let downwards = discs.iter().map(|z| z.im().sign()).find(|s| s.is_ne()).is_some_and(|s| s.is_lt());
        let recognized = Arc::default();
        let mut pair = [(false, discs), (true, mirrored)].map(|(conjugated, discs)| NonrealSolution {
            point: point.clone(),
            conjugated,
            recognized: Arc::clone(&recognized),
            discs,
            digits,
        });
        pair.rotate_left(downwards.into());
        pair
    };
    let pairs: Vec<[NonrealSolution; 2]> = points.iter().zip(discs).map(pair).collect();
    let boxes = pairs.iter().flatten().map(|solution| solution.discs.iter().flat_map(Disc::sides).collect());
    let ranks = ranks(&boxes.collect::<Vec<_>>());
    if count_distinct(&ranks) < ranks.len() {
        return None;
    }
    let mut ranked: Vec<_> = ranks.into_iter().step_by(2).zip(pairs).collect();
    ranked.order_by(|a, b| a.0.cmp(&b.0));
    Some(ranked.into_iter().flat_map(|(_, pair)| pair).collect())
}
