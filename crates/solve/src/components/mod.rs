//! The irreducible components of an infinite solution set.
//!
//! They are the minimal primes. Finding those can cost far more than finding the dimension, so it can be tried within
//! an allowance of work. A linear system is its own prime, and needs none.

mod component;
mod parametrization;

use nullstelle_control::{Control, within_limits};
use nullstelle_field::Field;
use nullstelle_ideal::Ideal;

pub use self::component::Component;
pub use self::parametrization::SolvedVariable;
use crate::{Error, FiniteSet, InfiniteSet, solve};

/// The work that a bounded decomposition may do, in the units of the engine's cost model: about a seventh of a second.
/// What takes longer is seldom short enough to read.
const DECOMPOSING: u64 = 15_000_000;
/// The same for solving the equations of all its components, which share it equally.
const PARAMETRIZING: u64 = 10_000_000;
/// What each gets however many they are, which is enough for a few short equations.
const LEAST_SHARE: u64 = 200_000;

/// An infinite solution set as a union of irreducible ones, none of them inside another.
#[derive(Clone, Debug)]
pub struct Components<F: Field> {
    infinite: Vec<Component<F>>,
    isolated: Option<FiniteSet<F>>,
}

/// The ideals of the components.
struct Decomposition<F: Field> {
    primes: Vec<Ideal<F>>,
    isolated: Option<Ideal<F>>,
}

impl<F: Field> Components<F> {
    /// The components of positive dimension, the largest first. Each is irreducible over the ring's field.
    pub fn infinite(&self) -> &[Component<F>] {
        &self.infinite
    }

    /// The solutions that lie on none of those, if there are any, with their multiplicities in the system.
    pub fn isolated(&self) -> Option<&FiniteSet<F>> {
        self.isolated.as_ref()
    }
}

impl<F: Field> InfiniteSet<F> {
    /// The irreducible components, however long it takes to find them. Only the search for their parametrizations is
    /// bounded.
    ///
    /// ```
    /// use nullstelle_solve::{Grevlex, Ideal, Rationals, Ring, SolutionSet, solve};
    ///
    /// let ring = Ring::new(Rationals, ["x", "y"], Grevlex)?;
    /// let ideal = Ideal::parse(&ring, "x*(x*y - 1), y*(x*y - 1)")?;
    /// let SolutionSet::Infinite(set) = solve(&ideal)? else { panic!() };
    /// let components = set.components()?;
    /// let x = &components.infinite()[0].solved()[0];
    /// assert_eq!(format!("{}/{}", x.numerator(), x.denominator()), "1/y");
    /// assert_eq!(components.isolated().map(|origin| origin.distinct()), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the field has no factorization, or the control interrupts the computation.
    pub fn components(&self) -> Result<Components<F>, Error> {
        within_limits(|| Decomposition::of(self.ideal())?.describe(self.ideal().control()))
    }

    /// The [components](Self::components), or `None` if they take more than a fraction of a second's work or meet a
    /// limit. The work is counted and not timed, so the outcome is repeatable. A linear system always has an answer.
    ///
    /// # Errors
    /// If the control interrupts the computation.
    pub fn components_if_cheap(&self) -> Result<Option<Components<F>>, Error> {
        let ideal = self.ideal();
        if is_linear(ideal) {
            return self.components().map(Some);
        }
        let found = attempt(ideal, DECOMPOSING, Decomposition::of)?;
        within_limits(|| found.map(|found| found.describe(ideal.control())).transpose())
    }
}

impl<F: Field> Decomposition<F> {
    fn of(ideal: &Ideal<F>) -> Result<Self, Error> {
        if is_linear(ideal) {
            return Ok(Self { primes: vec![ideal.clone()], isolated: None });
        }
        let mut primes = Vec::new();
        let mut points = Vec::new();
        for prime in ideal.minimal_primes()? {
            if prime.dimension()? == Some(0) { &mut points } else { &mut primes }.push(prime);
        }
        if points.is_empty() {
            return Ok(Self { primes, isolated: None });
        }
        let isolated = primes.iter().try_fold(ideal.clone(), |rest, prime| remove(&rest, prime, &points))?;
        Ok(Self { primes, isolated: Some(isolated) })
    }

    fn describe(self, control: &Control) -> Result<Components<F>, Error> {
        let share = LEAST_SHARE.max(PARAMETRIZING / self.primes.len() as u64);
        let mut infinite = Vec::new();
        for prime in self.primes {
            let plain = Component::by_equations(prime.with_control(control.clone()))?;
            let parametrized = match plain.equations() {
                [] => None,
                _ => attempt(plain.prime(), share, |prime| plain.parametrized(prime))?.flatten(),
            };
            infinite.push(parametrized.unwrap_or(plain));
        }
        let isolated = self.isolated.map(|points| solve(&points.with_control(control.clone()))?.into_finite());
        Ok(Components { infinite, isolated: isolated.transpose()? })
    }
}

/// The ideal without its components inside `prime`. One equation of that does it, if it holds at none of the `points`.
fn remove<F: Field>(ideal: &Ideal<F>, prime: &Ideal<F>, points: &[Ideal<F>]) -> Result<Ideal<F>, Error> {
    'equations: for f in prime.generators() {
        for point in points {
            if point.contains(f)? {
                continue 'equations;
            }
        }
        return Ok(ideal.saturate_by(f)?);
    }
    Ok(ideal.saturate(prime)?)
}

/// What `job` makes of the ideal, unless that takes more than so much work, meets a limit, or the field cannot do it.
fn attempt<F: Field, T>(
    ideal: &Ideal<F>,
    work: u64,
    job: impl FnOnce(&Ideal<F>) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    use nullstelle_ideal::Error::{Factor, Inseparable};

    let control = ideal.control();
    match control.attempt(work, |trial| within_limits(|| job(&ideal.clone().with_control(trial.clone())))) {
        Err(error) if error.is_limit() || matches!(error, Error::Ideal(Factor(_) | Inseparable(_))) => {
            control.check()?;
            Ok(None)
        }
        outcome => outcome,
    }
}

fn is_linear<F: Field>(ideal: &Ideal<F>) -> bool {
    ideal.generators().iter().all(|f| f.degree() <= Some(1))
}
