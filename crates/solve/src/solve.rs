//! The entry point: whether a system has finitely or infinitely many solutions.

use nullstelle_control::within_limits;
use nullstelle_field::{Field, Kind};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::MonomialIdeal;

use crate::galois::points_in_field;
use crate::point::sort_points;
use crate::representation::grevlex_images;
use crate::{Error, FiniteSet, InfiniteSet, Representation};

/// The solutions of a system, in an algebraic closure of its field.
#[derive(Clone, Debug)]
pub enum SolutionSet<F: Field> {
    /// Finitely many, which may be none.
    Finite(FiniteSet<F>),
    /// Infinitely many.
    Infinite(InfiniteSet<F>),
}

/// Solves the equations of an ideal, under its control.
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_ideal::Ideal, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// use nullstelle_solve::{SolutionSet, solve};
///
/// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
/// let SolutionSet::Infinite(circle) = solve(&Ideal::parse(&ring, "x^2 + y^2 - 25")?)? else { panic!() };
/// let points = circle.slice(&[3.into()])?.into_finite()?;
/// assert_eq!((circle.dimension(), points.distinct()), (1, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If there are too many solutions, the field is not ℚ and has no factorization, or the control interrupts the
/// computation.
pub fn solve<F: Field>(ideal: &Ideal<F>) -> Result<SolutionSet<F>, Error> {
    within_limits(|| {
        // Over ℚ the basis is needed only modulo primes, and can be far longer than the answer.
        let rational = ideal.ring().field().kind() == Kind::Rationals;
        let images = rational.then(|| grevlex_images(ideal)).transpose()?;
        let leading: Vec<&[u32]> = match &images {
            Some(images) => images.monomials().iter().map(|element| element[0]).collect(),
            None => ideal.grevlex_basis()?.leading_monomials().collect(),
        };
        let leading = MonomialIdeal::new(ideal.ring().variable_count(), leading)?;
        let independent = leading.independent_sets(1, ideal.control())?.sets.pop();
        if let Some(independent) = independent.filter(|variables| !variables.is_empty()) {
            return Ok(SolutionSet::Infinite(InfiniteSet::new(ideal, independent)));
        }
        Ok(SolutionSet::Finite(match images {
            Some(images) => FiniteSet::univariate(ideal, Representation::of(ideal, images)?),
            None if ideal.ring().field().size().is_some() => FiniteSet::pieces(ideal)?,
            None => FiniteSet::triangular(ideal)?,
        }))
    })
}

/// The solutions with coordinates in the field itself, each once, in the order of [`FiniteSet::points`].
///
/// Over a finite field nothing else is factored or counted, and the system may have any dimension.
///
/// ```
/// use nullstelle_solve::{Grevlex, Ideal, PrimeField, Ring, solve_in_field};
///
/// let ring = Ring::new(PrimeField::new(5)?, ["x", "y"], Grevlex)?;
/// let curve = Ideal::parse(&ring, "y^2 = x^3 + x")?;
/// assert_eq!(solve_in_field(&curve)?, [[3, 0], [0, 0], [2, 0]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`solve`]; and [`Error::Infinite`] if the field and the set of all solutions are both infinite.
pub fn solve_in_field<F: Field>(ideal: &Ideal<F>) -> Result<Vec<Vec<F::Element>>, Error> {
    let field = ideal.ring().field();
    let Some(size) = field.size() else {
        return Ok(solve(ideal)?.into_finite()?.points()?.iter().map(|point| point.coordinates().to_vec()).collect());
    };
    let mut points = points_in_field(ideal, &size)?;
    sort_points(field, &mut points, Vec::as_slice);
    Ok(points)
}

impl<F: Field> SolutionSet<F> {
    /// The dimension, or `None` if there is no solution.
    pub fn dimension(&self) -> Option<usize> {
        match self {
            Self::Finite(set) => (set.degree() > 0).then_some(0),
            Self::Infinite(set) => Some(set.dimension()),
        }
    }

    /// The solutions, if there are finitely many.
    ///
    /// # Errors
    /// [`Error::Infinite`] if not.
    pub fn into_finite(self) -> Result<FiniteSet<F>, Error> {
        match self {
            Self::Finite(set) => Ok(set),
            Self::Infinite(set) => Err(Error::Infinite(set.dimension())),
        }
    }
}
