//! Finds the coordinates that are short fractions or quadratic irrationals.
//!
//! Lattice reduction guesses an integer relation among 1, x and x² from the digits of x. The guess
//! counts only once the exact zero test has confirmed it.

use nullstelle_modular::lattice;
use num_bigint::BigInt;

use super::point::Point;
use crate::numeric::{Disc, Dyadic};
use crate::terms::IntegerTerms;
use crate::{Error, Surd};

/// The bits that a relation's coefficients may have together.
const RELATION_BITS: u64 = 96;
/// The lattice sees this many more digits at a time, few enough for reduction in floats.
const STEP_BITS: i64 = 22;
/// Enough steps that an accidental relation is far longer than one that is accepted.
const STEPS: i64 = 6;
/// The accuracy that a coordinate needs to be recognized.
pub(super) const RECOGNITION_BITS: i64 = STEPS * STEP_BITS + 2 * RELATION_BITS as i64;

impl Point {
    pub fn recognize(&mut self) -> Result<Vec<Option<Surd>>, Error> {
        self.refine(RECOGNITION_BITS)?;
        let coordinates = self.coordinates.clone().into_iter().enumerate();
        coordinates.map(|(variable, x)| recognize(&x, variable, &mut |relation| self.is_zero_of(relation))).collect()
    }
}

/// The exact value of the coordinate in `disc`, at a point whose exact test is `is_zero_of`.
pub(super) fn recognize(
    disc: &Disc,
    variable: usize,
    is_zero_of: &mut dyn FnMut(&IntegerTerms) -> Result<bool, Error>,
) -> Result<Option<Surd>, Error> {
    let x = disc.centre();
    if x == Disc::default() {
        return Ok(Surd::root_of(&[0.into(), 1.into()], &x));
    }
    if x.size().unsigned_abs() > RELATION_BITS / 2 {
        return Ok(None);
    }
    for relation in [1, 2].into_iter().filter_map(|degree| relation(&x, degree)) {
        if let Some(surd) = Surd::root_of(&relation, &x)
            && is_zero_of(&IntegerTerms::univariate(variable, &relation))?
        {
            return Ok(Some(surd));
        }
    }
    Ok(None)
}

/// Short integers c₀, …, c_degree with Σ cₖxᵏ very small.
fn relation(x: &Disc, degree: usize) -> Option<Vec<BigInt>> {
    let powers = [Disc::real(Dyadic::power_of_two(0)), x.clone(), x.mul(x)];
    let identity = || (0..=degree).map(|i| (0..=degree).map(|j| i64::from(i == j)).collect());
    let mut rows: Vec<Vec<BigInt>> =
        identity().map(|row: Vec<_>| row.into_iter().map(BigInt::from).collect()).collect();
    // A large x is approached through its leading digits, like any other.
    let head_start = (degree as i64 * x.size()).max(0).div_euclid(STEP_BITS);
    for step in 1 - head_start..=STEPS {
        for row in &mut rows {
            let term = |(c, power): (&BigInt, &Disc)| power.mul(&Disc::real(c.clone().into()));
            row.truncate(degree + 1);
            let sum = row.iter().zip(&powers).map(term).fold(Disc::default(), |a, b| a.add(&b));
            row.extend([sum.re(), sum.im()].map(|part| part.in_units(-step * STEP_BITS)));
        }
        rows = lattice::reduce(identity().collect(), &rows);
    }
    let (relation, residual) = rows[0].split_at(degree + 1);
    let short = relation.iter().all(|c| c.bits() * (degree as u64 + 1) <= RELATION_BITS);
    (short && residual.iter().all(|r| r.bits() <= 1)).then(|| relation.to_vec())
}
