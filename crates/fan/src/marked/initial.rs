//! The Gröbner basis of a wall's initial ideal on the far side of the wall.
//!
//! The initial forms of a basis generate the initial ideal. It is homogeneous for every weight in
//! the wall, so the monomials of each form lie on a line along the wall's normal, and an order
//! only chooses an end of that line. The normal has a negative entry, so the far side's end is the
//! one with the higher power of that variable. Most forms are monomials, and Buchberger's algorithm
//! is over in microseconds.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use nullstelle_control::Control;
use nullstelle_field::{AnyElement, AnyField, Field};

use super::polynomial::shifted;
use super::{Exponents, Marked, MarkedBasis, Term, divides};
use nullstelle_poly::Error;

/// A minimal Gröbner basis of an initial ideal.
#[derive(Debug)]
pub(crate) struct InitialBasis(Vec<Form>);

#[derive(Debug)]
pub(super) struct Form {
    /// Monic, leading term first.
    pub(super) terms: Vec<Term>,
    /// The old element whose initial form this is, if that is its mark alone.
    pub(super) origin: Option<usize>,
}

impl InitialBasis {
    /// `normal` is the inner normal of a facet of the cone of `basis` that holds a positive weight.
    pub(crate) fn across(basis: &MarkedBasis, normal: &[i64], control: &Control) -> Result<Self, Error> {
        let axis = normal.iter().position(|&entry| entry < 0).expect("a wall has mixed signs");
        let (field, pairs) = (&basis.field, BinaryHeap::new());
        let mut state = Buchberger { field, axis, control, forms: Vec::new(), pairs };
        let mut turned = Vec::new();
        for (index, element) in basis.elements.iter().enumerate() {
            match initial_form(element, normal, axis) {
                terms if terms.len() == 1 => state.forms.push(Form { terms, origin: Some(index) }),
                terms => turned.push(terms),
            }
        }
        for terms in turned {
            state.insert(terms)?;
        }
        while let Some(Reverse((_, first, second))) = state.pairs.pop() {
            state.insert(state.s_polynomial(first, second)?)?;
        }
        Ok(Self(minimal(state.forms)))
    }

    /// The minimal generators of the leading ideal on the far side.
    pub(crate) fn marks(&self) -> impl Iterator<Item = &[u32]> {
        self.0.iter().map(Form::mark)
    }

    /// The marks of the forms that are not taken over from the near side.
    pub(super) fn new_marks(&self) -> impl Iterator<Item = &[u32]> {
        self.0.iter().filter(|form| form.origin.is_none()).map(Form::mark)
    }

    pub(super) fn forms(&self) -> &[Form] {
        &self.0
    }
}

impl Form {
    fn mark(&self) -> &[u32] {
        &self.terms[0].0
    }
}

/// The terms on the line through the mark along `normal`, the far side's leading term first.
fn initial_form(element: &Marked, normal: &[i64], axis: usize) -> Vec<Term> {
    let mark = element.mark();
    let on_line = |(term, _): &(&[u32], _)| {
        let step = |i: usize| i128::from(mark[i]) - i128::from(term[i]);
        let parallel = |i| step(i) * i128::from(normal[axis]) == step(axis) * i128::from(normal[i]);
        term[axis] > mark[axis] && (0..normal.len()).all(parallel)
    };
    let terms = element.terms().take(1).chain(element.tail().filter(on_line));
    let mut terms: Vec<Term> = terms.map(|(m, c)| (Exponents::from_slice(m), c.clone())).collect();
    terms.sort_unstable_by_key(|(monomial, _)| Reverse(monomial[axis]));
    terms
}

/// Drops the forms whose mark is a multiple of a later mark. None is one of an earlier mark.
fn minimal(mut forms: Vec<Form>) -> Vec<Form> {
    let mut kept: Vec<Form> = Vec::with_capacity(forms.len());
    let mut new_count = 0;
    while let Some(form) = forms.pop() {
        if !kept[..new_count].iter().any(|later| divides(later.mark(), form.mark())) {
            new_count += usize::from(form.origin.is_none());
            kept.push(form);
        }
    }
    kept.reverse();
    kept
}

struct Buchberger<'a> {
    field: &'a AnyField,
    /// The variable whose power orders the terms on a line.
    axis: usize,
    control: &'a Control,
    forms: Vec<Form>,
    /// The degree of the least common multiple of two marks, and their indices.
    pairs: BinaryHeap<Reverse<(u64, usize, usize)>>,
}

impl Buchberger<'_> {
    /// Adds the normal form of a polynomial, unless that is zero.
    fn insert(&mut self, mut terms: Vec<Term>) -> Result<(), Error> {
        let mut done = 0;
        while let Some((monomial, coefficient)) = terms.get(done) {
            match self.forms.iter().find(|form| divides(form.mark(), monomial)) {
                None => done += 1,
                Some(form) if form.terms.len() == 1 => drop(terms.remove(done)),
                Some(form) => {
                    self.control.check()?;
                    let (monomial, factor) = (monomial.clone(), self.field.neg(coefficient));
                    self.add_multiple(&mut terms, &factor, &monomial, form)?;
                }
            }
        }
        if let Some(inverse) = terms.first().and_then(|(_, leading)| self.field.inv(leading)) {
            terms.iter_mut().for_each(|(_, c)| *c = self.field.mul(c, &inverse));
            self.add_pairs(&terms[0].0);
            self.forms.push(Form { terms, origin: None });
        }
        Ok(())
    }

    /// Pairs a new mark with those old marks that give minimal generators of ⟨old marks⟩ : mark,
    /// for these pairs generate the new syzygies. Coprime marks need no pair.
    fn add_pairs(&mut self, mark: &[u32]) {
        let mut least: Vec<(Exponents, usize)> = Vec::new();
        for (index, form) in self.forms.iter().enumerate() {
            let multiple = lcm(form.mark(), mark);
            if !least.iter().any(|(other, _)| divides(other, &multiple)) {
                least.retain(|(other, _)| !divides(&multiple, other));
                least.push((multiple, index));
            }
        }
        for (multiple, index) in least {
            if self.forms[index].mark().iter().zip(mark).any(|(&a, &b)| a > 0 && b > 0) {
                let degree = multiple.iter().copied().map(u64::from).sum();
                self.pairs.push(Reverse((degree, index, self.forms.len())));
            }
        }
    }

    fn s_polynomial(&self, first: usize, second: usize) -> Result<Vec<Term>, Error> {
        let (first, second, one) = (&self.forms[first], &self.forms[second], self.field.one());
        let (multiple, mut terms) = (lcm(first.mark(), second.mark()), Vec::new());
        self.add_multiple(&mut terms, &one, &multiple, first)?;
        self.add_multiple(&mut terms, &self.field.neg(&one), &multiple, second)?;
        Ok(terms)
    }

    /// Adds the multiple of `form` whose leading term is `factor · monomial`.
    fn add_multiple(
        &self,
        terms: &mut Vec<Term>,
        factor: &AnyElement,
        monomial: &[u32],
        form: &Form,
    ) -> Result<(), Error> {
        for (term, coefficient) in &form.terms {
            let term = shifted(term, monomial, form.mark())?;
            match terms.binary_search_by(|(other, _)| term[self.axis].cmp(&other[self.axis])) {
                Err(index) => terms.insert(index, (term, self.field.mul(factor, coefficient))),
                Ok(index) => {
                    self.field.add_mul(&mut terms[index].1, factor, coefficient);
                    if self.field.is_zero(&terms[index].1) {
                        terms.remove(index);
                    }
                }
            }
        }
        Ok(())
    }
}

fn lcm(a: &[u32], b: &[u32]) -> Exponents {
    a.iter().zip(b).map(|(a, b)| *a.max(b)).collect()
}
