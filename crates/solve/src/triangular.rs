//! Triangular decomposition of a finite solution set, over any field in which one can factor.
//!
//! The lex basis of a maximal ideal has one polynomial for each variable, monic in it and otherwise
//! in the later ones: they describe a tower of field extensions. So the associated primes give
//! triangular systems that cannot be split further, and the primary components the multiplicities.

use nullstelle_control::within_limits;
use nullstelle_field::Field;
use nullstelle_ideal::Ideal;
use nullstelle_monomial::OrderBy;
use nullstelle_poly::Polynomial;
use num_traits::ToPrimitive;

use crate::Error;
use crate::point::sort_key;

/// Conjugate solutions, given by a system that is solved one variable at a time.
#[derive(Clone, Debug)]
pub struct TriangularSet<F: Field> {
    polynomials: Vec<Polynomial<F>>,
    count: usize,
    multiplicity: usize,
}

pub(crate) fn decompose<F: Field>(ideal: &Ideal<F>) -> Result<Vec<TriangularSet<F>>, Error> {
    within_limits(|| {
        let mut sets = Vec::new();
        for component in ideal.primary_decomposition()? {
            let polynomials = crate::generic::triangular_system(component.prime())?;
            let degree = component.primary().degree()?.to_usize().ok_or(Error::TooManySolutions(usize::MAX))?;
            let simple = TriangularSet::new(polynomials, 1);
            sets.push(TriangularSet { multiplicity: degree / simple.count, ..simple });
        }
        sort(ideal.ring().field(), &mut sets);
        Ok(sets)
    })
}

/// Puts the smallest systems first, and points in their order.
pub(crate) fn sort<F: Field>(field: &F, sets: &mut [TriangularSet<F>]) {
    sets.order_by_cached_key(|set| match set.point() {
        Some(point) => (set.count, Some(sort_key(field, &point)), Vec::new()),
        None => (set.count, None, set.polynomials.iter().map(Polynomial::to_string).collect()),
    });
}

impl<F: Field> TriangularSet<F> {
    /// From the reduced lex basis of a maximal ideal.
    pub(crate) fn new(polynomials: Vec<Polynomial<F>>, multiplicity: usize) -> Self {
        let count = polynomials.iter().rev().enumerate().map(|(i, f)| distinct_roots(f, i)).product();
        Self { polynomials, count, multiplicity }
    }

    /// The reduced lex basis. The first polynomial is in the last variable alone, and each further
    /// one brings in one more variable, in which it is monic.
    ///
    /// With four or more parameters, where that basis would have hundreds of thousands of terms, a
    /// further polynomial may be u·x − v instead. Here u and v are in the last variable, and u
    /// vanishes at no solution.
    pub fn polynomials(&self) -> &[Polynomial<F>] {
        &self.polynomials
    }

    /// The number of different solutions, in an algebraic closure of the field.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The multiplicity of each of them in the system that was solved.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The solution, if there is one with coordinates in the field itself; it is then the only one.
    pub fn point(&self) -> Option<Vec<F::Element>> {
        let coordinate = |f: &Polynomial<F>| {
            let constant = f.reductum().as_constant().filter(|_| f.degree() == Some(1))?;
            Some(f.field().neg(&constant))
        };
        self.polynomials.iter().rev().map(coordinate).collect()
    }
}

/// The number of different roots of an irreducible polynomial. It is below the degree if the
/// polynomial is one in a p-th power, for the characteristic p.
fn distinct_roots<F: Field>(f: &Polynomial<F>, variable: usize) -> usize {
    let mut common = f.monomials().fold(0, |common, m| num_integer::gcd(common, m[variable]));
    let mut roots = f.degree_in(variable);
    if let Some(p) = f.field().characteristic().to_u32().filter(|&p| p > 0) {
        while common.is_multiple_of(p) {
            (common, roots) = (common / p, roots / p);
        }
    }
    roots as usize
}
