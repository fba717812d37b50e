//! The quotient ring of a zero-dimensional ideal as a vector space with a multiplication (Buchberger, 1970).
//!
//! The standard monomials are a basis, and the normal form of a polynomial lists its coordinates.

use crate::elimination::Helpers;
use crate::{Error, Ideal};
use nullstelle_control::within_limits;
use nullstelle_field::{Field, Matrix};
use nullstelle_monomial::{Exponents, Monomial, OrderBy};
use nullstelle_poly::{Polynomial, Univariate};
use std::collections::BTreeMap;

/// The most standard monomials that are listed; it bounds memory.
const BASIS_LIMIT: usize = 1 << 22;
/// The most rows of a matrix or table; it bounds memory, which grows with the square at least.
const ROW_LIMIT: usize = 1 << 13;

/// The quotient ring of an ideal with finitely many solutions. For arithmetic in it, see [`Residue`](crate::Residue).
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
/// let algebra = Ideal::parse(&ring, "x^2 - 2, y^2 - 3")?.quotient_algebra()?;
/// assert_eq!(algebra.dimension(), 4);
/// let minimal = algebra.minimal_polynomial(&ring.parse("x + y")?)?;
/// assert_eq!(minimal.to_polynomial(&ring, 0)?.to_string(), "x^4 - 10*x^2 + 1");
/// # Ok::<(), nullstelle_ideal::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct QuotientAlgebra<F: Field> {
    ideal: Ideal<F>,
    basis: Vec<Monomial>,
}

impl<F: Field> Ideal<F> {
    /// The quotient ring, with the standard monomials of the ring's order as its basis.
    ///
    /// # Errors
    /// If the ideal's dimension is positive, the basis has over 2²² monomials, or the computation fails.
    pub fn quotient_algebra(&self) -> Result<QuotientAlgebra<F>, Error> {
        self.require_listable()?;
        let mut basis: Vec<Monomial> = self.leading_ideal()?.standard_monomials().collect();
        basis.order_by(|a, b| self.ring().order().compare(a, b));
        Ok(QuotientAlgebra { ideal: self.clone(), basis })
    }

    /// The monic polynomial p of least degree for which p(f) is a member. Its roots are the values of `f` at the
    /// solutions. It generates the part of I + (t − f) in t alone.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or as for [`quotient_algebra`](Self::quotient_algebra).
    pub fn minimal_polynomial(&self, f: &Polynomial<F>) -> Result<Univariate<F>, Error> {
        within_limits(|| {
            self.ring().require_same(f.ring())?;
            self.require_listable()?;
            let basis = self.any_basis()?;
            if let Some(minimal) =
                basis.minimal_polynomial_over_parameters(&f.to_ring(basis.ring())?, self.control())?
            {
                return Ok(minimal);
            }
            let helpers = Helpers::new(self.ring(), 1)?;
            let mut graph = vec![helpers.ring().variable(0) - helpers.lift(f)?];
            for generator in self.generators() {
                graph.push(helpers.lift(generator)?);
            }
            let graph = self.hand_down(Self::new(helpers.ring(), graph)?);
            let values = graph.eliminate(&Vec::from_iter(1..=self.ring().variable_count()))?;
            let minimal = values.generators().first().and_then(|p| p.to_univariate(0));
            minimal.ok_or(Error::PositiveDimension(1))
        })
    }

    fn require_listable(&self) -> Result<(), Error> {
        self.require_finite()?;
        match self.degree()? {
            size if size > BASIS_LIMIT.into() => Err(Error::Limit(format!(
                "the quotient ring has {size} standard monomials, past the limit of {BASIS_LIMIT}"
            ))),
            _ => Ok(()),
        }
    }
}

impl<F: Field> QuotientAlgebra<F> {
    /// The ideal that this is the quotient by.
    pub fn ideal(&self) -> &Ideal<F> {
        &self.ideal
    }

    /// The dimension as a vector space: the number of solutions, with multiplicity.
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// The standard monomials, ascending.
    pub fn basis(&self) -> &[Monomial] {
        &self.basis
    }

    /// The coordinates of the class of `f`.
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn coordinates(&self, f: &Polynomial<F>) -> Result<Vec<F::Element>, Error> {
        let normal_form = self.ideal.normal_form(f)?;
        Ok(self.basis.iter().map(|monomial| normal_form.coefficient(monomial)).collect())
    }

    /// The matrix of multiplication by `f`: column j holds the coordinates of `f` times basis element j.
    /// Its eigenvalues are the values of `f` at the solutions.
    ///
    /// # Errors
    /// If `f` belongs to another ring, the dimension passes 2¹³, or the computation fails.
    pub fn multiplication_matrix(&self, f: &Polynomial<F>) -> Result<Matrix<F>, Error> {
        self.require_rows()?;
        let (f, size) = (self.ideal.normal_form(f)?, self.dimension());
        let products = self.basis.iter().map(|monomial| f.mul_term(&f.field().one(), monomial));
        let columns = self.normal_forms(&products.collect::<Result<Vec<_>, _>>()?)?;
        let entry = |row: usize, column: usize| columns[column].coefficient(&self.basis[row]);
        Ok(Matrix::from_fn(f.field().clone(), size, size, entry))
    }

    /// Buchberger's multiplication table: row i holds the normal forms of basis element i times the elements 0 to i.
    ///
    /// # Errors
    /// If the dimension passes 2¹³, or the computation fails.
    pub fn multiplication_table(&self) -> Result<Vec<Vec<Polynomial<F>>>, Error> {
        self.require_rows()?;
        let (mut distinct, mut places, mut rows) = (Vec::new(), BTreeMap::new(), Vec::new());
        for (row, a) in self.basis.iter().enumerate() {
            self.ideal.control().check()?;
            let mut entries = Vec::with_capacity(row + 1);
            for b in &self.basis[..=row] {
                let product = a.times(b)?;
                if !places.contains_key(&product) {
                    places.insert(product.clone(), distinct.len());
                    distinct.push(self.ideal.ring().monomial(&product)?);
                }
                entries.push(places[&product]);
            }
            rows.push(entries);
        }
        let forms = self.normal_forms(&distinct)?;
        Ok(rows.iter().map(|row| row.iter().map(|&place| forms[place].clone()).collect()).collect())
    }

    /// See [`Ideal::minimal_polynomial`].
    ///
    /// # Errors
    /// If `f` belongs to another ring, or the computation fails.
    pub fn minimal_polynomial(&self, f: &Polynomial<F>) -> Result<Univariate<F>, Error> {
        self.ideal.minimal_polynomial(f)
    }

    fn normal_forms(&self, polynomials: &[Polynomial<F>]) -> Result<Vec<Polynomial<F>>, Error> {
        Ok(self.ideal.groebner_basis()?.normal_forms(polynomials, self.ideal.control())?)
    }

    fn require_rows(&self) -> Result<(), Error> {
        match self.dimension() {
            size if size > ROW_LIMIT => {
                Err(Error::Limit(format!("a table with {size} rows is past the limit of {ROW_LIMIT}")))
            }
            _ => Ok(()),
        }
    }
}
