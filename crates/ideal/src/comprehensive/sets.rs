//! Sets of points that equations and inequations describe. The points lie in the algebraic closure of the field.

use super::layout::normalized;
use crate::{Error, Ideal};
use nullstelle_control::{Control, within_limits};
use nullstelle_field::{AnyField, Field};
use nullstelle_poly::{Polynomial, Ring};
use std::fmt;

/// The points of a closed set that are not in a smaller one. There is at least one.
#[derive(Clone, Debug)]
pub struct LocallyClosed<F: Field> {
    ring: Ring<F>,
    equations: Vec<Polynomial<F>>,
    inequations: Vec<Vec<Polynomial<F>>>,
}

/// A finite union of disjoint [locally closed](LocallyClosed) sets.
#[derive(Clone, Debug)]
pub struct Constructible<F: Field> {
    ring: Ring<F>,
    pieces: Vec<LocallyClosed<F>>,
}

impl<F: Field> LocallyClosed<F> {
    pub(super) fn new(ring: &Ring<F>, equations: Vec<Polynomial<F>>, inequations: Vec<Vec<Polynomial<F>>>) -> Self {
        Self { ring: ring.clone(), equations, inequations }
    }

    /// The ring of the coordinates, ordered by grevlex.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// Generators of the vanishing ideal of the closure, none of which can be left out.
    pub fn equations(&self) -> &[Polynomial<F>] {
        &self.equations
    }

    /// Lists of irreducible polynomials. At a point of the set, each list has one that is not zero.
    pub fn inequations(&self) -> &[Vec<Polynomial<F>>] {
        &self.inequations
    }

    /// The [inequations](Self::inequations) as one list of polynomials that are not all zero. For none, that is 1.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn single_inequation(&self, control: &Control) -> Result<Vec<Polynomial<F>>, Error> {
        within_limits(|| {
            let closure = Ideal::new(&self.ring, self.equations.clone())?.with_control(control.clone());
            let mut list = vec![self.ring.one()];
            for other in self.inequations.iter().rev() {
                if list.len() == 1 || other.len() == 1 {
                    let products = list.iter().flat_map(|f| other.iter().map(move |g| f.mul_with(g, control)));
                    list = products.collect::<Result<_, _>>()?;
                    continue;
                }
                // Products would double in number with each list.
                let union = closure.adjoin(list)?.intersect(&closure.adjoin(other.clone())?)?;
                list = Vec::new();
                for f in union.groebner_basis()? {
                    if !closure.contains(f)? {
                        list.push(self.ring.restore(normalized(&f.erase()))?);
                    }
                }
            }
            Ok(list)
        })
    }

    /// Whether a point lies in the set.
    ///
    /// # Errors
    /// If the point has not one coordinate for each variable.
    pub fn contains_point(&self, point: &[F::Element]) -> Result<bool, Error> {
        let zero = self.ring.zero().evaluate(point)?;
        let vanish = |list: &[Polynomial<F>]| -> Result<bool, Error> {
            list.iter().try_fold(true, |all, f| Ok(all && f.evaluate(point)? == zero))
        };
        self.inequations.iter().try_fold(vanish(&self.equations)?, |inside, list| Ok(inside && !vanish(list)?))
    }
}

impl<F: Field> Constructible<F> {
    pub(super) fn new(ring: &Ring<F>, pieces: Vec<LocallyClosed<F>>) -> Self {
        Self { ring: ring.clone(), pieces }
    }

    /// The ring of the coordinates, ordered by grevlex.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The pieces, of which the empty set has none. The first is the largest part that is open in the closure, and each
    /// further one is that part of what is left.
    pub fn pieces(&self) -> &[LocallyClosed<F>] {
        &self.pieces
    }

    /// Whether a point lies in the set.
    ///
    /// # Errors
    /// If the point has not one coordinate for each variable.
    pub fn contains_point(&self, point: &[F::Element]) -> Result<bool, Error> {
        self.ring.zero().evaluate(point)?;
        self.pieces.iter().try_fold(false, |any, piece| Ok(any || piece.contains_point(point)?))
    }
}

impl Constructible<AnyField> {
    /// The same set over the field that was erased.
    pub(super) fn restored<F: Field>(self, field: &F) -> Result<Constructible<F>, Error> {
        let ring = self.ring.with_field(field.clone())?;
        let restore = |list: Vec<_>| list.into_iter().map(|f| ring.restore(f)).collect::<Result<Vec<_>, _>>();
        let piece = |piece: LocallyClosed<AnyField>| {
            let inequations = piece.inequations.into_iter().map(restore).collect::<Result<_, _>>()?;
            Ok(LocallyClosed::new(&ring, restore(piece.equations)?, inequations))
        };
        Ok(Constructible::new(&ring, self.pieces.into_iter().map(piece).collect::<Result<_, Error>>()?))
    }
}

/// The conditions, such as `a = 0, b != 0, (c, d) != (0, 0)`, or `everywhere`.
impl<F: Field> fmt::Display for LocallyClosed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inequation = |list: &Vec<Polynomial<F>>| match &list[..] {
            [g] => format!("{g} != 0"),
            _ => {
                let members: Vec<_> = list.iter().map(ToString::to_string).collect();
                format!("({}) != ({})", members.join(", "), vec!["0"; list.len()].join(", "))
            }
        };
        let equations = self.equations.iter().map(|g| format!("{g} = 0"));
        let conditions: Vec<_> = equations.chain(self.inequations.iter().map(inequation)).collect();
        f.write_str(&if conditions.is_empty() { "everywhere".to_owned() } else { conditions.join(", ") })
    }
}

/// The pieces, such as `a != 0; or a = 0, b = 0`, or `nowhere`.
impl<F: Field> fmt::Display for Constructible<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pieces: Vec<_> = self.pieces.iter().map(ToString::to_string).collect();
        f.write_str(&if pieces.is_empty() { "nowhere".to_owned() } else { pieces.join("; or ") })
    }
}
