//! Systems with parameters, for all values of those: comprehensive Gröbner systems, and exact projections.
//!
//! This file is the public face. Behind it, [`fibre`] finds what a system does at a general point of an irreducible
//! set of values, and on which smaller [`loci`] it may do something else. [`partition`] makes cases of that, and
//! [`projection`] the set of values with a solution.

mod conditions;
mod family;
mod fibre;
mod flatten;
mod layout;
mod loci;
mod partition;
mod projection;
mod reduction;
mod region;
mod sets;

pub use sets::{Constructible, LocallyClosed};

use crate::{Error, Ideal};
use family::Family;
use nullstelle_control::within_limits;
use nullstelle_field::{AnyField, BigUint, Field};
use nullstelle_monomial::MonomialIdeal;
use nullstelle_poly::{Polynomial, Ring};

/// Values of the parameters, with a basis that is right for all of them.
#[derive(Clone, Debug)]
pub struct Case {
    condition: LocallyClosed<AnyField>,
    ring: Ring<AnyField>,
    basis: Vec<Polynomial<AnyField>>,
    leading_ideal: MonomialIdeal,
    dimension: Option<usize>,
    solution_count: Option<BigUint>,
}

impl Case {
    /// The values for which the case holds. Its ring has the parameters as variables.
    pub fn condition(&self) -> &LocallyClosed<AnyField> {
        &self.condition
    }

    /// The ring of the [basis](Self::basis), which has the variables and then the parameters.
    pub fn ring(&self) -> &Ring<AnyField> {
        &self.ring
    }

    /// Polynomials that become the reduced basis, up to nonzero factors, when values of this case are put in.
    pub fn basis(&self) -> &[Polynomial<AnyField>] {
        &self.basis
    }

    /// The leading ideal in the variables, which is the same for all values of this case.
    pub fn leading_ideal(&self) -> &MonomialIdeal {
        &self.leading_ideal
    }

    /// The dimension of the set of solutions, or `None` if there are none.
    pub fn dimension(&self) -> Option<usize> {
        self.dimension
    }

    /// The number of solutions, counted with multiplicity, or `None` if there are infinitely many. The number of
    /// distinct ones may change within a case.
    pub fn solution_count(&self) -> Option<&BigUint> {
        self.solution_count.as_ref()
    }
}

impl<F: Field> Ideal<F> {
    /// A comprehensive Gröbner system of the generators, in a ring over a field k(t) of parameters. Every value of t,
    /// in any extension of k, lies in exactly one case, and each case has one in the algebraic closure. The first case
    /// is the generic one.
    ///
    /// At each value, the system is the ideal of the generators, saturated by the polynomials in `nonzero`. Their
    /// scale matters: a·x is zero at a = 0, and x is not. Where a denominator vanishes, there are no solutions.
    ///
    /// ```
    /// # use nullstelle_ideal::{extension::RationalFunctions, Ideal, Lex, Rationals, Ring};
    /// let ring = Ring::new(RationalFunctions::new(Rationals, ["a", "b"])?, ["x"], Lex)?;
    /// let cases = Ideal::parse(&ring, "x^2 + a*x + b, 2*x + a")?.cases(&[])?;
    /// let [generic, double_root] = &cases[..] else { panic!("there are two") };
    /// assert_eq!(generic.dimension(), None);
    /// assert_eq!(double_root.condition().to_string(), "a^2 - 4*b = 0");
    /// assert_eq!(double_root.basis()[0].to_string(), "2*x + a");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the field does not end in parameters, a polynomial belongs to another ring, k cannot factor, or the
    /// computation fails.
    pub fn cases(&self, nonzero: &[Polynomial<F>]) -> Result<Vec<Case>, Error> {
        let nonzero = self.erased_all(nonzero)?;
        within_limits(|| cases(flatten::family(&self.erased()?, nonzero)?))
    }

    /// The points, in the other variables, for which some values of these `variables` solve the equations and make none
    /// of `nonzero` vanish. The [elimination](Self::eliminate_where) ideal, in the same ring, gives only their closure.
    ///
    /// ```
    /// # use nullstelle_ideal::{Ideal, Lex, Rationals, Ring};
    /// let ring = Ring::new(Rationals, ["x", "a", "b"], Lex)?;
    /// let solvable = Ideal::parse(&ring, "a*x = b")?.projection(&[], &[0])?;
    /// assert_eq!(solvable.to_string(), "a != 0; or a = 0, b = 0");
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a polynomial belongs to another ring, an index is not that of a variable, the field cannot factor, or the
    /// computation fails.
    pub fn projection(&self, nonzero: &[Polynomial<F>], variables: &[usize]) -> Result<Constructible<F>, Error> {
        within_limits(|| {
            let family = projection::family(&self.erased()?, self.erased_all(nonzero)?, variables)?;
            projection::image(family)?.restored(self.ring().field())
        })
    }

    /// The vanishing ideal of the points that lie in the closure of the [projection](Self::projection), but not in it.
    ///
    /// # Errors
    /// As for the projection.
    pub fn missed_by_projection(&self, nonzero: &[Polynomial<F>], variables: &[usize]) -> Result<Self, Error> {
        within_limits(|| {
            let family = projection::family(&self.erased()?, self.erased_all(nonzero)?, variables)?;
            let missed = projection::missed(family)?;
            self.hand_down(Self::zero(&missed.ring().with_field(self.ring().field().clone())?)).adopt(&missed)
        })
    }

    fn erased_all(&self, polynomials: &[Polynomial<F>]) -> Result<Vec<Polynomial<AnyField>>, Error> {
        polynomials.iter().try_for_each(|f| self.ring().require_same(f.ring()))?;
        Ok(polynomials.iter().map(Polynomial::erase).collect())
    }
}

fn cases(mut family: Family) -> Result<Vec<Case>, Error> {
    let mut cases = Vec::new();
    for part in partition::partition(&mut family)? {
        let layout = family.layout();
        let ring = layout.visible().clone();
        let basis = part.basis.iter().map(|g| g.to_ring(&ring)).collect::<Result<_, _>>()?;
        let leading_ideal = layout.leading_ideal(&part.basis)?;
        let series = leading_ideal.hilbert_series(family.loci.control())?;
        let dimension = series.dimension();
        let solution_count = (dimension <= Some(0)).then(|| series.degree());
        let condition = conditions::describe(&part.region, &family.loci)?;
        cases.push(Case { condition, ring, basis, leading_ideal, dimension, solution_count });
    }
    Ok(cases)
}
