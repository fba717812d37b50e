//! All roots of one link: pure roots, the quadratic formula, Cardano's and Ferrari's.
//!
//! Each radical is taken once, and whatever is tied to it is written as a quotient by it. So the list is complete for
//! any choice of the radicals. Whatever is divided by has been shown not to vanish in the tower below.

use nullstelle_control::Control;
use nullstelle_factor::factor;

use super::effort::{Poly, may_factor};
use super::expression::Expression;
use super::notation::{self, unless_refused, without_denominators};
use super::quantity::{Quantity, Rule};
use super::tower::{Link, Tower};
use super::unity::Ground;
use crate::Error;

/// Whether the solutions of a tower are conjugate, so that what is not zero at all of them is zero at none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Solutions {
    Conjugate,
    Mixed,
}

pub(super) struct Equation<'a> {
    below: &'a Tower,
    solutions: Solutions,
    ground: &'a Ground,
    control: &'a Control,
    link: Link,
    /// The coefficients a, b, c, …, the leading one first.
    coefficients: Vec<Poly>,
}

type Roots = Result<Option<Vec<Expression>>, Error>;

impl<'a> Equation<'a> {
    pub fn new(
        below: &'a Tower,
        link: &Link,
        solutions: Solutions,
        ground: &'a Ground,
        control: &'a Control,
    ) -> Result<Self, Error> {
        let link = Link { unknown: link.unknown, polynomial: without_denominators(&link.polynomial, control)? };
        let coefficients = link.coefficients().into_iter().rev().collect();
        Ok(Self { below, solutions, ground, control, link, coefficients })
    }

    /// The different roots, unless the formula would divide by what may be zero.
    pub fn roots(&self) -> Roots {
        if self.link.is_pure() {
            return self.pure();
        }
        let quantities = self.coefficients.iter().map(|c| Ok(Quantity::new(c, self.control)?.abbreviated()));
        let quantities = quantities.collect::<Result<Vec<_>, Error>>()?;
        match self.link.degree() {
            2 => self.quadratic(&quantities),
            3 => self.cubic(&quantities),
            4 => self.quartic(&quantities),
            _ => unreachable!("a higher link has been split"),
        }
    }

    fn pure(&self) -> Roots {
        let degree = self.link.degree();
        let above = notation::polynomial(&-&self.coefficients[degree], self.control)?;
        let root = (&above / &notation::polynomial(&self.coefficients[0], self.control)?).root(degree as u32);
        let unity = self.ground.roots_of_unity(degree, self.control)?;
        Ok(unity.map(|unity| unity.iter().map(|w| w * &root).collect()))
    }

    fn quadratic(&self, f: &[Quantity]) -> Roots {
        let root = self.quantity("b^2 - 4a*c", f)?.written.root(2);
        let denominator = &number(2) * &f[0].written;
        let solution = |root: Expression| &Expression::factored_sum([-&f[1].written, root]) / &denominator;
        Ok(Some(both_signs(&root).map(solution).into()))
    }

    /// With y = ax + b/3 the equation is y³ + 3Py = 2Q.
    fn cubic(&self, f: &[Quantity]) -> Roots {
        let Some(roots) = self.cardano("a*c/3 - b^2/9", "a*b*c/6 - b^3/27 - a^2*d/2", f)? else { return Ok(None) };
        let shift = &f[1].written / &number(3);
        Ok(Some(roots.iter().map(|y| &(y - &shift) / &f[0].written).collect()))
    }

    /// The roots u − P/u of y³ + 3Py = 2Q, where u³ = Q + √(Q² + P³). That times its conjugate is −P³, so u is not zero.
    fn cardano(&self, p: &str, q: &str, f: &[Quantity]) -> Roots {
        if !self.ground.has_general_formula(3) {
            return Ok(None);
        }
        let Some(is_pure) = self.vanishes(p)? else { return Ok(None) };
        let unity = self.ground.roots_of_unity(3, self.control)?.expect("the characteristic is not 2");
        let q = self.quantity(q, f)?.abbreviated();
        if is_pure {
            let u = (&number(2) * &q.written).root(3);
            return Ok(Some(unity.iter().map(|w| w * &u).collect()));
        }
        let p = self.quantity(p, f)?.abbreviated();
        let discriminant = self.quantity("a^3 + b^2", &[p.clone(), q.clone()])?;
        let u = (&q.written + &discriminant.written.root(2)).root(3);
        Ok(Some(unity.iter().map(|w| w * &u).map(|u| &u - &(&p.written / &u)).collect()))
    }

    /// With y = ax + b/4 the equation is y⁴ + py² + qy + r = 0.
    fn quartic(&self, f: &[Quantity]) -> Roots {
        const Q: &str = "a^2*d - a*b*c/2 + b^3/8";
        let p = self.quantity("a*c - 3b^2/8", f)?.abbreviated();
        let q = self.quantity(Q, f)?.abbreviated();
        let r = self.quantity("a^3*e - a^2*b*d/4 + a*b^2*c/16 - 3b^4/256", f)?.abbreviated();
        let roots = match self.vanishes(Q)? {
            Some(true) => Some(self.biquadratic(&p, &r)?),
            Some(false) => self.resolvent_root(f, [&p, &q, &r])?.map(|z| ferrari(&z, &p.written, &q.written)),
            None => None,
        };
        let shift = &f[1].written / &number(4);
        Ok(roots.map(|roots| roots.iter().map(|y| &(y - &shift) / &f[0].written).collect()))
    }

    fn biquadratic(&self, p: &Quantity, r: &Quantity) -> Result<Vec<Expression>, Error> {
        let root = self.quantity("a^2 - 4b", &[p.clone(), r.clone()])?.written.root(2);
        let squares = both_signs(&root).map(|root| &Expression::factored_sum([-&p.written, root]) / &number(2));
        Ok(squares.iter().flat_map(|square| both_signs(&square.root(2))).collect())
    }

    /// One root of z³ + 2pz² + (p² − 4r)z = q², without a cube root if the cubic is seen to have a linear factor.
    fn resolvent_root(&self, f: &[Quantity], [p, q, r]: [&Quantity; 3]) -> Result<Option<Expression>, Error> {
        let z = self.below.ring.variable_count() - 1;
        if let Some(mut inputs) = [p, q, r].iter().map(|c| c.expanded.clone()).collect::<Option<Vec<_>>>()
            && inputs.iter().all(may_factor)
        {
            inputs.push(self.below.ring.variable(z));
            let cubic = Rule::new("d^3 + 2a*d^2 + (a^2 - 4c)*d - b^2").expand(&inputs, self.control)?;
            if may_factor(&cubic)
                && let Some(parts) = unless_refused(factor(&cubic, self.control), self.control)?
                && let Some((linear, _)) = parts.factors().iter().find(|part| part.0.degree_in(z) == 1)
            {
                let linear = Link { unknown: z, polynomial: linear.clone() };
                let root = Equation::new(self.below, &linear, self.solutions, self.ground, self.control)?.pure()?;
                return Ok(root.and_then(|mut root| root.pop()));
            }
        }
        // These are the invariants of the quartic, up to numbers.
        let roots = self.cardano("b*d/3 - c^2/9 - 4a*e/3", "c^3/27 - b*c*d/6 + b^2*e/2 + a*d^2/2 - 4a*c*e/3", f)?;
        Ok(roots.map(|roots| &(&f[0].written * &roots[0]) - &(&(&number(2) * &p.written) / &number(3))))
    }

    fn quantity(&self, rule: &str, inputs: &[Quantity]) -> Result<Quantity, Error> {
        Rule::new(rule).apply(inputs, self.control)
    }

    /// Whether a rule in the coefficients is zero, or `None` if that may differ between the solutions below.
    fn vanishes(&self, rule: &str) -> Result<Option<bool>, Error> {
        let rule = Rule::new(rule);
        let is_zero = self.below.vanishes(&self.coefficients, &|f| rule.expand(f, self.control), self.control)?;
        let is_constant = self.coefficients.iter().enumerate().all(|(place, c)| c.is_constant() || !rule.uses(place));
        Ok((is_zero || is_constant || self.solutions == Solutions::Conjugate).then_some(is_zero))
    }
}

/// A root z = s² of the resolvent, which is not zero since q is not, splits the quartic into two quadratics.
fn ferrari(z: &Expression, p: &Expression, q: &Expression) -> Vec<Expression> {
    let pair = |s: Expression| {
        let root = Expression::sum([-z, &number(-2) * p, &(&number(-2) * q) / &s]).root(2);
        both_signs(&root).map(|root| &Expression::factored_sum([s.clone(), root]) / &number(2))
    };
    both_signs(&z.root(2)).into_iter().flat_map(pair).collect()
}

fn both_signs(value: &Expression) -> [Expression; 2] {
    [value.clone(), -value]
}

fn number(n: i64) -> Expression {
    Expression::number(n)
}
