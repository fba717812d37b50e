//! From a factorization in the first variable to one in all, by sparse interpolation.
//!
//! The image at a point may split further than the polynomial does. Factoring the image in the
//! plane of x and each other variable shows factors that belong together. At a generic point that
//! finds all such, since a function that is rational in each variable is rational. If the factors
//! that are then interpolated divide the polynomial, they are proved irreducible: the image of
//! each is known to lie within that of one irreducible factor.

use nullstelle_control::Control;
use nullstelle_poly::Univariate;

use super::hensel::Lifting;
use super::recombination::{PlaneFactor, recombine};
use crate::Error;
use crate::images::zippel::{self, Problem};
use crate::images::{Bivariate, Grid, Sampler};
use crate::scalars::Scalars;
use crate::sparse::Sparse;

/// All irreducible factors of `f` but the largest, which is cheaper to get by division, or `None`
/// after bad luck. The caller has to check that they divide.
///
/// `f` is primitive in the first variable and keeps its degree when the others are 1. The images
/// are the distinct monic factors there, or products of them that belong together.
pub fn smaller_factors<F: Scalars>(
    f: Sparse<F>,
    mut images: Vec<Univariate<F>>,
    sampler: &mut Sampler<F>,
    control: &Control,
) -> Result<Option<Vec<Sparse<F>>>, Error> {
    if images.len() == 1 {
        return Ok(Some(Vec::new()));
    }
    let length = f.monomial(0)[0] as usize + 1;
    let Some(grid) = Grid::random(&f.field, length, length, sampler)? else { return Ok(None) };
    let mut planes: Vec<Option<Vec<PlaneFactor<F>>>> = (1..f.width).map(|_| None).collect();
    while let Some(next) = planes.iter().position(Option::is_none) {
        let (count, Some(plane)) = (images.len(), Bivariate::plane(&f, next + 1)?) else {
            return Ok(None);
        };
        let Some(factors) = recombine(plane, &mut images, &grid, control)? else { return Ok(None) };
        if images.len() == 1 {
            return Ok(Some(Vec::new()));
        } else if images.len() < count {
            planes.fill_with(|| None);
        }
        planes[next] = Some(factors);
    }
    let mut planes: Vec<_> = planes.into_iter().flatten().collect();
    let size = |i: usize| -> usize {
        let terms = |plane: &Vec<PlaneFactor<F>>| plane[i].factor.term_count();
        planes.iter().map(terms).sum()
    };
    let largest = (0..images.len()).max_by_key(|&i| size(i)).expect("there are factors");
    planes.iter_mut().for_each(|plane| _ = plane.remove(largest));
    images.remove(largest);
    let mut problem = Factors { grid, planes, control };
    zippel::interpolate(&mut problem, vec![f], &images, sampler, control)
}

/// The factors in the planes through the anchor, and the means to find them in parallel planes.
struct Factors<'a, F: Scalars> {
    grid: Grid<F>,
    planes: Vec<Vec<PlaneFactor<F>>>,
    control: &'a Control,
}

impl<F: Scalars> Problem<F> for Factors<'_, F> {
    fn solve(
        &mut self,
        variable: usize,
        mut inputs: Vec<Bivariate<F>>,
        known: &[Univariate<F>],
        step: usize,
        _: &mut Sampler<F>,
    ) -> Result<Option<Vec<Bivariate<F>>>, Error> {
        let plane = &self.planes[variable - 1];
        if step == 0 {
            return Ok(Some(plane.iter().map(|found| found.factor.clone()).collect()));
        }
        let f = inputs.remove(0);
        let mut images: Vec<_> = known.iter().map(Univariate::monic).collect();
        let rest = images.iter().try_fold(f.at_one(), |rest, image| rest.checked_div(image));
        images.extend(rest.map(|rest| rest.monic()));
        let is_proper = |image: &Univariate<F>| image.degree() > Some(0);
        if images.len() == known.len() || !images.iter().all(is_proper) || f.rows.len() != self.grid.len() {
            return Ok(None);
        }
        let precision = plane.iter().map(|found| found.precision).max().unwrap_or(1);
        let f = f.shifted(F::add);
        let Some(lifting) = Lifting::new(&f, &images, &self.grid, precision, self.control)? else {
            return Ok(None);
        };
        let factor = |(i, expected): (usize, &PlaneFactor<F>)| {
            let factor = lifting.candidate(i).primitive(self.control)?;
            Ok((factor.y_degree() == expected.factor.y_degree()).then(|| factor.shifted(F::sub)))
        };
        plane.iter().enumerate().map(factor).collect()
    }
}
