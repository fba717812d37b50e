//! A criterion: the part of the chain criterion that needs no care about ties.

use nullstelle::groebner::{Criterion, Update};
use nullstelle::prelude::*;

/// Drops a new pair (i, n) if the lcm of another new pair (j, n) properly divides its own.
///
/// Its syzygy is then a combination of those of (j, n), which has a smaller lcm, and (i, j), which is older.
#[derive(Clone, Copy, Debug)]
pub struct ProperDivisor;

impl Criterion for ProperDivisor {
    fn name(&self) -> &str {
        "proper"
    }

    fn apply(&self, update: &mut Update<'_>) {
        let newest = update.leading_monomial(update.newest());
        let lcms: Vec<_> = (0..update.newest()).map(|older| update.leading_monomial(older).lcm(newest)).collect();
        update.drop_new(|older| lcms.iter().any(|lcm| lcm.divides(&lcms[older]) && *lcm != lcms[older]));
    }
}

#[test]
fn it_is_sound() {
    nullstelle::groebner::laws::assert_criterion(ProperDivisor);
}
