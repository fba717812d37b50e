//! The table of solutions: a row for each, with exact forms where they are short.

use nullstelle::field::{AnyElement, Field};
use nullstelle::formats::{latex, latex_fits, latex_rows};

use super::{Report, Result, Solve};
use crate::Ring;
use crate::answer::{Table, words};

/// An exact form with more characters than this says less than the decimals do.
const LONGEST_EXACT: usize = 24;
/// A wider table is printed as a block for each solution.
const WIDEST: usize = 160;
/// An array cannot be split between pages, so a new one starts after this many rows.
const ROWS_PER_ARRAY: usize = 24;

pub struct Solutions {
    names: Vec<String>,
    /// The coordinates and the multiplicity.
    rows: Vec<(Vec<String>, usize)>,
    /// The first rows, as elements of the field.
    points: Vec<Vec<AnyElement>>,
    /// Whether some coordinate is shown in decimals for want of an exact form.
    pub rounded: bool,
}

pub fn solutions(flags: &Solve, report: &Report) -> Result<Solutions> {
    let mut table =
        Solutions::of_points(report.ring(), report.points.iter().map(|p| (p.coordinates(), p.multiplicity())));
    let control = report.set.ideal().control();
    let wanted = flags.digits.is_none();
    let real = control.map(&report.real, |solution| wanted.then(|| solution.exact()).transpose());
    for (solution, exact) in report.real.iter().zip(real) {
        table.push(solution.decimals(), exact?, solution.multiplicity());
    }
    let nonreal = control.map(&report.nonreal, |solution| wanted.then(|| solution.exact()).transpose());
    for (solution, exact) in report.nonreal.iter().zip(nonreal) {
        table.push(solution.decimals().iter().map(complex).collect(), exact?, solution.multiplicity());
    }
    Ok(table)
}

impl Solutions {
    /// The table of points in the field, with their multiplicities.
    pub fn of_points<'a>(ring: &Ring, points: impl Iterator<Item = (&'a [AnyElement], usize)>) -> Self {
        let write = |point: &[AnyElement]| point.iter().map(|c| ring.field().format(c)).collect();
        let (points, rows) = points.map(|(point, times)| (point.to_vec(), (write(point), times))).unzip();
        Self { names: ring.names().to_vec(), rows, points, rounded: false }
    }

    pub fn text(&self) -> String {
        if self.is_empty() {
            return String::new();
        }
        let mut table = Table::new(self.heading(|name| format!(" {name}")));
        // The space keeps the digits in line whatever the sign, and the column left-aligned.
        let signed = |cell: &str| {
            if cell.starts_with('-') { format!("{cell} ") } else { format!(" {cell}") }
        };
        self.cells(signed).for_each(|row| table.push(row));
        let text = table.text();
        if self.names.len() == 1 || text.lines().all(|line| line.chars().count() <= WIDEST) {
            return text;
        }
        let block = |(index, (point, multiplicity)): (usize, &(Vec<String>, usize))| {
            let remark = if *multiplicity > 1 { format!(", of multiplicity {multiplicity}") } else { String::new() };
            let lines = self.names.iter().zip(point).map(|(name, value)| format!("  {name} = {value}\n"));
            format!("Solution {}{remark}\n{}", index + 1, lines.collect::<String>())
        };
        self.rows.iter().enumerate().map(block).collect()
    }

    /// An array, or where that would not fit the page, a row for each coordinate.
    pub fn latex(&self, ring: &Ring) -> String {
        let names: Vec<String> = (0..ring.variable_count()).map(|index| latex(&ring.variable(index))).collect();
        let in_field = self.points.iter().map(|point| point.iter().map(|c| latex(&ring.constant(c.clone()))).collect());
        let numbers =
            self.rows.iter().skip(self.points.len()).map(|row| row.0.iter().map(|cell| formula(cell)).collect());
        let mut rows: Vec<Vec<String>> = [names].into_iter().chain(in_field).chain(numbers).collect();
        if self.has_multiple_solutions() {
            let column = [words("multiplicity")].into_iter().chain(self.rows.iter().map(|row| row.1.to_string()));
            rows.iter_mut().zip(column).for_each(|(row, cell)| row.push(cell));
        }

        let columns = rows[0].len();
        // No cell is much wider than the longest of its column.
        let longest = |column: usize| rows.iter().map(|row| &*row[column]).max_by_key(|cell| cell.len());
        let widest: Vec<&str> = (0..columns).filter_map(longest).collect();
        if latex_fits(&widest.join(" \\quad ")) {
            let array = |part: &[Vec<String>]| {
                let lines: Vec<String> = rows[..1].iter().chain(part).map(|row| row.join(" & ")).collect();
                format!(
                    "\\[ \\begin{{array}}{{{}}}\n  {}\n\\end{{array}} \\]\n",
                    "l".repeat(columns),
                    lines.join(" \\\\\n  ")
                )
            };
            return rows[1..].chunks(ROWS_PER_ARRAY).map(array).collect();
        }
        let block = |row: &Vec<String>| {
            latex_rows(&rows[0].iter().zip(row).map(|(name, value)| (name, format!("= {value}"))).collect::<Vec<_>>())
        };
        rows[1..].iter().map(block).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty() || self.names.is_empty()
    }

    pub fn push(&mut self, decimals: Vec<String>, exact: Option<Vec<Option<impl ToString>>>, multiplicity: usize) {
        let mut point = decimals;
        for (cell, exact) in point.iter_mut().zip(exact.unwrap_or_default()) {
            match exact.map(|x| x.to_string()).filter(|x| x.chars().count() <= LONGEST_EXACT) {
                Some(exact) => *cell = exact,
                None => self.rounded = true,
            }
        }
        self.rows.push((point, multiplicity));
    }

    fn has_multiple_solutions(&self) -> bool {
        self.rows.iter().any(|row| row.1 > 1)
    }

    fn heading(&self, write: impl Fn(&str) -> String) -> Vec<String> {
        let last = self.has_multiple_solutions().then(|| "multiplicity".to_owned());
        self.names.iter().map(|name| write(name)).chain(last).collect()
    }

    fn cells(&self, write: impl Fn(&str) -> String) -> impl Iterator<Item = Vec<String>> {
        let multiple = self.has_multiple_solutions();
        self.rows.iter().map(move |(point, multiplicity)| {
            point.iter().map(|cell| write(cell)).chain(multiple.then(|| multiplicity.to_string())).collect()
        })
    }
}

pub fn complex([re, im]: &[String; 2]) -> String {
    match (re.as_str(), im.strip_prefix('-')) {
        _ if im == "0" => re.clone(),
        ("0", _) => format!("{im}i"),
        (_, Some(size)) => format!("{re} - {size}i"),
        (_, None) => format!("{re} + {im}i"),
    }
}

/// A cell in LaTeX: the integers after `√`, `^` and a decimal's `e` go into braces.
fn formula(cell: &str) -> String {
    let mut latex = String::new();
    let mut characters = cell.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '√' => latex += "\\sqrt{",
            'π' => {
                latex += "\\pi";
                continue;
            }
            '^' => latex += "^{",
            'e' if latex.rsplit(' ').next().is_some_and(|n| n.parse::<f64>().is_ok()) => latex += "\\cdot 10^{",
            _ => {
                latex.push(if character == '*' { ' ' } else { character });
                continue;
            }
        }
        latex.extend(characters.next_if_eq(&'-'));
        latex.extend(std::iter::from_fn(|| characters.next_if(char::is_ascii_digit)));
        latex.push('}');
    }
    latex
}
