//! `gb --condition`: the basis over parameters, and the values of theirs for which it is right.

use nullstelle::extension::{AlgebraicExtension, RationalFunctions};
use nullstelle::field::AnyField;
use nullstelle::formats::Source;
use nullstelle::groebner::specialization_condition;

use crate::answer::{Answer, Value};
use crate::failure::Result;
use crate::session::Session;

pub fn answer(source: &Source, session: &Session) -> Result<Answer> {
    let ([mut problem], []) = session.read([source], [])?;
    let ideal = session.ideal_of(&problem)?;
    let (base, lists) = last_parameters(ideal.ring().field());
    if lists.len() > 1 {
        // Over k(a)(b), a is a constant like any other. Over k(a, b), which is the same field, it takes values too.
        problem = session.reader().with_field(&format!("{base}({})", lists.concat().join(","))).read(source)?;
    }
    let nonzero = problem.nonzero_as_written();
    let equations = problem.equations_as_written();
    let factors = specialization_condition(problem.ring(), &equations, &nonzero, session.control())?;
    let answer = Answer::basis(ideal.groebner_basis()?).with("valid_where_nonzero", Value::list(&factors));
    let fixed = parameters(base);
    Ok(if fixed.is_empty() { answer } else { answer.with("not_specialised", Value::list(fixed)) })
}

/// The lists of parameters with which a tower ends, and the field below them.
fn last_parameters(mut field: &AnyField) -> (&AnyField, Vec<&[String]>) {
    let mut lists = Vec::new();
    while let Some(functions) = field.downcast_ref::<RationalFunctions>() {
        lists.insert(0, functions.ring().names());
        field = functions.base();
    }
    (field, lists)
}

/// All the parameters of a tower.
fn parameters(field: &AnyField) -> Vec<String> {
    let (base, lists) = last_parameters(field);
    let below = base.downcast_ref::<AlgebraicExtension>().map(|extension| parameters(extension.base()));
    [below.unwrap_or_default(), lists.concat()].concat()
}
