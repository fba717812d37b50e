//! Statements that hold for almost all values of their free variables u.
//!
//! That is so exactly when the counterexamples generate the unit ideal over the field k(u). The basis 1 then
//! specialises wherever some polynomials in u do not vanish, and those are the non-degeneracy conditions.

use super::Statement;
use crate::Error;
use nullstelle_field::Field;
use nullstelle_groebner::specialization_condition;
use nullstelle_ideal::Certificate;
use nullstelle_poly::Polynomial;

/// Up to this many conditions are each tested for need. A test is a whole proof, which gets hard as they get many.
const MOST_TESTED: usize = 6;
/// The bits of a value that stands for a general one.
const GENERAL_BITS: u64 = 56;

impl<F: Field> Statement<F> {
    /// The variables that can be chosen freely, given the free ones before them. If the variables are listed as the
    /// figure is constructed, these are its parameters. A largest independent set is no good here, since degenerate
    /// figures often form a larger family than the intended ones.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn free_variables(&self) -> Result<Vec<usize>, Error> {
        let count = self.hypotheses.ring().variable_count();
        let (mut free, mut next) = (Vec::new(), 0);
        while next < count {
            // The longest run is tried first, because the more variables are fixed, the cheaper the test is.
            let before = free.len();
            free.extend(next..count);
            while free.len() > before && !self.are_free(&free)? {
                free.pop();
            }
            next += free.len() - before + 1;
        }
        Ok(free)
    }

    /// Irreducible polynomials in the `free` variables such that the statement holds where none of them vanishes.
    /// If there are at most six, none can be left out. It is `None` if there are counterexamples for general values of
    /// those variables.
    ///
    /// # Errors
    /// If the hypotheses tie those variables together, an index is repeated or not that of a variable, or the
    /// computation fails.
    pub fn conditions(&self, free: &[usize]) -> Result<Option<Vec<Polynomial<F>>>, Error> {
        let ring = self.hypotheses.ring();
        if free.is_empty() {
            return Ok(self.holds()?.then(Vec::new));
        }
        if free.iter().any(|&variable| variable >= ring.variable_count()) || !self.are_free(free)? {
            return Err(Error::NotFree);
        }
        let counterexamples = self.counterexamples(&self.hypotheses)?;
        let helpers = counterexamples.ring().variable_count() - ring.variable_count();
        let general = counterexamples.extension(&Vec::from_iter(free.iter().map(|variable| helpers + variable)))?;
        if !general.is_unit()? {
            return Ok(None);
        }
        let sufficient = specialization_condition(general.ring(), general.generators(), &[], general.control())?;
        let restore = |f: &Polynomial<_>| ring.restore(f.to_ring(&ring.erase())?);
        let conditions = sufficient.iter().map(restore).collect::<Result<Vec<_>, _>>()?;
        if conditions.len() > MOST_TESTED { Ok(Some(conditions)) } else { self.needed(conditions).map(Some) }
    }

    /// A [flattened](Certificate::flattened) certificate whose multipliers include non-degeneracy conditions in the
    /// `free` variables. It is `None` if there are no such [conditions](Self::conditions).
    ///
    /// # Errors
    /// As for those.
    pub fn generic_certificate(&self, free: &[usize]) -> Result<Option<Certificate>, Error> {
        let Some(conditions) = self.conditions(free)? else { return Ok(None) };
        let certificate = if conditions.len() <= MOST_TESTED {
            self.clone().assuming(conditions)?.certificate()?
        } else {
            // So many degenerate cases make every basis hard. Over k(u) there are none, and the denominators of the
            // cofactors are conditions.
            let claims = self.nonzero.iter().chain([&self.conclusion]).cloned();
            let claims = self.hypotheses.with_generators(claims)?.extension(free)?;
            let (conclusion, nonzero) = claims.generators().split_last().expect("there is a conclusion");
            self.hypotheses.extension(free)?.radical_certificate(conclusion, nonzero)?
        };
        Ok(certificate.map(|certificate| certificate.flattened(self.hypotheses.control())).transpose()?)
    }

    /// Drops each of some sufficient conditions on whose zeros the others suffice.
    fn needed(&self, mut conditions: Vec<Polynomial<F>>) -> Result<Vec<Polynomial<F>>, Error> {
        for index in (0..conditions.len()).rev() {
            let left_out = conditions.remove(index);
            let on_zeros = Self { hypotheses: self.hypotheses.adjoin([left_out.clone()])?, ..self.clone() };
            if !on_zeros.assuming(conditions.iter().cloned())?.holds()? {
                conditions.insert(index, left_out);
            }
        }
        Ok(conditions)
    }

    /// Whether there are figures for almost all values of these variables. One random choice tells, unless the field is
    /// small or a proof is wanted.
    fn are_free(&self, variables: &[usize]) -> Result<bool, Error> {
        let (ring, control) = (self.hypotheses.ring(), self.hypotheses.control());
        if control.certifies() || (1..GENERAL_BITS).contains(&ring.field().characteristic().bits()) {
            let others = Vec::from_iter((0..ring.variable_count()).filter(|variable| !variables.contains(variable)));
            return Ok(self.hypotheses.eliminate_where(&self.nonzero, &others)?.is_zero());
        }
        control.record_chance();
        let rng = &mut control.rng(&(variables, self.hypotheses.generators()));
        Ok(!self.at_random_values(variables, 1 << GENERAL_BITS, rng)?.with_inverses(&self.nonzero)?.is_unit()?)
    }
}
