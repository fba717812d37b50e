//! Systems that do not change when the sine of an angle is negated, or its cosine.
//!
//! Such a coordinate v occurs only through v² = 1 − w², where w is the other one. So the system is solved without it,
//! at half the degree, and each solution gives two with v = ±√(1 − w²). That keeps multiplicities if v is never zero.

use std::sync::Arc;

use nullstelle_field::AnyField;
use nullstelle_poly::Polynomial;

use super::chart::{Chart, Place};
use super::lifted::Lifted;
use crate::Error;
use crate::numeric::Disc;
use crate::points::AlgebraicPoint;
use crate::terms::IntegerTerms;

/// With more roots, it can take longer to see that v is never zero than to solve the system as it is.
const MOST_ROOTS: usize = 3;
/// Each doubles the list of solutions. The others stay in the system, whose size has a limit.
const MOST_MIRRORS: usize = 10;
/// The accuracy at which v is told from −v, and by which each accuracy asked for is raised.
const FIRST_BITS: i64 = 32;

/// A coordinate that is left out, and the other one of its angle.
#[derive(Clone, Copy)]
pub(super) struct Mirror {
    hidden: usize,
    other: usize,
}

/// One of the two solutions over a solution without the hidden coordinate.
struct Mirrored {
    chart: Arc<Chart>,
    mirror: Mirror,
    base: Arc<dyn AlgebraicPoint>,
    /// The first digits of the hidden coordinate.
    start: Disc,
}

/// The system with zero in place of each coordinate that can be left out, and those coordinates.
pub(super) fn fold(chart: &Chart, lifted: &Lifted) -> Result<(Lifted, Vec<Mirror>), Error> {
    let mut mirrors = Vec::new();
    for place in &chart.places {
        let Place::Angle { sine, cosine } = *place else { continue };
        let choices = [Mirror { hidden: sine, other: cosine }, Mirror { hidden: cosine, other: sine }];
        let is_even = |mirror: &Mirror| {
            let all = lifted.equations.generators().iter().chain(&lifted.nonzero);
            all.flat_map(Polynomial::monomials).all(|monomial| monomial[mirror.hidden] % 2 == 0)
        };
        mirrors.extend(choices.into_iter().find(is_even).filter(|_| lifted.radicands.len() <= MOST_ROOTS));
    }
    mirrors.truncate(MOST_MIRRORS);
    let smallest = without(lifted, &mirrors)?;
    let conjugates = smallest.equations.adjoin(smallest.root_equations())?;
    let mut unramified = Vec::new();
    for mirror in mirrors {
        let vanishing = conjugates.adjoin([mirror.square(conjugates.ring().variable(mirror.other))])?;
        unramified.extend(vanishing.with_inverses(&smallest.nonzero)?.is_unit()?.then_some(mirror));
    }
    Ok((without(lifted, &unramified)?, unramified))
}

fn without(lifted: &Lifted, mirrors: &[Mirror]) -> Result<Lifted, Error> {
    let ring = lifted.equations.ring();
    let even =
        |f: &Polynomial<AnyField>| mirrors.iter().try_fold(f.clone(), |f, mirror| mirror.halves(&f).map(|[a, _]| a));
    let mut equations = lifted.equations.generators().iter().map(even).collect::<Result<Vec<_>, _>>()?;
    equations.retain(|f| !f.is_zero());
    equations.extend(mirrors.iter().map(|mirror| ring.variable(mirror.hidden)));
    Ok(Lifted {
        equations: lifted.equations.with_generators(equations)?,
        nonzero: lifted.nonzero.iter().map(even).collect::<Result<_, _>>()?,
        radicands: lifted.radicands.clone(),
    })
}

impl Mirror {
    /// The two solutions over one that lacks the hidden coordinate.
    pub fn unfold(
        self,
        chart: &Arc<Chart>,
        base: &Arc<dyn AlgebraicPoint>,
    ) -> Result<[Arc<dyn AlgebraicPoint>; 2], Error> {
        let mut bits = FIRST_BITS;
        let start = loop {
            let square = self.square_at(&base.enclose(bits)?);
            if square.accuracy() >= FIRST_BITS / 2 {
                break square.rough_root();
            }
            bits *= 2;
        };
        Ok([start.negate(), start]
            .map(|start| Arc::new(Mirrored { chart: chart.clone(), mirror: self, base: base.clone(), start }) as _))
    }

    fn square(self, other: Polynomial<AnyField>) -> Polynomial<AnyField> {
        other.ring().one() - &other * &other
    }

    fn square_at(self, coordinates: &[Disc]) -> Disc {
        Disc::one().sub(&coordinates[self.other].mul(&coordinates[self.other]))
    }

    /// The a and b without v for which f = a + b·v on the circle.
    fn halves(self, f: &Polynomial<AnyField>) -> Result<[Polynomial<AnyField>; 2], Error> {
        let square = self.square(f.ring().variable(self.other));
        let mut halves = [f.ring().zero(), f.ring().zero()];
        for (exponent, coefficient) in f.coefficients_in(self.hidden) {
            let half = &mut halves[exponent as usize % 2];
            *half = &*half + coefficient * square.pow(exponent / 2)?;
        }
        Ok(halves)
    }
}

impl AlgebraicPoint for Mirrored {
    fn multiplicity(&self) -> usize {
        self.base.multiplicity()
    }

    fn companions(&self) -> usize {
        self.base.companions()
    }

    fn enclose(&self, bits: i64) -> Result<Vec<Disc>, Error> {
        let mut precision = bits + FIRST_BITS;
        loop {
            let mut discs = self.base.enclose(precision)?;
            let root = self.mirror.square_at(&discs).root_near(&self.start, precision);
            // v is real or purely imaginary exactly if its square is real, and so exactly if w is.
            let other = &discs[self.mirror.other];
            let settled = match other.re().is_zero() || other.im().is_zero() {
                true => (root.accuracy() >= bits + 2).then(|| root.snap_to_axis()),
                false => root.sides().iter().all(|side| side.accuracy() >= bits).then_some(root),
            };
            if let Some(root) = settled {
                discs[self.mirror.hidden] = root;
                return Ok(discs);
            }
            precision *= 2;
        }
    }

    fn is_zero_of(&self, polynomial: &IntegerTerms) -> Result<bool, Error> {
        let ring = &self.chart.ring;
        let [a, b] = self.mirror.halves(&polynomial.to_ring(ring)?)?;
        let vanishes =
            |f: &Polynomial<AnyField>| Ok::<_, Error>(f.is_zero() || self.base.is_zero_of(&IntegerTerms::new(f)?)?);
        match [vanishes(&a)?, vanishes(&b)?] {
            [false, false] => {}
            both => return Ok(both == [true, true]),
        }
        let bv = &b * ring.variable(self.mirror.hidden);
        if !vanishes(&(&a * &a - &b * &b * self.mirror.square(ring.variable(self.mirror.other))))? {
            return Ok(false);
        }
        // Exactly one of a + b·v and a − b·v is zero, and digits will show which is not.
        let candidates = [(IntegerTerms::new(&(&a + &bv))?, false), (IntegerTerms::new(&(&a - &bv))?, true)];
        let mut bits = FIRST_BITS;
        loop {
            let discs = self.enclose(bits)?;
            if let Some((_, answer)) =
                candidates.iter().find(|(f, _)| !f.evaluate(&discs, bits).meets(&Disc::default()))
            {
                return Ok(*answer);
            }
            bits *= 2;
        }
    }
}
