//! Rows of cells under a heading, as aligned text, CSV or LaTeX.

use super::words;

pub struct Table {
    /// The heading comes first.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(heading: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { rows: vec![heading.into_iter().map(Into::into).collect()] }
    }

    /// Adds a row, which must be as long as the heading.
    pub fn push(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }

    pub fn text(&self) -> String {
        let width = |column: usize| self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let layout: Vec<_> = (0..self.rows[0].len()).map(|column| (width(column), self.is_numeric(column))).collect();
        let pad = |(cell, &(width, numeric)): (&String, &(usize, bool))| {
            if numeric { format!("{cell:>width$}") } else { format!("{cell:width$}") }
        };
        self.lines(|row| row.iter().zip(&layout).map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned())
    }

    pub fn csv(&self) -> String {
        let quote = |cell: &String| {
            if cell.contains([',', '"', '\n', '\r']) {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                cell.clone()
            }
        };
        self.lines(|row| row.iter().map(quote).collect::<Vec<_>>().join(","))
    }

    pub fn latex(&self) -> String {
        let columns: String =
            (0..self.rows[0].len()).map(|column| if self.is_numeric(column) { 'r' } else { 'l' }).collect();
        let body =
            self.lines(|row| format!("  {} \\\\", row.iter().map(|cell| words(cell)).collect::<Vec<_>>().join(" & ")));
        format!("\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}")
    }

    fn is_numeric(&self, column: usize) -> bool {
        self.rows[1..].iter().all(|row| row[column].is_empty() || row[column].parse::<f64>().is_ok())
    }

    fn lines(&self, line: impl Fn(&[String]) -> String) -> String {
        self.rows.iter().map(|row| line(row) + "\n").collect()
    }
}
