//! The standard monomials: those outside the ideal.
//!
//! They are closed under division, so each of degree d + 1 arises just once from one of degree d, by its last variable.

use super::MonomialIdeal;
use crate::{Exponents, Monomial};

impl MonomialIdeal {
    /// Whether the ideal is proper and holds a power of every variable, so that finitely many monomials are standard.
    pub fn is_zero_dimensional(&self) -> bool {
        let powers = self.generators.iter().filter(|generator| generator.support().count() == 1);
        !self.is_unit() && powers.count() == self.variable_count
    }

    /// The monomials outside the ideal, by ascending degree. In positive dimension they never end.
    pub fn standard_monomials(&self) -> impl Iterator<Item = Monomial> {
        let one = Monomial::one(self.variable_count);
        let mut queue: std::collections::VecDeque<_> = (!self.is_unit()).then_some(one).into_iter().collect();
        std::iter::from_fn(move || {
            let monomial = queue.pop_front()?;
            let multiples = (monomial.support().last().unwrap_or(0)..self.variable_count).filter_map(|variable| {
                let mut multiple = monomial.clone();
                multiple[variable] = multiple[variable].checked_add(1)?;
                Some(multiple)
            });
            queue.extend(multiples.filter(|multiple| !self.contains(multiple)));
            Some(monomial)
        })
    }
}
