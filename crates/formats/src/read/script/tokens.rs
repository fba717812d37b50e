//! Cuts a script into statements of tokens. A token is a slice of the script, so it knows its place.

use super::Language;
use crate::Source;
use crate::error::Result;

pub(super) type Tokens<'t, 's> = &'t [&'s str];

const SYMBOLS: [&str; 15] =
    ["***", "::=", ":=", "==", "!=", "<=", ">=", "=>", "->", "<-", "..", "**", "+=", "-=", "*="];

/// The statements, without comments and closing semicolons.
pub(super) fn statements(source: &Source, language: Language) -> Result<Vec<Vec<&str>>> {
    let mut statements = vec![Vec::new()];
    let mut open: Vec<&str> = Vec::new();
    let mut rest = source.text();
    while !rest.is_empty() {
        let statement = statements.len() - 1;
        let last = statements[statement].last().copied().unwrap_or_default();
        let Some(length) = token_length(rest, last, language) else {
            return Err(source.error(rest, "this comment or string is not closed", "close it"));
        };
        let token;
        (token, rest) = rest.split_at(length);
        // CoCoA 5 takes the products of CoCoA 4 between two `***`.
        let is_blank =
            token.trim().is_empty() || is_comment(token, language) || (token, language) == ("***", Language::Cocoa);
        match token {
            "(" | "[" | "{" => open.push(token),
            ")" | "]" | "}" if open.pop().and_then(closer) != Some(token) => {
                return Err(source.error(token, "this bracket closes nothing", "pair the brackets"));
            }
            "end" if language == Language::Macaulay2 && last.is_empty() => break,
            _ => {}
        }
        if !is_blank && (token != ";" || !open.is_empty()) {
            statements[statement].push(token);
        }
        if open.is_empty() && ends_statement(token, last, language) {
            statements.push(Vec::new());
        }
    }
    if let Some(bracket) = open.first() {
        return Err(source.error(bracket, "this bracket is not closed", "pair the brackets"));
    }
    statements.retain(|statement| !statement.is_empty());
    Ok(statements)
}

fn ends_statement(token: &str, last: &str, language: Language) -> bool {
    match (token, language) {
        (";", _) | ("}", Language::Singular) => true,
        ("\n" | "\r", Language::Macaulay2) => last.ends_with(|c| in_word(c) || ")]}\"".contains(c)),
        _ => false,
    }
}

fn comment_signs(language: Language) -> &'static [(&'static str, &'static str)] {
    match language {
        Language::Singular => &[("//", "\n"), ("#", "\n"), ("/*", "*/")],
        Language::Macaulay2 => &[("--", "\n"), ("#!", "\n"), ("-*", "*-")],
        Language::Cocoa => &[("--", "\n"), ("//", "\n"), ("/*", "*/")],
    }
}

fn is_comment(token: &str, language: Language) -> bool {
    comment_signs(language).iter().any(|signs| token.starts_with(signs.0))
}

/// The length of the token, comment or space that `rest` starts with, if it has an end.
fn token_length(rest: &str, last: &str, language: Language) -> Option<usize> {
    let run = |from: usize, wanted: &dyn Fn(char) -> bool| {
        rest[from..].find(|c| !wanted(c)).map_or(rest.len(), |length| from + length)
    };
    let digit_at = |position: usize| rest.as_bytes().get(position).is_some_and(u8::is_ascii_digit);
    let in_name = |c| in_word(c) || c == '_' && language != Language::Macaulay2;
    let first = rest.chars().next()?;
    if first.is_ascii_digit() {
        let mut end = run(0, &|c| c.is_ascii_digit());
        // Singular takes `1/2x3y` as one token.
        let monomial = language == Language::Singular && !matches!(last, "^" | "**");
        if digit_at(end + 1) && (rest[end..].starts_with('.') || monomial && rest[end..].starts_with('/')) {
            end = run(end + 1, &|c| c.is_ascii_digit());
        }
        return Some(if monomial { run(end, &in_name) } else { end });
    }
    if first.is_alphabetic() {
        return Some(run(0, &in_name));
    }
    if first == '"' {
        let mut escaped = false;
        let closes = |c| {
            !std::mem::replace(&mut escaped, false) && {
                escaped = c == '\\';
                c == '"'
            }
        };
        return rest[1..].find(closes).map(|length| length + 2);
    }
    match comment_signs(language).iter().find(|signs| rest.starts_with(signs.0)) {
        Some((_, "\n")) => Some(run(0, &|c| c != '\n' && c != '\r')),
        Some((_, end)) => rest[2..].find(end).map(|length| length + 4),
        None => Some(SYMBOLS.iter().find(|s| rest.starts_with(**s)).map_or(first.len_utf8(), |s| s.len())),
    }
}

fn in_word(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit()
}

fn closer(opener: &str) -> Option<&'static str> {
    [("(", ")"), ("[", "]"), ("{", "}")].iter().find(|pair| pair.0 == opener).map(|pair| pair.1)
}

pub(super) fn is_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic)
}

pub(super) fn is_integer(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
}

/// How a token changes the depth of brackets.
pub(super) fn nesting(token: &str) -> isize {
    isize::from(matches!(token, "(" | "[" | "{")) - isize::from(matches!(token, ")" | "]" | "}"))
}

/// What stands inside the bracket that `tokens` start with, and what follows it.
pub(super) fn group<'t, 's>(tokens: Tokens<'t, 's>) -> Option<(Tokens<'t, 's>, Tokens<'t, 's>)> {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += nesting(token);
        depth <= 0
    })?;
    (end > 0).then(|| (&tokens[1..end], &tokens[end + 1..]))
}

/// The tokens without up to three pairs of brackets around them all, as in `({{f, g}})`.
pub(super) fn unwrapped<'t, 's>(mut tokens: Tokens<'t, 's>) -> Tokens<'t, 's> {
    for _ in 0..3 {
        let Some((inside, [])) = group(tokens) else { break };
        tokens = inside;
    }
    tokens
}

/// Splits at each `separator` outside brackets. No tokens give no parts.
pub(super) fn split<'t, 's>(tokens: Tokens<'t, 's>, separator: &str) -> Vec<Tokens<'t, 's>> {
    let mut depth = 0;
    let separates = |token: &&str| {
        depth += nesting(token);
        depth == 0 && *token == separator
    };
    if tokens.is_empty() { Vec::new() } else { tokens.split(separates).collect() }
}
