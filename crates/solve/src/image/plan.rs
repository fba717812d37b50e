//! The monomial work for one linear form, and the choice between the two methods.

use nullstelle_control::Control;

use super::basis::Basis;
use super::matrix::{Layout, SmallPolynomial};
use super::series::Image;
use super::staircase::{Staircase, times};
use super::{krylov, trace};
use crate::Error;

/// What all primes share, for one linear form.
pub(crate) struct Plan<'a> {
    staircase: &'a Staircase,
    coordinates: usize,
    /// The products of the form with the standard monomials, then the coordinates.
    by_form: Layout,
    /// The products of each variable with the standard monomials, if the trace is needed.
    by_variable: Option<Vec<Layout>>,
}

impl<'a> Plan<'a> {
    /// The plan for the first `coordinates` variables and its image of `basis`, unless the form
    /// proves a poor choice. An image is returned only for a form that separates.
    pub fn learn(
        staircase: &'a Staircase,
        form: &[i64],
        coordinates: usize,
        basis: &Basis,
        control: &Control,
    ) -> Result<Option<(Self, Image)>, Error> {
        let variables = (0..coordinates).map(|i| vec![(1, times(&staircase.standard[0], i))]);
        let by_form = Layout::new(staircase, products(staircase, form).chain(variables), control)?;
        let mut plan = Self { staircase, coordinates, by_form, by_variable: None };
        let image = match krylov::series(staircase, &plan.by_form, basis, control)? {
            krylov::Outcome::Generates(series) => series.image(),
            // A general form shows any nilpotent in its minimal polynomial, so another will do better.
            krylov::Outcome::Semisimple => None,
            krylov::Outcome::Undecided => {
                plan.use_trace(control)?;
                plan.image(basis, control)?
            }
        };
        Ok(image.map(|image| (plan, image)))
    }

    /// Makes all further images by the trace, which leaves nothing to chance.
    pub fn use_trace(&mut self, control: &Control) -> Result<(), Error> {
        if self.staircase.degree() > trace::MOST_SOLUTIONS {
            return Err(Error::TooManySolutions(trace::MOST_SOLUTIONS));
        }
        let layout = |variable| {
            let form: Vec<i64> = (0..=variable).map(|i| (i == variable).into()).collect();
            Layout::new(self.staircase, products(self.staircase, &form), control)
        };
        self.by_variable = Some((0..self.coordinates).map(layout).collect::<Result<_, _>>()?);
        Ok(())
    }

    /// The image at another prime, unless the prime is unlucky for the form.
    pub fn image(&self, basis: &Basis, control: &Control) -> Result<Option<Image>, Error> {
        let series = match &self.by_variable {
            Some(layouts) => trace::series(self.staircase, &self.by_form, layouts, basis, control)?,
            None => match krylov::series(self.staircase, &self.by_form, basis, control)? {
                krylov::Outcome::Generates(series) => Some(series),
                _ => None,
            },
        };
        Ok(series.and_then(|series| series.image()))
    }
}

/// The linear form times each standard monomial.
fn products<'a>(staircase: &'a Staircase, form: &'a [i64]) -> impl Iterator<Item = SmallPolynomial> + 'a {
    staircase.standard.iter().map(move |monomial| {
        let terms = form.iter().enumerate().filter(|(_, weight)| **weight != 0);
        terms.map(|(variable, &weight)| (weight, times(monomial, variable))).collect()
    })
}
