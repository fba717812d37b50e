//! `fan`: all reduced bases of an ideal, and universal bases.

use std::num::NonZeroUsize;

use nullstelle::control::Control;
use nullstelle::fan::{GroebnerCone, GroebnerFan, refuting_order, universal_basis};
use nullstelle::field::AnyField;

use super::Command;
use crate::Ring;
use crate::answer::{Answer, Value};
use crate::failure::Result;
use crate::input::Input;
use crate::session::Session;

/// List every reduced Gröbner basis with its cone of weights
#[derive(clap::Args)]
pub struct Fan {
    #[command(flatten)]
    input: Input,
    /// Print only the universal basis, the union of all reduced bases
    #[arg(long, conflicts_with_all = ["limit", "rays", "test"])]
    universal: bool,
    /// Stop after N cones, and say so if there are more
    #[arg(long, value_name = "N")]
    limit: Option<NonZeroUsize>,
    /// Add the facets, rays and lineality space of each cone
    #[arg(long)]
    rays: bool,
    /// Test whether the entries are a universal basis, and name an order that refutes it if not
    #[arg(long, conflicts_with_all = ["limit", "rays"])]
    test: bool,
}

impl Command for Fan {
    const EXAMPLE: &str = "fan -e 'y - x^2, z - x^3'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let control = session.control();
        if self.test {
            let (ring, entries) = session.entries(&self.input)?;
            let order = refuting_order(&ring, &entries, control)?.map(|order| order.to_string());
            return Ok(Answer::new().with("universal", order.is_none()).with("refuting_order", order));
        }
        let ideal = session.ideal(&self.input)?;
        let (ring, generators) = (ideal.ring(), ideal.generators());
        if self.universal {
            let basis = universal_basis(ring, generators, control)?;
            return Ok(Answer::new().with("universal_basis", Value::ideal(ring, basis)));
        }
        let limit = self.limit.map_or(usize::MAX, NonZeroUsize::get);
        let fan = GroebnerFan::with_limit(ring, generators, limit, control)?;
        let cones =
            control.map(fan.cones().iter().enumerate(), |(index, cone)| self.describe(index, cone, ring, control));
        // The bases of some cones are no universal basis, and must not pass for one.
        let universal = fan.is_complete().then(|| fan.union_of_bases());
        Ok(Answer::new()
            .with("vars", ring.names().to_vec())
            .with("cone_count", fan.cones().len())
            .with("complete", fan.is_complete())
            .with("cones", cones.into_iter().collect::<Result<Vec<_>>>()?)
            .with("universal_basis", universal))
    }
}

impl Fan {
    fn describe(&self, index: usize, cone: &GroebnerCone<AnyField>, ring: &Ring, control: &Control) -> Result<Value> {
        let basis = cone.basis();
        let marks = basis.iter().filter_map(|g| g.leading_monomial());
        let marks = marks.map(|mark| Ok(ring.monomial(mark)?.to_string()));
        let mut facts = vec![
            ("index", index.into()),
            ("weight", cone.weight().into()),
            ("leading_ideal", marks.collect::<Result<Vec<_>>>()?.into()),
            ("basis", basis.into()),
            ("walls", cone.walls().to_vec().into()),
            ("neighbours", cone.neighbours().to_vec().into()),
        ];
        if self.rays {
            let cone = cone.cone();
            facts.extend([
                ("facets", cone.facets().to_vec().into()),
                ("rays", cone.rays(control)?.into()),
                ("lineality_space", cone.lineality_space().into()),
            ]);
        }
        Ok(Value::record(facts))
    }
}
