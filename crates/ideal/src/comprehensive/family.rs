//! A system with parameters, and its [fibres](super::fibre) over the loci that have been asked for.

use super::fibre::Fibre;
use super::layout::Layout;
use super::loci::{Loci, Locus};
use super::reduction::reduced_basis;
use crate::Error;
use crate::decomposition::tools::{AnyIdeal, AnyPolynomial, irreducible_factors, moved};
use nullstelle_groebner::groebner_basis_with;
use nullstelle_monomial::Order;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(super) struct Family {
    pub loci: Loci,
    layout: Layout,
    /// The equations, and those that define the inverses.
    generators: Vec<AnyPolynomial>,
    /// The factors of the inequations that have no variable. They need no inverse: where one is zero, nothing is a solution.
    units: Vec<AnyPolynomial>,
    fibres: BTreeMap<Locus, Rc<Fibre>>,
    bases: BTreeMap<Locus, Vec<AnyPolynomial>>,
}

impl Family {
    /// Takes the zero ideal of the parameters, and polynomials whose names are those of variables and parameters.
    pub fn new(
        variables: &[String],
        order: &Order,
        space: AnyIdeal,
        equations: &[AnyPolynomial],
        nonzero: &[AnyPolynomial],
    ) -> Result<Self, Error> {
        let mut factors = Vec::new();
        for f in nonzero {
            let own = if f.is_zero() { vec![f.clone()] } else { irreducible_factors(f, space.control())? };
            factors.extend(own.into_iter().filter(|factor| !factors.contains(factor)).collect::<Vec<_>>());
        }
        let (units, inverted): (Vec<_>, Vec<_>) = factors.into_iter().partition(|f| f.to_ring(space.ring()).is_ok());
        let units = moved(&units, space.ring())?;
        let layout = Layout::new(inverted.len(), variables, order, space.ring())?;
        let mut generators = moved(equations, layout.ring())?;
        for (inverse, f) in moved(&inverted, layout.ring())?.into_iter().enumerate() {
            generators.push(layout.ring().variable(inverse) * f - 1);
        }
        Ok(Self { loci: Loci::new(space)?, layout, generators, units, fibres: BTreeMap::new(), bases: BTreeMap::new() })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn fibre(&mut self, locus: Locus) -> Result<Rc<Fibre>, Error> {
        if !self.fibres.contains_key(&locus) {
            self.loci.control().report("cases", &[("examined", self.fibres.len() as u64)]);
            let fibre = self.examine(locus)?;
            self.fibres.insert(locus, Rc::new(fibre));
        }
        Ok(self.fibres[&locus].clone())
    }

    /// The reduced basis over a general point, with polynomial coefficients.
    pub fn basis(&mut self, locus: Locus) -> Result<Vec<AnyPolynomial>, Error> {
        if !self.bases.contains_key(&locus) {
            let fibre = self.fibre(locus)?;
            let prime = self.loci.ideal(locus);
            self.bases.insert(locus, reduced_basis(&fibre.minimal_basis(prime, &self.layout)?, prime, &self.layout)?);
        }
        Ok(self.bases[&locus].clone())
    }

    /// The smaller loci outside which the fibre's basis specialises.
    pub fn exceptions(&mut self, locus: Locus) -> Result<Vec<Locus>, Error> {
        let systems = self.fibre(locus)?.exceptions();
        self.zeros_of_any(locus, systems)
    }

    /// The part of a locus on which one of these systems vanishes, or an inequation takes its solutions away.
    pub fn zeros_of_any(&mut self, locus: Locus, mut systems: Vec<Vec<AnyPolynomial>>) -> Result<Vec<Locus>, Error> {
        if !self.fibre(locus)?.is_empty() {
            systems.extend(self.units.iter().map(|unit| vec![unit.clone()]));
        }
        let mut zeros = Vec::new();
        for system in systems {
            zeros.extend(self.loci.section(&[locus], &system)?);
        }
        self.loci.maximal(zeros)
    }

    /// Goes on from the fibre over the smallest locus around this one.
    fn examine(&mut self, locus: Locus) -> Result<Fibre, Error> {
        let mut around = Vec::new();
        for &other in self.fibres.keys() {
            if self.loci.is_within(locus, &[other])? {
                around.push(other);
            }
        }
        let ring = self.layout.ring();
        let prime = self.loci.ideal(locus);
        let is_excluded = self.units.iter().try_fold(false, |any, f| Ok::<_, Error>(any || prime.contains(f)?))?;
        let equations = if is_excluded { vec![ring.one()] } else { moved(prime.generators(), ring)? };
        let whole = match around.iter().min_by_key(|&&other| self.loci.dimension(other)) {
            Some(other) => self.fibres[other].whole().adjoin(&equations, prime.control())?,
            None => groebner_basis_with(ring, &[&equations[..], &self.generators].concat(), prime.control())?,
        };
        Fibre::new(whole, prime, &self.layout)
    }

    /// The closure of the points of a union at which a property fails, together with the loci in `known`.
    ///
    /// `test` says `None` if the property fails at a general point of a locus. Otherwise it gives smaller loci outside
    /// which it holds.
    pub fn failures(
        &mut self,
        union: &[Locus],
        mut known: Vec<Locus>,
        mut test: impl FnMut(&mut Self, Locus) -> Result<Option<Vec<Locus>>, Error>,
    ) -> Result<Vec<Locus>, Error> {
        let mut doubtful = self.loci.outside(union, &known)?;
        while !doubtful.is_empty() {
            self.loci.control().check()?;
            let locus = doubtful.remove(0);
            match test(self, locus)? {
                Some(exceptions) => doubtful.extend(self.loci.outside(&exceptions, &known)?),
                None => known.push(locus),
            }
            doubtful = self.loci.maximal(doubtful)?;
        }
        self.loci.maximal(known)
    }
}
