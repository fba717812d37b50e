//! A fault in a text, shown with its place.

use std::fmt;
use std::ops::Range;

/// The characters shown on either side of a fault, since one line can be a whole file.
const CONTEXT: usize = 48;

/// A fault in a text: where it is, its cause, and a way to mend it.
///
/// `Display` shows all three:
///
/// ```text
/// conics.ideal:3:5: unknown variable `w`
///   |
/// 3 | x + w
///   |     ^
///   = help: add it to the variables, or use one of x, y
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    file: String,
    line: usize,
    column: usize,
    message: String,
    help: String,
    excerpt: String,
    /// In characters of the excerpt.
    marked: Range<usize>,
}

impl Diagnostic {
    pub(crate) fn new(file: &str, text: &str, span: Range<usize>, message: String, help: String) -> Self {
        let (before, after) = text.split_at(span.start);
        let line = line_number(before);
        let before = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        let after = after.split(['\n', '\r']).next().unwrap_or_default();
        let column = before.chars().count() + 1;

        let hidden = (column - 1).saturating_sub(CONTEXT);
        let mut excerpt = String::from(if hidden > 0 { "…" } else { "" });
        excerpt.extend(before.chars().skip(hidden).map(visible));
        let start = excerpt.chars().count();
        let mut rest = after.chars();
        excerpt.extend(rest.by_ref().take(CONTEXT).map(visible));
        excerpt.extend(rest.next().map(|_| '…'));
        let width = after[..span.len().min(after.len())].chars().take(CONTEXT).count().max(1);
        let file = file.to_owned();
        Self { file, line, column, message, help, excerpt, marked: start..start + width }
    }

    /// Says which format the text was taken for.
    pub(crate) fn within(self, format: &str) -> Self {
        Self { message: format!("in this {format}, {}", self.message), ..self }
    }

    /// Adds another way to mend the text.
    pub(crate) fn with_further_help(self, help: &str) -> Self {
        Self { help: format!("{}; {help}", self.help), ..self }
    }

    /// The name of the [`Source`](crate::Source).
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The character in the line, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The cause.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// A way to mend the text.
    pub fn help(&self) -> &str {
        &self.help
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, line, column, message, help, excerpt, marked } = self;
        write!(f, "{file}:{line}:{column}: {message}")?;
        let margin = " ".repeat(line.to_string().len());
        if !excerpt.is_empty() {
            let (indent, marks) = (" ".repeat(marked.start), "^".repeat(marked.len()));
            write!(f, "\n{margin} |\n{line} | {excerpt}\n{margin} | {indent}{marks}")?;
        }
        write!(f, "\n{margin} = help: {help}")
    }
}

impl std::error::Error for Diagnostic {}

/// The line that `before` ends in, with any line ending.
pub(crate) fn line_number(before: &str) -> usize {
    let count = |ending: &str| before.matches(ending).count();
    1 + count("\n") + count("\r") - count("\r\n")
}

/// Keeps tabs from shifting the marks, and control characters from reaching the terminal.
fn visible(c: char) -> char {
    if c.is_control() { ' ' } else { c }
}
