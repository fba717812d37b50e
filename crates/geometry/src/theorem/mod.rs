//! Proving theorems of geometry in coordinates.
//!
//! Hypotheses imply a conclusion exactly when there is no counterexample, that is, by the Nullstellensatz, when the
//! hypotheses and an inverse of the conclusion generate the unit ideal (Kapur, 1986). If they do not, their basis can be
//! enormous, so a few small figures are tried first: most false statements fail on one of them.

mod generic;
pub mod plane;

use crate::Error;
use nullstelle_control::Rng;
use nullstelle_field::Field;
use nullstelle_ideal::{Certificate, Ideal};
use nullstelle_monomial::OrderBy;
use nullstelle_poly::Polynomial;

/// The small figures tried. More refute rarer degenerate cases, and delay every proof.
const FIGURES: usize = 32;
/// With fewer degrees of freedom than this, a figure is hardly cheaper than the whole question.
const LEAST_FREEDOM: usize = 3;

/// The claim that a polynomial vanishes wherever some equations and inequations hold.
///
/// It speaks of points over the algebraic closure. So what holds is true of real figures, but a statement that needs
/// an inequality, or fails only at complex points, does not hold. It computes under the control of its hypotheses.
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_geometry::Statement, nullstelle_ideal::Ideal};
/// # use {nullstelle_monomial::Grevlex, nullstelle_poly::Ring};
/// let ring = Ring::new(Rationals, ["a", "b", "x"], Grevlex)?;
/// let cancelling = Statement::new(Ideal::parse(&ring, "a*x = a*b")?, ring.parse("x - b")?)?;
/// assert!(!cancelling.holds()?);
/// let conditions = cancelling.conditions(&cancelling.free_variables()?)?;
/// assert_eq!(conditions, Some(vec![ring.variable(0)]));
/// assert!(cancelling.assuming([ring.variable(0)])?.holds()?);
/// # Ok::<(), nullstelle_geometry::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Statement<F: Field> {
    hypotheses: Ideal<F>,
    nonzero: Vec<Polynomial<F>>,
    conclusion: Polynomial<F>,
}

impl<F: Field> Statement<F> {
    /// The claim that `conclusion` is zero wherever the hypotheses are.
    ///
    /// # Errors
    /// If the rings differ.
    pub fn new(hypotheses: Ideal<F>, conclusion: Polynomial<F>) -> Result<Self, Error> {
        hypotheses.ring().require_same(conclusion.ring())?;
        Ok(Self { hypotheses, nonzero: Vec::new(), conclusion })
    }

    /// The same claim, made only where none of these polynomials vanishes.
    ///
    /// # Errors
    /// If one belongs to another ring.
    pub fn assuming(mut self, nonzero: impl IntoIterator<Item = Polynomial<F>>) -> Result<Self, Error> {
        self.nonzero.extend(nonzero);
        self.nonzero.iter().try_for_each(|f| self.hypotheses.ring().require_same(f.ring()))?;
        Ok(self)
    }

    /// Whether there is no counterexample.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn holds(&self) -> Result<bool, Error> {
        Ok(!self.fails_on_a_small_figure()? && self.counterexamples(&self.hypotheses)?.is_unit()?)
    }

    /// An identity that proves the statement, or `None` if it does not hold.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn certificate(&self) -> Result<Option<Certificate>, Error> {
        if self.fails_on_a_small_figure()? {
            return Ok(None);
        }
        Ok(self.hypotheses.radical_certificate(&self.conclusion, &self.nonzero)?)
    }

    /// Whether no point meets the hypotheses, so that any conclusion would hold.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_vacuous(&self) -> Result<bool, Error> {
        Ok(self.hypotheses.with_inverses(&self.nonzero)?.is_unit()?)
    }

    /// Gives small integers to as many variables as the equations leave free, and solves for the others. Such figures
    /// are often degenerate, as the counterexamples to a theorem are.
    fn fails_on_a_small_figure(&self) -> Result<bool, Error> {
        let (count, control) = (self.hypotheses.ring().variable_count(), self.hypotheses.control());
        let freedom = count.saturating_sub(self.hypotheses.generators().len());
        if freedom < LEAST_FREEDOM {
            return Ok(false);
        }
        let mut rng = control.rng(&("figures", self.hypotheses.generators()));
        for attempt in 0..FIGURES {
            // A construction starts with its free variables, but a list need not be in that order.
            let mut variables = Vec::from_iter(0..count);
            if attempt % 2 == 1 {
                variables.order_by_cached_key(|_| rng.next_u64());
            }
            let reach = if attempt < 2 { 100 } else { 1 + attempt as i64 % 3 / 2 };
            let figure = self.counterexamples(&self.at_random_values(&variables[..freedom], reach, &mut rng)?)?;
            if !figure.clone().with_control(control.guessing()).is_unit()? && !figure.is_unit()? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The hypotheses, with integers up to `reach` in size for these variables.
    fn at_random_values(&self, variables: &[usize], reach: i64, rng: &mut Rng) -> Result<Ideal<F>, Error> {
        let ring = self.hypotheses.ring();
        let fix = |&variable: &usize| ring.variable(variable) - ring.integer(rng.between(-reach, reach));
        Ok(self.hypotheses.adjoin(variables.iter().map(fix))?)
    }

    /// The ideal of the counterexamples among some figures, in a ring that begins with helper variables.
    fn counterexamples(&self, figures: &Ideal<F>) -> Result<Ideal<F>, Error> {
        let nonzero: Vec<_> = self.nonzero.iter().chain([&self.conclusion]).cloned().collect();
        Ok(figures.with_inverses(&nonzero)?)
    }
}
