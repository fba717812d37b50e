//! A real set as equations in few variables, with the others defined by those or free.
//!
//! An equation x = h, with no x in h, makes the set the graph of h over a set without x, and a variable that occurs in
//! no condition makes it a cylinder. Neither changes the connected components.

use nullstelle_field::AnyField;
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;

use crate::factors::distinct_factors;
use crate::{Error, SolutionSet, SolvedVariable, solve};

pub(super) type AnyIdeal = Ideal<AnyField>;
pub(super) type AnyPolynomial = Polynomial<AnyField>;

#[derive(Clone)]
pub(super) struct System {
    /// In grevlex. No defined variable occurs in its generators.
    pub ideal: AnyIdeal,
    /// What must not vanish. No defined variable occurs in these either.
    pub nonzero: Vec<AnyPolynomial>,
    /// Each variable that is solved for, with its equation. That has none of the variables before it.
    definitions: Vec<(usize, AnyPolynomial)>,
}

impl System {
    pub fn new(ideal: AnyIdeal, nonzero: Vec<AnyPolynomial>) -> Self {
        Self { ideal, nonzero, definitions: Vec::new() }
    }

    /// Other equations, with the same definitions and inequations.
    pub fn with(&self, ideal: AnyIdeal) -> Self {
        Self { ideal, ..self.clone() }
    }

    pub fn equations(&self) -> &[AnyPolynomial] {
        self.ideal.generators()
    }

    /// The variables that are neither defined nor free, in ascending order.
    pub fn variables(&self) -> Vec<usize> {
        variables(self.equations().iter().chain(&self.nonzero))
    }

    /// Turns equations into definitions for as long as that keeps the others simple, and drops those that are zero.
    pub fn reduced(mut self) -> Result<Self, Error> {
        loop {
            let nonzero = self.equations().iter().filter(|f| !f.is_zero()).cloned();
            let (linear, mut others): (Vec<_>, Vec<_>) = nonzero.partition(|f| f.degree() <= Some(1));
            if !linear.is_empty() {
                let linear = self.ideal.with_generators(linear)?;
                if linear.is_unit()? {
                    return Ok(self.with(self.ideal.with_generators([linear.ring().one()])?));
                }
                let basis = linear.grevlex_basis()?;
                others = basis.normal_forms(&others, linear.control())?;
                self.nonzero = basis.normal_forms(&self.nonzero, linear.control())?;
                self.definitions.extend(basis.iter().map(|f| (f.used_variables()[0], f.clone())));
            } else if let Some((position, x)) = harmless_pivot(&others) {
                let f = others.remove(position);
                let value = SolvedVariable::new(&f, x);
                for g in others.iter_mut().chain(&mut self.nonzero) {
                    *g = g.substitute(x, value.numerator())?;
                }
                self.definitions.push((x, f));
            } else {
                self.nonzero = distinct_factors(&self.nonzero, self.ideal.control())?;
                return Ok(self.with(self.ideal.with_generators(others)?));
            }
            self.ideal = self.ideal.with_generators(others)?;
        }
    }

    /// The solutions of `ideal` with the definitions, and with zero for every free variable. Its ring is this system's,
    /// or has further variables before those.
    pub fn solve(&self, ideal: &AnyIdeal) -> Result<SolutionSet<AnyField>, Error> {
        let ring = ideal.ring();
        let offset = ring.variable_count() - self.ideal.ring().variable_count();
        let mut is_free = vec![true; ring.variable_count()];
        let defined = self.definitions.iter().map(|(x, _)| x + offset);
        defined.chain(variables(ideal.generators())).for_each(|x| is_free[x] = false);
        let zeros = (0..is_free.len()).filter(|&x| is_free[x]).map(|x| Ok(ring.variable(x)));
        let definitions = self.definitions.iter().map(|(_, f)| f.to_ring(ring));
        solve(&ideal.adjoin(definitions.chain(zeros).collect::<Result<Vec<_>, _>>()?)?)
    }
}

/// The variables that occur, in ascending order.
pub(super) fn variables<'a>(polynomials: impl IntoIterator<Item = &'a AnyPolynomial>) -> Vec<usize> {
    let used: std::collections::BTreeSet<_> = polynomials.into_iter().flat_map(Polynomial::used_variables).collect();
    used.into_iter().collect()
}

/// An equation and a variable that it defines, either as one term or where substituting only adds equations together.
fn harmless_pivot(equations: &[AnyPolynomial]) -> Option<(usize, usize)> {
    let is_plain = |f: &AnyPolynomial, x| f.derivative(x).is_constant();
    equations.iter().enumerate().find_map(|(position, f)| {
        let is_harmless = |&x: &usize| f.term_count() <= 2 || equations.iter().all(|g| is_plain(g, x));
        Some((position, f.used_variables().into_iter().filter(|&x| is_plain(f, x)).find(is_harmless)?))
    })
}
