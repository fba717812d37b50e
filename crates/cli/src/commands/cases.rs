//! `cases`: the basis for every value of the parameters.

use nullstelle::control::Control;
use nullstelle::extension::RationalFunctions;
use nullstelle::field::AnyField;
use nullstelle::formats::{Format, latex_rows, latex_text};
use nullstelle::ideal::Case;

use super::{Answer, Command, Result, Session};
use crate::answer::{Value, words};
use crate::conditions::{Notation, facts};
use crate::failure::Failure;
use crate::input::Input;
use crate::notes::parameters;
use crate::{Polynomial, Ring};

/// Divide the values of the parameters into cases, each with its basis and number of solutions
#[derive(clap::Args)]
pub struct Cases {
    #[command(flatten)]
    input: Input,
}

impl Command for Cases {
    const EXAMPLE: &str = "cases --field 'QQ(a,b)' -e 'x^2 + a*x + b, 2*x + a'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let problem = session.problem(&self.input)?;
        let ring = problem.ring();
        require_parameters(ring.field())?;
        if !matches!(session.format(), Format::Problem | Format::Json | Format::Latex) {
            return Err(Failure::refusal("cases are no ideal to export; use --format text, json or latex"));
        }
        let ideal = session.equations_of(&problem)?.with_generators(problem.equations_as_written())?;
        let cases = ideal.cases(&problem.nonzero_as_written())?;
        let specialised = cases[0].condition().ring();
        let fixed = parameters(specialised.field()).join(", ");
        if !fixed.is_empty() {
            session.notes().add(format!(
                "the answer is generic in {fixed}, below an adjoined root; \
                 for those cases too, make the root a variable and its modulus an entry"
            ));
        }
        let control = session.control();
        Ok(match session.format() {
            Format::Json => Answer::new()
                .with("field", ring.field().to_string())
                .with("vars", Value::list(ring.names()))
                .with("order", ring.order().to_string())
                .with("parameters", Value::list(specialised.names()))
                .with("cases", cases.iter().map(|case| record(case, control)).collect::<Result<Vec<_>>>()?),
            Format::Latex => Answer::new().with_latex(paragraphs(&cases, |case| latex(case, ring, control))?),
            _ => Answer::new().with_text(paragraphs(&cases, |case| text(case, ring, control))?),
        })
    }
}

fn require_parameters(field: &AnyField) -> Result<()> {
    if field.downcast_ref::<RationalFunctions>().is_some() {
        return Ok(());
    }
    Err(Failure::refusal(if parameters(field).is_empty() {
        format!("the field {field} has no parameters\nhelp: name them in the field, as in --field '{field}(a,b)'")
    } else {
        format!(
            "the parameters of {field} lie below an adjoined root, and cannot take values\n\
             help: make the root a variable, and its modulus an entry"
        )
    }))
}

fn record(case: &Case, control: &Control) -> Result<Value> {
    let own = [
        ("basis", Value::list(case.basis())),
        ("dimension", case.dimension().into()),
        ("solution_count", case.solution_count().cloned().into()),
    ];
    Ok(Value::record(facts(case.condition(), control)?.into_iter().chain(own)))
}

fn paragraphs(cases: &[Case], paragraph: impl Fn(&Case) -> Result<String>) -> Result<String> {
    Ok(cases.iter().map(paragraph).collect::<Result<Vec<_>>>()?.join("\n"))
}

fn text(case: &Case, ring: &Ring, control: &Control) -> Result<String> {
    let conditions = Notation::TEXT.conditions(case.condition(), control)?;
    let heading = if conditions.is_empty() { "always".to_owned() } else { format!("if {}", conditions.join(", ")) };
    let basis: String = shown_basis(case, ring)?.iter().map(|g| format!("  {g}\n")).collect();
    Ok(format!("{heading}: {}\n{basis}", solutions(case)))
}

fn latex(case: &Case, ring: &Ring, control: &Control) -> Result<String> {
    let conditions = Notation::LATEX.conditions(case.condition(), control)?;
    let basis = shown_basis(case, ring)?.iter().map(Notation::LATEX.polynomial).collect();
    let rows = |label: &str, formulas: Vec<String>| {
        std::iter::once(words(label)).chain(std::iter::repeat(String::new())).zip(formulas)
    };
    let heading = if conditions.is_empty() { "Always" } else { "Case" };
    let rows: Vec<_> = rows("if ", conditions).chain(rows("basis: ", basis)).collect();
    let body = if rows.is_empty() { String::new() } else { latex_rows(&rows) };
    Ok(format!("\\noindent {heading}: {}.\n{body}", latex_text(&solutions(case))))
}

fn solutions(case: &Case) -> String {
    match (case.dimension(), case.solution_count()) {
        (None, _) => "no solutions".to_owned(),
        (Some(dimension), None) => format!("infinitely many solutions, of dimension {dimension}"),
        (_, Some(count)) if *count == 1_u32.into() => "1 solution".to_owned(),
        (_, Some(count)) => format!("{count} solutions, counted with multiplicity"),
    }
}

/// The basis with its terms collected in the variables. That of no solutions is left out.
fn shown_basis(case: &Case, ring: &Ring) -> Result<Vec<Polynomial>> {
    if case.dimension().is_none() {
        return Ok(Vec::new());
    }
    let parameters = case.condition().ring();
    let field = RationalFunctions::new(parameters.field().clone(), parameters.names())?;
    let collected = ring.with_field(AnyField::new(field.clone()))?;
    case.basis().iter().map(|g| Ok(field.absorb_parameters(g, &collected)?)).collect()
}
