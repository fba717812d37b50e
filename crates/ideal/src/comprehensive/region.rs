//! Locally closed sets of values, as the loci that they fill and the holes in those.

use super::loci::{Loci, Locus};
use crate::Error;
use crate::decomposition::tools::AnyPolynomial;

pub(super) struct Region {
    /// The components of the closure.
    pub closure: Vec<Locus>,
    /// The components of what is missing from the closure.
    pub holes: Vec<Locus>,
}

impl Region {
    /// Whether a nonzero polynomial vanishes nowhere in the region.
    pub fn avoids_zeros_of(&self, f: &AnyPolynomial, loci: &mut Loci) -> Result<bool, Error> {
        Ok(loci.zeros_outside(&self.closure, f, &self.holes)?.is_empty())
    }

    /// The union with a disjoint region, if it is locally closed.
    ///
    /// What is missing from its closure lies in the holes of one region and outside the other. That has to be closed,
    /// so its closure must meet neither region.
    pub fn union(&self, other: &Self, loci: &mut Loci) -> Result<Option<Self>, Error> {
        let holes = [self.holes_outside(other, loci)?, other.holes_outside(self, loci)?].concat();
        let holes = loci.maximal(holes)?;
        for region in [self, other] {
            let foreign = loci.outside(&holes, &region.holes)?;
            let common = loci.meet(&foreign, &region.closure)?;
            if !loci.outside(&common, &region.holes)?.is_empty() {
                return Ok(None);
            }
        }
        Ok(Some(Self { closure: loci.maximal([&self.closure[..], &other.closure].concat())?, holes }))
    }

    /// Whether a union would be no harder to read than the two: one lies in the other's closure, or all components have
    /// the same equations but for one, so that a product says which.
    pub fn is_akin_to(&self, other: &Self, loci: &mut Loci) -> Result<bool, Error> {
        if loci.outside(&other.closure, &self.closure)?.is_empty() {
            return Ok(true);
        }
        let all = [&self.closure[..], &other.closure].concat();
        let systems: Vec<_> = all.iter().map(|&locus| loci.ideal(locus).generators()).collect();
        let shared = systems[0].iter().filter(|f| systems.iter().all(|system| system.contains(f))).count();
        Ok(systems.iter().all(|system| system.len() == shared + 1))
    }

    /// The closure of the points of the holes that are not in `other`.
    fn holes_outside(&self, other: &Self, loci: &mut Loci) -> Result<Vec<Locus>, Error> {
        let mut rest = Vec::new();
        for &hole in &self.holes {
            if loci.is_within(hole, &other.closure)? {
                rest.extend(loci.meet(&[hole], &other.holes)?);
            } else {
                rest.push(hole);
            }
        }
        Ok(rest)
    }
}
