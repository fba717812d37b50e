//! What `solve` has to say about a finite set, before it is put in any format.

use nullstelle::field::{AnyElement, AnyField, Field, Kind};
use nullstelle::monomial::Lex;
use nullstelle::poly::IntegerPolynomial;
use nullstelle::solve::{FiniteSet, Formulas, NonrealSolution, Point, RealSolution, TriangularSet};

use super::{Conditions, Result, Solve};
use crate::{Polynomial, Ring};

pub struct Report {
    pub set: FiniteSet<AnyField>,
    /// The number of real solutions before any conditions; `None` over fields other than ℚ.
    pub real_count: Option<usize>,
    pub real: Vec<RealSolution>,
    pub nonreal: Vec<NonrealSolution>,
    /// Over fields other than ℚ, the solutions in the field, with their multiplicities.
    pub points: Vec<Point<AnyField>>,
    /// Empty over ℚ unless asked for.
    pub triangular: Vec<TriangularSet<AnyField>>,
}

/// The solutions at one choice of the independent variables.
pub struct Sample {
    pub values: Vec<AnyElement>,
    pub report: Report,
}

/// The rational univariate representation, as polynomials.
pub struct Written {
    pub unknown: String,
    pub form: Polynomial,
    /// The multiplicity, the eliminant, the denominator and the numerators of each part.
    pub parts: Vec<(usize, Polynomial, Polynomial, Vec<Polynomial>)>,
}

impl Report {
    pub fn new(flags: &Solve, set: FiniteSet<AnyField>, conditions: &Conditions) -> Result<Self> {
        let field = set.ideal().ring().field();
        let rational = field.kind() == Kind::Rationals;
        let triangular = if flags.triangular { set.triangular_sets()? } else { Vec::new() };
        let (mut real, mut nonreal, mut points) = (Vec::new(), Vec::new(), Vec::new());
        if !rational {
            points = set.points()?;
        } else if flags.only_real() {
            real = set.real_solutions(flags.digits())?;
        } else {
            let solutions = set.complex_solutions(flags.digits())?;
            (real, nonreal) = (solutions.real, solutions.nonreal);
        }
        let real_count = rational.then_some(real.len());
        Ok(Self { set, real_count, real: conditions.select(real)?, nonreal, points, triangular })
    }

    pub fn ring(&self) -> &Ring {
        self.set.ideal().ring()
    }

    pub fn parameters(&self) -> Vec<String> {
        crate::notes::parameters(self.ring().field())
    }

    /// The formulas in radicals, if they are part of the answer.
    pub fn formulas(&self, flags: &Solve) -> Result<Option<Formulas<AnyField>>> {
        let are_wanted = flags.radicals || !self.parameters().is_empty();
        Ok(are_wanted.then(|| self.set.formulas()).transpose()?)
    }

    pub fn representation(&self) -> Result<Written> {
        let (ring, field) = (self.ring(), self.ring().field());
        let representation = self.set.representation()?;
        let unknown = if ring.index_of("T").is_none() { "T".into() } else { ring.fresh_names("T", 1).remove(0) };
        let line = Ring::new(field.clone(), [&unknown], Lex)?;
        let write = |f: &IntegerPolynomial| {
            line.polynomial(f.coefficients().iter().zip(0..).map(|(c, power)| ([power], field.big_integer(c))))
        };
        let mut parts = Vec::new();
        for part in representation.parts() {
            let numerators = part.numerators().iter().map(write).collect::<std::result::Result<_, _>>()?;
            parts.push((part.multiplicity(), write(part.eliminant())?, write(part.denominator())?, numerators));
        }
        let terms = representation.form().iter().enumerate();
        let form = ring.sum(terms.map(|(i, &weight)| ring.variable(i).scale(&field.integer(weight))))?;
        Ok(Written { unknown, form, parts })
    }
}
