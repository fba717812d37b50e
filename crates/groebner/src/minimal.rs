//! Minimal polynomials over k(t), by linear algebra in the quotient.
//!
//! Let T be a new variable, above all others. The known basis and T − NF(f) are then the reduced basis of the graph of f.
//! FGLM, with all other variables dropped, finds the first dependence among the powers of T.

use crate::erased::AnyRing;
use crate::own_order::first_override;
use crate::run::Run;
use crate::{Error, GroebnerBasis, parametric};
use nullstelle_control::{Control, within_limits};
use nullstelle_field::Field;
use nullstelle_monomial::{Block, Elimination, Lex, Weighted};
use nullstelle_poly::{Polynomial, Ring, Univariate};

impl<F: Field> GroebnerBasis<F> {
    /// The minimal polynomial of `f` in a finite quotient over k(t). `None` for any other quotient, and if the options ask
    /// for a certain way. This serves `Ideal::minimal_polynomial`.
    #[doc(hidden)]
    #[inline(never)]
    pub fn minimal_polynomial_over_parameters(
        &self,
        f: &Polynomial<F>,
        control: &Control,
    ) -> Result<Option<Univariate<F>>, Error> {
        let (ring, count) = (self.ring().erase(), self.ring().variable_count());
        let applies = parametric::has_parameters(&ring) && first_override(control).is_none();
        if !applies || count == 0 || self.is_unit() || !self.has_finite_quotient() {
            return Ok(None);
        }
        within_limits(|| {
            let graph = graph_ring(&ring)?;
            let value = self.normal_form_with(f, control)?.erase().to_ring(&graph)?;
            let mut basis: Vec<_> = self.iter().map(|g| g.erase().to_ring(&graph)).collect::<Result<_, _>>()?;
            basis.push(graph.variable(count) - value);
            let target = graph.with_order(Elimination::new(count))?;
            let found = Run::unlimited(control, |run| parametric::convert(&basis, &target, count, run))?;
            let line = Ring::new(self.ring().field().clone(), &graph.names()[count..], Lex)?;
            Ok(line.restore(found[0].to_ring(&line.erase())?)?.to_univariate(0))
        })
    }
}

/// The ring with one more variable, which comes last and outweighs all others.
fn graph_ring(ring: &AnyRing) -> Result<AnyRing, Error> {
    let count = ring.variable_count();
    let ties = Block::new([(ring.order().clone(), count), (Lex.into(), 1)])?;
    let order = Weighted::with_ties([vec![0; count], vec![1]].concat(), ties)?;
    let names = ring.names().iter().cloned().chain(ring.fresh_names("t", 1));
    Ok(AnyRing::new(ring.field().clone(), names, order)?)
}
