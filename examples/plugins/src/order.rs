//! An order with irrational weights, which no matrix of integers describes.

use std::cmp::Ordering;
use std::fmt;

use nullstelle::prelude::*;

/// The variables weigh 1, √d, 1, √d, … in turn. Grevlex breaks ties, of which two variables have none.
#[derive(Clone, Copy, Debug)]
pub struct Irrational(u16);

impl Irrational {
    /// The order for √d, unless d is a square.
    pub fn new(d: u16) -> Option<Self> {
        (d.isqrt().pow(2) != d).then_some(Self(d))
    }
}

impl MonomialOrder for Irrational {
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let excess = |first: usize| -> i128 {
            a.iter().zip(b).skip(first).step_by(2).map(|(&a, &b)| i128::from(a) - i128::from(b)).sum()
        };
        // The weights differ by p + q√d. Floating point would get near ties wrong, but t ↦ t·|t| keeps order.
        let (p, q) = (excess(0), excess(1));
        (p * p.abs()).cmp(&(-q * q.abs() * i128::from(self.0))).then_with(|| Grevlex.compare(a, b))
    }
}

/// The registered name, so that a printed basis reads back.
impl fmt::Display for Irrational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "irrational({})", self.0)
    }
}

#[test]
fn it_is_a_monomial_order() {
    nullstelle::monomial::laws::assert_order(Irrational(2), 3);
}
