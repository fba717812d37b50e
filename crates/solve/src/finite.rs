//! A finite solution set, and everything that can be asked of it.
//!
//! Over ℚ it is held as a rational univariate representation, over a finite field in pieces that are factored only on
//! request, and over other fields as a triangular decomposition.

use nullstelle_field::Field;
use nullstelle_ideal::Ideal;

use crate::galois::Pieces;
use crate::point::sort_points;
use crate::points::{nonreal_solutions, real_solutions};
use crate::{Error, NonrealSolution, Point, RealSolution, Representation, TriangularSet, triangular};

/// Finitely many solutions, or none.
#[derive(Clone, Debug)]
pub struct FiniteSet<F: Field> {
    ideal: Ideal<F>,
    form: Form<F>,
}

#[derive(Clone, Debug)]
enum Form<F: Field> {
    Univariate(Representation),
    Pieces(Pieces),
    Triangular(Vec<TriangularSet<F>>),
}

/// All complex solutions of a system over ℚ.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions {
    /// The real solutions, as [`FiniteSet::real_solutions`] gives them.
    pub real: Vec<RealSolution>,
    /// The others, each next to its conjugate.
    pub nonreal: Vec<NonrealSolution>,
}

impl<F: Field> FiniteSet<F> {
    pub(crate) fn univariate(ideal: &Ideal<F>, representation: Representation) -> Self {
        Self { ideal: ideal.clone(), form: Form::Univariate(representation) }
    }

    pub(crate) fn pieces(ideal: &Ideal<F>) -> Result<Self, Error> {
        Ok(Self { ideal: ideal.clone(), form: Form::Pieces(Pieces::new(ideal)?) })
    }

    pub(crate) fn triangular(ideal: &Ideal<F>) -> Result<Self, Error> {
        Ok(Self { ideal: ideal.clone(), form: Form::Triangular(triangular::decompose(ideal)?) })
    }

    /// The ideal that was solved.
    pub fn ideal(&self) -> &Ideal<F> {
        &self.ideal
    }

    /// The number of solutions, with multiplicity.
    pub fn degree(&self) -> usize {
        match &self.form {
            Form::Univariate(representation) => representation.degree(),
            Form::Pieces(pieces) => pieces.degree(),
            Form::Triangular(sets) => sets.iter().map(|set| set.count() * set.multiplicity()).sum(),
        }
    }

    /// The number of different solutions, in an algebraic closure of the field.
    pub fn distinct(&self) -> usize {
        match &self.form {
            Form::Univariate(representation) => representation.distinct(),
            Form::Pieces(pieces) => pieces.distinct(),
            Form::Triangular(sets) => sets.iter().map(TriangularSet::count).sum(),
        }
    }

    /// The rational univariate representation.
    ///
    /// # Errors
    /// If the field is not ℚ.
    pub fn representation(&self) -> Result<&Representation, Error> {
        match &self.form {
            Form::Univariate(representation) => Ok(representation),
            _ => Err(Error::not_rational(self.ideal.ring().field())),
        }
    }

    /// The real solutions in disjoint boxes, with every coordinate right to `digits` significant
    /// digits. They are in lexicographic order, as far as the boxes tell it.
    ///
    /// # Errors
    /// If the field is not ℚ, `digits` exceeds a million, or the control interrupts the computation.
    pub fn real_solutions(&self, digits: u32) -> Result<Vec<RealSolution>, Error> {
        real_solutions(self.representation()?, digits, self.ideal.control())
    }

    /// All complex solutions, with the real and imaginary part of every coordinate right to
    /// `digits` significant digits.
    ///
    /// # Errors
    /// If the field is not ℚ, `digits` exceeds a million, or the control interrupts the computation.
    pub fn complex_solutions(&self, digits: u32) -> Result<Solutions, Error> {
        let (representation, control) = (self.representation()?, self.ideal.control());
        let count_squares = |variable, attempt| match attempt {
            0 if control.certifies() => self.count_squares(variable),
            _ if control.certifies() => Ok(0),
            _ => representation.count_squares(variable, attempt, control),
        };
        let real = self.real_solutions(digits)?;
        let nonreal = nonreal_solutions(representation, &real, &count_squares, digits, control)?;
        Ok(Solutions { real, nonreal })
    }

    /// The solutions with coordinates in the field itself, in lexicographic order of their printed values. Over a finite
    /// field that takes far less than the [`triangular_sets`](Self::triangular_sets).
    ///
    /// ```
    /// use nullstelle_solve::{Grevlex, Ideal, PrimeField, Ring, solve};
    ///
    /// let ring = Ring::new(PrimeField::new(7)?, ["x", "y"], Grevlex)?;
    /// let set = solve(&Ideal::parse(&ring, "x^3 - x, y^2 - x")?)?.into_finite()?;
    /// let points = set.points()?;
    /// assert_eq!((set.distinct(), points.len()), (5, 3));
    /// assert_eq!((points[0].coordinates(), points[0].multiplicity()), (&[0, 0][..], 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn points(&self) -> Result<Vec<Point<F>>, Error> {
        let field = self.ideal.ring().field();
        let in_field = |(point, multiplicity): (Vec<_>, usize)| {
            let coordinates = point.iter().map(|x| field.rational(x).expect("the field is ℚ"));
            Point::new(coordinates.collect(), multiplicity)
        };
        let of_set = |set: &TriangularSet<F>| Some(Point::new(set.point()?, set.multiplicity()));
        let mut points = match &self.form {
            Form::Univariate(form) => form.rational_points(self.ideal.control())?.into_iter().map(in_field).collect(),
            Form::Pieces(pieces) => pieces.points(self.ideal.ring(), self.ideal.control())?,
            Form::Triangular(sets) => sets.iter().filter_map(of_set).collect(),
        };
        sort_points(field, &mut points, Point::coordinates);
        Ok(points)
    }

    /// The solutions as a disjoint union of irreducible triangular systems, the smallest first.
    /// Those with one [`point`](TriangularSet::point) are the solutions in the field itself.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn triangular_sets(&self) -> Result<Vec<TriangularSet<F>>, Error> {
        match &self.form {
            Form::Univariate(_) => triangular::decompose(&self.ideal),
            Form::Pieces(pieces) => {
                let mut sets = pieces.triangular_sets(self.ideal.ring(), self.ideal.control())?;
                triangular::sort(self.ideal.ring().field(), &mut sets);
                Ok(sets)
            }
            Form::Triangular(sets) => Ok(sets.clone()),
        }
    }

    /// The number of values that the square of a variable takes. It is proved that there are no more, and disjoint
    /// enclosures will show that there are no fewer.
    fn count_squares(&self, variable: usize) -> Result<usize, Error> {
        let (ring, control) = (self.ideal.ring(), self.ideal.control());
        let square = ring.variable(variable).pow(2)?;
        // One normal form proves a guess, far sooner than the elimination that found it can be proved.
        let guessing = Ideal::new(ring, self.ideal.generators().iter().cloned())?.with_control(control.guessing());
        let mut minimal = guessing.minimal_polynomial(&square)?;
        let basis = self.ideal.grevlex_basis()?;
        let (factor, mut value) = (square.to_ring(basis.ring())?, basis.ring().zero());
        for coefficient in minimal.coefficients().iter().rev() {
            value = basis.normal_form_with(&(value * &factor + basis.ring().constant(coefficient.clone())), control)?;
        }
        if !value.is_zero() {
            minimal = self.ideal.minimal_polynomial(&square)?;
        }
        let repeated = minimal.gcd_with(&minimal.derivative(), control)?;
        Ok(minimal.coefficients().len() - repeated.coefficients().len())
    }
}
