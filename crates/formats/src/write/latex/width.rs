//! The parts of a formula, and how wide TeX sets them.

/// The smallest parts of a formula. Each holds its whole text first.
pub(super) enum Atom<'f> {
    Digits(&'f str),
    Sign(&'f str),
    Command(&'f str),
    Script(&'f str, &'f str),
    Fraction(&'f str, [&'f str; 2]),
    Text(&'f str, &'f str),
    /// A command with one argument, such as a root.
    Applied(&'f str, &'f str),
}

impl<'f> Atom<'f> {
    pub fn whole(&self) -> &'f str {
        match *self {
            Self::Digits(whole) | Self::Sign(whole) | Self::Command(whole) => whole,
            Self::Script(whole, _) | Self::Fraction(whole, _) | Self::Text(whole, _) | Self::Applied(whole, _) => whole,
        }
    }
}

/// The atom that a formula starts with, and the rest. The formula is not empty.
pub(super) fn first_atom(formula: &str) -> (Atom<'_>, &str) {
    let run = |from: usize, wanted: fn(char) -> bool| {
        formula[from..].find(|c| !wanted(c)).map_or(formula.len(), |end| from + end)
    };
    let character = |from: usize| from + formula[from..].chars().next().map_or(0, char::len_utf8);
    let (head, rest) = formula.split_at(match formula.as_bytes()[0] {
        b'0'..=b'9' => run(0, |c| c.is_ascii_digit() || c == '.'),
        b'\\' => run(1, |c| c.is_ascii_alphabetic()).max(character(1)),
        _ => character(0),
    });
    let whole = |rest: &str| &formula[..formula.len() - rest.len()];
    if head == "\\sqrt"
        && let Some((_, radicand)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        && let Some((inside, rest)) = braced(radicand)
    {
        return (Atom::Applied(whole(rest), inside), rest);
    }
    match (head, braced(rest)) {
        ("^" | "_", Some((inside, rest))) => (Atom::Script(whole(rest), inside), rest),
        ("\\text" | "\\textit", Some((inside, rest))) => (Atom::Text(whole(rest), inside), rest),
        ("\\frac", Some((above, rest))) => {
            let (below, rest) = braced(rest).unwrap_or(("", rest));
            (Atom::Fraction(whole(rest), [above, below]), rest)
        }
        (_, Some((inside, rest))) if head.starts_with('\\') => (Atom::Applied(whole(rest), inside), rest),
        _ if head.starts_with('\\') => (Atom::Command(head), rest),
        _ if head.starts_with(|c: char| c.is_ascii_digit()) => (Atom::Digits(head), rest),
        _ => (Atom::Sign(head), rest),
    }
}

/// What stands inside the braces that a text starts with, and what follows them.
fn braced(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('{')?;
    let mut depth = 1;
    let mut escaped = false;
    let end = inside.find(|c| {
        depth += if escaped { 0 } else { i32::from(c == '{') - i32::from(c == '}') };
        escaped = !escaped && c == '\\';
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// The width in points, in Computer Modern at 10 points, estimated from above.
pub(super) fn width(formula: &str) -> f64 {
    let mut total = 0.0;
    let mut rest = formula;
    while !rest.is_empty() {
        let atom;
        (atom, rest) = first_atom(rest);
        total += match atom {
            Atom::Digits(digits) => 5.0 * digits.len() as f64,
            Atom::Sign(" " | "{" | "}") | Atom::Command("\\left" | "\\right" | "\\bigl" | "\\bigr") => 0.0,
            Atom::Sign("+" | "-" | "=") | Atom::Command("\\cdots" | "\\ge") => 13.5,
            Atom::Sign("m" | "w") => 9.0,
            Atom::Sign(sign) if sign.starts_with(char::is_uppercase) => 10.0,
            Atom::Sign(_) => 6.0,
            Atom::Command("\\longrightarrow" | "\\qquad") => 22.0,
            Atom::Command("\\quad") => 10.0,
            Atom::Command("\\ ") => 3.5,
            Atom::Command(_) => 7.5,
            Atom::Script(_, inside) => 0.8 * width(inside) + 0.5,
            Atom::Fraction(_, [above, below]) => width(above).max(width(below)) + 3.0,
            Atom::Text(_, inside) => text_width(inside),
            Atom::Applied(whole, inside) => width(inside) + if whole.starts_with("\\sqrt") { 9.0 } else { 0.0 },
        };
    }
    total
}

fn text_width(text: &str) -> f64 {
    let mut total = 0.0;
    let mut rest = text;
    while !rest.is_empty() {
        let atom;
        (atom, rest) = first_atom(rest);
        total += match atom {
            Atom::Sign(letter) if letter.starts_with(|c: char| c.is_uppercase() || c == 'm' || c == 'w') => 8.5,
            Atom::Sign(_) => 5.0,
            other => width(other.whole()),
        };
    }
    total
}
