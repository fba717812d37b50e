//! The rational univariate representation modulo one prime, from a reduced grevlex basis.
//!
//! Let t be a linear form and λ a functional on the quotient algebra A. The series Σ λ(v·tᵏ)/Tᵏ⁺¹
//! is a rational function Nᵥ/χ, and at a solution that t separates from the others the coordinate
//! x is Nₓ/N₁. [`krylov`] takes a random λ, which is fast and works when t generates A; [`trace`]
//! takes the trace, which always works and decides whether t separates.
//!
//! Everything here is a pure function of the basis, the prime and a seed.

mod krylov;
mod matrix;
mod reduction;
mod staircase;
mod trace;

use nullstelle_control::Control;

use self::matrix::{Layout, Terms};
use self::staircase::times;
use crate::Error;
use crate::residue::Modulus;

pub(crate) use self::staircase::Staircase;

/// A basis modulo a prime below 2³¹.
pub(crate) struct Basis {
    pub prime: u32,
    /// The coefficients of the monic elements, in the order of the staircase's support.
    pub coefficients: Vec<u32>,
}

/// The representation modulo a prime.
#[derive(Debug, PartialEq)]
pub(crate) struct Image {
    /// The multiplicities that occur, ascending, each with its number of solutions.
    pub shape: Vec<(usize, usize)>,
    /// For each multiplicity, the monic eliminant without its leading term and then a numerator
    /// for each coordinate, all of one length.
    pub coefficients: Vec<u32>,
}

/// What all primes share, for one linear form.
pub(crate) struct Plan<'a> {
    staircase: &'a Staircase,
    coordinates: usize,
    /// The products of the form with the standard monomials, then the coordinates.
    by_form: Layout,
    /// The products of each variable with the standard monomials, if the trace is needed.
    by_variable: Option<Vec<Layout>>,
}

/// Polynomials χ, N₁ and Nₓ with x·N₁(t) = Nₓ(t) at each solution.
struct Series {
    /// The square-free parts of the form's characteristic polynomial χ.
    parts: Vec<(usize, Vec<u32>)>,
    denominator: Vec<u32>,
    numerators: Vec<Vec<u32>>,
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
        let image = match krylov::series(&plan, basis, control)? {
            krylov::Outcome::Generates(series) => series.image(Modulus::new(basis.prime)),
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
            Some(layouts) => trace::series(self, layouts, basis, control)?,
            None => match krylov::series(self, basis, control)? {
                krylov::Outcome::Generates(series) => Some(series),
                _ => None,
            },
        };
        Ok(series.and_then(|series| series.image(Modulus::new(basis.prime))))
    }
}

impl Series {
    /// Rewrites each Nₓ/N₁ over the derivative of each part, which makes the coefficients
    /// independent of the functional and as short as the part's own.
    fn image(&self, modulus: Modulus) -> Option<Image> {
        let mut image = Image { shape: Vec::new(), coefficients: Vec::new() };
        for (multiplicity, part) in &self.parts {
            let degree = part.len() - 1;
            let product = |a: &[u32], b: &[u32]| modulus.remainder(modulus.product(a, b), part);
            let factor = product(&modulus.invert(&self.denominator, part)?, &modulus.derivative(part));
            image.shape.push((*multiplicity, degree));
            image.coefficients.extend(&part[..degree]);
            for numerator in &self.numerators {
                let mut numerator = product(&modulus.remainder(numerator.clone(), part), &factor);
                numerator.resize(degree, 0);
                image.coefficients.extend(numerator);
            }
        }
        Some(image)
    }
}

/// The linear form times each standard monomial.
fn products<'a>(staircase: &'a Staircase, form: &'a [i64]) -> impl Iterator<Item = Terms> + 'a {
    staircase.standard.iter().map(move |monomial| {
        let terms = form.iter().enumerate().filter(|(_, weight)| **weight != 0);
        terms.map(|(variable, &weight)| (weight, times(monomial, variable))).collect()
    })
}
