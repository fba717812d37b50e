//! What a statement is, in the terms that the three languages share.

use super::Language;
use super::tokens::{Tokens, group, is_name};

pub(super) enum Statement<'t, 's> {
    /// It can change neither the ring nor a polynomial.
    Harmless,
    /// A ring; without tokens, Singular's default.
    Ring {
        name: Option<&'s str>,
        value: Tokens<'t, 's>,
    },
    Use(&'s str),
    MinimalPolynomial(Tokens<'t, 's>),
    Ideal {
        name: Option<&'s str>,
        generators: Tokens<'t, 's>,
    },
    Assignment {
        name: &'s str,
        value: Tokens<'t, 's>,
    },
    /// A declaration in Singular that matters only if its name is used.
    Declaration {
        name: &'s str,
        value: Tokens<'t, 's>,
        integer: bool,
    },
    /// The definition of a polynomial such as `f(1)` or `f_1`, with what follows the `f`.
    Indexed {
        stem: &'s str,
        rest: Tokens<'t, 's>,
    },
    Unknown,
}

/// Commands that only print, load a library, or set how later commands run.
#[rustfmt::skip]
const HARMLESS: [&str; 19] = [
    "LIB", "clearAll", "describe", "echo", "gbTrace", "listvar", "loadPackage", "needsPackage", "option", "print",
    "printWidth", "printf", "printlevel", "println", "restart", "rtimer", "setRandomSeed", "short", "timer",
];

const ASSIGNMENTS: [&str; 7] = ["=", ":=", "::=", "<-", "+=", "-=", "*="];

pub(super) fn classify<'t, 's>(tokens: Tokens<'t, 's>, language: Language) -> Statement<'t, 's> {
    let plain =
        || !tokens.iter().skip(2).any(|token| ASSIGNMENTS.contains(token)) && !is_unforeseeable(tokens, language);
    match (language, tokens) {
        (_, [first, ..]) if is_one_of(first, &HARMLESS) && plain() => Statement::Harmless,
        (Language::Singular, ["system", "(", ..]) if plain() => Statement::Harmless,
        (_, [_]) | (Language::Singular, ["proc", ..]) => Statement::Harmless,
        (Language::Singular, _) => singular(tokens),
        (_, [command, name]) if is_one_of(command, &["use"]) => Statement::Use(name),
        (_, [command, name, "::=", value @ ..]) if is_one_of(command, &["use"]) => {
            Statement::Ring { name: Some(name), value }
        }
        (_, [command, value @ ..]) if is_one_of(command, &["use"]) => Statement::Ring { name: None, value },
        (_, [name, "::=", value @ ..]) => Statement::Ring { name: Some(name), value },
        (_, [name, "=" | ":=", value @ ..]) if is_name(name) => {
            ring_or_ideal(Some(name), value, language).unwrap_or(Statement::Assignment { name, value })
        }
        (Language::Macaulay2, [stem, "_", _, "=", ..]) if is_name(stem) => {
            Statement::Indexed { stem, rest: &tokens[1..] }
        }
        (_, ["gens", "gb", value @ ..] | ["gb" | "groebnerBasis", value @ ..] | value) => {
            ring_or_ideal(None, value, language).unwrap_or(Statement::Unknown)
        }
    }
}

/// Makes one statement of `poly f; f = x;`, and likewise for an ideal.
pub(super) fn join_declarations(statements: Vec<Vec<&str>>) -> Vec<Vec<&str>> {
    let mut joined: Vec<Vec<&str>> = Vec::with_capacity(statements.len());
    for statement in statements {
        match (joined.last_mut(), &statement[..]) {
            (Some(last), [name, "=", ..]) if matches!(last[..], ["poly" | "ideal", declared] if declared == *name) => {
                last.extend(&statement[1..]);
            }
            _ => joined.push(statement),
        }
    }
    joined
}

fn singular<'t, 's>(tokens: Tokens<'t, 's>) -> Statement<'t, 's> {
    match tokens {
        ["ring", name] => Statement::Ring { name: Some(name), value: &[] },
        ["ring", name, "=", value @ ..] if !value.is_empty() => Statement::Ring { name: Some(name), value },
        ["setring", name] => Statement::Use(name),
        ["minpoly", "=", value @ ..] => Statement::MinimalPolynomial(value),
        ["ideal", name, "=", "ideal", value @ ..] if matches!(group(value), Some((_, []))) => {
            Statement::Ideal { name: Some(name), generators: value }
        }
        ["ideal", name, "=", generators @ ..] if !generators.is_empty() => {
            Statement::Ideal { name: Some(name), generators }
        }
        ["poly", stem, "(", ..] => Statement::Indexed { stem, rest: &tokens[2..] },
        [kind @ ("poly" | "number" | "int" | "bigint" | "string"), name, "=", value @ ..]
            if !is_unforeseeable(value, Language::Singular) =>
        {
            Statement::Declaration { name, value, integer: matches!(*kind, "int" | "bigint") }
        }
        _ => Statement::Unknown,
    }
}

fn ring_or_ideal<'t, 's>(
    name: Option<&'s str>,
    value: Tokens<'t, 's>,
    language: Language,
) -> Option<Statement<'t, 's>> {
    match value {
        ["trim", "ideal", generators @ ..] | ["ideal" | "Ideal" | "monomialIdeal", generators @ ..] => {
            // A function takes only the operand next to it: `ideal(f) + J` and `ideal(f)^2` are other ideals.
            let operand = generators.strip_prefix(&["matrix"]).unwrap_or(generators);
            let whole = operand.len() == 1 || matches!(group(operand), Some((_, [])));
            Some(if whole { Statement::Ideal { name, generators: operand } } else { Statement::Unknown })
        }
        ["frac" | "toField", ..] => None,
        _ if language == Language::Macaulay2 && value.contains(&"[") => Some(Statement::Ring { name, value }),
        _ => None,
    }
}

/// Whether a statement that follows the ideal `name` might give it another value.
pub(super) fn may_change(tokens: Tokens, name: &str, language: Language) -> bool {
    const SAME_IDEAL: [&str; 5] = ["groebner", "interred", "slimgb", "std", "trim"];
    match tokens {
        [_, "=", function, "(", argument, ")"] | [_, "=", function, argument]
            if SAME_IDEAL.contains(function) && *argument == name =>
        {
            false
        }
        // A procedure that declares the name has a variable of its own.
        ["proc", ..]
            if tokens.windows(2).any(|pair| ["int", "ideal", "poly"].contains(&pair[0]) && pair[1] == name) =>
        {
            false
        }
        _ => {
            let bounds = |token: &&str| is_one_of(token, &[";", "{", "}", "do", "then", "else", "list", "->"]);
            // In CoCoA, `=` compares.
            let assigns = |token: &&str| ASSIGNMENTS.contains(token) && (*token != "=" || language != Language::Cocoa);
            let mut targets = tokens.split(bounds).flat_map(|clause| {
                let sides = clause.split_inclusive(assigns);
                sides.filter(|side| side.last().is_some_and(assigns))
            });
            is_unforeseeable(tokens, language) || targets.any(|target| target.contains(&name))
        }
    }
}

/// Whether a statement runs other text, or changes the field.
fn is_unforeseeable(tokens: Tokens, language: Language) -> bool {
    let commands: &[&str] = match language {
        Language::Singular => &["execute", "minpoly", "`"],
        Language::Macaulay2 => &["input", "load", "needs", "value"],
        Language::Cocoa => &["source", "sourceregion"],
    };
    tokens.first() == Some(&"<") || tokens.iter().any(|token| is_one_of(token, commands))
}

/// CoCoA's keywords come in any letter case.
fn is_one_of(token: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(token))
}
