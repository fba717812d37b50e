//! `parametrize`: a plane curve by the slopes of the lines through one of its points.

use nullstelle::geometry::RationalMap;

use super::{Answer, Command, Result, Session};
use crate::failure::Failure;
use crate::input::Input;

/// Parametrize a plane curve by the lines through a point
#[derive(clap::Args)]
pub struct Parametrize {
    #[command(flatten)]
    input: Input,
    /// Any point of a conic, or one of multiplicity d - 1 on a curve of degree d
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    through: String,
    /// The name of the parameter
    #[arg(long, value_name = "NAME", default_value = "t")]
    param: String,
}

impl Command for Parametrize {
    const EXAMPLE: &str = "parametrize -e 'x^2 + y^2 = 1' --through -1,0";

    fn run(&self, session: &Session) -> Result<Answer> {
        let ideal = session.ideal(&self.input)?;
        let (ring, param) = (ideal.ring(), &self.param);
        let ([curve], 2) = (ideal.groebner_basis()?.polynomials(), ring.variable_count()) else {
            return Err(Failure::refusal("expected a plane curve: one equation in two variables"));
        };
        if ring.index_of(param).is_some() {
            return Err(Failure::refusal(format_args!("`{param}` is a coordinate; choose another name with --param")));
        }
        let coordinates = self.through.split(',').map(|text| ring.parse(text).ok()?.as_constant());
        let point = coordinates.collect::<Option<Vec<_>>>().and_then(|point| point.try_into().ok());
        let point = point.ok_or_else(|| Failure::refusal("--through takes two elements of the field, such as -1,0"))?;
        let formulas = RationalMap::by_pencil(curve, &point, param, session.control())?.formulas();
        let file =
            format!("field: {}\nvars: {param}, {}\n\n{}", ring.field(), ring.names().join(", "), formulas.join("\n"));
        Ok(Answer::new().with("parameter", param).with("formulas", formulas).with_text(file))
    }
}
