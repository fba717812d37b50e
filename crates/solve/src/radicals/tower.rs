//! Equations that each bring in one unknown, and the test for zero at their solutions.
//!
//! If no leading coefficient vanishes and the solutions are conjugate, the tower is one of fields. A polynomial then
//! vanishes at all solutions or at none, and its pseudo-remainder tells which.

use std::sync::Arc;

use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_poly::Ring;

use super::effort::{MOST_TERMS_EXPANDED, Poly, weight};
use super::sample::Sample;
use crate::Error;

/// The samples at which a heavy quantity has to vanish before it is multiplied out.
const SAMPLES: usize = 6;
/// A lighter one is multiplied out at once.
const MOST_TERMS_UNSAMPLED: usize = MOST_TERMS_EXPANDED / 20;

/// An equation for one unknown, whose coefficients may hold the earlier ones.
#[derive(Clone)]
pub(super) struct Link {
    pub unknown: usize,
    pub polynomial: Poly,
}

#[derive(Clone)]
pub(super) struct Tower {
    /// The ring has the variables of the problem, and then auxiliary ones.
    pub ring: Ring<AnyField>,
    pub links: Vec<Arc<Link>>,
    /// The first auxiliary variable that is still free.
    pub spare: usize,
}

impl Link {
    /// The link Σ cᵢ·xⁱ, with the constant first.
    pub fn new(unknown: usize, coefficients: &[Poly]) -> Result<Self, Error> {
        let ring = coefficients[0].ring();
        let terms = coefficients.iter().zip(0..).filter(|(c, _)| !c.is_zero());
        let terms = terms.map(|(c, power)| c.map_monomials(ring, |from, to| with_exponent(from, to, unknown, power)));
        Ok(Self { unknown, polynomial: ring.sum(terms.collect::<Result<Vec<_>, _>>()?)? })
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree_in(self.unknown) as usize
    }

    /// All coefficients, the constant first.
    pub fn coefficients(&self) -> Vec<Poly> {
        let mut dense = vec![self.polynomial.ring().zero(); self.degree() + 1];
        for (power, c) in self.polynomial.coefficients_in(self.unknown) {
            dense[power as usize] = c;
        }
        dense
    }

    pub fn leading(&self) -> Poly {
        let highest = self.polynomial.coefficients_in(self.unknown).into_iter().max_by_key(|term| term.0);
        highest.expect("a link is not zero").1
    }

    /// Whether it has the form a·xⁿ + b.
    pub fn is_pure(&self) -> bool {
        let degree = self.degree() as u32;
        self.polynomial.monomials().all(|monomial| [0, degree].contains(&monomial[self.unknown]))
    }

    fn at(&self, sample: &Sample) -> Option<Self> {
        let image = Self { unknown: self.unknown, polynomial: sample.of(&self.polynomial)? };
        (image.degree() == self.degree()).then_some(image)
    }

    fn pseudo_remainder(&self, mut f: Poly, control: &Control) -> Result<Poly, Error> {
        let leading = self.leading();
        while f.degree_in(self.unknown) as usize >= self.degree() {
            let excess = f.degree_in(self.unknown) - self.degree() as u32;
            let top = Self { unknown: self.unknown, polynomial: f.clone() }.leading();
            let top = top.map_monomials(f.ring(), |from, to| with_exponent(from, to, self.unknown, excess))?;
            f = f.mul_with(&leading, control)? - top.mul_with(&self.polynomial, control)?;
            control.check()?;
        }
        Ok(f)
    }
}

fn with_exponent(from: &[u32], to: &mut [u32], variable: usize, exponent: u32) {
    to.copy_from_slice(from);
    to[variable] = exponent;
}

impl Tower {
    /// The tower with no equation, with room for the auxiliary unknowns of one of this degree.
    pub fn new(ring: &Ring<AnyField>, degree: usize) -> Result<Self, Error> {
        // Each one splits a degree or shifts the last factor of one. The resolvent of a quartic takes one more.
        let auxiliary = ring.fresh_names("u", 2 * degree.ilog2() as usize + 2);
        let wider = Ring::new(ring.field().clone(), ring.names().iter().chain(&auxiliary), nullstelle_monomial::Lex)?;
        Ok(Self { ring: wider, links: Vec::new(), spare: ring.variable_count() })
    }

    pub fn with(&self, link: Link) -> Self {
        let mut tower = self.clone();
        tower.links.push(Arc::new(link));
        tower
    }

    pub fn solves_for(&self, unknown: usize) -> bool {
        self.links.iter().any(|link| link.unknown == unknown)
    }

    pub fn is_zero(&self, f: &Poly, control: &Control) -> Result<bool, Error> {
        if self.links.iter().all(|link| (f.degree_in(link.unknown) as usize) < link.degree()) {
            return Ok(f.is_zero());
        }
        self.vanishes(std::slice::from_ref(f), &|inputs| Ok(inputs[0].clone()), control)
    }

    /// Whether a polynomial function of the inputs is zero. A sample usually shows that it is not, without expanding it.
    pub fn vanishes(
        &self,
        inputs: &[Poly],
        quantity: &dyn Fn(&[Poly]) -> Result<Poly, Error>,
        control: &Control,
    ) -> Result<bool, Error> {
        let links = self.links_for(inputs);
        let polynomials = inputs.iter().chain(links.iter().map(|link| &link.polynomial));
        if polynomials.map(weight).sum::<usize>() > MOST_TERMS_UNSAMPLED
            && links.iter().all(|link| link.leading().is_constant())
        {
            // Division commutes with a sample at which the divisors are defined and keep their degrees.
            for sample in (0..SAMPLES).filter_map(|attempt| Sample::new(&self.ring, attempt, control)) {
                if let Some(images) = inputs.iter().map(|f| sample.of(f)).collect::<Option<Vec<_>>>()
                    && let Some(divisors) = links.iter().map(|link| link.at(&sample)).collect::<Option<Vec<_>>>()
                    && !remainder(quantity(&images)?, &divisors, control)?.is_zero()
                {
                    return Ok(false);
                }
            }
        }
        Ok(remainder(quantity(inputs)?, links, control)?.is_zero())
    }

    /// The links that these polynomials depend on, the last first.
    fn links_for(&self, inputs: &[Poly]) -> Vec<&Link> {
        let mut needed: Vec<&Link> = Vec::new();
        for link in self.links.iter().rev() {
            if inputs.iter().chain(needed.iter().map(|later| &later.polynomial)).any(|f| f.degree_in(link.unknown) > 0)
            {
                needed.push(link);
            }
        }
        needed
    }
}

fn remainder<'a>(f: Poly, links: impl IntoIterator<Item = &'a Link>, control: &Control) -> Result<Poly, Error> {
    links.into_iter().try_fold(f, |f, link| link.pseudo_remainder(f, control))
}
