//! A short triangular system for a maximal ideal over k(t), where the lex basis would be too long to use.
//!
//! Let z be the last variable. The standard monomials free of z generate the quotient over k(t)\[z\]. Each has a first
//! multiple by a power of z that is not standard, and the normal forms of those give a square matrix M of relations,
//! whose determinant f is the characteristic polynomial of z. If z generates the quotient, f is irreducible and M has
//! corank 1 at its roots. By Cramer's rule the generators are there in proportion to the cofactors of a row, so each
//! variable x satisfies u(z)·x = v(z) for two of them. The lex basis has the inverse of u modulo f in its place, whose
//! denominator is a resultant.

use std::collections::BTreeSet;

use nullstelle_control::Control;
use nullstelle_extension::{RationalFunction, RationalFunctions};
use nullstelle_factor::{PolynomialMatrix, gcd, gcd_with_cofactors};
use nullstelle_field::{AnyField, Field};
use nullstelle_groebner::GroebnerBasis;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::{Exponents, Grevlex, Lex, Monomial, MonomialIdeal, OrderBy};
use nullstelle_poly::{Divisors, Polynomial, Ring};

use crate::Error;

type Erased = Polynomial<AnyField>;

/// With fewer parameters, interpolation finds the lex basis at a cost in proportion to its length.
const LEAST_PARAMETERS: usize = 4;
/// The estimated terms of a lex basis from which it takes seconds to find and megabytes to print.
const LONGEST_LEX_BASIS: u64 = 200_000;
/// The minors of a matrix with more rows are as far out of reach as the lex basis.
const MOST_GENERATORS: usize = 10;

/// The reduced lex basis of a maximal ideal or, if that would be too long, the system above.
pub(crate) fn triangular_system<F: Field>(prime: &Ideal<F>) -> Result<Vec<Polynomial<F>>, Error> {
    let lex = prime.with_order(Lex)?;
    let ring = lex.ring().erase();
    if let Some(field) = ring.field().downcast_ref::<RationalFunctions>()
        && field.ring().variable_count() >= LEAST_PARAMETERS
        && let Some(module) = Module::new(prime.grevlex_basis()?)?
        && module.estimated_lex_terms() > LONGEST_LEX_BASIS
        && let Some(system) = module.triangular_system(field, &ring, prime.control())?
    {
        return system.into_iter().map(|f| Ok(lex.ring().restore(f)?)).collect();
    }
    Ok(lex.groebner_basis()?.polynomials().to_vec())
}

/// A finite quotient as a module over the polynomials in its last variable.
struct Module {
    /// The reduced grevlex basis.
    basis: Vec<Erased>,
    /// The standard monomials free of z, from 1 on, each with the number of its standard multiples by powers of z.
    generators: Vec<(Monomial, u32)>,
}

impl Module {
    /// `None` if there is one generator, so that the basis is triangular already, or if there are too many.
    fn new<F: Field>(basis: &GroebnerBasis<F>) -> Result<Option<Self>, Error> {
        let count = basis.ring().variable_count();
        let Some(z) = count.checked_sub(1) else { return Ok(None) };
        let last = Monomial::power(count, z, 1);
        let free = MonomialIdeal::new(count, basis.leading_monomials().chain([&*last]))?;
        let height = |monomial: Monomial| {
            let leads = basis.leading_monomials().filter(|lead| lead[..z].divides(&monomial[..z]));
            let height = leads.map(|lead| lead[z]).min().expect("the quotient is finite");
            (monomial, height)
        };
        let mut generators: Vec<_> = free.standard_monomials().take(MOST_GENERATORS + 1).map(height).collect();
        generators.order_by_key(|(monomial, _)| monomial.degree());
        let basis = basis.iter().map(Polynomial::erase).collect();
        Ok((2..=MOST_GENERATORS).contains(&generators.len()).then_some(Self { basis, generators }))
    }

    /// Each power of z that is not standard adds about the degree of the basis in the parameters. Coefficients are
    /// taken to be as sparse as dense ones in half as many.
    fn estimated_lex_terms(&self) -> u64 {
        let fractions = self.basis.iter().flat_map(Erased::coefficients).filter_map(|c| c.downcast_ref());
        let parts: Vec<_> = fractions.flat_map(|c: &RationalFunction| [c.numerator(), c.denominator()]).collect();
        let terms: usize = parts.iter().map(|f| f.term_count()).sum();
        let used: BTreeSet<usize> = parts.iter().flat_map(|f| f.used_variables()).collect();
        let steps: u64 = self.generators[1..].iter().map(|(_, height)| u64::from(*height)).sum();
        // Short coefficients are far from dense, and their products gain no more terms than they have.
        let growth = (steps + 1).saturating_pow(used.len() as u32).isqrt().min(terms as u64);
        growth * terms as u64
    }

    /// `None` if z does not generate the quotient.
    fn triangular_system(
        &self,
        field: &RationalFunctions,
        lex: &Ring<AnyField>,
        control: &Control,
    ) -> Result<Option<Vec<Erased>>, Error> {
        let z = lex.variable_count() - 1;
        let flat = Ring::new(field.base().clone(), lex.names().iter().chain(field.ring().names()), Grevlex)?;
        let mut rows = self.relations(field, &flat, control)?;
        let first = rows.remove(0);
        let Some(cofactors) = coprime_cofactors(rows, &flat, z, control)? else { return Ok(None) };
        let mut determinant = flat.zero();
        for (entry, cofactor) in first.iter().zip(&cofactors) {
            determinant += entry.mul_with(cofactor, control)?;
        }
        let monic = |f: &Erased| Ok::<_, Error>(field.absorb_parameters(f, lex)?.monic());
        let mut system = vec![monic(&determinant)?];
        for variable in (0..z).rev() {
            let x = Monomial::power(z + 1, variable, 1);
            system.push(match self.generators.iter().position(|(monomial, _)| *monomial == x) {
                Some(index) => {
                    let [_, u, v] = gcd_with_cofactors(&cofactors[0], &cofactors[index], control)?;
                    monic(&(u * flat.variable(variable) - v))?
                }
                None => {
                    let linear = self.basis.iter().find(|f| f.leading_monomial() == Some(&x));
                    linear.expect("a variable is standard or leads").to_ring(lex)?
                }
            });
        }
        Ok(Some(system))
    }

    /// The matrix M, with the denominators of each row cleared.
    fn relations(
        &self,
        field: &RationalFunctions,
        flat: &Ring<AnyField>,
        control: &Control,
    ) -> Result<Vec<Vec<Erased>>, Error> {
        let ring = self.basis[0].ring();
        let z = ring.variable_count() - 1;
        let divisors = Divisors::new(ring, &self.basis)?;
        let row = |(monomial, height): &(Monomial, u32)| {
            let multiple = ring.monomial(&monomial.times(&Monomial::power(z + 1, z, *height))?)?;
            let relation = &multiple - divisors.normal_form(&multiple, control)?;
            let relation = field.clear_denominators(&relation, flat, control)?;
            let entry = |(generator, _): &(Monomial, u32)| {
                let part = relation.filter_terms(|monomial| monomial[..z] == generator[..z]);
                Ok(part.map_monomials(flat, |from, to| to[z..].copy_from_slice(&from[z..]))?)
            };
            self.generators.iter().map(entry).collect()
        };
        self.generators.iter().map(row).collect()
    }
}

/// The cofactors of a first row above these, divided by their gcd. `None` if that involves z: it then divides the
/// determinant, and at its roots the corank is above 1.
fn coprime_cofactors(
    rows: Vec<Vec<Erased>>,
    flat: &Ring<AnyField>,
    z: usize,
    control: &Control,
) -> Result<Option<Vec<Erased>>, Error> {
    let size = rows.len();
    let minors = PolynomialMatrix::new(flat, rows).and_then(|matrix| matrix.minors(size, control))?;
    let common = minors.iter().try_fold(flat.zero(), |common, minor| gcd(&common, minor, control))?;
    if common.degree_in(z) > 0 {
        return Ok(None);
    }
    // In reverse, the minors come in the order of the column that they leave out.
    let cofactor = |(column, minor): (usize, &Erased)| {
        let quotient = minor.exact_quotient(&common, control)?.expect("a gcd divides");
        Ok(if column % 2 == 0 { quotient } else { -quotient })
    };
    minors.iter().rev().enumerate().map(cofactor).collect::<Result<_, _>>().map(Some)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The system of a maximal ideal, however short its lex basis.
    fn system(base: AnyField, equations: &str) -> (Ideal<AnyField>, Option<Vec<Erased>>) {
        let field = RationalFunctions::new(base, ["a", "b"]).unwrap();
        let ring = Ring::new(AnyField::new(field.clone()), ["x", "y", "z"], Lex).unwrap();
        let ideal = Ideal::parse(&ring, equations).unwrap();
        assert!(ideal.is_maximal().unwrap());
        let module = Module::new(ideal.grevlex_basis().unwrap()).unwrap().unwrap();
        let system = module.triangular_system(&field, &ring, ideal.control()).unwrap();
        (ideal, system)
    }

    #[test]
    fn the_system_generates_the_ideal() {
        let examples = ["x - a*y - z/b, y^2 + a*z^2 - 1, y*z - b*y - z", "x^2 - a*y - 1, y^2 - z - b, z^2 - x"];
        for base in [AnyField::rationals(), AnyField::prime(7_u32).unwrap()] {
            for equations in examples {
                let (ideal, system) = system(base.clone(), equations);
                let system = system.unwrap();
                assert!(system.iter().rev().enumerate().take(2).all(|(x, f)| f.degree_in(x) == 1));
                assert_eq!(system[0], ideal.groebner_basis().unwrap()[0]);
                assert!(ideal.with_generators(system).unwrap().equals(&ideal).unwrap());
            }
        }
    }

    #[test]
    fn a_last_variable_that_generates_less_is_noticed() {
        assert_eq!(system(AnyField::rationals(), "x^2 - z, y - x - 1, z^2 - a*b").1, None);
    }
}
