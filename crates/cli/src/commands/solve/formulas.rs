//! The formulas of a `solve` answer: the steps in radicals, and triangular systems where those do not reach.

use nullstelle::field::AnyField;
use nullstelle::formats::{latex, latex_expression, latex_rows};
use nullstelle::monomial::Lex;
use nullstelle::solve::{Family, Formulas, TriangularSet};

use super::Result;
use super::wording::{counted, triangular};
use crate::Ring;
use crate::answer::{Value, display, words};

const NOT_FOUND: &str = "No formula in radicals was found for these";

/// A section for each family, and one for each triangular system that is left.
pub fn text(formulas: &Formulas<AnyField>) -> Vec<String> {
    let family = |family: &Family| {
        let mut text = heading(formulas, family).map_or(String::new(), |heading| heading + "\n");
        for (name, values) in family.steps() {
            let or = format!("\n  {:>width$} ", "or", width = name.chars().count() + 2);
            text += &format!("  {name} = {}\n", values.join(&or));
        }
        text
    };
    let mut sections: Vec<String> = formulas.families().iter().map(family).collect();
    if !formulas.unsolved().is_empty() {
        sections.push(format!("{NOT_FOUND}:\n"));
        sections.extend(formulas.unsolved().iter().map(triangular));
    }
    sections
}

pub fn typeset(formulas: &Formulas<AnyField>, ring: &Ring) -> Result<String> {
    let mut text = String::new();
    for family in formulas.families() {
        text.extend(heading(formulas, family).map(|heading| display(&words(&heading)) + "\n"));
        let steps = family.steps();
        let named = Ring::new(ring.field().clone(), steps.iter().map(|step| &step.0), Lex)?;
        let mut rows = Vec::new();
        for (name, values) in &steps {
            for (place, value) in values.iter().enumerate() {
                let or = if place == 0 { String::new() } else { words("or ") };
                rows.push((or + &latex_expression(&named, name), format!("= {}", latex_expression(&named, value))));
            }
        }
        text += &latex_rows(&rows);
    }
    if !formulas.unsolved().is_empty() {
        text += &(display(&words(&format!("{NOT_FOUND}:"))) + "\n");
    }
    text.extend(formulas.unsolved().iter().map(typeset_triangular));
    Ok(text)
}

/// The value of the key `formulas`, if radicals reach all solutions.
pub fn json(formulas: &Formulas<AnyField>) -> Result<Option<Value>> {
    Ok(formulas.explicit()?.map(|explicit| {
        let definitions = explicit.definitions.into_iter().map(|(name, value)| vec![name, value]);
        Value::record([("definitions", Value::list(definitions)), ("solutions", explicit.solutions.into())])
    }))
}

/// A family that holds all solutions needs none, since the headline has counted them.
fn heading(formulas: &Formulas<AnyField>, family: &Family) -> Option<String> {
    let is_all = formulas.families().len() == 1 && formulas.unsolved().is_empty();
    (!is_all).then(|| format!("{}:", counted(family.count(), family.multiplicity())))
}

pub fn typeset_triangular(set: &TriangularSet<AnyField>) -> String {
    let heading = display(&words(&format!("{}, given by", counted(set.count(), set.multiplicity()))));
    let rows: Vec<_> = set.polynomials().iter().map(|f| ("", format!("{} = 0", latex(f)))).collect();
    format!("{heading}\n{}", latex_rows(&rows))
}
