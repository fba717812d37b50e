//! Looks for an order of the variables in which the lex basis of a maximal ideal has formulas.
//!
//! The next variable is any whose minimal polynomial over those before has a formula. Orders are tried at a sample of
//! the parameters, where a basis costs little, and only the one that works is followed over the field itself. The
//! sample proves nothing: a bad one loses a formula.

use nullstelle_control::Control;
use nullstelle_field::AnyField;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Lex;
use nullstelle_poly::Ring;

use super::effort::{MOST_ORDERS, MOST_REORDERED, MOST_TERMS_REORDERED_EXACTLY, Poly, weight};
use super::sample::Sample;
use super::split::Splitter;
use super::tower::{Link, Tower};
use super::unity::Ground;
use crate::Error;

/// Another lex basis of the ideal with these generators and this lex basis, if one with formulas is found.
pub(super) fn solvable_basis(
    generators: &[Poly],
    lex: &Tower,
    ground: &Ground,
    control: &Control,
) -> Result<Option<Vec<Poly>>, Error> {
    let variables = lex.links.len();
    let degree: usize = lex.links.iter().map(|link| link.degree()).product();
    let size: usize = lex.links.iter().map(|link| weight(&link.polynomial)).sum();
    if variables < 2 || degree > MOST_REORDERED.0 || size > MOST_REORDERED.1 {
        return Ok(None);
    }
    let trial = match Sample::new(&lex.ring, 0, control).filter(Sample::is_likely_generic) {
        Some(sample) => generators.iter().map(|f| sample.of(f)).collect(),
        None => (size <= MOST_TERMS_REORDERED_EXACTLY).then(|| generators.to_vec()),
    };
    let Some(trial): Option<Vec<Poly>> = trial else { return Ok(None) };
    let order = solvable_order(&trial, variables, ground, &control.guessing())?;
    order.map(|order| lex_basis(generators, &order, control)).transpose()
}

fn solvable_order(
    generators: &[Poly],
    variables: usize,
    ground: &Ground,
    control: &Control,
) -> Result<Option<Vec<usize>>, Error> {
    let splitter = Splitter::new(ground, control);
    let mut tower = Tower { ring: generators[0].ring().clone(), links: Vec::new(), spare: variables };
    let mut order: Vec<usize> = (0..variables).collect();
    // The variables before this place have formulas, and so many of the others have been tried in it.
    let mut place = 0;
    let mut tried = 0;
    for _ in 0..MOST_ORDERS {
        let basis = lex_basis(generators, &order, control)?;
        if basis.len() != variables {
            break;
        }
        while let Some(taller) =
            splitter.extend(&tower, &Link { unknown: order[place], polynomial: basis[place].clone() })?
        {
            tower = taller;
            place += 1;
            tried = 0;
            if place == variables {
                return Ok(Some(order));
            }
        }
        tried += 1;
        if place + tried == variables {
            break;
        }
        order[place..].rotate_left(1);
    }
    Ok(None)
}

/// The basis that brings in the variables in this order, in the ring of the generators.
fn lex_basis(generators: &[Poly], order: &[usize], control: &Control) -> Result<Vec<Poly>, Error> {
    let ring = generators[0].ring();
    let permuted: Ring<AnyField> = Ring::new(ring.field().clone(), order.iter().rev().map(|&v| &ring.names()[v]), Lex)?;
    let moved = generators.iter().map(|f| f.to_ring(&permuted)).collect::<Result<Vec<_>, _>>()?;
    let ideal = Ideal::new(&permuted, moved)?.with_control(control.clone());
    Ok(ideal.groebner_basis()?.polynomials().iter().map(|f| f.to_ring(ring)).collect::<Result<_, _>>()?)
}
