//! Exponents. They are integers whatever the field: over 𝔽₇, `x^(3+5)` is not `x`.

use super::alphabet::superscript;
use super::cursor::Cursor;
use super::error::ParseErrorKind::{Ambiguous, Limit, NotPolynomial};
use super::error::{ParseError, Result, Span};
use super::lexer::Kind;
use super::limits::MAX_EXPONENT;

/// Bounds the recursion on brackets inside one exponent.
const MAX_DEPTH: usize = 32;

/// Reads the exponent at the cursor, if there is one.
#[inline]
pub(super) fn exponent(cursor: &mut Cursor) -> Result<Option<i64>> {
    if !starts_exponent(cursor) {
        return Ok(None);
    }
    let start = cursor.token.span;
    let value = raised(cursor, 0)?;
    let value = i64::try_from(value).ok().filter(|v| v.unsigned_abs() <= MAX_EXPONENT.into());
    value.map(Some).ok_or_else(|| too_large(start.to(cursor.previous.span)))
}

pub(super) fn too_large(span: Span) -> ParseError {
    let message = format!("an exponent is past the limit of {MAX_EXPONENT}");
    Limit.at(span, message, "give a high power a variable of its own")
}

fn starts_exponent(cursor: &Cursor) -> bool {
    matches!(cursor.token.kind, Kind::Caret | Kind::Superscript)
}

fn raised(cursor: &mut Cursor, depth: usize) -> Result<i128> {
    let token = cursor.advance()?;
    let value = if token.kind == Kind::Superscript {
        let digits: String = token.span.of(cursor.text).chars().filter_map(superscript).collect();
        integer(&digits, token.span)?
    } else {
        let negative = cursor.signs()?;
        signed(negative, atom(cursor, depth)?)
    };
    if starts_exponent(cursor) {
        let message = "a power of a power needs brackets around the base or the exponent";
        return Err(Ambiguous.at(cursor.token.span, message, "write `(x^2)^3` or `x^(2^3)`"));
    }
    Ok(value)
}

fn atom(cursor: &mut Cursor, depth: usize) -> Result<i128> {
    let span = cursor.token.span;
    match cursor.token.kind {
        Kind::Number => integer(cursor.advance()?.span.of(cursor.text), span),
        Kind::Open(_) if depth == MAX_DEPTH => {
            let message = format!("an exponent is past the limit of {MAX_DEPTH} nested brackets");
            Err(Limit.at(span, message, "write its value"))
        }
        Kind::Open(closer) => {
            cursor.advance()?;
            let mut sum = product(cursor, depth + 1)?;
            while matches!(cursor.token.kind, Kind::Plus | Kind::Minus) {
                let term = product(cursor, depth + 1)?;
                sum = sum.checked_add(term).ok_or_else(|| too_large(span))?;
            }
            if !cursor.eat(Kind::Close(closer))? {
                let wanted = format!("`{closer}` after the exponent");
                return Err(cursor.expected(&wanted, "an exponent is a whole number"));
            }
            Ok(sum)
        }
        Kind::Word | Kind::Frac => Err(not_whole(span)),
        _ => Err(cursor.expected("an exponent", "write a whole number, as in `x^2`")),
    }
}

fn product(cursor: &mut Cursor, depth: usize) -> Result<i128> {
    let start = cursor.token.span;
    let mut value = power(cursor, depth)?;
    while matches!(cursor.token.kind, Kind::Times | Kind::Slash) {
        let operator = cursor.advance()?.kind;
        let factor = power(cursor, depth)?;
        let span = start.to(cursor.previous.span);
        value = match operator {
            Kind::Times => value.checked_mul(factor).ok_or_else(|| too_large(span))?,
            _ if value.checked_rem(factor) == Some(0) => value / factor,
            _ => return Err(not_whole(span)),
        };
    }
    Ok(value)
}

fn power(cursor: &mut Cursor, depth: usize) -> Result<i128> {
    let negative = cursor.signs()?;
    let start = cursor.token.span;
    let mut value = atom(cursor, depth)?;
    if starts_exponent(cursor) {
        let exponent = raised(cursor, depth)?;
        let span = start.to(cursor.previous.span);
        if exponent < 0 {
            return Err(not_whole(span));
        }
        let power = u32::try_from(exponent).ok().and_then(|e| value.checked_pow(e));
        value = power.ok_or_else(|| too_large(span))?;
    }
    Ok(signed(negative, value))
}

fn signed(negative: bool, value: i128) -> i128 {
    if negative { value.saturating_neg() } else { value }
}

fn integer(text: &str, span: Span) -> Result<i128> {
    if let Ok(small) = text.parse::<i64>() {
        return Ok(small.into());
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let digits = whole.strip_prefix(['+', '-']).unwrap_or(whole);
    let is_whole = digits.bytes().all(|b| b.is_ascii_digit()) && decimals.bytes().all(|b| b == b'0');
    if digits.is_empty() || !is_whole {
        return Err(not_whole(span));
    }
    whole.parse().map_err(|_| too_large(span))
}

fn not_whole(span: Span) -> ParseError {
    let help = "give a root a variable of its own: for `x^(1/2)` write `r`, and add `r^2 = x`; `solve` reads `sqrt(2)`";
    NotPolynomial.at(span, "an exponent must be a whole number", help)
}
