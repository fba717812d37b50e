//! Multiplication by a variable in a finite quotient algebra, for FGLM.
//!
//! The product of a standard monomial and a variable is standard, or a leading monomial, or another variable times a
//! smaller such product. So its normal form needs no division, and is computed only when first asked for.

use crate::erased::AnyPolynomial;
use hashbrown::HashMap;
use nullstelle_control::{Control, Interrupted};
use nullstelle_field::Field;
use nullstelle_modular::vector::{Arithmetic, trim};
use nullstelle_monomial::{Exponents, Monomial, OrderBy};
use nullstelle_poly::Polynomial;

/// The monomial structure of the quotient, which is the same at every prime.
///
/// Monomials are numbered: first the standard ones, ascending, then the leading ones, then the other products.
pub(crate) struct Quotient {
    variables: usize,
    dimension: usize,
    /// The number of `standard[i] · variable`, at `i · variables + variable`.
    products: Vec<u32>,
    /// For each basis element, the numbers of its tail's monomials.
    tails: Vec<Vec<u32>>,
    /// For each of the other products, a variable and the nonstandard monomial that it multiplies.
    splits: Vec<(usize, u32)>,
}

impl Quotient {
    /// The structure for a reduced basis of a proper ideal; `None` if there are more than `most` standard monomials.
    pub(crate) fn new(basis: &[AnyPolynomial], most: usize) -> Option<Self> {
        let ring = basis.first()?.ring();
        let variables = ring.variable_count();
        let leads: Vec<&[u32]> = basis.iter().filter_map(|f| f.leading_monomial()).collect();
        let mut monomials = standard_monomials(&leads, variables, most)?;
        monomials.order_by(|a, b| ring.order().compare(a, b));
        let dimension = monomials.len();
        monomials.extend(leads.iter().map(|&lead| Monomial::from(lead)));
        let mut numbers: HashMap<Monomial, u32> = monomials.iter().cloned().zip(0..).collect();

        let mut products = Vec::with_capacity(dimension * variables);
        for (index, variable) in (0..dimension).flat_map(|index| (0..variables).map(move |variable| (index, variable)))
        {
            products.push(*numbers.entry(shifted(&monomials[index], variable, 1)).or_insert_with_key(|product| {
                monomials.push(product.clone());
                monomials.len() as u32 - 1
            }));
        }
        // The last variables are tried first, since their products are the ones FGLM needs anyway.
        let split = |monomial: &Monomial| {
            let divisors = (0..variables).rev().filter(|&variable| monomial[variable] > 0);
            let mut numbered =
                divisors.filter_map(|variable| Some((variable, *numbers.get(&shifted(monomial, variable, -1))?)));
            numbered.find(|&(_, number)| number as usize >= dimension)
        };
        let splits = monomials[dimension + leads.len()..].iter().map(split).collect::<Option<_>>()?;
        let tail = |f: &AnyPolynomial| f.monomials().skip(1).map(|monomial| numbers.get(monomial).copied()).collect();
        Some(Self { variables, dimension, products, tails: basis.iter().map(tail).collect::<Option<_>>()?, splits })
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    pub(crate) fn variable_count(&self) -> usize {
        self.variables
    }
}

/// Whether a reduced basis leads with a power of each variable, which for a proper ideal makes the quotient finite.
pub(crate) fn has_pure_powers<F: Field>(basis: &[Polynomial<F>]) -> bool {
    let powers = basis.iter().filter_map(|f| f.leading_monomial()).filter(|lead| lead.support().count() == 1);
    basis.first().is_some_and(|f| powers.count() == f.ring().variable_count())
}

/// Whether the leading monomials of a reduced basis leave some standard monomials, but at most so many.
pub(crate) fn is_finite_within(leads: &[&[u32]], most: usize) -> bool {
    let powers = leads.iter().filter(|lead| lead.support().count() == 1).count();
    powers > 0 && powers == leads[0].len() && standard_monomials(leads, powers, most).is_some()
}

fn shifted(monomial: &Monomial, variable: usize, change: i32) -> Monomial {
    let mut result = monomial.clone();
    result[variable] = result[variable].wrapping_add_signed(change);
    result
}

/// Each is found once, as a product with its last variable.
fn standard_monomials(leads: &[&[u32]], variables: usize, most: usize) -> Option<Vec<Monomial>> {
    let (mut found, mut next) = (vec![Monomial::one(variables)], 0);
    while let Some(monomial) = found.get(next).cloned() {
        let products =
            (monomial.support().last().unwrap_or(0)..variables).map(|variable| shifted(&monomial, variable, 1));
        found.extend(products.filter(|product| !leads.iter().any(|lead| lead.divides(product))));
        next += 1;
        if found.len() > most {
            return None;
        }
    }
    Some(found)
}

/// The quotient in one arithmetic. Vectors are indexed by the standard monomials and may lack trailing zeros.
pub(crate) struct Multiplier<'a, A: Arithmetic> {
    quotient: &'a Quotient,
    arithmetic: &'a A,
    /// The normal forms of the nonstandard monomials, as far as known.
    forms: Vec<Option<Vec<A::Element>>>,
}

impl<'a, A: Arithmetic> Multiplier<'a, A> {
    /// `coefficients` are those of the basis, in term order.
    pub(crate) fn new(quotient: &'a Quotient, arithmetic: &'a A, coefficients: &[A::Element]) -> Self {
        let (mut forms, mut coefficients) = (Vec::new(), coefficients.iter());
        for tail in &quotient.tails {
            let mut form = vec![arithmetic.zero(); tail.first().map_or(0, |&highest| highest as usize + 1)];
            coefficients.next();
            tail.iter()
                .zip(coefficients.by_ref())
                .for_each(|(&number, entry)| form[number as usize] = arithmetic.neg(entry));
            forms.push(Some(form));
        }
        forms.resize(forms.len() + quotient.splits.len(), None);
        Self { quotient, arithmetic, forms }
    }

    pub(crate) fn multiply(
        &mut self,
        variable: usize,
        vector: &[A::Element],
        control: &Control,
    ) -> Result<Vec<A::Element>, Interrupted> {
        let mut wanted = self.unknown_products(variable, vector);
        while let Some(&index) = wanted.last() {
            control.check()?;
            if self.forms[index].is_some() {
                wanted.pop();
                continue;
            }
            let (variable, divisor) = self.quotient.splits[index - self.quotient.tails.len()];
            let divisor = divisor as usize - self.quotient.dimension;
            let needed = self.forms[divisor]
                .as_ref()
                .map_or_else(|| vec![divisor], |form| self.unknown_products(variable, form));
            if needed.is_empty() {
                self.forms[index] = self.forms[divisor].as_ref().map(|form| self.combine(variable, form));
            }
            wanted.extend(needed);
        }
        Ok(self.combine(variable, vector))
    }

    /// The nonzero entries of a vector, each with the number of its monomial's product with the variable.
    fn terms<'b>(&'b self, variable: usize, vector: &'b [A::Element]) -> impl Iterator<Item = (usize, &'b A::Element)> {
        let zero = self.arithmetic.zero();
        let products = self.quotient.products[variable..].iter().step_by(self.quotient.variables);
        products.map(|&number| number as usize).zip(vector).filter(move |(_, entry)| **entry != zero)
    }

    /// Descending, so that a stack meets the smallest first.
    fn unknown_products(&self, variable: usize, vector: &[A::Element]) -> Vec<usize> {
        let indices =
            self.terms(variable, vector).filter_map(|(number, _)| number.checked_sub(self.quotient.dimension));
        let mut unknown: Vec<_> = indices.filter(|&index| self.forms[index].is_none()).collect();
        unknown.reverse();
        unknown
    }

    fn combine(&self, variable: usize, vector: &[A::Element]) -> Vec<A::Element> {
        let Self { arithmetic, quotient, forms } = self;
        let mut sums = vec![arithmetic.empty(); quotient.dimension];
        for (number, entry) in self.terms(variable, vector).filter(|&(number, _)| number < quotient.dimension) {
            sums[number] = arithmetic.widen(entry);
        }
        for (number, entry) in self.terms(variable, vector).filter(|&(number, _)| number >= quotient.dimension) {
            let form = forms[number - quotient.dimension].as_ref().expect("the forms that are needed come first");
            arithmetic.add_dense(&mut sums, entry, form);
        }
        let mut product = sums.iter().map(|sum| arithmetic.reduce(sum)).collect();
        trim(*arithmetic, &mut product);
        product
    }
}
