//! A subalgebra k\[g₁, …, gₘ\], presented as k\[y₁, …, yₘ\] modulo the relations among its generators.
//!
//! The relations among fractions pᵢ/qᵢ modulo I are what remains of I + ⟨qᵢ·yᵢ − pᵢ⟩, with the qᵢ made invertible,
//! when all variables but the yᵢ are eliminated.

use super::Expression;
use crate::{Error, Ideal};
use nullstelle_control::Control;
use nullstelle_field::Field;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

use crate::elimination::Helpers;

type Fraction<F> = (Polynomial<F>, Polynomial<F>);

/// The algebra that some polynomials, rational functions or residue classes generate over the field.
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_ideal::Subalgebra, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// let ring = Ring::new(Rationals, ["t"], Lex)?;
/// let cusp = Subalgebra::new(&ring, ring.parse_list("t^2, t^3")?)?;
/// assert_eq!(cusp.relations()?.to_string(), "(y1^3 - y2^2)");
///
/// let t = cusp.express(&ring.parse("t")?)?;
/// assert!(t.polynomial().is_none() && t.fraction().is_some());
/// assert_eq!(t.integral_equation().unwrap().to_string(), "T^2 - y1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subalgebra<F: Field> {
    modulus: Ideal<F>,
    generators: Vec<Fraction<F>>,
}

impl<F: Field> Subalgebra<F> {
    /// The algebra that these polynomials generate.
    ///
    /// # Errors
    /// If one belongs to another ring.
    pub fn new(ring: &Ring<F>, generators: impl IntoIterator<Item = Polynomial<F>>) -> Result<Self, Error> {
        Self::of_fractions(ring, generators.into_iter().map(|f| (f, ring.one())))
    }

    /// The algebra that these fractions generate, each given as numerator and denominator.
    ///
    /// # Errors
    /// If a polynomial belongs to another ring.
    pub fn of_fractions(
        ring: &Ring<F>,
        generators: impl IntoIterator<Item = (Polynomial<F>, Polynomial<F>)>,
    ) -> Result<Self, Error> {
        let generators: Vec<_> = generators.into_iter().collect();
        generators.iter().flat_map(|(p, q)| [p, q]).try_for_each(|f| ring.require_same(f.ring()))?;
        Ok(Self { modulus: Ideal::zero(ring), generators })
    }

    /// The algebra that the generators' residue classes generate, under the ideal's control. Denominators are
    /// inverted in the quotient ring, which drops the components on which they vanish.
    ///
    /// # Errors
    /// If the rings differ.
    pub fn modulo(self, ideal: &Ideal<F>) -> Result<Self, Error> {
        Ok(Self { modulus: ideal.sum(&self.modulus)?, ..self })
    }

    /// The same algebra, computing under `control`.
    #[must_use]
    pub fn with_control(self, control: Control) -> Self {
        Self { modulus: self.modulus.with_control(control), ..self }
    }

    /// The polynomials that vanish on the generators, in a grevlex ring whose variables `y1`, `y2`, … stand for them.
    /// If the field uses such a name, `_` is put after the `y`.
    ///
    /// # Errors
    /// If a denominator is zero, or the computation fails.
    pub fn relations(&self) -> Result<Ideal<F>, Error> {
        self.relations_among(&self.generators, &self.presentation()?)
    }

    /// Whether the generators satisfy no relation.
    ///
    /// # Errors
    /// As for [`relations`](Self::relations).
    pub fn is_independent(&self) -> Result<bool, Error> {
        let may_be = self.generators.len() <= self.modulus.ring().variable_count();
        Ok(may_be && self.relations()?.is_zero())
    }

    /// The most generators that are algebraically independent.
    ///
    /// # Errors
    /// As for [`relations`](Self::relations), or if the quotient ring is zero.
    pub fn transcendence_degree(&self) -> Result<usize, Error> {
        self.relations()?.dimension()?.ok_or(Error::UnitIdeal)
    }

    /// Whether `f` lies in the algebra or its field of fractions, or is integral or algebraic over it, and how.
    ///
    /// # Errors
    /// As for [`transcendence_degree`](Self::transcendence_degree), or if `f` belongs to another ring.
    pub fn express(&self, f: &Polynomial<F>) -> Result<Expression<F>, Error> {
        self.express_fraction(f, &f.ring().one())
    }

    /// Like [`express`](Self::express), for a fraction.
    ///
    /// # Errors
    /// As for [`express`](Self::express).
    pub fn express_fraction(
        &self,
        numerator: &Polynomial<F>,
        denominator: &Polynomial<F>,
    ) -> Result<Expression<F>, Error> {
        [numerator, denominator].iter().try_for_each(|f| self.modulus.ring().require_same(f.ring()))?;
        let base = self.presentation()?;
        let with_name =
            |name: &String| Ring::new(base.field().clone(), [name].into_iter().chain(base.names()), Grevlex);
        let ring = with_name(&"T".to_owned()).or_else(|_| with_name(&base.fresh_names("T", 1)[0]))?;
        let elements = [&[(numerator.clone(), denominator.clone())], &self.generators[..]].concat();
        Expression::from_relations(&self.relations_among(&elements, &ring)?, &base)
    }

    /// The ring with a variable for each generator.
    fn presentation(&self) -> Result<Ring<F>, Error> {
        let field = self.modulus.ring().field();
        let constants = Ring::new(field.clone(), [""; 0], Grevlex)?;
        Ok(Ring::new(field.clone(), constants.fresh_names("y", self.generators.len()), Grevlex)?)
    }

    /// The relations among `elements`, for which the variables of `target` stand.
    fn relations_among(&self, elements: &[Fraction<F>], target: &Ring<F>) -> Result<Ideal<F>, Error> {
        let mut denominators = Vec::new();
        for (_, denominator) in elements.iter().filter(|(_, q)| q.degree() != Some(0)) {
            if self.modulus.contains(denominator)? {
                return Err(Error::ZeroDenominator);
            }
            if !denominators.contains(&denominator) {
                denominators.push(denominator);
            }
        }
        // The helpers are the old variables, whose names may clash with the new ones, and then the inverses.
        let count = self.modulus.ring().variable_count();
        let helpers = Helpers::new(target, count + denominators.len())?;
        let rename = |f: &Polynomial<F>| f.map_monomials(helpers.ring(), |from, to| to[..count].copy_from_slice(from));
        let mut graph: Vec<_> = self.modulus.generators().iter().map(rename).collect::<Result<_, _>>()?;
        for (index, denominator) in denominators.into_iter().enumerate() {
            graph.push(helpers.ring().variable(count + index) * rename(denominator)? - 1);
        }
        for (index, (numerator, denominator)) in elements.iter().enumerate() {
            graph.push(helpers.lift(&target.variable(index))? * rename(denominator)? - rename(numerator)?);
        }
        helpers.eliminate(&graph, self.modulus.control())
    }
}
