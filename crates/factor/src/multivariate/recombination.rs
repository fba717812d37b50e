//! Factorization in two variables: which factors over the power series belong together.
//!
//! For a true factor g of f, the polynomial f · g′ / g has at most the degree of f in y, and it is
//! the sum of f · gᵢ′ / gᵢ over the factors gᵢ of g. So the indicator vector of those satisfies
//! linear equations (Belabas, van Hoeij, Klüners and Steel; Lecerf). Two factors on which all
//! solutions agree are therefore part of the same true factor, whatever the precision. At a high
//! enough precision, in any characteristic, the indicator vectors span the solutions.

use nullstelle_control::Control;
use nullstelle_field::Matrix;
use nullstelle_poly::Univariate;

use super::hensel::Lifting;
use crate::Error;
use crate::images::{Bivariate, Grid};
use crate::scalars::Scalars;

/// An irreducible factor of a polynomial in x and y.
pub struct PlaneFactor<F: Scalars> {
    pub factor: Bivariate<F>,
    /// The precision to which lifting has to go to find it.
    pub precision: usize,
}

/// The irreducible factors of `f`, given the monic factors of f(x, 1) or products of them that
/// are known to belong together. `images` is left holding one product for each true factor.
///
/// It is `None` if f(x, 1) has a multiple factor or too low a degree, or if `f` has a factor free
/// of x. If only one image is left, nothing is lifted and the list is empty.
pub fn recombine<F: Scalars>(
    f: Bivariate<F>,
    images: &mut Vec<Univariate<F>>,
    grid: &Grid<F>,
    control: &Control,
) -> Result<Option<Vec<PlaneFactor<F>>>, Error> {
    if f.content(f.leading().clone(), control)?.degree() != Some(0) {
        return Ok(None);
    }
    let (length, f, mut spare) = (f.y_degree() + 1, f.shifted(F::add), 2);
    while images.len() > 1 {
        let Some(lifting) = Lifting::new(&f, images, grid, length + spare, control)? else {
            return Ok(None);
        };
        if let Some(factors) = true_factors(&f, &lifting, images.len(), control)? {
            return Ok(Some(factors));
        }
        let solutions = solutions(&f, &lifting, images.len(), control)?;
        let mut classes: Vec<(Vec<_>, Univariate<F>)> = Vec::new();
        for (i, image) in images.iter().enumerate() {
            let signature: Vec<_> = solutions.iter().map(|solution| &solution[i]).collect();
            match classes.iter_mut().find(|(known, _)| *known == signature) {
                Some((_, product)) => *product = &*product * image,
                None => classes.push((signature, image.clone())),
            }
        }
        if classes.len() == images.len() {
            spare *= 4;
        }
        *images = classes.into_iter().map(|(_, product)| product).collect();
    }
    Ok(Some(Vec::new()))
}

/// The lifted factors as polynomials, if they multiply to `f`. They do so modulo a power of y once
/// their leading coefficients do, and then exactly if their degrees add up.
fn true_factors<F: Scalars>(
    f: &Bivariate<F>,
    lifting: &Lifting<F>,
    count: usize,
    control: &Control,
) -> Result<Option<Vec<PlaneFactor<F>>>, Error> {
    let (mut factors, mut degree, mut leading) = (Vec::new(), 0, Univariate::one(f.field().clone()));
    for candidate in (0..count).map(|i| lifting.candidate(i)) {
        if candidate.y_degree() > f.y_degree() {
            return Ok(None);
        }
        let (precision, factor) = (candidate.y_degree() + 1, candidate.primitive(control)?);
        (degree, leading) = (degree + factor.y_degree(), &leading * factor.leading());
        factors.push(PlaneFactor { factor: factor.shifted(F::sub), precision });
    }
    Ok((degree == f.y_degree() && leading.monic() == f.leading().monic()).then_some(factors))
}

/// A basis of the solutions of the equations. Each point for x gives some, and points are taken
/// until one tells nothing new.
fn solutions<F: Scalars>(
    f: &Bivariate<F>,
    lifting: &Lifting<F>,
    count: usize,
    control: &Control,
) -> Result<Vec<Vec<F::Element>>, Error> {
    let mut equations: Vec<Vec<F::Element>> = Vec::new();
    let matrix =
        |rows: &[Vec<F::Element>]| Matrix::from_fn(f.field().clone(), rows.len(), count, |row, i| rows[row][i].clone());
    for point in 0..f.x_degree() {
        control.check()?;
        let (known, columns) = (equations.len(), lifting.logarithmic_derivatives(point, f.y_degree() + 1));
        equations.extend((0..columns[0].len()).map(|k| columns.iter().map(|c| c[k].clone()).collect()));
        let mut reduced = matrix(&equations);
        let rank = reduced.row_reduce().len();
        equations = reduced.rows()[..rank].to_vec();
        if rank == known || rank + 1 == count {
            break;
        }
    }
    Ok(matrix(&equations).kernel())
}
