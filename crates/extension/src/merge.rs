//! The isomorphism between k(s)(t) and k(s, t), which serves the Gröbner engine.
//!
//! By Gauss's lemma, polynomials that are coprime in k\[s, t\] are so in k(s)\[t\]. The converse holds once their
//! coefficients are coprime in k\[s\], as they are over a least common denominator if one of them was 1. So neither
//! direction needs a gcd in t.

use nullstelle_control::Control;

use crate::flatten::{flatten, opened};
use crate::fraction::Polynomial;
use crate::{Error, RationalFunction, RationalFunctions};

#[doc(hidden)]
impl RationalFunctions {
    /// The field k(s, t), if this one is k(s)(t).
    pub fn merged(&self) -> Option<Self> {
        let inner = self.base().downcast_ref::<Self>()?;
        let names = inner.ring().names().iter().chain(self.ring().names());
        Some(Self::new(inner.base().clone(), names).expect("the names of a tower differ"))
    }

    /// An element of this field, in the [`merged`](Self::merged) one.
    pub fn merge(&self, c: &RationalFunction, merged: &Self, control: &Control) -> Result<RationalFunction, Error> {
        let inner = self.inner();
        let coefficients = [opened(c.numerator()), opened(c.denominator())].concat();
        let numerators = inner.common_numerators(&coefficients, control)?;
        let (above, below) = numerators.split_at(c.numerator().term_count());
        let flat = |f: &Polynomial, coefficients| flatten(f, coefficients, inner.ring().names(), merged.ring());
        Ok(RationalFunction::coprime(flat(c.numerator(), above)?, flat(c.denominator(), below)?))
    }

    /// An element of the [`merged`](Self::merged) field, in this one.
    pub fn unmerge(&self, c: &RationalFunction) -> Result<RationalFunction, Error> {
        let nested = |f: &Polynomial| self.inner().absorb_parameters(f, self.ring());
        Ok(RationalFunction::coprime(nested(c.numerator())?, nested(c.denominator())?))
    }

    fn inner(&self) -> &Self {
        self.base().downcast_ref().expect("there is a merged field")
    }
}
