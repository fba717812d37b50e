//! Breaks formulas into lines that fit a page, by an estimate of their width.
//!
//! A line ends after a sign where it can, so that a broken polynomial reads back as one. A fraction too wide for a line
//! becomes a quotient of brackets, a root a power, and a number is cut at `\cdots`.

use super::width::{Atom, first_atom, width};

/// The width of the text of the `article` class at 10 points, less a margin for the estimate. All widths are in points.
const LINE: f64 = 325.0;
/// What `\qquad` indents a continued line by.
const INDENT: f64 = 20.0;
/// The least room for a formula, however wide its label.
const NARROWEST: f64 = 120.0;
/// An environment cannot be split between pages, so a new one starts after this many lines.
const LINES_PER_ENVIRONMENT: usize = 16;
/// The characters of a number or word that stay together.
const LONGEST_RUN: usize = 16;

/// `align*` environments with a row for each label and formula, broken to fit the page.
///
/// The formulas start below one another, right of their labels. Both are in LaTeX's math mode.
///
/// ```
/// use nullstelle_formats::latex_rows;
///
/// assert_eq!(latex_rows(&[("f", "= x^{2}")]), "\\begin{align*}\n  f &= x^{2}\n\\end{align*}\n");
/// assert!(latex_rows(&[("", &["x^{2}"; 100].join(" + "))]).contains("+ \\\\\n&\\qquad x^{2}"));
/// ```
pub fn latex_rows(rows: &[(impl AsRef<str>, impl AsRef<str>)]) -> String {
    let labels = rows.iter().map(|row| width(row.0.as_ref())).fold(0.0, f64::max);
    let mut page = Page::new(LINE - labels);
    rows.iter().for_each(|(label, formula)| page.push(label.as_ref(), formula.as_ref()));
    page.finish()
}

/// Whether a formula in LaTeX's math mode fits on one line of a page.
///
/// ```
/// assert!(nullstelle_formats::latex_fits("x^{2} - 1") && !nullstelle_formats::latex_fits(&"9".repeat(99)));
/// ```
pub fn latex_fits(formula: &str) -> bool {
    width(formula) <= LINE
}

/// Lines on their way into environments.
pub(super) struct Page {
    room: f64,
    lines: usize,
    text: String,
}

impl Page {
    pub fn full_width() -> Self {
        Self::new(LINE)
    }

    fn new(room: f64) -> Self {
        Self { room: room.max(NARROWEST), lines: 0, text: String::new() }
    }

    pub fn push(&mut self, label: &str, formula: &str) {
        let is_relation =
            formula.starts_with('=') || formula.starts_with("\\longrightarrow") || formula.starts_with("\\quad");
        let margin = if label.is_empty() { String::new() } else { format!("  {label} ") };
        let mut start = margin + if is_relation { "&" } else { "& " };
        for line in broken(formula, self.room) {
            self.text.push_str(match self.lines {
                0 => "\\begin{align*}\n",
                lines if lines % LINES_PER_ENVIRONMENT == 0 => "\n\\end{align*}\n\\begin{align*}\n",
                _ => " \\\\\n",
            });
            self.text.extend([&*start, line.trim()]);
            self.lines += 1;
            start = "&\\qquad ".to_owned();
        }
    }

    /// The text since the last call, so that a long answer need not be held.
    pub fn drain(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    pub fn finish(self) -> String {
        if self.lines == 0 { self.text } else { self.text + "\n\\end{align*}\n" }
    }
}

/// What must be written on both sides of a break after a piece.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Seam {
    /// After a sign or a comma, where breaks belong.
    Sign,
    /// The same inside brackets, which stay whole if they can.
    InnerSign,
    /// Between two factors.
    Product,
    /// Inside a number or a word.
    Cut,
    None,
}

struct Piece {
    text: String,
    width: f64,
    seam: Seam,
}

fn broken(formula: &str, room: f64) -> Vec<String> {
    if width(formula) <= room {
        return vec![formula.to_owned()];
    }
    let room = room - INDENT - width("\\cdots \\cdots");
    let mut pieces = Vec::new();
    cut(formula, room, &mut pieces);
    let mut depth = 0;
    for piece in &mut pieces {
        depth += i32::from(piece.text.starts_with("\\bigl")) - i32::from(piece.text.starts_with("\\bigr"));
        if depth > 0 && piece.seam == Seam::Sign {
            piece.seam = Seam::InnerSign;
        }
    }
    let mut lines = Vec::new();
    let mut rest = &pieces[..];
    let mut line = String::new();
    while !rest.is_empty() {
        let mut used = 0.0;
        let fitting = rest.iter().take_while(|piece| {
            used += piece.width;
            used <= room
        });
        let fitting = &rest[..fitting.count().max(1)];
        let last = |seams: &[Seam]| fitting.iter().rposition(|piece| seams.contains(&piece.seam));
        let end = if fitting.len() == rest.len() {
            None
        } else {
            last(&[Seam::Sign]).or(last(&[Seam::InnerSign])).or(last(&[Seam::Product, Seam::Cut]))
        };
        let taken;
        (taken, rest) = rest.split_at(end.map_or(fitting.len(), |end| end + 1));
        line.extend(taken.iter().map(|piece| &*piece.text));
        let [before, after] = match taken[taken.len() - 1].seam {
            Seam::Product if !rest.is_empty() => [" \\cdot", ""],
            Seam::Cut => ["\\cdots", "\\cdots "],
            _ => ["", ""],
        };
        lines.push(std::mem::replace(&mut line, after.to_owned()) + before);
    }
    lines
}

/// Appends the pieces of a formula, none of which is wider than `room` if that can be helped.
fn cut(formula: &str, room: f64, pieces: &mut Vec<Piece>) {
    let push =
        |pieces: &mut Vec<Piece>, text: &str, seam| pieces.push(Piece { text: text.into(), width: width(text), seam });
    let mut rest = formula;
    while !rest.is_empty() {
        let atom;
        (atom, rest) = first_atom(rest);
        let starts_factor = rest.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '\\');
        let ends_product = ["\\right", "\\cdot", "\\colon", "\\rangle", "\\ ", "\\quad"]
            .iter()
            .any(|end| rest.trim_start().starts_with(end));
        let seam = if starts_factor && !ends_product { Seam::Product } else { Seam::None };
        match atom {
            // These brackets grow with what they hold, but cannot be parted by a break.
            Atom::Command("\\left") => push(pieces, "\\bigl", Seam::None),
            Atom::Command("\\right") => push(pieces, "\\bigr", Seam::None),
            Atom::Command(sign @ ("\\cdot" | "\\ " | "\\quad")) | Atom::Sign(sign @ ("+" | "-" | "=" | "/")) => {
                // The sign of a first term stays with it.
                let before = pieces.iter().rfind(|piece| piece.text != " ");
                let is_leading =
                    before.is_none_or(|piece| piece.seam == Seam::Sign || piece.text.ends_with(['(', '[', '=']));
                push(pieces, sign, if is_leading { Seam::None } else { Seam::Sign });
            }
            Atom::Command(text @ ("\\langle" | "\\colon" | "\\longrightarrow"))
            | Atom::Sign(text @ (" " | "(" | "[" | "," | ".")) => {
                push(pieces, text, Seam::None);
            }
            Atom::Fraction(whole, parts) if width(whole) > room => {
                let end = if seam == Seam::Product { ("\\bigr) \\cdot", Seam::Sign) } else { ("\\bigr)", seam) };
                for (part, (closing, seam)) in parts.into_iter().zip([("\\bigr) /", Seam::Sign), end]) {
                    push(pieces, "\\bigl(", Seam::None);
                    cut(part, room, pieces);
                    push(pieces, closing, seam);
                }
            }
            Atom::Applied(whole, inside) if whole.starts_with("\\sqrt") && width(whole) > room => {
                let index = whole.strip_prefix("\\sqrt[").and_then(|rest| rest.split_once(']'));
                push(pieces, "\\bigl(", Seam::None);
                cut(inside, room, pieces);
                // The empty group takes a further exponent.
                push(pieces, &format!("\\bigr)^{{1/{}}}{{}}", index.map_or("2", |index| index.0)), seam);
            }
            Atom::Text(whole, inside) if width(whole) > room => {
                for word in inside.split_inclusive(' ') {
                    let runs = runs(word);
                    for (position, run) in runs.iter().enumerate() {
                        push(
                            pieces,
                            &format!("\\text{{{run}}}"),
                            if position + 1 < runs.len() { Seam::Cut } else { Seam::Sign },
                        );
                    }
                }
            }
            Atom::Digits(digits) => {
                let runs = if width(digits) > room { runs(digits) } else { vec![digits] };
                for (position, run) in runs.iter().enumerate() {
                    push(pieces, run, if position + 1 < runs.len() { Seam::Cut } else { seam });
                }
            }
            // An exponent or index stays with its base.
            Atom::Script(script, _) if !pieces.is_empty() => {
                let base = pieces.pop().expect("not empty");
                push(pieces, &(base.text + script), seam);
            }
            other => push(pieces, other.whole(), seam),
        }
    }
}

/// A number or word in short parts. One with a command in it stays whole up to the end of each command.
fn runs(word: &str) -> Vec<&str> {
    let mut runs = Vec::new();
    let mut start = 0;
    let mut rest = word;
    while !rest.is_empty() {
        rest = if rest.starts_with('\\') {
            first_atom(rest).1
        } else {
            &rest[rest.chars().next().map_or(0, char::len_utf8)..]
        };
        let end = word.len() - rest.len();
        if end - start >= LONGEST_RUN && !rest.starts_with('{') || rest.is_empty() {
            runs.push(&word[start..end]);
            start = end;
        }
    }
    runs
}
