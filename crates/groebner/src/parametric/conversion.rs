//! [FGLM](crate::fglm) over k(t), without fractions.
//!
//! All that is kept is congruences modulo the ideal, between a combination of the new standard monomials and a normal
//! form. A congruence stays true when both sides are scaled, so its coefficients can be coprime polynomials. Gaussian
//! elimination among the normal forms ends in one that is zero, and the other side is then an element of the new basis.
//! Any coefficient may be a pivot, and the shortest one is chosen.

use nullstelle_monomial::{Exponents, Monomial, Order};

use super::race::Meter;
use super::rows::{Combination, Primitive, Row, Term, remove_content, shifted, size};
use super::system::System;
use crate::cost;
use crate::erased::AnyPolynomial;
use crate::fglm::Candidates;
use crate::run::Stop;

/// The basis that `system` asks for, from the reduced `basis` of its ideal for the order `source`. The quotient is finite
/// and not zero.
pub(super) fn fglm(system: &System, basis: &[Row], source: &Order, meter: &mut dyn Meter) -> Result<Primitive, Stop> {
    let (target, variables) = (system.ring.order(), system.ring.variable_count());
    let mut state = State { basis, source, target, pivots: Vec::new(), contents: Vec::new(), meter };
    let mut standard: Vec<Congruence> = Vec::new();
    let mut rows: Vec<Row> = Vec::new();
    let mut candidates = Candidates::new(target, variables, system.dropped);
    while let Some((monomial, origin)) = candidates.pop() {
        state.meter.run().control.report("fraction-free FGLM", &[("monomials", standard.len() as u64)]);
        let own = match origin {
            Some((parent, variable)) => state.reduce(standard[parent].times(variable)?)?,
            None => Congruence::of_one(monomial.clone(), system.field.ring().one()),
        };
        let rest = state.eliminate(own.clone())?;
        if rest.form.is_empty() {
            candidates.add_leading(monomial);
            rows.push(rest.combination);
        } else {
            candidates.add_standard(&monomial)?;
            standard.push(own);
            state.add_pivot(rest);
        }
    }
    Ok(Primitive { rows, contents: state.contents })
}

/// Two polynomials that are equal in the quotient.
#[derive(Clone)]
struct Congruence {
    /// In the target order.
    combination: Row,
    /// In the source order.
    form: Row,
}

impl Congruence {
    fn of_one(monomial: Monomial, coefficient: AnyPolynomial) -> Self {
        let one = vec![(monomial, coefficient)];
        Self { combination: one.clone(), form: one }
    }

    fn times(&self, variable: usize) -> Result<Self, Stop> {
        let raise = |(m, c): &Term| Ok((m.times(&Monomial::power(m.len(), variable, 1))?, c.clone()));
        let row = |row: &Row| row.iter().map(raise).collect::<Result<_, Stop>>();
        Ok(Self { combination: row(&self.combination)?, form: row(&self.form)? })
    }
}

struct State<'a> {
    basis: &'a [Row],
    source: &'a Order,
    target: &'a Order,
    /// Each is a term of a form, with the rest of its congruence. No later form has its monomial.
    pivots: Vec<(Term, Congruence)>,
    contents: Vec<AnyPolynomial>,
    meter: &'a mut dyn Meter,
}

impl State<'_> {
    /// Makes the form a normal form.
    fn reduce(&mut self, mut own: Congruence) -> Result<Congruence, Stop> {
        let mut position = 0;
        while let Some((monomial, _)) = own.form.get(position) {
            let reducers = self.basis.iter().filter(|row| row[0].0.divides(monomial));
            let Some(reducer) = reducers.min_by_key(|row| size(row) * row[0].1.term_count() as u64) else {
                position += 1;
                continue;
            };
            let (monomial, coefficient) = own.form.remove(position);
            let step = Combination::cancelling(&coefficient, &reducer[0].1, self.meter)?;
            let tail = shifted(&reducer[1..], &monomial.colon(&reducer[0].0))?;
            own.form = step.of(own.form, tail, self.source, self.meter)?;
            own.combination = step.of(own.combination, [], self.target, self.meter)?;
        }
        self.primitive(own)
    }

    /// Clears the form of the pivots' monomials.
    fn eliminate(&mut self, mut own: Congruence) -> Result<Congruence, Stop> {
        self.meter.charge(cost::of_pivot_search(self.pivots.len()))?;
        for index in 0..self.pivots.len() {
            let ((monomial, pivot), rest) = &self.pivots[index];
            let Ok(position) = own.form.binary_search_by(|(m, _)| self.source.compare(monomial, m)) else { continue };
            let (_, coefficient) = own.form.remove(position);
            let step = Combination::cancelling(&coefficient, pivot, self.meter)?;
            own.form = step.of(own.form, terms(&rest.form), self.source, self.meter)?;
            own.combination = step.of(own.combination, terms(&rest.combination), self.target, self.meter)?;
            own = self.primitive(own)?;
        }
        Ok(own)
    }

    fn add_pivot(&mut self, mut own: Congruence) {
        let shortest = (0..own.form.len()).min_by_key(|&i| cost::length(&own.form[i].1));
        let pivot = own.form.remove(shortest.expect("the form is not zero"));
        self.pivots.push((pivot, own));
    }

    fn primitive(&mut self, mut own: Congruence) -> Result<Congruence, Stop> {
        self.contents.extend(remove_content(own.form.iter_mut().chain(&mut own.combination), self.meter)?);
        Ok(own)
    }
}

fn terms(row: &Row) -> impl Iterator<Item = (Monomial, &AnyPolynomial)> {
    row.iter().map(|(m, c)| (m.clone(), c))
}
