//! A test that a comparison is a monomial order. Needs the feature `laws`.
//!
//! A total order that respects multiplication is a well-order exactly when 1 is its least element, by Dickson's
//! lemma, so that property can be tested like the others.
//!
//! ```
//! nullstelle_monomial::laws::assert_order(nullstelle_monomial::Grevlex, 4);
//! ```

use crate::{Exponents, Order};
use proptest::collection::vec;
use proptest::prelude::{TestCaseError, prop_oneof};
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};
use std::cmp::Ordering;

/// How many of the monomials of lowest degree are compared in all pairs. Ties are too rare to meet by chance.
const SMALL_MONOMIALS: usize = 200;

/// Checks that `order` is total, transitive and a well-order on monomials in so many variables, respects
/// multiplication, and agrees with its matrix if it gives one. All small monomials are tried, then seeded random
/// ones with exponents up to 2³¹. The environment variable `PROPTEST_CASES` sets the number of random trials.
///
/// # Panics
/// If a law fails, with the law and a counterexample shrunk as far as it goes.
#[track_caller]
pub fn assert_order(order: impl Into<Order>, variable_count: usize) {
    let order = order.into();
    if let Err(error) = order.check(variable_count) {
        panic!("{error}");
    }
    let matrix = order.matrix(variable_count);
    let check = |a: &[u32], b: &[u32], c: &[u32]| match broken_law(&order, matrix.as_deref(), a, b, c) {
        Some(law) => Err(format!("{law}, for the exponents a = {a:?}, b = {b:?}, c = {c:?}")),
        None => Ok(()),
    };
    let small = small_monomials(variable_count);
    let mut pairs = (0..small.len()).flat_map(|i| (0..=i).map(move |j| (i, j)));
    let exhaustive = pairs.try_for_each(|(i, j)| check(&small[i], &small[j], &small[(i + j) % small.len()]));

    let config = Config { failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let monomial = || prop_oneof![0..1_u32, 0..6_u32, 0..100_u32, 0..1_u32 << 31];
    let triple = [(); 3].map(|()| vec(monomial(), variable_count));
    let outcome = exhaustive.and_then(|()| {
        let outcome = runner.run(&triple, |[a, b, c]| check(&a, &b, &c).map_err(TestCaseError::fail));
        outcome.map_err(|(TestError::Fail(law, _) | TestError::Abort(law))| law.to_string())
    });
    if let Err(law) = outcome {
        panic!("the order {order} breaks the law that {law}");
    }
}

fn broken_law(order: &Order, matrix: Option<&[Vec<i64>]>, a: &[u32], b: &[u32], c: &[u32]) -> Option<&'static str> {
    let verdict = order.compare(a, b);
    let times_c = |m: &[u32]| m.iter().zip(c).map(|(m, c)| m + c).collect::<Vec<_>>();
    let by_rows = |rows: &[Vec<i64>]| {
        let verdicts = rows.iter().map(|row| a.weighted_degree(row).cmp(&b.weighted_degree(row)));
        verdicts.fold(Ordering::Equal, Ordering::then)
    };
    let laws = [
        ("it is total: only equal monomials tie", verdict.is_eq() == (a == b)),
        ("a < b exactly when b > a", verdict == order.compare(b, a).reverse()),
        ("it is a well-order: 1 ≤ a", order.compare(&vec![0; a.len()], a).is_le()),
        ("it is transitive", verdict != order.compare(b, c) || verdict == order.compare(a, c)),
        ("a·c and b·c compare as a and b do", verdict == order.compare(&times_c(a), &times_c(b))),
        ("it agrees with its matrix", matrix.is_none_or(|rows| by_rows(rows) == verdict)),
    ];
    laws.into_iter().find(|(_, holds)| !holds).map(|(law, _)| law)
}

/// Monomials by ascending degree. Each arises once, from its quotient by its last variable.
fn small_monomials(variable_count: usize) -> Vec<Vec<u32>> {
    let mut monomials = vec![vec![0; variable_count]];
    let mut next = 0;
    while next < monomials.len() && monomials.len() < SMALL_MONOMIALS {
        for variable in monomials[next].iter().rposition(|&exponent| exponent > 0).unwrap_or(0)..variable_count {
            let mut multiple = monomials[next].clone();
            multiple[variable] += 1;
            monomials.push(multiple);
        }
        next += 1;
    }
    monomials
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Block, Elimination, Grevlex, Grlex, Lex, MatrixOrder, MonomialOrder, Weighted};
    use std::fmt;

    #[test]
    fn the_built_in_orders_are_orders() {
        for count in [0, 1, 5] {
            assert_order(Lex, count);
            assert_order(Grlex, count);
            assert_order(Grevlex, count);
        }
        assert_order(Weighted::new([4, 0, i64::MAX]).unwrap(), 3);
        assert_order(Elimination::new(2), 4);
        assert_order(Block::new([(Lex.into(), 1), (Grlex.into(), 2)]).unwrap(), 3);
        assert_order(MatrixOrder::new([[1, 1, 0], [0, -1, 3], [0, 0, 1]]).unwrap(), 3);
    }

    /// Compares by a key, and may claim the matrix of lex.
    #[derive(Debug)]
    struct ByKey(fn(i64, i64) -> [i64; 2], bool);

    impl MonomialOrder for ByKey {
        fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
            self.0(a[0].into(), a[1].into()).cmp(&self.0(b[0].into(), b[1].into()))
        }

        fn matrix(&self, count: usize) -> Option<Vec<Vec<i64>>> {
            Lex.matrix(count).filter(|_| self.1)
        }
    }

    impl fmt::Display for ByKey {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("by-key")
        }
    }

    #[test]
    #[should_panic(expected = "only equal monomials tie, for the exponents a = [7, 0], b = [0, 5]")]
    fn weights_without_a_tie_break_are_caught() {
        assert_order(ByKey(|x, y| [5 * x + 7 * y, 0], false), 2);
    }

    #[test]
    #[should_panic(expected = "it is a well-order: 1 ≤ a, for the exponents a = [0, 1]")]
    fn reverse_lex_is_caught() {
        assert_order(ByKey(|x, y| [-y, x], false), 2);
    }

    #[test]
    #[should_panic(expected = "it agrees with its matrix")]
    fn a_wrong_matrix_is_caught() {
        assert_order(ByKey(|x, y| [y, x], true), 2);
    }

    #[test]
    #[should_panic(expected = "for the exponents a = [0, 0], b = [0, 1], c = [0, 100000]")]
    fn a_fault_at_large_exponents_is_caught_and_shrunk() {
        assert_order(ByKey(|x, y| [x, if y > 100_000 { -y } else { y }], true), 2);
    }
}
