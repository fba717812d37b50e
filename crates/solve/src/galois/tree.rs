//! Splits a finite quotient algebra along the factors of its variables' minimal polynomials.
//!
//! Each part goes on from the basis of the whole. Many factors are taken half at a time, so that the work is that of a
//! few bases of the whole's size, and not of one for each factor.

use nullstelle_control::Control;
use nullstelle_factor::univariate::{Factors, factor, roots};
use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::{Exponents, Monomial, MonomialIdeal};
use nullstelle_poly::Polynomial;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::cyclic::Cyclic;
use super::multiplication::{Multiplication, Powers};
use super::{Basis, Coordinates, Dense, MOST_POINTS};
use crate::Error;

/// The most standard monomials that a matrix is built for. Time grows with the square of their number.
const MOST_ROWS: usize = 1 << 17;
/// Up to so many factors are taken one at a time.
const FEW_FACTORS: usize = 4;
/// From so many solutions on, the parts are worth threads.
const PARALLEL_DEGREE: u32 = 32;

/// Which solutions are wanted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    /// All, with their multiplicities.
    All,
    /// Those in the field. The others may be dropped, and the multiplicities changed.
    InField,
}

/// Solutions that no variable tells apart any further.
pub(super) enum Leaf {
    /// One, of this multiplicity.
    Point(Coordinates, usize),
    Cyclic(Cyclic),
    /// Each variable takes conjugate values, or the algebra is too large for its matrices.
    Rest(Basis),
}

/// Disjoint leaves that have all the wanted solutions of a grevlex basis with finitely many.
pub(super) fn leaves(basis: &Basis, goal: Goal, control: &Control) -> Result<Vec<Leaf>, Error> {
    control.check()?;
    if basis.is_unit() {
        return Ok(Vec::new());
    }
    let algebra = Algebra::new(basis, control)?;
    let mut values = Vec::new();
    // What can be read off comes first, and then the last variable, whose matrix is the sparsest.
    let (known, others): (Vec<usize>, Vec<usize>) =
        algebra.variables.iter().rev().partition(|&&x| algebra.univariate(x).is_some());
    for variable in [known, others].concat() {
        let (annihilator, multiplication) = match algebra.powers(variable, control)? {
            None => return Ok(vec![Leaf::Rest(basis.clone())]),
            Some((Powers::Everything(cyclic), _)) => return Ok(vec![Leaf::Cyclic(cyclic)]),
            Some((Powers::Annihilated(annihilator), multiplication)) => (annihilator, multiplication),
        };
        let factors = goal.factors(&annihilator, control)?;
        if let ([(only, _)], Goal::All) = (&factors[..], goal) {
            values.push((variable, only.clone()));
            continue;
        }
        let equations = groups(&factors).into_iter().map(|f| match &multiplication {
            Some(multiplication) => multiplication.normal_form(&f, control),
            None => Ok(f.to_polynomial(basis.ring(), variable)?),
        });
        let equations = equations.collect::<Result<Vec<_>, _>>()?;
        drop(multiplication);
        return leaves_of_parts(basis, equations, algebra.degree >= PARALLEL_DEGREE.into(), goal, control);
    }
    Ok(vec![algebra.local(&values)?])
}

fn leaves_of_parts(
    basis: &Basis,
    equations: Vec<Polynomial<AnyField>>,
    is_large: bool,
    goal: Goal,
    control: &Control,
) -> Result<Vec<Leaf>, Error> {
    let part = |equation| leaves(&basis.adjoin(&[equation], control)?, goal, control);
    let all: Vec<Leaf> = control.try_map_if(is_large, equations, part)?.into_iter().flatten().collect();
    if all.len() > MOST_POINTS { Err(Error::TooManySolutions(MOST_POINTS)) } else { Ok(all) }
}

impl Goal {
    /// Coprime powers whose roots are the wanted ones of `f`.
    fn factors(self, f: &Dense, control: &Control) -> Result<Factors<AnyField>, Error> {
        let field = f.field();
        let linear = |root| (Dense::new(field.clone(), vec![field.neg(&root), field.one()]), 1);
        Ok(match self {
            Self::All => factor(f, control)?,
            Self::InField => roots(f, control)?.into_iter().map(linear).collect(),
        })
    }
}

/// The powers themselves if they are few, and otherwise two products of about the same degree.
fn groups(factors: &Factors<AnyField>) -> Vec<Dense> {
    let mut groups: Vec<Dense> = Vec::new();
    for (irreducible, exponent) in factors.iter().rev() {
        let power = irreducible.pow(*exponent as usize);
        if factors.len() <= FEW_FACTORS || groups.len() < 2 {
            groups.push(power);
        } else {
            let lighter = usize::from(groups[1].degree() < groups[0].degree());
            groups[lighter] = &groups[lighter] * &power;
        }
    }
    groups
}

/// The quotient by a proper ideal.
struct Algebra<'a> {
    basis: &'a Basis,
    leading: MonomialIdeal,
    degree: BigUint,
    /// The variables that are standard monomials. The others are linear in them.
    variables: Vec<usize>,
}

impl<'a> Algebra<'a> {
    fn new(basis: &'a Basis, control: &Control) -> Result<Self, Error> {
        let count = basis.ring().variable_count();
        let leading = MonomialIdeal::new(count, basis.leading_monomials())?;
        let mut is_standard = vec![true; count];
        let linear = basis.leading_monomials().filter(|monomial| monomial.degree() == 1);
        linear.flat_map(Exponents::support).for_each(|variable| is_standard[variable] = false);
        let variables = (0..count).filter(|&variable| is_standard[variable]).collect();
        Ok(Self { basis, degree: leading.hilbert_series(control)?.degree(), leading, variables })
    }

    /// The element of the basis that has only this variable, unless its degree is out of reach.
    fn univariate(&self, variable: usize) -> Option<&Polynomial<AnyField>> {
        let is_short_power = |m: &[u32]| m[variable] as usize <= MOST_POINTS && m.support().all(|x| x == variable);
        self.basis.iter().find(|element| element.monomials().all(is_short_power))
    }

    /// What a variable generates, and its matrix if that was needed. `None` if it is too large.
    fn powers(&self, variable: usize, control: &Control) -> Result<Option<(Powers, Option<Multiplication>)>, Error> {
        if let Some(minimal) = self.univariate(variable).and_then(|element| element.to_univariate(variable)) {
            let powers = match self.variables.len() {
                1 => Powers::Everything(Cyclic::read_off(self.basis, variable, &minimal, control)?),
                _ => Powers::Annihilated(minimal),
            };
            return Ok(Some((powers, None)));
        }
        if self.degree > MOST_ROWS.into() {
            return Ok(None);
        }
        let standard: Vec<Monomial> = self.leading.standard_monomials().collect();
        let multiplication = Multiplication::new(self.basis, &standard, variable, control)?;
        Ok(Some((multiplication.powers(control)?, Some(multiplication))))
    }

    /// The leaf, given for each standard variable an irreducible polynomial that vanishes at all its values.
    fn local(&self, values: &[(usize, Dense)]) -> Result<Leaf, Error> {
        let field = self.basis.ring().field();
        if values.iter().any(|(_, irreducible)| irreducible.degree() > Some(1)) {
            return Ok(Leaf::Rest(self.basis.clone()));
        }
        let mut point = vec![field.zero(); self.basis.ring().variable_count()];
        values.iter().for_each(|(variable, linear)| point[*variable] = field.neg(&linear.coefficient(0)));
        for (element, leading) in self.basis.iter().zip(self.basis.leading_monomials()) {
            if let (1, Some(variable)) = (leading.degree(), leading.support().next()) {
                point[variable] = field.neg(&element.reductum().evaluate(&point)?);
            }
        }
        Ok(Leaf::Point(point, self.degree.to_usize().ok_or(Error::TooManySolutions(usize::MAX))?))
    }
}
