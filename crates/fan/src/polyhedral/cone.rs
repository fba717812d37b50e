//! Rational polyhedral cones in a canonical form.

use nullstelle_control::Control;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::rays::extreme_rays;
use super::simplex::solve;
use super::vector::{echelon, from_big, kernel, negated, primitive, reduce, sum};
use super::{Integer, Region, Vector, dot, irredundant, strict_point, to_big};
use crate::Error;

/// The points `w` with `a·w ≥ 0` for finitely many integer vectors `a`.
///
/// The description is canonical, so two cones are `==` exactly if they hold the same points.
///
/// ```
/// use nullstelle_control::Control;
/// use nullstelle_fan::Cone;
///
/// // x ≥ y ≥ 0, and x ≥ 0, which follows.
/// let cone = Cone::new(2, [[1, -1], [0, 1], [1, 0]])?;
/// assert_eq!(cone.facets().len(), 2);
/// assert_eq!(cone.interior_point(), [2.into(), 1.into()]);
/// assert_eq!(cone.rays(&Control::default())?, [[1.into(), 0.into()], [1.into(), 1.into()]]);
/// assert!(cone.contains(&[3, 3]) && !cone.interior_contains(&[3, 3]));
/// # Ok::<(), nullstelle_fan::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cone {
    ambient_dimension: usize,
    equations: Vec<Vec<BigInt>>,
    facets: Vec<Vec<BigInt>>,
}

impl Cone {
    /// The cone on which all `inequalities` are non-negative. For an equation, give both signs.
    ///
    /// # Errors
    /// If an inequality does not have `ambient_dimension` entries.
    pub fn new<I: IntoIterator<Item: Into<BigInt>>>(
        ambient_dimension: usize,
        inequalities: impl IntoIterator<Item = I>,
    ) -> Result<Self, Error> {
        let convert = |row: I| row.into_iter().map(|x| Integer::from(x.into())).collect();
        let normals: Vec<Vector> = inequalities.into_iter().map(convert).collect();
        match normals.iter().find(|normal| normal.len() != ambient_dimension) {
            Some(normal) => Err(Error::Length { expected: ambient_dimension, found: normal.len() }),
            None => Ok(Self::from_normals(ambient_dimension, &normals)),
        }
    }

    pub(crate) fn from_normals(ambient_dimension: usize, normals: &[Vector]) -> Self {
        let (interior, tight) = relative_interior(ambient_dimension, normals);
        let equations = echelon(tight.into_iter().cloned());
        let strict = normals.iter().filter(|normal| !dot(normal, &interior).is_zero());
        let reduced: Vec<Vector> = strict.map(|a| reduce(a.clone(), &equations)).collect();
        let facets = irredundant(&reduced, &interior, Region::Space);
        let facets = facets.into_iter().map(|index| to_big(&reduced[index])).collect();
        Self { ambient_dimension, equations: export(&equations), facets }
    }

    /// The number of coordinates.
    pub fn ambient_dimension(&self) -> usize {
        self.ambient_dimension
    }

    /// The dimension of the space that the cone spans.
    pub fn dimension(&self) -> usize {
        self.ambient_dimension - self.equations.len()
    }

    /// The linear forms that vanish on the cone, as a basis in reduced echelon form.
    pub fn equations(&self) -> &[Vec<BigInt>] {
        &self.equations
    }

    /// One primitive inner normal for each facet, in lexicographic order.
    pub fn facets(&self) -> &[Vec<BigInt>] {
        &self.facets
    }

    /// The largest linear space inside the cone, as a basis in reduced echelon form.
    pub fn lineality_space(&self) -> Vec<Vec<BigInt>> {
        export(&self.lines())
    }

    /// The primitive extreme rays of the part of the cone orthogonal to its lineality space, in
    /// lexicographic order. With that space they generate the cone.
    ///
    /// # Errors
    /// If `control` interrupts: there can be exponentially many rays.
    pub fn rays(&self, control: &Control) -> Result<Vec<Vec<BigInt>>, Error> {
        let normal_space = [import(&self.equations), self.lines()].concat();
        let span = kernel(self.ambient_dimension, &normal_space);
        Ok(export(&extreme_rays(span, &import(&self.facets), control)?))
    }

    /// An integer point in the relative interior.
    pub fn interior_point(&self) -> Vec<BigInt> {
        let mut normals = import(&self.facets);
        for equation in import(&self.equations) {
            normals.extend([negated(&equation), equation]);
        }
        to_big(&relative_interior(self.ambient_dimension, &normals).0)
    }

    /// Whether `point` lies in the cone. One of another length does not.
    pub fn contains<T: Clone + Into<BigInt>>(&self, point: &[T]) -> bool {
        self.satisfies(point, |value| !value.is_negative())
    }

    /// Whether `point` lies in the cone and on no facet.
    pub fn interior_contains<T: Clone + Into<BigInt>>(&self, point: &[T]) -> bool {
        self.satisfies(point, BigInt::is_positive)
    }

    fn satisfies<T: Clone + Into<BigInt>>(&self, point: &[T], test: fn(&BigInt) -> bool) -> bool {
        let value = |normal: &[BigInt]| -> BigInt { normal.iter().zip(point).map(|(a, x)| a * x.clone().into()).sum() };
        point.len() == self.ambient_dimension
            && self.equations.iter().all(|normal| value(normal).is_zero())
            && self.facets.iter().all(|normal| test(&value(normal)))
    }

    fn lines(&self) -> Vec<Vector> {
        kernel(self.ambient_dimension, &[import(&self.equations), import(&self.facets)].concat())
    }
}

/// A point in the relative interior, and the normals that vanish on the whole cone.
fn relative_interior(length: usize, normals: &[Vector]) -> (Vector, Vec<&Vector>) {
    if let Some(point) = strict_point(length, normals, Region::Space) {
        return (point, Vec::new());
    }
    let mut point = vec![Integer::ZERO; length];
    let mut tight: Vec<&Vector> = normals.iter().collect();
    loop {
        // On the cone, the sum of some normals is positive exactly where one of them is.
        let total = sum(length, tight.iter().copied());
        let constraints: Vec<_> = normals.iter().map(|a| (&a[..], 0)).chain([(&total[..], 1)]).collect();
        let Some((step, _)) = solve(length, &constraints, Region::Space) else {
            return (primitive(point), tight);
        };
        tight.retain(|normal| dot(normal, &step).is_zero());
        point = sum(length, [&point, &primitive(step)]);
    }
}

fn import(rows: &[Vec<BigInt>]) -> Vec<Vector> {
    rows.iter().map(|row| from_big(row)).collect()
}

fn export(rows: &[Vector]) -> Vec<Vec<BigInt>> {
    rows.iter().map(|row| to_big(row)).collect()
}
