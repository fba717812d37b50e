//! Elimination, and the helper variables through which other operations reduce to it.

use crate::{Error, Ideal};
use nullstelle_control::{Control, within_limits};
use nullstelle_field::Field;
use nullstelle_groebner::eliminate;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring, RingMap};

/// Above this degree, a value at a point can be longer than the elimination is.
const HIGHEST_EVALUATED: u64 = 100;

impl<F: Field> Ideal<F> {
    /// The members that are free of the variables with these indices, as an ideal of the ring of the other variables,
    /// ordered by grevlex. Its solutions are the closure of the projection.
    ///
    /// # Errors
    /// If an index is not that of a variable, or the computation fails.
    pub fn eliminate(&self, variables: &[usize]) -> Result<Self, Error> {
        let generators = if self.projects_densely(variables)? { &[] } else { self.generators() };
        Ok(self.hand_down(Self::from_basis(eliminate(self.ring(), generators, variables, self.control())?)))
    }

    /// Whether one fibre shows that the projection is dense, so that nothing is left by the elimination.
    ///
    /// By Krull's theorem, each component of m equations has at least the dimension of the space less m. If a fibre has
    /// exactly the dimension of its own space less m, the image of a component through it has the full dimension.
    fn projects_densely(&self, dropped: &[usize]) -> Result<bool, Error> {
        let ring = self.ring();
        let (own, kept): (Vec<usize>, Vec<usize>) = (0..ring.variable_count()).partition(|x| dropped.contains(x));
        let equations = self.nonzero_generators().count();
        let highest = self.generators().iter().filter_map(Polynomial::degree).max();
        if !(2..=own.len()).contains(&equations) || kept.is_empty() || highest > Some(HIGHEST_EVALUATED) {
            return Ok(false);
        }
        let mut rng = self.control().rng("fibre");
        let values: Vec<_> = kept.into_iter().map(|x| (x, ring.field().integer(rng.between(2, 200)))).collect();
        let space = Ring::new(ring.field().clone(), own.iter().map(|&x| &ring.names()[x]), Grevlex)?;
        let fibre = within_limits(|| self.with_generators(self.generators().iter().map(|f| f.specialize(&values))))?;
        Ok(fibre.to_ring(&space)?.dimension()? == Some(own.len() - equations))
    }

    /// The [elimination](Self::eliminate) ideal of the [saturation](Self::saturate_by_all) by `nonzero`, in one step.
    ///
    /// # Errors
    /// As for those two.
    pub fn eliminate_where(&self, nonzero: &[Polynomial<F>], variables: &[usize]) -> Result<Self, Error> {
        let inverted = self.with_inverses(nonzero)?;
        let helpers = 0..nonzero.len();
        let dropped = variables.iter().map(|variable| variable.saturating_add(helpers.end));
        inverted.eliminate(&helpers.clone().chain(dropped).collect::<Vec<_>>())
    }

    /// The ideal of the solutions at which none of `nonzero` vanishes, in a grevlex ring that begins with a new
    /// variable for the inverse of each.
    ///
    /// # Errors
    /// If a polynomial belongs to another ring.
    pub fn with_inverses(&self, nonzero: &[Polynomial<F>]) -> Result<Self, Error> {
        let helpers = Helpers::new(self.ring(), nonzero.len())?;
        Ok(self.hand_down(Self::new(helpers.ring(), helpers.invert(self.generators(), nonzero)?)?))
    }

    /// The polynomials that `map` sends into this ideal: those of (xᵢ − φ(xᵢ)) + I that are free of I's variables.
    ///
    /// # Errors
    /// If this is not an ideal of the map's target, or the computation fails.
    pub fn preimage(&self, map: &RingMap<F>) -> Result<Self, Error> {
        self.ring().require_same(map.target())?;
        let helpers = Helpers::new(map.source(), self.ring().variable_count())?;
        let rename =
            |f: &Polynomial<F>| f.map_monomials(helpers.ring(), |from, to| to[..from.len()].copy_from_slice(from));
        let mut graph: Vec<_> = self.generators().iter().map(rename).collect::<Result<_, _>>()?;
        for (index, image) in map.images().iter().enumerate() {
            graph.push(helpers.lift(&map.source().variable(index))? - rename(image)?);
        }
        helpers.eliminate(&graph, self.control())
    }

    /// The polynomials that `map` sends to zero.
    ///
    /// ```
    /// # use {nullstelle_control::Control, nullstelle_field::Rationals, nullstelle_ideal::Ideal};
    /// # use {nullstelle_monomial::Lex, nullstelle_poly::{Ring, RingMap}};
    /// let (plane, line) = (Ring::new(Rationals, ["x", "y"], Lex)?, Ring::new(Rationals, ["x"], Lex)?);
    /// let cusp = RingMap::new(&plane, &line, line.parse_list("x^2, x^3")?)?;
    /// assert_eq!(Ideal::kernel(&cusp, &Control::new())?.to_string(), "(x^3 - y^2)");
    /// # Ok::<(), nullstelle_ideal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn kernel(map: &RingMap<F>, control: &Control) -> Result<Self, Error> {
        Self::zero(map.target()).with_control(control.clone()).preimage(map)
    }

    /// The ideal that the images of the members generate.
    ///
    /// # Errors
    /// If this is not an ideal of the map's source, or the computation fails.
    pub fn image(&self, map: &RingMap<F>) -> Result<Self, Error> {
        self.ring().require_same(map.source())?;
        let images = self.generators().iter().map(|f| map.apply_with(f, self.control()));
        Ok(self.hand_down(Self::new(map.target(), images.collect::<Result<Vec<_>, _>>()?)?))
    }
}

/// A ring with helper variables, under names it does not use, put before its own. The order is grevlex.
pub(crate) struct Helpers<F: Field> {
    base: Ring<F>,
    ring: Ring<F>,
    count: usize,
}

impl<F: Field> Helpers<F> {
    pub fn new(base: &Ring<F>, count: usize) -> Result<Self, Error> {
        let names = base.fresh_names("t", count);
        let ring = Ring::new(base.field().clone(), names.iter().chain(base.names()), Grevlex)?;
        Ok(Self { base: base.clone(), ring, count })
    }

    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    pub fn lift(&self, f: &Polynomial<F>) -> Result<Polynomial<F>, Error> {
        self.base.require_same(f.ring())?;
        Ok(f.map_monomials(&self.ring, |from, to| to[self.count..].copy_from_slice(from))?)
    }

    /// The generators, and the equations that make each helper the inverse of one of `units`.
    pub fn invert<'a>(
        &self,
        generators: &[Polynomial<F>],
        units: impl IntoIterator<Item = &'a Polynomial<F>>,
    ) -> Result<Vec<Polynomial<F>>, Error> {
        let inverses =
            units.into_iter().enumerate().map(|(index, f)| Ok(self.ring.variable(index) * self.lift(f)? - 1));
        generators.iter().map(|f| self.lift(f)).chain(inverses).collect()
    }

    /// The ideal of the base ring that `system` leaves when the helpers are eliminated.
    pub fn eliminate(&self, system: &[Polynomial<F>], control: &Control) -> Result<Ideal<F>, Error> {
        let basis = eliminate(&self.ring, system, &Vec::from_iter(0..self.count), control)?;
        Ideal::from_basis(basis).with_control(control.clone()).to_ring(&self.base)
    }
}
