//! Factors with no sign between them, and what only looks like that.
//!
//! Since any two operands in a row make a product, a label, a column or a stray index would change a polynomial in
//! silence. Each is told by its shape, and refused.

use super::cursor::Cursor;
use super::error::ParseErrorKind::Ambiguous;
use super::error::Result;
use super::lexer::Kind::{self, Close, End, Frac, Newline, Number, Open, Separator, Word};

/// What sets formulas apart on one line.
const WIDE_GAPS: [&str; 9] = ["\t", "    ", "$", "&", "\"", "quad", "\\(", "\\\n", "\\\r"];

/// Checks that the operand at the cursor can only be a factor of what precedes it on its line.
pub(super) fn check(cursor: &Cursor) -> Result<()> {
    let Cursor { text, token, previous, .. } = *cursor;
    let gap = &text[previous.span.end..token.span.start];
    let (message, help) = match token.kind {
        _ if !matches!(gap, "" | " ") && WIDE_GAPS.iter().any(|wide| gap.contains(wide)) => {
            ("this could be a new entry or a further factor", "put `,` or `*` before it")
        }
        Word if gap.is_empty() && token.span.of(text).starts_with('_') => (
            "this could be an index or a further factor",
            "put an index before the exponent, as in `x_1^2`, and write numbers without grouping",
        ),
        Open(closer) if previous.kind == Word && follow(cursor, &[Open(closer), Number, Close(closer)]).is_some() => (
            "this could be an index, an argument or a factor",
            "write `x_1` for an indexed variable, or `*` for a product",
        ),
        Open(')') if !gap.is_empty() && matches!(after_label(cursor), Some((Newline | Separator | End, _))) => {
            ("this could be the number of an equation or a factor", "remove it, or put `#` or `*` before it")
        }
        Frac if previous.kind == Number && !text[..previous.span.start].ends_with('^') && is_plain_fraction(cursor) => {
            ("this could be a mixed number or a product", "put `+` or `\\cdot` before it")
        }
        _ => return Ok(()),
    };
    Err(Ambiguous.at(token.span, message, help))
}

/// Checks that the entry at the cursor does not start with a number such as `1.` or `(1)`.
pub(super) fn check_unnumbered(cursor: &Cursor) -> Result<()> {
    let next = match cursor.token.kind {
        Number if cursor.token.span.of(cursor.text).ends_with('.') => follow(cursor, &[Number]),
        Open(')') => after_label(cursor),
        _ => None,
    };
    if let Some((Word | Open(_) | Frac, true)) = next {
        let message = "this could be the number of an equation or a factor";
        return Err(Ambiguous.at(cursor.token.span, message, "remove it, or put `*` after it"));
    }
    Ok(())
}

fn after_label(cursor: &Cursor) -> Option<(Kind, bool)> {
    follow(cursor, &[Open(')'), Number, Close(')')])
}

fn is_plain_fraction(cursor: &Cursor) -> bool {
    follow(cursor, &[Frac, Open('}'), Number, Close('}'), Open('}'), Number, Close('}')]).is_some()
}

/// If tokens of these kinds come next: the kind of the one after them, and whether a space precedes it.
fn follow(cursor: &Cursor, kinds: &[Kind]) -> Option<(Kind, bool)> {
    let mut ahead = cursor.clone();
    let matches = kinds.iter().all(|&kind| ahead.eat(kind) == Ok(true));
    matches.then_some((ahead.token.kind, ahead.previous.span.end < ahead.token.span.start))
}
