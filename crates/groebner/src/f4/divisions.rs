//! Dividing many polynomials by a fixed set, as matrices that are planned once and carried out in any arithmetic.

use super::import::Import;
use super::numeric::{Method, Numbers, combinations_vanish, echelon, quotients};
use super::symbolic::{ColumnOrder, Failure, Matrix, Reducers, Shape, Task, prepare};
use crate::erased::AnyPolynomial;
use crate::run::Stop;
use crate::{Error, Pair};
use nullstelle_control::{Control, Interrupted};
use nullstelle_field::{PrimeField, Rng};
use nullstelle_modular::lift::Fractions;
use nullstelle_modular::simd::Instructions;
use nullstelle_modular::vector::{Arithmetic, Narrow};
use std::ops::Range;

/// The monomials of monic polynomials: first the divisors, and then the others.
pub(crate) struct Divisions {
    import: Import,
    shape: Shape,
    order: ColumnOrder,
    divisors: u32,
    reducers: Reducers,
}

/// What is divided.
#[derive(Clone, Copy)]
pub(crate) enum Targets<'a> {
    /// The S-polynomials of these pairs of divisors.
    Pairs(&'a [Pair]),
    /// The polynomials that are no divisors.
    Others,
}

/// The plan of one matrix. Each row is a multiple of one of the polynomials by a monomial.
pub(crate) struct Division(Matrix);

/// The coefficients of the polynomials in one arithmetic.
pub(crate) struct Image<A: Arithmetic> {
    arithmetic: A,
    groups: Vec<Vec<A::Element>>,
}

impl Divisions {
    /// For at least one polynomial, of which so many are divisors.
    pub(crate) fn new(polynomials: &[AnyPolynomial], divisors: usize, control: &Control) -> Self {
        let ring = polynomials[0].ring();
        let order = ColumnOrder::new(ring.order(), ring.variable_count(), control);
        let (import, shape) =
            Import::new(&Vec::from_iter(polynomials), polynomials.len(), ring.variable_count(), &order);
        let reducers = Reducers::new(&shape, 0..divisors as u32);
        Self { import, shape, order, divisors: divisors as u32, reducers }
    }

    /// Whether a divisor's leading monomial divides a term in the tail of a divisor.
    pub(crate) fn has_reducible_tail(&self, control: &Control) -> bool {
        !self.reducers.with_reducible_tails(&self.shape, &Vec::from_iter(0..self.divisors), control).is_empty()
    }

    /// The matrix for some targets; `None` if planning it takes more than `allowance`.
    pub(crate) fn plan(
        &mut self,
        targets: Targets<'_>,
        allowance: u64,
        control: &Control,
    ) -> Result<Option<Division>, Error> {
        let mut task = Task::default();
        match targets {
            Targets::Pairs(pairs) => task.pairs.extend(pairs.iter().map(|pair| {
                let (older, newer) = pair.indices().expect("no generator was queued");
                (pair.lcm(), [older as u32, newer as u32])
            })),
            Targets::Others => task.whole.extend(self.divisors..self.shape.elements.len() as u32),
        }
        loop {
            match prepare(&self.shape, &self.reducers, &self.order, &task, allowance, control) {
                Ok(prepared) => return Ok(Some(Division(prepared.matrix))),
                Err(Failure::Overflow) => self.shape.widen()?,
                Err(Failure::Stop(Stop::Exhausted)) => return Ok(None),
                Err(Failure::Stop(Stop::Failed(error))) => return Err(error),
            }
        }
    }

    /// The polynomials with these coefficients.
    pub(crate) fn image<A: Arithmetic>(&self, arithmetic: A, coefficients: &[A::Element]) -> Image<A> {
        Image { groups: self.import.groups(&arithmetic, coefficients).expect("they are monic"), arithmetic }
    }

    /// The polynomials with these coefficients, modulo a prime; `None` if it divides a denominator.
    pub(crate) fn image_modulo(
        &self,
        prime: PrimeField,
        coefficients: &Fractions,
        instructions: Instructions,
    ) -> Option<Image<Narrow>> {
        let arithmetic = Narrow::new(prime, instructions);
        let residues = coefficients.reduce(&prime)?.into_iter().map(|residue| arithmetic.centre(residue));
        Some(self.image(arithmetic, &Vec::from_iter(residues)))
    }
}

impl Division {
    pub(crate) fn targets(&self) -> usize {
        self.0.targets.len()
    }

    pub(crate) fn entries(&self) -> u64 {
        self.0.entries()
    }

    pub(crate) fn pivots(&self) -> usize {
        self.0.pivots.len()
    }
}

impl<A: Arithmetic> Image<A> {
    /// Whether the pivots leave nothing of any target.
    pub(crate) fn targets_vanish(
        &mut self,
        Division(matrix): &Division,
        control: &Control,
    ) -> Result<bool, Interrupted> {
        let method = Method { most: Some(1), ..Method::default() };
        Ok(self.with_numbers(control, |numbers| echelon(numbers, matrix, &matrix.targets, &method))?.blocks.is_empty())
    }

    fn with_numbers<T>(&mut self, control: &Control, work: impl FnOnce(&Numbers<'_, A>) -> T) -> T {
        let numbers = Numbers::new(&self.arithmetic, std::mem::take(&mut self.groups), control);
        let result = work(&numbers);
        self.groups = numbers.groups;
        result
    }
}

impl Image<Narrow> {
    pub(crate) fn prime(&self) -> PrimeField {
        *self.arithmetic.field()
    }

    /// Whether the pivots leave nothing of a few random combinations of the targets.
    pub(crate) fn combinations_vanish(
        &mut self,
        Division(matrix): &Division,
        rng: Rng,
        control: &Control,
    ) -> Result<bool, Interrupted> {
        self.with_numbers(control, |numbers| combinations_vanish(numbers, matrix, &[], rng))
    }

    /// The [`quotients`] of each block of targets; `None` if a target leaves a remainder.
    pub(crate) fn quotients(
        &mut self,
        Division(matrix): &Division,
        blocks: &[Range<usize>],
        control: &Control,
    ) -> Result<Option<Vec<Vec<u32>>>, Interrupted> {
        self.with_numbers(control, |numbers| {
            blocks.iter().map(|block| quotients(numbers, matrix, &matrix.targets[block.clone()])).collect()
        })
    }
}
