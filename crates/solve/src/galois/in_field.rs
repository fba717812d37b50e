//! The solutions with coordinates in a field of q elements, of a system of any dimension.
//!
//! They are those of the system with the equations x^q = x. Those are written down only where their degree is that of
//! the problem; otherwise each minimal polynomial is replaced by its gcd with one of them. Variables that are free take
//! all q values in turn.

use nullstelle_control::Control;
use nullstelle_factor::univariate::roots;
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::MonomialIdeal;
use nullstelle_poly::{Polynomial, Ring};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::tree::{Goal, Leaf, leaves};
use super::{Basis, Coordinates, Dense, MOST_POINTS, restore};
use crate::{Error, TriangularSet, triangular};

/// The field equations of this degree help whatever the system's degree: F4 meets nearly all monomials up to it anyway.
const ALWAYS_WRITTEN: u64 = 5;
/// Above this degree they are never written.
const NEVER_WRITTEN: u64 = 256;

/// The points, in no particular order.
pub(crate) fn points_in_field<F: Field>(ideal: &Ideal<F>, size: &BigUint) -> Result<Vec<Vec<F::Element>>, Error> {
    let highest = ideal.generators().iter().filter_map(Polynomial::degree).max().unwrap_or(0);
    let basis = match size.to_u32().filter(|&q| u64::from(q) <= highest.clamp(ALWAYS_WRITTEN, NEVER_WRITTEN)) {
        Some(q) => ideal.adjoin(field_equations(ideal.ring(), q)?)?.grevlex_basis()?.erase()?,
        None => ideal.grevlex_basis()?.erase()?,
    };
    refuse_too_many(&basis, ideal.control())?;
    let points = search(&basis, size, ideal.control())?;
    points.into_iter().map(|point| restore(ideal.ring(), point)).collect()
}

/// Fails at once if all solutions of a basis are in its small field, and too many to list.
pub(super) fn refuse_too_many(basis: &Basis, control: &Control) -> Result<(), Error> {
    let size = basis.ring().field().size().and_then(|size| size.to_u32());
    let Some(q) = size.filter(|&q| u64::from(q) <= NEVER_WRITTEN && basis.has_finite_quotient()) else { return Ok(()) };
    if leading(basis)?.hilbert_series(control)?.degree() <= MOST_POINTS.into() {
        return Ok(());
    }
    for equation in field_equations(basis.ring(), q)?.iter().rev() {
        if !basis.contains_with(equation, control)? {
            return Ok(());
        }
    }
    Err(Error::TooManySolutions(MOST_POINTS))
}

fn search(basis: &Basis, size: &BigUint, control: &Control) -> Result<Vec<Coordinates>, Error> {
    if !basis.has_finite_quotient() {
        return search_slices(basis, size, control);
    }
    let mut points = Vec::new();
    for leaf in leaves(basis, Goal::InField, control)? {
        match leaf {
            Leaf::Point(point, _) => points.push(point),
            Leaf::Cyclic(cyclic) => points.extend(cyclic.points(control)?.into_iter().map(|(point, _)| point)),
            Leaf::Rest(rest) => {
                let sets = triangular::decompose(&Ideal::from_basis(rest).with_control(control.clone()))?;
                points.extend(sets.iter().filter_map(TriangularSet::point));
            }
        }
    }
    Ok(points)
}

fn search_slices(basis: &Basis, size: &BigUint, control: &Control) -> Result<Vec<Coordinates>, Error> {
    let ring = basis.ring();
    let free = leading(basis)?.independent_sets(1, control)?.sets.pop().expect("the ideal is proper");
    if size.pow(free.len() as u32) > MOST_POINTS.into() {
        return Err(Error::TooManyChoices { dimension: free.len(), most: MOST_POINTS });
    }
    let variable = ring.variable(free[free.len() - 1]);
    let slice = |value| search(&basis.adjoin(&[&variable - ring.constant(value)], control)?, size, control);
    let values = elements(ring.field(), size.to_usize().expect("the field is small"), control)?;
    Ok(control.try_map_if(true, values, slice)?.concat())
}

fn elements(field: &AnyField, size: usize, control: &Control) -> Result<Vec<AnyElement>, Error> {
    if field.characteristic() == size.into() {
        return Ok((0..size as i64).map(|n| field.integer(n)).collect());
    }
    let x = Dense::variable(field.clone());
    Ok(roots(&(&x.pow(size) - &x), control)?)
}

fn field_equations<F: Field>(ring: &Ring<F>, size: u32) -> Result<Vec<Polynomial<F>>, Error> {
    (0..ring.variable_count()).map(|x| Ok(ring.variable(x).pow(size)? - ring.variable(x))).collect()
}

fn leading(basis: &Basis) -> Result<MonomialIdeal, Error> {
    Ok(MonomialIdeal::new(basis.ring().variable_count(), basis.leading_monomials())?)
}
