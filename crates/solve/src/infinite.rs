//! Infinite solution sets, and finite slices of them.
//!
//! Variables that are independent modulo the ideal take almost all values on the solutions. If
//! there are as many as the dimension, almost every choice of values leaves finitely many points.

use nullstelle_field::Field;
use nullstelle_ideal::Ideal;

use crate::{Error, FiniteSet, SolutionSet, solve};

/// The choices of values that [`InfiniteSet::slices`] tries. Over a small field all may fail.
const ATTEMPTS: usize = 256;

/// Infinitely many solutions.
#[derive(Clone, Debug)]
pub struct InfiniteSet<F: Field> {
    ideal: Ideal<F>,
    independent: Vec<usize>,
}

/// The finitely many solutions at which the independent variables have given values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Slice<F: Field> {
    /// A value for each of [`InfiniteSet::independent_variables`].
    pub values: Vec<F::Element>,
    /// The solutions, with all their coordinates.
    pub solutions: FiniteSet<F>,
}

impl<F: Field> InfiniteSet<F> {
    pub(crate) fn new(ideal: &Ideal<F>, independent: Vec<usize>) -> Self {
        Self { ideal: ideal.clone(), independent }
    }

    /// The ideal that was solved.
    pub fn ideal(&self) -> &Ideal<F> {
        &self.ideal
    }

    /// The dimension, which is at least one.
    pub fn dimension(&self) -> usize {
        self.independent.len()
    }

    /// As many variables as the dimension, among which the equations imply no relation.
    pub fn independent_variables(&self) -> &[usize] {
        &self.independent
    }

    /// The solutions at which the independent variables take these values.
    ///
    /// # Errors
    /// If there is not one value for each of them, or as for [`solve`].
    pub fn slice(&self, values: &[F::Element]) -> Result<SolutionSet<F>, Error> {
        if values.len() != self.independent.len() {
            return Err(Error::WrongValueCount { expected: self.independent.len(), found: values.len() });
        }
        let ring = self.ideal.ring();
        let fix = |(&variable, value): (&usize, &F::Element)| ring.variable(variable) - ring.constant(value.clone());
        solve(&self.ideal.adjoin(self.independent.iter().zip(values).map(fix))?)
    }

    /// Finite, nonempty slices at different values: small integers and fractions first, then
    /// random ones. At most 256 choices are tried.
    pub fn slices(&self) -> impl Iterator<Item = Result<Slice<F>, Error>> {
        let mut tried = hashbrown::HashSet::new();
        let choices = (0..ATTEMPTS).map(|attempt| self.values(attempt));
        choices.filter(move |values| tried.insert(values.clone())).filter_map(|values| match self.slice(&values) {
            Ok(SolutionSet::Finite(solutions)) if solutions.degree() > 0 => Some(Ok(Slice { values, solutions })),
            Ok(_) => None,
            Err(error) => Some(Err(error)),
        })
    }

    fn values(&self, attempt: usize) -> Vec<F::Element> {
        let field = self.ideal.ring().field();
        let mut rng = self.ideal.control().rng(&("slice", attempt));
        let value = |_| {
            let reach = attempt as i64 / 2 + 1;
            let (numerator, denominator) = match attempt {
                0..3 => ([0, 1, -1][attempt], 1),
                _ => (rng.between(-reach, reach), rng.between(1, reach)),
            };
            let fraction = field.div(&field.integer(numerator), &field.integer(denominator));
            fraction.filter(|_| attempt < ATTEMPTS / 2).unwrap_or_else(|| field.random(&mut rng))
        };
        self.independent.iter().map(value).collect()
    }
}
