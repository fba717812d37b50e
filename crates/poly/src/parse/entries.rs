//! Cuts a text into entries, and refuses the cuts that the writer may not have meant.

use super::cursor::Cursor;
use super::error::ParseErrorKind::{Ambiguous, Syntax};
use super::error::{Result, Span, decimal_comma};
use super::expression::{Machine, Step, expression};
use super::juxtaposition::check_unnumbered;
use super::lexer::Kind;
use super::names::Names;

/// How an entry relates its two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    Absent,
    Equal,
    Unequal,
}

/// An entry without its value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub span: Span,
    pub relation: Relation,
}

/// Reads a text that is one entry, over any number of lines.
pub(super) fn single(text: &str, calls: &[Span], names: &Names, machine: &mut dyn Machine) -> Result<Shape> {
    let mut cursor = Cursor::with_calls(text, calls)?;
    cursor.skip_newlines()?;
    let shape = entry(&mut cursor, names, machine, true)?;
    match cursor.token.kind {
        Kind::End => Ok(shape),
        Kind::Separator if cursor.at_comma_between_digits() => Err(decimal_comma(cursor.token.span)),
        _ => Err(cursor.expected("the end", "give one polynomial, with its brackets in pairs")),
    }
}

/// Reads `f`, `f = g` or `f != g`, and leaves `f - g` on the machine's stack.
fn entry(cursor: &mut Cursor, names: &Names, machine: &mut dyn Machine, multiline: bool) -> Result<Shape> {
    let start = cursor.token.span;
    expression(cursor, names, machine, multiline)?;
    let relation = match cursor.token.kind {
        Kind::Equal => Relation::Equal,
        Kind::Unequal => Relation::Unequal,
        _ => return Ok(Shape { span: start.to(cursor.previous.span), relation: Relation::Absent }),
    };
    cursor.advance()?;
    expression(cursor, names, machine, multiline)?;
    if matches!(cursor.token.kind, Kind::Equal | Kind::Unequal) {
        let help = "write `a = b = c` as two entries, `a = b, b = c`";
        return Err(Syntax.at(cursor.token.span, "an entry has at most two sides", help));
    }
    let span = start.to(cursor.previous.span);
    machine.run(Step::Negate, span)?;
    machine.run(Step::Add, span)?;
    Ok(Shape { span, relation })
}

/// The entries of a list, one at a time.
pub(super) struct List<'t> {
    cursor: Cursor<'t>,
    /// The end of the text, or the bracket that closes the whole list.
    end: Kind,
    last: Option<Shape>,
    /// Some line ends in a separator, which suggests that other line ends separate nothing.
    punctuated: bool,
    /// A sign that starts a line after one without a separator.
    leading_sign: Option<Span>,
}

impl<'t> List<'t> {
    pub fn new(text: &'t str, calls: &'t [Span]) -> Result<Self> {
        let mut cursor = Cursor::with_calls(text, calls)?;
        cursor.skip_newlines()?;
        let end = match cursor.token.kind {
            Kind::Open(closer) if encloses_all(cursor.clone())? => {
                cursor.advance()?;
                Kind::Close(closer)
            }
            _ => Kind::End,
        };
        Ok(Self { cursor, end, last: None, punctuated: false, leading_sign: None })
    }

    pub fn next(&mut self, names: &Names, machine: &mut dyn Machine) -> Result<Option<Shape>> {
        let comma = self.cursor.at_comma_between_digits().then_some(self.cursor.token.span);
        self.separators()?;
        if self.cursor.token.kind == self.end {
            return Ok(None);
        }
        check_unnumbered(&self.cursor)?;
        let shape = entry(&mut self.cursor, names, machine, self.end != Kind::End)?;
        let next = self.cursor.token.kind;
        if !matches!(next, Kind::Separator | Kind::Newline) && next != self.end {
            return Err(self.cursor.expected("the end of the entry", "brackets come in pairs"));
        }
        if let (Some(comma), Some(last)) = (comma, self.last)
            && may_be_decimal(self.cursor.text, last, shape)
        {
            return Err(decimal_comma(comma));
        }
        self.last = Some(shape);
        Ok(Some(shape))
    }

    fn separators(&mut self) -> Result<()> {
        let cursor = &mut self.cursor;
        let mut separated = self.last.is_none();
        cursor.skip_newlines()?;
        while cursor.eat(Kind::Separator)? {
            separated = true;
            self.punctuated |= cursor.skip_newlines()?;
        }
        let sign = cursor.token;
        let mut hanging = false;
        if !separated && matches!(sign.kind, Kind::Plus | Kind::Minus) {
            self.leading_sign.get_or_insert(sign.span);
            let indented = self.last.is_some_and(|last| is_indented(cursor.text, last.span, sign.span));
            hanging = (sign.kind == Kind::Plus || indented) && cursor.text[sign.span.end..].starts_with(' ');
        }
        match self.leading_sign {
            Some(span) if self.punctuated || hanging => Err(Ambiguous.at(
                if hanging { sign.span } else { span },
                "this line could be a new entry or the rest of the one before",
                "end the line before it with the sign to go on, or with `,` to start anew",
            )),
            _ => Ok(()),
        }
    }
}

/// Whether the line that `sign` starts is set further in than the line of the entry before it.
fn is_indented(text: &str, last: Span, sign: Span) -> bool {
    let margin = |span: Span| text[..span.start].rsplit(['\n', '\r']).next().unwrap_or_default();
    let gap = &text[last.end..sign.start];
    gap.trim_end().ends_with("quad")
        || gap.ends_with([' ', '\t']) && margin(sign).trim().is_empty() && margin(sign).len() > margin(last).len()
}

/// Whether the bracket at the cursor is closed by the last token that matters.
fn encloses_all(mut cursor: Cursor) -> Result<bool> {
    let mut depth = 0usize;
    loop {
        match cursor.advance()?.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) if depth == 1 => break,
            Kind::Close(_) => depth -= 1,
            Kind::End => return Ok(false),
            _ => {}
        }
    }
    while cursor.eat(Kind::Newline)? || cursor.eat(Kind::Separator)? {}
    Ok(cursor.token.kind == Kind::End)
}

/// Whether two entries, parted by a comma between digits, look like the halves of one.
fn may_be_decimal(text: &str, left: Shape, right: Shape) -> bool {
    let (before, after) = (left.span.of(text), right.span.of(text));
    let is_bare = |entry: &str| entry.chars().all(|c| c.is_ascii_digit() || "+-−–. ".contains(c));
    let adds_zero = before.strip_suffix('0').is_some_and(|s| s.trim_end().ends_with(['+', '-', '*']));
    let padded = matches!(after.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let one_equation = (left.relation == Relation::Absent) != (right.relation == Relation::Absent);
    is_bare(before) || is_bare(after) || adds_zero || padded || one_equation
}
