//! A strategy: sugar, with another way to break ties.

use std::cmp::Ordering;

use nullstelle::groebner::{Pair, Strategy};
use nullstelle::prelude::*;

/// The least sugar first; among those, the pair with the fewest variables in its lcm.
#[derive(Clone, Copy, Debug)]
pub struct FewVariables;

fn rank(pair: &Pair) -> (u64, usize) {
    (pair.sugar(), pair.lcm().support().count())
}

impl Strategy for FewVariables {
    fn name(&self) -> &str {
        "few"
    }

    fn compare(&self, a: &Pair, b: &Pair, order: &Order) -> Ordering {
        rank(a).cmp(&rank(b)).then_with(|| order.compare(a.lcm(), b.lcm()))
    }

    fn joins(&self, best: &Pair, other: &Pair) -> bool {
        rank(best) == rank(other)
    }
}

#[test]
fn it_is_sound() {
    let options = nullstelle::groebner::Options::new().with_strategy(std::sync::Arc::new(FewVariables));
    nullstelle::groebner::laws::assert_options(&options);
}
