//! The factorizing Gröbner algorithm: compute a basis, split where one of its polynomials factors, and repeat.
//!
//! Every split enlarges the ideal, so the process ends. See Gräbe, "On factorized Gröbner bases" (1995).

use super::branch::Branch;
use super::tools::{AnyIdeal, AnyPolynomial, explore, moved, without_supersets};
use crate::Error;

/// Ideals above `ideal` whose bases in its ring's order have only irreducible polynomials, and whose varieties hold
/// every solution at which none of `nonzero` vanishes.
pub(super) fn factorized_bases(ideal: &AnyIdeal, nonzero: &[AnyPolynomial]) -> Result<Vec<AnyIdeal>, Error> {
    let control = ideal.control();
    let mut root = Branch::default();
    root.require_zero(ideal.generators(), control)?;
    nonzero.iter().try_for_each(|f| root.require_nonzero(f, control))?;
    let leaves = explore(root, control, |mut branch| {
        if !branch.simplify() {
            return Ok((vec![], vec![]));
        }
        if let Some(cases) = branch.split() {
            return Ok((cases, vec![]));
        }
        let part = ideal.with_generators(branch.generators(ideal)?)?;
        let basis = part.groebner_basis()?;
        let remainders = basis.normal_forms(&branch.nonzero, control)?;
        if basis.is_unit() || remainders.iter().any(AnyPolynomial::is_zero) {
            return Ok((vec![], vec![]));
        }
        if branch.learn_factors(basis.to_vec(), usize::MAX, control)? {
            return Ok((vec![branch], vec![]));
        }
        let graded = part.working_copy()?;
        let is_excluded = graded.saturate_in_turn(&moved(&branch.nonzero, graded.ring())?)?.is_unit()?;
        Ok((vec![], if is_excluded { vec![] } else { vec![part] }))
    })?;
    without_supersets(leaves)
}
