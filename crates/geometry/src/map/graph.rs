//! What is read off the graph of a map: the image, its closure, and the points that are missed.
//!
//! The graph's ideal holds qᵢ·xᵢ − pᵢ, the equations of the domain, and an inverse for each denominator, so that base
//! points add nothing. Its ring has the coordinates last.

use crate::implicit::hypersurface;
use crate::{Error, RationalMap, Variety};
use nullstelle_field::Field;
use nullstelle_ideal::{Constructible, Ideal};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::{Polynomial, Ring};

impl<F: Field> RationalMap<F> {
    /// The closure of the image: the implicit equations. For the image of a variety, [restrict](Self::restrict) first.
    ///
    /// # Errors
    /// If the computation fails.
    pub fn image(&self) -> Result<Variety<F>, Error> {
        if let Some(equation) = hypersurface(self)? {
            return Ok(Variety::new(self.target_ideal([equation])?));
        }
        let graph = self.graph()?;
        Ok(Variety::new(graph.eliminate(&Vec::from_iter(0..self.hidden_count(&graph)))?.to_ring(&self.target)?))
    }

    /// The points that some parameters [reach](Self::reaches), in the target's variables under grevlex.
    ///
    /// ```
    /// # use nullstelle_geometry::{Lex, RationalMap, Rationals, Ring};
    /// let plane = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let blow_down = RationalMap::polynomial(&plane, &plane, plane.parse_list("x, x*y")?)?;
    /// assert_eq!(blow_down.exact_image()?.to_string(), "x != 0; or x = 0, y = 0");
    /// # Ok::<(), nullstelle_geometry::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn exact_image(&self) -> Result<Constructible<F>, Error> {
        let graph = self.graph()?;
        Ok(graph.projection(&[], &Vec::from_iter(0..self.hidden_count(&graph)))?)
    }

    /// The closure of the points of the [image](Self::image) that no parameters [reach](Self::reaches). It may hold
    /// points that are reached, which the [exact image](Self::exact_image) tells.
    ///
    /// ```
    /// # use {nullstelle_field::Rationals, nullstelle_geometry::{RationalMap, Variety}, nullstelle_monomial::Lex, nullstelle_poly::Ring};
    /// let plane = Ring::new(Rationals, ["x", "y"], Lex)?;
    /// let blow_down = RationalMap::polynomial(&plane, &plane, plane.parse_list("x, x*y")?)?;
    /// assert!(blow_down.missed()?.equals(&Variety::parse(&plane, "x")?)?);
    /// assert!(blow_down.reaches(&[0.into(), 0.into()])? && !blow_down.reaches(&[0.into(), 1.into()])?);
    /// # Ok::<(), nullstelle_geometry::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the computation fails.
    pub fn missed(&self) -> Result<Variety<F>, Error> {
        let graph = self.graph()?;
        let missed = graph.missed_by_projection(&[], &Vec::from_iter(0..self.hidden_count(&graph)))?;
        Ok(Variety::new(missed.to_ring(&self.target)?))
    }

    pub(super) fn graph(&self) -> Result<Ideal<F>, Error> {
        let names = self.target.fresh_names("s", self.source().variable_count());
        let ring = Ring::new(self.target.field().clone(), names.iter().chain(self.target.names()), Grevlex)?;
        let rename = |f: &Polynomial<F>| f.map_monomials(&ring, |from, to| to[..from.len()].copy_from_slice(from));
        let mut equations: Vec<_> = self.domain.generators().iter().map(rename).collect::<Result<_, _>>()?;
        for (coordinate, (p, q)) in (names.len()..).zip(&self.fractions) {
            equations.push(rename(q)? * ring.variable(coordinate) - rename(p)?);
        }
        let excluded: Vec<_> = self.excluded.iter().map(rename).collect::<Result<_, _>>()?;
        Ok(Ideal::new(&ring, equations)?.with_control(self.control().clone()).with_inverses(&excluded)?)
    }

    pub(super) fn hidden_count(&self, graph: &Ideal<F>) -> usize {
        graph.ring().variable_count() - self.target.variable_count()
    }

    fn target_ideal(&self, generators: impl IntoIterator<Item = Polynomial<F>>) -> Result<Ideal<F>, Error> {
        Ok(Ideal::new(&self.target, generators)?.with_control(self.control().clone()))
    }
}
