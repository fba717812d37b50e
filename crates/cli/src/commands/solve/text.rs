//! A `solve` answer for people: a headline, the table, and equations for what it cannot show exactly.

use nullstelle::field::{AnyField, Field};
use nullstelle::solve::{Formulas, TriangularSet};

use super::report::Written;
use super::wording::{census, counted, selection, triangular};
use super::{Report, Result, Solve, formulas, table};
use crate::answer::{display, words};

/// Triangular systems appear unasked over ℚ for at most this many solutions, with multiplicity…
const MOST_UNASKED: usize = 40;
/// …and eliminants of at most this many bits, since longer ones give systems that are slow and do not fit…
const HIGHEST_UNASKED: u64 = 512;
/// …and, as over a finite field, only if no equation is longer than this.
const LONGEST_UNASKED: usize = 120;

pub fn finite(flags: &Solve, report: &Report) -> Result<String> {
    let mut sections = match report.formulas(flags)? {
        Some(found) => with_formulas(flags, report, &found)?,
        None => without_formulas(flags, report)?,
    };
    if flags.representation {
        sections.push(representation(report, report.representation()?));
    }
    sections.retain(|section| !section.is_empty());
    Ok(sections.join("\n"))
}

fn with_formulas(flags: &Solve, report: &Report, found: &Formulas<AnyField>) -> Result<Vec<String>> {
    let mut sections = vec![headline(flags, report)];
    if report.real_count.is_some() {
        sections.push(table::solutions(flags, report)?.text());
    }
    sections.extend(formulas::text(found));
    sections.extend(asked_for(report, Some(found)).map(triangular));
    Ok(sections)
}

/// The systems of `--triangular`, but for those that stand among the formulas.
fn asked_for<'a>(
    report: &'a Report,
    found: Option<&'a Formulas<AnyField>>,
) -> impl Iterator<Item = &'a TriangularSet<AnyField>> {
    let shown = found.map_or(&[][..], Formulas::unsolved);
    report.triangular.iter().filter(|set| shown.iter().all(|other| other.polynomials() != set.polynomials()))
}

fn without_formulas(flags: &Solve, report: &Report) -> Result<Vec<String>> {
    let table = table::solutions(flags, report)?;
    let mut sections = vec![headline(flags, report), table.text()];
    let unasked = |sets: &[TriangularSet<AnyField>], least: usize| {
        let sets: Vec<_> = sets.iter().filter(|set| set.point().is_none() && set.count() >= least).collect();
        let short = sets.iter().flat_map(|set| set.polynomials()).all(|f| f.to_string().len() <= LONGEST_UNASKED);
        short.then(|| sets.into_iter().map(triangular).collect::<Vec<_>>())
    };
    if flags.triangular {
        sections.extend(report.triangular.iter().map(triangular));
    } else if report.real_count.is_none() && report.ring().field().size().is_none() {
        sections.extend(report.set.triangular_sets()?.iter().filter(|set| set.point().is_none()).map(triangular));
    } else if report.real_count.is_none() {
        let hint = || vec!["--triangular gives equations for the solutions outside the field.\n".into()];
        let outside = report.set.distinct() - report.points.len();
        if outside > 0 {
            let sets = (outside <= MOST_UNASKED).then(|| report.set.triangular_sets()).transpose()?;
            sections.extend(sets.and_then(|sets| unasked(&sets, 1)).unwrap_or_else(hint));
        }
    } else if table.rounded && flags.conditions.is_empty() && is_small(report)? {
        sections.extend(unasked(&report.set.triangular_sets()?, 3).unwrap_or_default());
    }
    Ok(sections)
}

/// The table and the formulas in LaTeX, or the headline if there are neither.
pub fn latex(flags: &Solve, report: &Report) -> Result<String> {
    let found = report.formulas(flags)?;
    let mut text = String::new();
    if found.is_none() || report.real_count.is_some() {
        let table = table::solutions(flags, report)?;
        text.extend((!table.is_empty()).then(|| table.latex(report.ring())));
    }
    if let Some(found) = &found {
        text += &formulas::typeset(found, report.ring())?;
    }
    text.extend(asked_for(report, found.as_ref()).map(formulas::typeset_triangular));
    Ok(if text.is_empty() { display(&words(headline(flags, report).trim_end())) } else { text })
}

fn is_small(report: &Report) -> Result<bool> {
    let mut parts = report.set.representation()?.parts();
    Ok(report.set.degree() <= MOST_UNASKED && parts.all(|part| part.eliminant().height_bits() <= HIGHEST_UNASKED))
}

fn headline(flags: &Solve, report: &Report) -> String {
    let (distinct, degree) = (report.set.distinct(), report.set.degree());
    if distinct == 0 {
        return "No solutions.\n".into();
    }
    let parameters = report.parameters();
    if !parameters.is_empty() {
        return format!("{} for generic {}.\n", census(distinct, degree), parameters.join(", "));
    }
    let kinds = match report.real_count {
        Some(real) => format!("{real} real"),
        None => format!("{} in {}", report.points.len(), report.ring().field()),
    };
    format!("{}, {kinds}{}.\n", census(distinct, degree), selection(flags, report.real.len()))
}

fn representation(report: &Report, Written { unknown, form, parts }: Written) -> String {
    let mut text = format!("With {unknown} = {form}:\n");
    for (times, eliminant, denominator, numerators) in parts {
        let count = counted(eliminant.degree().expect("an eliminant is not zero") as usize, times);
        text += &format!("{count}, given by\n  {eliminant} = 0\n");
        for (name, numerator) in report.ring().names().iter().zip(numerators) {
            text += &format!("  {name} = ({numerator})/({denominator})\n");
        }
    }
    text
}
