//! Proving theorems of geometry in coordinates.
//!
//! Hypotheses imply a conclusion exactly when there is no counterexample, that is, by the Nullstellensatz, when the
//! hypotheses and an inverse of the conclusion generate the unit ideal (Kapur, 1986). Otherwise the projection of the
//! counterexamples to the free variables tells whether they are all degenerate (Recio and Vélez, 1999).

pub mod plane;

use crate::Error;
use nullstelle_field::Field;
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;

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
        Ok(self.hypotheses.with_inverses(&self.nonzero_in_counterexample())?.is_unit()?)
    }

    /// Whether no point meets the hypotheses, so that any conclusion would hold.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn is_vacuous(&self) -> Result<bool, Error> {
        Ok(self.hypotheses.with_inverses(&self.nonzero)?.is_unit()?)
    }

    /// The variables that can be chosen freely, given the free ones before them. If the variables are listed as the
    /// figure is constructed, these are its parameters. A largest independent set is no good here, since degenerate
    /// figures often form a larger family than the intended ones.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn free_variables(&self) -> Result<Vec<usize>, Error> {
        let mut free = Vec::new();
        for variable in 0..self.hypotheses.ring().variable_count() {
            free.push(variable);
            if !self.are_free(&free)? {
                free.pop();
            }
        }
        Ok(free)
    }

    /// Irreducible polynomials in the `free` variables such that the statement holds where none of them vanishes, and
    /// none of which can be left out. It is `None` if there are counterexamples for general values of those variables.
    ///
    /// # Errors
    /// If the hypotheses tie those variables together, an index is not that of a variable, or the computation fails.
    pub fn conditions(&self, free: &[usize]) -> Result<Option<Vec<Polynomial<F>>>, Error> {
        let ring = self.hypotheses.ring();
        if free.iter().any(|&variable| variable >= ring.variable_count()) || !self.are_free(free)? {
            return Err(Error::NotFree);
        }
        let degenerate = self.hypotheses.eliminate_where(&self.nonzero_in_counterexample(), &self.others(free))?;
        let Some(simplest) = degenerate.generators().iter().min_by_key(|f| (f.degree(), f.term_count())) else {
            return Ok(None);
        };
        let factors = nullstelle_factor::factor(simplest, degenerate.control())?.into_factors();
        let mut conditions: Vec<_> = factors.into_iter().map(|(factor, _)| factor).collect();
        for index in (0..conditions.len()).rev() {
            let left_out = conditions.remove(index);
            if !degenerate.with_inverses(&conditions)?.is_unit()? {
                conditions.insert(index, left_out);
            }
        }
        Ok(Some(conditions.iter().map(|f| f.to_ring(ring)).collect::<Result<_, _>>()?))
    }

    fn are_free(&self, variables: &[usize]) -> Result<bool, Error> {
        Ok(self.hypotheses.eliminate_where(&self.nonzero, &self.others(variables))?.is_zero())
    }

    fn others(&self, variables: &[usize]) -> Vec<usize> {
        (0..self.hypotheses.ring().variable_count()).filter(|variable| !variables.contains(variable)).collect()
    }

    fn nonzero_in_counterexample(&self) -> Vec<Polynomial<F>> {
        self.nonzero.iter().chain([&self.conclusion]).cloned().collect()
    }
}
