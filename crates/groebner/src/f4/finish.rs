//! From a complete run of F4 to the reduced basis.

use super::elements::Elements;
use super::goal::{Goal, Learned};
use super::selection::Selection;
use super::support::{Support, tail_terms};
use super::symbolic::{ColumnOrder, Reducers};
use super::trace::{Trace, Tracing};
use crate::run::{Run, Stop};
use nullstelle_modular::vector::Arithmetic;
use nullstelle_monomial::Exponents;

/// Keeps the minimal elements that are wanted, reduces their tails, and reads them out.
pub(super) fn finish<A: Arithmetic>(
    goal: Goal<'_>,
    mut elements: Elements<'_, A>,
    pairs: &Selection<'_>,
    run: &mut Run,
) -> Result<Learned<A::Element, Trace>, Stop> {
    let shape = &mut elements.shape;
    let mut basis = pairs.minimal();
    basis.retain(|&element| shape.lead_exponents(element)[..goal.dropped].is_one());
    basis = match goal.homogenized {
        None => shape.ascending(basis, goal.ring.order()),
        Some((_, affine_order)) => {
            let packing = shape.monomials.packing;
            shape.monomials.repack(packing, |exponents| exponents[packing.variables - 1] = 0);
            elements.order = ColumnOrder::new(affine_order, packing.variables, &run.control);
            shape.without_multiples(shape.ascending(basis, affine_order))
        }
    };

    let stale = Reducers::new(shape, basis.iter().copied()).with_reducible_tails(shape, &basis, &run.control);
    if !stale.is_empty() {
        run.control.report("interreduction", &[("polynomials", stale.len() as u64)]);
        let fresh = elements.append_reduced(stale.iter().map(|&place| basis[place]).collect(), &basis, run)?;
        stale.into_iter().zip(fresh).for_each(|(place, element)| basis[place] = element);
    }
    if elements.took_chance && !pairs.is_proved() {
        run.control.record_chance();
    }
    run.statistics.multiply_adds += *elements.numbers.multiply_adds.get_mut();
    elements.numbers.shrink();
    Ok(read_out(elements, &basis))
}

fn read_out<A: Arithmetic>(elements: Elements<'_, A>, basis: &[u32]) -> Learned<A::Element, Trace> {
    let Elements { shape, numbers, order, tracing, mut trace, .. } = elements;
    let zero = numbers.arithmetic.zero();
    // What is zero here need not be in another system.
    let padding = (tracing != Tracing::Whole).then_some(&zero);
    let mut rows = Vec::with_capacity(basis.len());
    let mut coefficients = Vec::with_capacity(basis.iter().map(|&element| 1 + shape.tail(element).len()).sum());
    for &element in basis {
        let mut row = Vec::with_capacity(1 + shape.tail(element).len());
        row.push(shape.elements[element as usize].lead);
        coefficients.push(numbers.arithmetic.one());
        for (id, coefficient) in tail_terms(&shape, &numbers.groups, element, padding) {
            row.push(id);
            coefficients.push(coefficient.clone());
        }
        rows.push(row);
    }
    if tracing != Tracing::Off {
        trace.close(&shape, basis, &numbers.groups, padding);
    }
    drop(numbers);
    Learned { support: Support::of_table(&shape.monomials, rows, &order), coefficients, trace }
}
