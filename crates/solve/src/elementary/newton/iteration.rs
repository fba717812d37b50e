//! Newton's iteration on a square system whose coefficients have square roots, with Krawczyk's proof.
//!
//! Let Y be any matrix, η a bound on ‖Y·f(m)‖ in the maximum norm, and X the polydisc of radius 2η around m. If
//! ‖1 − Y·f′‖ ≤ 1/4 on X, then x − Y·f(x) contracts X into itself, so X holds exactly one zero, within 4η/3 of m.
//! If m is real, so is that zero, since its conjugate is a zero in X too.

use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_ideal::Ideal;
use num_bigint::BigInt;

use super::linear::{dot, inverse, unit};
use crate::Error;
use crate::numeric::{Disc, Dyadic};
use crate::terms::IntegerTerms;

/// The steps within which a start must come near enough for the proof.
const FIRST_STEPS: u32 = 3;

pub(super) struct Equations {
    polynomials: Vec<IntegerTerms>,
    jacobian: Vec<Vec<IntegerTerms>>,
    /// The squares of the last variables.
    radicands: Vec<BigInt>,
    control: Control,
}

/// Discs around one solution.
pub(super) struct Enclosure {
    pub discs: Vec<Disc>,
    /// Discs that hold no other solution.
    isolation: Vec<Disc>,
    /// The latest iterate, and the bits that it was computed with.
    centre: Vec<Disc>,
    pub precision: i64,
}

impl Equations {
    pub fn new(system: &Ideal<AnyField>, radicands: &[BigInt]) -> Result<Self, Error> {
        let polynomials = system.generators().iter().map(IntegerTerms::new).collect::<Result<Vec<_>, _>>()?;
        let gradient = |f: &IntegerTerms| (0..polynomials.len()).map(|variable| f.derivative(variable)).collect();
        let jacobian = polynomials.iter().map(gradient).collect();
        Ok(Self { polynomials, jacobian, radicands: radicands.to_vec(), control: system.control().clone() })
    }

    /// The solution near a point that is right to about `bits` bits, if it can be proved.
    pub fn enclose(&self, mut centre: Vec<Disc>, bits: i64) -> Result<Option<Enclosure>, Error> {
        for step in 1..=FIRST_STEPS {
            let precision = bits << step;
            if let Some(discs) = self.step(&mut centre, precision)? {
                return Ok(Some(Enclosure { isolation: discs.clone(), discs, centre, precision }));
            }
        }
        Ok(None)
    }

    /// Doubles the precision, which in the long run doubles the digits.
    pub fn refine(&self, enclosure: &mut Enclosure) -> Result<(), Error> {
        enclosure.precision *= 2;
        if let Some(discs) = self.step(&mut enclosure.centre, enclosure.precision)?
            && discs
                .iter()
                .zip(&enclosure.isolation)
                .all(|(z, outer)| z.sub(&outer.centre()).modulus_bound() <= *outer.radius())
        {
            enclosure.discs = discs;
        }
        Ok(())
    }

    /// Moves a point by one step, and gives discs around it that hold exactly one solution, if the proof succeeds.
    fn step(&self, centre: &mut Vec<Disc>, bits: i64) -> Result<Option<Vec<Disc>>, Error> {
        self.control.check()?;
        let roots: Vec<Disc> = self.radicands.iter().map(|k| Disc::square_root(k, bits)).collect();
        let values = |polynomials: &[IntegerTerms], point: &[Disc]| {
            let point = [point, &roots].concat();
            polynomials.iter().map(|f| f.evaluate(&point, bits)).collect::<Vec<_>>()
        };
        let slopes = |point: &[Disc]| self.jacobian.iter().map(|row| values(row, point)).collect::<Vec<_>>();
        let Some(inverse) = inverse(&slopes(centre), bits) else { return Ok(None) };
        let correction = |point: &[Disc]| {
            let residual = values(&self.polynomials, point);
            inverse.iter().map(|row| dot(row, &residual)).collect::<Vec<_>>()
        };
        let moved = centre.iter().zip(correction(centre)).map(|(z, step)| z.sub(&step.centre()));
        *centre = moved.map(|z| z.round(z.size() - bits).centre()).collect();

        let reach = correction(centre).iter().map(Disc::modulus_bound).max().unwrap_or_default().scale(1);
        let discs: Vec<Disc> = centre.iter().map(|z| z.with_radius(reach.clone())).collect();
        let slopes = slopes(&discs);
        let contracts = |(index, row): (usize, &Vec<Disc>)| {
            let entry = |(column, one): (usize, Disc)| one.sub(&dot(row, slopes.iter().map(|slope| &slope[column])));
            let entries = unit(index, discs.len()).enumerate().map(entry);
            entries.fold(Dyadic::default(), |sum, z| &sum + &z.modulus_bound()) <= Dyadic::power_of_two(-2)
        };
        Ok(inverse.iter().enumerate().all(contracts).then_some(discs))
    }
}

impl Enclosure {
    pub fn meets(&self, other: &Self) -> bool {
        self.discs.iter().zip(&other.discs).all(|(a, b)| a.meets(b))
    }

    /// Whether the solution is known to be real.
    pub fn is_real(&self) -> bool {
        self.isolation.iter().all(|z| z.im().is_zero())
    }
}
