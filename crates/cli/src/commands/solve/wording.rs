//! Phrases that several parts of a `solve` answer use.

use nullstelle::field::AnyField;
use nullstelle::solve::TriangularSet;

use super::flags::Solve;

pub fn triangular(set: &TriangularSet<AnyField>) -> String {
    let equations: String = set.polynomials().iter().map(|f| format!("  {f} = 0\n")).collect();
    format!("{}, given by\n{equations}", counted(set.count(), set.multiplicity()))
}

pub fn counted(count: usize, multiplicity: usize) -> String {
    let times = if multiplicity > 1 { format!(" of multiplicity {multiplicity}") } else { String::new() };
    format!("{}{times}", solutions(count))
}

pub fn solutions(count: usize) -> String {
    format!("{count} solution{}", if count == 1 { "" } else { "s" })
}

/// The number of different solutions, and that with multiplicity if it is another.
pub fn census(distinct: usize, degree: usize) -> String {
    let weighted = if degree > distinct { format!(" ({degree} with multiplicity)") } else { String::new() };
    format!("{}{weighted}", solutions(distinct))
}

/// The clause on how many solutions satisfy the conditions, if there are any.
pub fn selection(flags: &Solve, count: usize) -> String {
    if flags.conditions.is_empty() { String::new() } else { format!(", {count} with {}", flags.conditions.join(", ")) }
}
