//! Splits a system along the factors of its equations in one variable, as in a puzzle or a colouring.
//!
//! Coprime factors give disjoint systems with the same multiplicities, by the Chinese remainder theorem. Each goes on
//! from the basis of the one above it. The representation of D points has numbers of about D times their length, so
//! many small systems are far cheaper than the whole.

use nullstelle_factor::factor;
use nullstelle_field::Field;
use nullstelle_ideal::Ideal;
use nullstelle_poly::Polynomial;

use super::pieces::HIGHEST_DEGREE;
use crate::Error;

/// For each variable, pairwise coprime polynomials in it whose product lies in the ideal; or none, if none are known.
pub(super) struct Branches<F: Field>(Vec<Vec<Polynomial<F>>>);

impl<F: Field> Branches<F> {
    /// Those that the generators show, unless no generator in one variable factors.
    pub fn of(ideal: &Ideal<F>) -> Result<Option<Self>, Error> {
        let mut branches = vec![Vec::new(); ideal.ring().variable_count()];
        for f in ideal.generators().iter().filter(|f| f.degree() <= Some(HIGHEST_DEGREE)) {
            if let [variable] = f.used_variables()[..] {
                branches[variable] = coprime_powers(f, ideal)?;
            }
        }
        Ok(branches.iter().any(|powers| powers.len() > 1).then_some(Self(branches)))
    }

    /// Disjoint systems, none of them empty, for an ideal that is given by its basis. The first `variables` are split on.
    pub fn split(&self, ideal: &Ideal<F>, variables: usize) -> Result<Vec<Ideal<F>>, Error> {
        for variable in (0..variables).rev() {
            let is_own = |f: &&Polynomial<F>| f.degree() <= Some(HIGHEST_DEGREE) && f.used_variables() == [variable];
            let powers = match ideal.generators().iter().find(is_own) {
                Some(minimal) => coprime_powers(minimal, ideal)?,
                None => self.0[variable].clone(),
            };
            if powers.len() > 1 {
                let branch = |power| match ideal.adjoin_to_basis(&[power])? {
                    part if part.is_unit()? => Ok(Vec::new()),
                    part => self.split(&part, variable),
                };
                return Ok(ideal.control().try_map_if(true, powers, branch)?.concat());
            }
        }
        Ok(vec![ideal.clone()])
    }
}

fn coprime_powers<F: Field>(f: &Polynomial<F>, ideal: &Ideal<F>) -> Result<Vec<Polynomial<F>>, Error> {
    let factors = factor(f, ideal.control())?.into_factors();
    factors.into_iter().map(|(g, exponent)| Ok(g.pow_with(exponent, ideal.control())?)).collect()
}
