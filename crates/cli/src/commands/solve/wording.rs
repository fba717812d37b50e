//! Phrases that several parts of a `solve` answer use.

use nullstelle::field::AnyField;
use nullstelle::solve::TriangularSet;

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
