//! Exact answers about enclosed solutions, from counts modulo a prime.
//!
//! A coordinate is real or purely imaginary exactly if its square equals its conjugate's, and the conjugates of the
//! solutions are solutions.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use hashbrown::HashMap;

use super::iteration::{Enclosure, Equations};
use super::reduction::Reduction;
use crate::Error;
use crate::numeric::Disc;
use crate::points::{AlgebraicPoint, count_distinct, ranks};
use crate::terms::IntegerTerms;

const UNLUCKY: &str = "a random prime of this size gives the right counts";

/// All the solutions, since a count decides about one only together with the others.
struct Enclosures {
    equations: Equations,
    reduction: Reduction,
    all: Vec<Enclosure>,
    /// For each polynomial that was asked about, whether it vanishes at each solution.
    zeros: HashMap<IntegerTerms, Vec<bool>>,
}

struct Enclosed {
    shared: Arc<Mutex<Enclosures>>,
    index: usize,
    /// One for each coordinate that is shown.
    positions: Vec<Position>,
}

#[derive(Clone, Copy)]
enum Position {
    Zero,
    OnAxis,
    General,
}

/// The first `shown` coordinates of the solutions at which the `slack` variables vanish.
pub(super) fn settle(
    equations: Equations,
    reduction: Reduction,
    all: Vec<Enclosure>,
    shown: usize,
    slack: Range<usize>,
) -> Result<Vec<Arc<dyn AlgebraicPoint>>, Error> {
    let mut positions = vec![Vec::new(); all.len()];
    let mut enclosures = Enclosures { equations, reduction, all, zeros: HashMap::new() };
    for variable in 0..shown {
        positions.iter_mut().zip(enclosures.positions(variable)?).for_each(|(known, position)| known.push(position));
    }
    let mut wanted = vec![true; positions.len()];
    for variable in slack {
        let zeros = enclosures.zeros(&IntegerTerms::variable(variable))?;
        wanted.iter_mut().zip(zeros).for_each(|(wanted, is_zero)| *wanted &= is_zero);
    }
    let shared = Arc::new(Mutex::new(enclosures));
    let point = |(index, positions)| Arc::new(Enclosed { shared: shared.clone(), index, positions }) as _;
    Ok(positions.into_iter().enumerate().filter(|(index, _)| wanted[*index]).map(point).collect())
}

impl Enclosures {
    fn positions(&mut self, variable: usize) -> Result<Vec<Position>, Error> {
        let zeros = self.zeros(&IntegerTerms::variable(variable))?.to_vec();
        let plain = |(point, &is_zero): (&Enclosure, &bool)| match point.discs[variable].sides() {
            _ if is_zero => Some(Position::Zero),
            _ if point.is_real() => Some(Position::OnAxis),
            sides => sides.iter().all(|side| side.sign().is_some_and(|sign| sign.is_ne())).then_some(Position::General),
        };
        let plain: Vec<_> = self.all.iter().zip(&zeros).map(plain).collect();
        let on_axis = if plain.iter().all(Option::is_some) { Vec::new() } else { self.on_axis(variable)? };
        let counted = |index: usize| if on_axis[index] { Position::OnAxis } else { Position::General };
        Ok(plain.into_iter().enumerate().map(|(index, known)| known.unwrap_or_else(|| counted(index))).collect())
    }

    fn on_axis(&mut self, variable: usize) -> Result<Vec<bool>, Error> {
        let values = self.reduction.count_squares(variable)?;
        loop {
            let squares: Vec<Disc> = self.all.iter().map(|point| &point.discs[variable]).map(|z| z.mul(z)).collect();
            let both = squares.iter().flat_map(|z| [z.sides().to_vec(), z.conjugate().sides().to_vec()]);
            let ranks = ranks(&both.collect::<Vec<_>>());
            assert!(count_distinct(&ranks) <= values, "{UNLUCKY}");
            if count_distinct(&ranks) == values {
                return Ok(ranks.chunks(2).map(|pair| pair[0] == pair[1]).collect());
            }
            self.all.iter_mut().try_for_each(|point| self.equations.refine(point))?;
        }
    }

    fn zeros(&mut self, polynomial: &IntegerTerms) -> Result<&[bool], Error> {
        if !self.zeros.contains_key(polynomial) {
            let found = self.find_zeros(polynomial)?;
            self.zeros.insert(polynomial.clone(), found);
        }
        Ok(&self.zeros[polynomial])
    }

    fn find_zeros(&mut self, polynomial: &IntegerTerms) -> Result<Vec<bool>, Error> {
        let may_vanish = |point: &Enclosure| polynomial.evaluate(&point.discs, point.precision).meets(&Disc::default());
        let mut candidates: Vec<bool> = self.all.iter().map(may_vanish).collect();
        let count = if candidates.contains(&true) { self.reduction.count_zeros(polynomial)? } else { 0 };
        loop {
            let left = candidates.iter().filter(|&&candidate| candidate).count();
            assert!(left >= count, "{UNLUCKY}");
            if left == count {
                return Ok(candidates);
            }
            for (point, candidate) in self.all.iter_mut().zip(&mut candidates).filter(|pair| *pair.1) {
                self.equations.refine(point)?;
                *candidate = may_vanish(point);
            }
        }
    }
}

impl Enclosed {
    fn shared(&self) -> MutexGuard<'_, Enclosures> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl AlgebraicPoint for Enclosed {
    fn multiplicity(&self) -> usize {
        1
    }

    fn companions(&self) -> usize {
        self.shared().all.len()
    }

    fn enclose(&self, bits: i64) -> Result<Vec<Disc>, Error> {
        let Enclosures { equations, all, .. } = &mut *self.shared();
        let settle = |(z, position): (&Disc, &Position)| match position {
            Position::Zero => Some(Disc::default()),
            Position::OnAxis => (z.accuracy() >= bits + 2).then(|| z.snap_to_axis()),
            Position::General => z.sides().iter().all(|side| side.accuracy() >= bits).then(|| z.clone()),
        };
        loop {
            match all[self.index].discs.iter().zip(&self.positions).map(settle).collect() {
                Some(discs) => return Ok(discs),
                None => equations.refine(&mut all[self.index])?,
            }
        }
    }

    fn is_zero_of(&self, polynomial: &IntegerTerms) -> Result<bool, Error> {
        Ok(self.shared().zeros(polynomial)?[self.index])
    }
}
