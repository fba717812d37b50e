//! Change of order for a finite quotient algebra (Faugère, Gianni, Lazard and Mora, 1993).
//!
//! Go through the monomials in ascending target order, with their normal forms as vectors. One that depends linearly on
//! the earlier ones gives a basis element, and its multiples are skipped; any other is a new standard monomial.

use crate::cost;
use crate::f4::{Learned, Support};
use crate::quotient::{Multiplier, Quotient};
use crate::run::{Run, Stop};
use nullstelle_modular::dense::Span;
use nullstelle_modular::vector::Arithmetic;
use nullstelle_monomial::{Exponents, Monomial, Order, OrderBy};

/// The basis for `order` of the ideal whose basis has these coefficients, or of its part free of the first variables.
pub(crate) fn fglm<A: Arithmetic>(
    quotient: &Quotient,
    order: &Order,
    dropped: usize,
    arithmetic: &A,
    coefficients: &[A::Element],
    run: &mut Run,
) -> Result<Learned<A::Element, ()>, Stop> {
    let mut multiplier = Multiplier::new(quotient, arithmetic, coefficients);
    let mut span = Span::new(arithmetic);
    let mut standard: Vec<(Monomial, Vec<A::Element>)> = Vec::new();
    let mut relations: Vec<(Monomial, Vec<A::Element>)> = Vec::new();
    let mut candidates = Candidates::new(order, quotient.variable_count(), dropped);
    while let Some((monomial, origin)) = candidates.pop() {
        let vector = match origin {
            Some((parent, variable)) => multiplier.multiply(variable, &standard[parent].1, &run.control)?,
            None => vec![arithmetic.one()],
        };
        run.spend(cost::of_fglm_step(quotient.dimension(), standard.len(), A::COST))?;
        if standard.len().is_multiple_of(64) {
            run.control.report("FGLM", &[("monomials", standard.len() as u64), ("of", quotient.dimension() as u64)]);
        }
        if let Some(tail) = span.insert(&vector) {
            candidates.add_leading(monomial.clone());
            relations.push((monomial, tail));
            continue;
        }
        candidates.add_standard(&monomial)?;
        standard.push((monomial, vector));
    }
    let standard: Vec<_> = standard.into_iter().map(|(monomial, _)| monomial).collect();
    Ok(collect(&standard, &relations, order, arithmetic))
}

/// The number of a standard monomial and a variable, whose product a candidate is. The monomial 1 has none.
type Origin = Option<(usize, usize)>;

/// The monomials that are yet to be classed as standard or leading.
pub(crate) struct Candidates<'a> {
    order: &'a Order,
    dropped: usize,
    /// Descending.
    open: Vec<(Monomial, Origin)>,
    leading: Vec<Monomial>,
    standard_count: usize,
}

impl<'a> Candidates<'a> {
    /// Those free of the first `dropped` variables.
    pub(crate) fn new(order: &'a Order, variables: usize, dropped: usize) -> Self {
        Self { order, dropped, open: vec![(Monomial::one(variables), None)], leading: Vec::new(), standard_count: 0 }
    }

    /// The least one that no leading monomial divides.
    pub(crate) fn pop(&mut self) -> Option<(Monomial, Origin)> {
        let is_open = |(monomial, _): &(Monomial, Origin)| !self.leading.iter().any(|lead| lead.divides(monomial));
        std::iter::from_fn(|| self.open.pop()).find(is_open)
    }

    pub(crate) fn add_leading(&mut self, monomial: Monomial) {
        self.leading.push(monomial);
    }

    pub(crate) fn add_standard(&mut self, monomial: &Monomial) -> Result<(), Stop> {
        for variable in self.dropped..monomial.len() {
            let product = monomial.times(&Monomial::power(monomial.len(), variable, 1))?;
            if let Err(place) = self.open.binary_search_by(|(other, _)| self.order.compare(&product, other)) {
                self.open.insert(place, (product, Some((self.standard_count, variable))));
            }
        }
        self.standard_count += 1;
        Ok(())
    }
}

/// The relations as polynomials.
fn collect<A: Arithmetic>(
    standard: &[Monomial],
    relations: &[(Monomial, Vec<A::Element>)],
    order: &Order,
    arithmetic: &A,
) -> Learned<A::Element, ()> {
    let all: Vec<&[u32]> =
        standard.iter().chain(relations.iter().map(|(lead, _)| lead)).map(|monomial| &**monomial).collect();
    let mut descending: Vec<usize> = (0..all.len()).collect();
    descending.order_by(|&a, &b| order.compare(all[b], all[a]));
    let mut position = vec![0; all.len()];
    descending.iter().enumerate().for_each(|(place, &index)| position[index] = place as u32);

    let (mut rows, mut coefficients) = (Vec::new(), Vec::new());
    for (index, (_, tail)) in relations.iter().enumerate() {
        let terms = tail.iter().enumerate().rev().filter(|(_, entry)| **entry != arithmetic.zero());
        coefficients.push(arithmetic.one());
        coefficients.extend(terms.clone().map(|(_, entry)| entry.clone()));
        rows.push(
            [position[standard.len() + index]].into_iter().chain(terms.map(|(term, _)| position[term])).collect(),
        );
    }
    let support = Support::new(all[0].len(), descending.iter().map(|&index| all[index]), rows);
    Learned { support, coefficients, trace: () }
}
