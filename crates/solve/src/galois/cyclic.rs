//! A quotient algebra that one variable t generates, so that it is k\[t\]/(m).
//!
//! Each root of m is one solution, of the same multiplicity. Counting them takes only gcds, and those in the field only
//! the gcd with t^q − t; m is factored when the triangular systems are asked for.

use nullstelle_control::Control;
use nullstelle_factor::univariate::{Factors, factor, roots, square_free};
use nullstelle_field::{AnyElement, AnyField, Field};
use nullstelle_groebner::groebner_basis_with;
use nullstelle_monomial::{Lex, MatrixOrder};
use nullstelle_poly::{Modulus, Polynomial, Ring};

use super::{Basis, Coordinates, Dense};
use crate::Error;

type System = Vec<Polynomial<AnyField>>;

#[derive(Clone, Debug)]
pub(super) struct Cyclic {
    variable: usize,
    /// The square-free parts of m.
    parts: Factors<AnyField>,
    /// A unit modulo m.
    denominator: Dense,
    /// Each variable times the denominator.
    numerators: Vec<Dense>,
}

impl Cyclic {
    pub fn new(
        variable: usize,
        minimal: &Dense,
        denominator: Dense,
        numerators: Vec<Dense>,
        control: &Control,
    ) -> Result<Self, Error> {
        Ok(Self { variable, parts: square_free(minimal, control)?, denominator, numerators })
    }

    /// From a basis in which all variables but this one are leading monomials.
    pub fn read_off(basis: &Basis, variable: usize, minimal: &Dense, control: &Control) -> Result<Self, Error> {
        let field = basis.ring().field();
        let mut numerators = vec![Dense::variable(field.clone()); basis.ring().variable_count()];
        for (element, leading) in
            basis.iter().zip(basis.leading_monomials()).filter(|(_, leading)| leading[variable] == 0)
        {
            let other = leading.iter().position(|&exponent| exponent > 0).expect("the ideal is proper");
            numerators[other] = -&element.reductum().to_univariate(variable).expect("the basis is reduced");
        }
        Self::new(variable, minimal, Dense::one(field.clone()), numerators, control)
    }

    /// The number of different solutions.
    pub fn distinct(&self) -> usize {
        self.parts.iter().map(|(part, _)| part.coefficients().len() - 1).sum()
    }

    /// The solutions in the field, with their multiplicities.
    pub fn points(&self, control: &Control) -> Result<Vec<(Coordinates, usize)>, Error> {
        let mut points = Vec::new();
        for (part, multiplicity) in &self.parts {
            for root in roots(part, control)? {
                control.check()?;
                points.push((self.at(&root), *multiplicity as usize));
            }
        }
        Ok(points)
    }

    fn at(&self, root: &AnyElement) -> Coordinates {
        let field = self.denominator.field();
        let inverse = field.inv(&self.denominator.evaluate(root)).expect("a unit vanishes at no solution");
        self.numerators.iter().map(|numerator| field.mul(&numerator.evaluate(root), &inverse)).collect()
    }

    /// The reduced lex basis of each maximal ideal, with the multiplicity of its solutions.
    pub fn maximal_ideals(&self, ring: &Ring<AnyField>, control: &Control) -> Result<Vec<(System, usize)>, Error> {
        let lex = ring.with_order(Lex)?;
        let mut ideals = Vec::new();
        for (part, multiplicity) in &self.parts {
            for (irreducible, _) in factor(part, control)? {
                control.check()?;
                ideals.push((self.lex_basis(&lex, &irreducible, control)?, *multiplicity as usize));
            }
        }
        Ok(ideals)
    }

    fn lex_basis(
        &self,
        lex: &Ring<AnyField>,
        f: &Dense,
        control: &Control,
    ) -> Result<Vec<Polynomial<AnyField>>, Error> {
        let modulus = Modulus::new(f).expect("a factor is not constant");
        let inverse = modulus.reduce(&self.denominator).inverse_modulo(f).expect("a unit stays one");
        let mut is_lex = true;
        let mut shape = Vec::new();
        for (variable, numerator) in self.numerators.iter().enumerate().rev() {
            let value = modulus.mul(&modulus.reduce(numerator), &inverse);
            is_lex &= variable <= self.variable || value.degree() <= Some(0);
            shape.push(match variable == self.variable {
                true => f.to_polynomial(lex, variable)?,
                false => lex.variable(variable) - value.to_polynomial(lex, self.variable)?,
            });
        }
        if is_lex {
            return Ok(shape);
        }
        // With t as the last variable these are a basis, and FGLM gives the one that is wanted.
        let count = lex.variable_count();
        let ranking = (0..count).filter(|&x| x != self.variable).chain([self.variable]);
        let rows = ranking.map(|x| Vec::from_iter((0..count).map(|y| i64::from(x == y))));
        let ring = lex.with_order(MatrixOrder::new(rows)?)?;
        let shape = shape.iter().map(|element| element.to_ring(&ring)).collect::<Result<Vec<_>, _>>()?;
        Ok(groebner_basis_with(&ring, &shape, control)?.change_order(Lex, control)?.into_polynomials())
    }
}
