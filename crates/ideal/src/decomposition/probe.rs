//! The factored minimal polynomial of an element of a finite fibre.
//!
//! Over the ground field it comes from linear algebra. Over k(u) it generates an elimination ideal, which is principal
//! because the fibre's ideal is contracted; by Gauss's lemma its factors in k\[t, u\] are those in k(u)\[t\].

use super::fibre::Fibre;
use super::tools::{AnyIdeal, AnyPolynomial, factorization, moved};
use crate::Error;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Ring, RingMap};

pub(super) struct Probe<'a> {
    fibre: &'a Fibre,
    element: AnyPolynomial,
    /// With their multiplicities, in a ring of the element's name followed by the parameters.
    factors: Vec<(AnyPolynomial, u32)>,
}

impl<'a> Probe<'a> {
    pub fn new(fibre: &'a Fibre, element: AnyPolynomial) -> Result<Self, Error> {
        let (ideal, ring) = (fibre.ideal(), fibre.ideal().ring());
        let (field, name) = (ring.field().clone(), ring.fresh_names("t", 1));
        let minimal = if fibre.parameters().is_empty() {
            ideal.minimal_polynomial(&element)?.to_polynomial(&Ring::new(field, name, Grevlex)?, 0)?
        } else {
            let large = Ring::new(field, name.iter().chain(ring.names()), Grevlex)?;
            let mut generators = moved(ideal.grevlex_basis()?, &large)?;
            generators.push(large.variable(0) - element.to_ring(&large)?);
            let unknowns: Vec<_> = fibre.unknowns().iter().map(|variable| variable + 1).collect();
            let graph = ideal.hand_down(AnyIdeal::new(&large, generators)?);
            graph.eliminate(&unknowns)?.groebner_basis()?[0].clone()
        };
        Ok(Self { fibre, element, factors: factorization(&minimal, ideal.control())? })
    }

    pub fn degree(&self) -> u64 {
        self.factors.iter().map(|(f, power)| u64::from(f.degree_in(0)) * u64::from(*power)).sum()
    }

    pub fn is_irreducible(&self) -> bool {
        matches!(self.factors[..], [(_, 1)])
    }

    pub fn is_square_free(&self) -> bool {
        self.factors.iter().all(|(_, power)| *power == 1)
    }

    /// Whether each factor has distinct roots.
    pub fn is_separable(&self) -> bool {
        self.factors.iter().all(|(f, _)| !f.derivative(0).is_zero())
    }

    /// The value of each factor at the element. Without parameters, here or in the field, it is reduced.
    pub fn factor_values(&self) -> Result<Vec<AnyPolynomial>, Error> {
        let (ideal, ring) = (self.fibre.ideal(), self.fibre.ideal().ring());
        if self.fibre.parameters().is_empty() {
            let factors: Vec<_> = self.factors.iter().filter_map(|(f, _)| f.to_univariate(0)).collect();
            return super::powers::evaluate(ideal, &self.element, &factors);
        }
        let mut images = vec![self.element.clone()];
        let mut parameters = self.fibre.parameters().to_vec();
        parameters.sort_unstable();
        images.extend(parameters.into_iter().map(|u| ring.variable(u)));
        let value =
            |f: &AnyPolynomial| Ok(RingMap::new(f.ring(), ring, images.clone())?.apply_with(f, ideal.control())?);
        self.factors.iter().map(|(f, _)| value(f)).collect()
    }
}
