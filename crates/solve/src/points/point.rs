//! One solution as a root of an eliminant, with enclosures of its coordinates.

use std::sync::Arc;

use nullstelle_control::Control;
use nullstelle_poly::IntegerPolynomial;

use crate::complex::ComplexRoot;
use crate::numeric::{Disc, Interval, evaluate, sample};
use crate::representation::Part;
use crate::terms::IntegerTerms;
use crate::{Error, real};

/// Bits added to every estimate of the precision needed, so that it is seldom short again.
const SPARE_BITS: i64 = 40;

#[derive(Clone, Debug)]
pub(super) enum Root {
    Real(Interval),
    Complex(ComplexRoot),
}

#[derive(Clone, Debug)]
pub(super) struct Point {
    pub part: Arc<Part>,
    root: Root,
    /// Each is exactly zero, or right to `bits` bits.
    pub coordinates: Vec<Disc>,
    pub bits: i64,
    /// About how many bits cancel when the representation is evaluated here.
    cancellation: i64,
    pub control: Control,
}

impl Point {
    pub fn new(part: &Arc<Part>, root: Root, bits: i64, control: &Control) -> Result<Self, Error> {
        let (part, control) = (part.clone(), control.clone());
        let mut point = Self { part, root, coordinates: Vec::new(), bits: 0, cancellation: 0, control };
        let near = point.refine_root(SPARE_BITS)?.centre();
        point.cancellation = sample(point.part.derivative().coefficients(), &near, 4, 64).cancellation;
        point.refine(bits)?;
        Ok(point)
    }

    /// Encloses every coordinate to a relative accuracy of `bits` bits, or finds it to be zero.
    pub fn refine(&mut self, bits: i64) -> Result<(), Error> {
        if bits <= self.bits {
            return Ok(());
        }
        let part = self.part.clone();
        let known = |variable| self.coordinates.get(variable).filter(|x: &&Disc| x.accuracy() >= bits);
        let mut found: Vec<_> = (0..part.numerators().len()).map(|v| known(v).cloned()).collect();
        while found.contains(&None) {
            let precision = self.cancellation + bits + SPARE_BITS;
            let root = self.refine_root(precision)?;
            let value = |f: &IntegerPolynomial| evaluate(f.coefficients(), &root, precision);
            let denominator = value(part.denominator());
            let mut worst = denominator.accuracy();
            let open = found.iter_mut().enumerate().filter(|(_, slot)| slot.is_none());
            for (variable, slot) in open.take_while(|_| denominator.accuracy() >= bits) {
                let quotient = value(&part.numerators()[variable]).div(&denominator, bits + 8);
                let accuracy = quotient.as_ref().map_or(0, Disc::accuracy);
                if accuracy >= bits {
                    *slot = quotient;
                } else if accuracy < 1 && self.is_zero_of(&IntegerTerms::variable(variable))? {
                    *slot = Some(Disc::default());
                } else {
                    worst = worst.min(accuracy);
                }
            }
            if worst < bits {
                self.cancellation += if worst > 2 { bits - worst + SPARE_BITS } else { precision };
            }
        }
        (self.coordinates, self.bits) = (found.into_iter().flatten().collect(), bits);
        Ok(())
    }

    /// The discs, with every real and imaginary part exactly zero or right to `bits` bits. `on_axis` tells which
    /// coordinates are real or purely imaginary.
    pub fn settle(&mut self, on_axis: &[bool], bits: i64) -> Result<Vec<Disc>, Error> {
        self.refine(bits + 2)?;
        loop {
            let snap = |(z, &on_axis): (&Disc, &bool)| match on_axis {
                true => Some(z.snap_to_axis()),
                false => z.sides().iter().all(|side| side.accuracy() >= bits).then(|| z.clone()),
            };
            match self.coordinates.iter().zip(on_axis).map(snap).collect() {
                Some(discs) => return Ok(discs),
                None => self.refine(2 * self.bits)?,
            }
        }
    }

    /// Whether a polynomial vanishes at the solution, exactly.
    pub fn is_zero_of(&mut self, polynomial: &IntegerTerms) -> Result<bool, Error> {
        let split = self.part.split(polynomial, &self.control)?;
        if let Root::Real(interval) = &self.root {
            return Ok(real::changes_sign(split.vanishing.coefficients(), interval));
        }
        // The root is simple, so exactly one of the two factors is not zero there.
        let mut precision = self.cancellation + SPARE_BITS;
        loop {
            let root = self.refine_root(precision)?;
            for (factor, answer) in [(&split.vanishing, false), (&split.others, true)] {
                let value = evaluate(factor.coefficients(), &root, precision);
                if value.accuracy() >= 1 && value != Disc::default() {
                    return Ok(answer);
                }
            }
            precision *= 2;
        }
    }

    fn refine_root(&mut self, bits: i64) -> Result<Disc, Error> {
        let eliminant = self.part.eliminant().coefficients();
        match &mut self.root {
            Root::Real(interval) => {
                *interval = real::refine(eliminant, interval, bits, &self.control)?;
                Ok(interval.to_disc())
            }
            Root::Complex(root) => {
                root.refine(eliminant, self.part.derivative().coefficients(), bits, &self.control)?;
                Ok(root.disc().clone())
            }
        }
    }
}
