//! The multiplication by a variable t in a finite quotient algebra, as a sparse matrix.
//!
//! In grevlex, the last variable times a standard monomial is mostly standard again, or else a leading monomial, whose
//! row can be read off the basis (Faugère and Mou, 2017). The other products share one F4 matrix.

use hashbrown::HashMap;
use nullstelle_control::Control;
use nullstelle_field::{AnyField, Field};
use nullstelle_modular::sequence::Krylov;
use nullstelle_monomial::{Monomial, OrderBy};
use nullstelle_poly::{Polynomial, Ring};

use super::cyclic::Cyclic;
use super::kernel::{Kernel, kernel};
use super::{Basis, Dense};
use crate::Error;
use crate::fraction::numerator;

/// What the powers of t generate.
pub(super) enum Powers {
    /// The whole algebra.
    Everything(Cyclic),
    /// Perhaps less. This polynomial vanishes at t, and is almost always the least that does.
    Annihilated(Dense),
}

/// The products of t with the standard monomials, and then the variables.
pub(super) struct Multiplication {
    ring: Ring<AnyField>,
    variable: usize,
    /// Ascending, so 1 comes first.
    standard: Vec<Monomial>,
    matrix: Box<dyn Kernel>,
}

impl Multiplication {
    pub fn new(basis: &Basis, standard: &[Monomial], variable: usize, control: &Control) -> Result<Self, Error> {
        let ring = basis.ring();
        let mut standard = standard.to_vec();
        standard.order_by(|a, b| ring.order().compare(a, b));
        let columns: HashMap<&[u32], u32> = standard.iter().map(|monomial| &**monomial).zip(0..).collect();
        let elements: HashMap<&[u32], _> = basis.leading_monomials().zip(basis.iter()).collect();

        let times = |monomial: &Monomial, variable: usize| {
            let mut product = monomial.clone();
            product[variable] += 1;
            product
        };
        let variables = (0..ring.variable_count()).map(|x| times(&standard[0], x));
        let rows: Vec<Monomial> = standard.iter().map(|monomial| times(monomial, variable)).chain(variables).collect();
        let beyond = rows.iter().filter(|&row| !columns.contains_key(&**row) && !elements.contains_key(&**row));
        let beyond = beyond.map(|row| ring.monomial(row)).collect::<Result<Vec<_>, _>>()?;
        let mut reduced = basis.normal_forms(&beyond, control)?.into_iter();

        let mut matrix = kernel(ring.field(), standard.len());
        let place = |f: &Polynomial<AnyField>, skipped| f.monomials().skip(skipped).map(|m| columns[m]).collect();
        for row in &rows {
            control.check()?;
            if let Some(&column) = columns.get(&**row) {
                matrix.push_unit(column as usize);
            } else if let Some(element) = elements.get(&**row) {
                let tail: Vec<_> = element.coefficients()[1..].iter().map(|c| ring.field().neg(c)).collect();
                matrix.push(place(element, 1), &tail);
            } else {
                let form = reduced.next().expect("each of the other rows was reduced");
                matrix.push(place(&form, 0), form.coefficients());
            }
        }
        drop(columns);
        Ok(Self { ring: ring.clone(), variable, standard, matrix })
    }

    /// Tries functionals until one shows that t generates the algebra, or together they give an annihilator.
    pub fn powers(&self, control: &Control) -> Result<Powers, Error> {
        let field = self.ring.field();
        let mut rng = control.rng(&("powers", self.variable, self.standard.len()));
        let mut annihilator = Dense::one(field.clone());
        loop {
            let Krylov { generator, at_one, at_rows } = self.matrix.krylov(&mut rng, control)?;
            let generator = Dense::new(field.clone(), generator);
            if generator.degree() == Some(self.standard.len()) {
                let denominator = numerator(&generator, at_one);
                let numerators = at_rows.into_iter().map(|values| numerator(&generator, values)).collect();
                return Ok(Powers::Everything(Cyclic::new(
                    self.variable,
                    &generator,
                    denominator,
                    numerators,
                    control,
                )?));
            }
            let new = generator.checked_div(&generator.gcd_with(&annihilator, control)?).expect("a gcd divides");
            annihilator = &annihilator * &new;
            if !new.is_one() && self.normal_form(&annihilator, control)?.is_zero() {
                return Ok(Powers::Annihilated(annihilator));
            }
        }
    }

    /// The normal form of f(t).
    pub fn normal_form(&self, f: &Dense, control: &Control) -> Result<Polynomial<AnyField>, Error> {
        let values = self.matrix.horner(f.coefficients(), control)?;
        Ok(self.ring.polynomial(self.standard.iter().zip(values).rev())?)
    }
}
