//! One solution of a system with square roots and angles.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use nullstelle_field::AnyField;
use nullstelle_poly::Polynomial;
use nullstelle_poly::parse::Calls;

use super::angle::Located;
use super::chart::Chart;
use super::{ExactValue, exact, sign};
use crate::Error;
use crate::display::complex;
use crate::numeric::Disc;
use crate::points::AlgebraicPoint;

/// A solution of an [`ElementarySystem`](crate::ElementarySystem), in discs that hold no other of its list.
#[derive(Clone)]
pub struct ElementarySolution {
    located: Located,
    discs: Vec<Disc>,
    digits: u32,
}

impl ElementarySolution {
    pub(super) fn new(
        chart: &Arc<Chart>,
        point: &Arc<dyn AlgebraicPoint>,
        digits: u32,
        bits: i64,
    ) -> Result<Self, Error> {
        let located = Located { chart: chart.clone(), point: point.clone() };
        Ok(Self { discs: located.unknowns(bits)?, located, digits })
    }

    /// The dimension of the local algebra at the solution.
    pub fn multiplicity(&self) -> usize {
        self.located.point.multiplicity()
    }

    /// Whether every unknown is real, exactly.
    pub fn is_real(&self) -> bool {
        self.discs.iter().all(|z| z.im().is_zero())
    }

    /// A disc for each unknown. The real or imaginary part of a centre is zero exactly if the unknown's is.
    pub fn discs(&self) -> &[Disc] {
        &self.discs
    }

    /// The real and imaginary part of each unknown, each to the significant digits asked for.
    pub fn decimals(&self) -> Vec<[String; 2]> {
        self.discs.iter().map(|z| [z.re(), z.im()].map(|part| part.to_decimal(self.digits))).collect()
    }

    /// For each unknown its exact value, if that is a short fraction, quadratic irrational or fraction of π.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn exact(&self) -> Result<Vec<Option<ExactValue>>, Error> {
        exact::values(&self.located)
    }

    /// How the value of `polynomial` at a real solution compares with zero, exactly; `None` at a pole of a tangent.
    ///
    /// The polynomial belongs to the [ring](Calls::ring) of `calls`, which need not be those of the system. It may
    /// have real roots and functions of the system's angles. Or else it has rational multiples of the angles
    /// themselves and of [π](Calls::with_pi), beside a polynomial over ℚ in the other unknowns.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// use nullstelle_poly::parse::Calls;
    /// use nullstelle_solve::ElementarySystem;
    ///
    /// let ring = Ring::new(Rationals, ["u"], Lex)?;
    /// let solutions = ElementarySystem::parse(&ring, "tan(u) = 1")?.solve()?.real_solutions(3)?;
    /// let calls = Calls::new(&ring).with_pi();
    /// let sign = solutions[1].sign_of(&calls, &calls.parser().polynomial("4u - pi")?)?;
    /// assert!(sign.is_some_and(|sign| sign.is_eq()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the solution is not real, the polynomial is of another kind or ring, or the control interrupts the
    /// computation.
    pub fn sign_of(&self, calls: &Calls, polynomial: &Polynomial<AnyField>) -> Result<Option<Ordering>, Error> {
        self.located.chart.unknowns.require_same(calls.unknowns())?;
        calls.ring().require_same(polynomial.ring())?;
        if !self.is_real() {
            return Err(Error::Undecidable("the solution is not real"));
        }
        sign::sign_of(&self.located, calls, polynomial)
    }
}

/// The [decimals](ElementarySolution::decimals) in brackets, such as `(3.1416 - 1.317i, 2)`.
impl fmt::Display for ElementarySolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates: Vec<_> = self.decimals().iter().map(|[re, im]| complex(re, im)).collect();
        write!(f, "({})", coordinates.join(", "))
    }
}

impl fmt::Debug for ElementarySolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} of multiplicity {}", self.multiplicity())
    }
}
