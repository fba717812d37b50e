//! A `solve` answer for people: a headline, the table, and equations for what it cannot show exactly.

use nullstelle::field::AnyField;
use nullstelle::solve::TriangularSet;

use super::report::Written;
use super::{Report, Result, Solve, table};
use crate::answer::{display, words};

/// Triangular systems appear unasked over ℚ for at most this many solutions, with multiplicity…
const MOST_UNASKED: usize = 40;
/// …and eliminants of at most this many bits, since longer ones give systems that are slow and do not fit…
const HIGHEST_UNASKED: u64 = 512;
/// …and over any field only if no equation is longer than this.
const LONGEST_UNASKED: usize = 120;

pub fn finite(flags: &Solve, report: &Report) -> Result<String> {
    let table = table::solutions(flags, report)?;
    let mut sections = vec![headline(flags, report), table.text()];
    let unasked = |sets: &[TriangularSet<AnyField>], least: usize| {
        let sets: Vec<_> = sets.iter().filter(|set| set.point().is_none() && set.count() >= least).collect();
        let short = sets.iter().flat_map(|set| set.polynomials()).all(|f| f.to_string().len() <= LONGEST_UNASKED);
        short.then(|| sets.into_iter().map(triangular).collect::<Vec<_>>())
    };
    if flags.triangular {
        sections.extend(report.triangular.iter().map(triangular));
    } else if report.real_count.is_none() {
        let hint = || vec!["--triangular gives equations for the solutions outside the field.\n".into()];
        sections.extend(unasked(&report.triangular, 1).unwrap_or_else(hint));
    } else if table.rounded && flags.conditions.is_empty() && is_small(report)? {
        sections.extend(unasked(&report.set.triangular_sets()?, 3).unwrap_or_default());
    }
    if flags.representation {
        sections.push(representation(report, report.representation()?));
    }
    sections.retain(|section| !section.is_empty());
    Ok(sections.join("\n"))
}

/// The table in LaTeX, or the headline if there is nothing to put in a table.
pub fn latex(flags: &Solve, report: &Report) -> Result<String> {
    let table = table::solutions(flags, report)?;
    Ok(if table.is_empty() { display(&words(headline(flags, report).trim_end())) } else { table.latex(report) })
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
    let weighted = if degree > distinct { format!(" ({degree} with multiplicity)") } else { String::new() };
    let kinds = match report.real_count {
        Some(real) => format!("{real} real"),
        None => format!("{} in {}", report.points.len(), report.ring().field()),
    };
    let selected = match flags.conditions.join(", ") {
        conditions if conditions.is_empty() => conditions,
        conditions => format!(", {} with {conditions}", report.real.len()),
    };
    format!("{}{weighted}, {kinds}{selected}.\n", solutions(distinct))
}

fn triangular(set: &TriangularSet<AnyField>) -> String {
    let equations: String = set.polynomials().iter().map(|f| format!("  {f} = 0\n")).collect();
    format!("{}{}, given by\n{equations}", solutions(set.count()), multiplicity(set.multiplicity()))
}

fn representation(report: &Report, Written { unknown, form, parts }: Written) -> String {
    let mut text = format!("With {unknown} = {form}:\n");
    for (times, eliminant, denominator, numerators) in parts {
        let count = solutions(eliminant.degree().expect("an eliminant is not zero") as usize);
        text += &format!("{count}{}, given by\n  {eliminant} = 0\n", multiplicity(times));
        for (name, numerator) in report.ring().names().iter().zip(numerators) {
            text += &format!("  {name} = ({numerator})/({denominator})\n");
        }
    }
    text
}

fn solutions(count: usize) -> String {
    format!("{count} solution{}", if count == 1 { "" } else { "s" })
}

fn multiplicity(times: usize) -> String {
    if times > 1 { format!(" of multiplicity {times}") } else { String::new() }
}
