//! The monomial orders of scripts, as a problem file names them. Local orders are refused.

use super::scope::Scope;
use super::tokens::{Tokens, split, unwrapped};
use crate::error::Result;

/// A matrix is written out in full, so its size is quadratic in the variables.
const MAX_MATRIX_SIZE: usize = 2_000;

/// One of the comparisons that an order makes in turn.
enum Part {
    /// A named order on the next so many variables.
    Block(&'static str, usize),
    /// A weight for each of the next variables, which later parts compare again.
    Weights(Vec<i64>),
    /// Rows on the next variables, which they leave without ties.
    Rows(Vec<Vec<i64>>),
}

pub(super) fn cocoa_order<'s>(scope: &Scope<'_, 's>, tokens: Tokens<'_, 's>) -> Result<String> {
    match &*tokens.concat().to_ascii_lowercase() {
        "lex" => Ok("lex".into()),
        "deglex" => Ok("grlex".into()),
        "degrevlex" => Ok("grevlex".into()),
        _ => Err(scope.not_understood(tokens)),
    }
}

pub(super) fn singular_order<'s>(scope: &Scope<'_, 's>, tokens: Tokens<'_, 's>, count: usize) -> Result<String> {
    let mut parts = Vec::new();
    for item in split(unwrapped(tokens), ",") {
        let [name, arguments @ ..] = item else { return Err(scope.not_understood(tokens)) };
        let numbers = integers(scope, arguments)?;
        let left = count.saturating_sub(parts.iter().map(Part::width).sum());
        let block = |name| match numbers[..] {
            [] => Ok(Part::Block(name, left)),
            _ => size(scope, arguments, left).map(|size| Part::Block(name, size)),
        };
        let (length, side) = (numbers.len(), numbers.len().isqrt());
        match *name {
            "c" | "C" | "L" => {}
            "lp" => parts.push(block("lex")?),
            "Dp" => parts.push(block("grlex")?),
            "dp" => parts.push(block("grevlex")?),
            "a" => parts.push(Part::Weights(numbers)),
            "Wp" => parts.extend([Part::Weights(numbers), Part::Block("lex", length)]),
            "wp" if (1..=MAX_MATRIX_SIZE).contains(&length) => parts.push(Part::Rows(reverse_lex(numbers))),
            "M" if side > 0 && side * side == length => {
                parts.push(Part::Rows(numbers.chunks(side).map(Vec::from).collect()));
            }
            "ls" | "ds" | "Ds" | "ws" | "Ws" | "rs" => {
                let message = format!("the local order `{name}` is not a well-order");
                return Err(scope.source.error(name, message, "use a global one, such as `dp` or `lp`"));
            }
            _ => return Err(scope.not_understood(item)),
        }
    }
    name_of(&parts, count).ok_or_else(|| scope.not_understood(tokens))
}

pub(super) fn macaulay2_order<'s>(scope: &Scope<'_, 's>, options: &[Tokens<'_, 's>], count: usize) -> Result<String> {
    let (mut items, mut parts, mut degrees) = (Vec::new(), Vec::new(), None);
    for option in options {
        match option {
            ["MonomialOrder", "=>", "ProductOrder", order @ ..] | ["MonomialOrder", "=>", order @ ..] => {
                items = split(unwrapped(order), ",");
            }
            ["Weights", "=>", weights @ ..] => parts.push(Part::Weights(integers(scope, weights)?)),
            ["Degrees", "=>", weights @ ..] => degrees = Some(integers(scope, weights)?),
            ["MonomialSize", "=>", _] => {}
            _ => return Err(scope.not_understood(option)),
        }
    }
    if degrees.as_ref().is_some_and(|degrees| degrees.len() != count || count > MAX_MATRIX_SIZE) {
        return Err(scope.not_understood(options[0]));
    }
    // Variables that no item covers are in reverse lexicographic order, graded by the ring's degrees.
    for item in items.into_iter().chain([&["GRevLex"][..]]) {
        let start: usize = parts.iter().map(Part::width).sum();
        let left = count - start;
        let graded = |size: usize| match &degrees {
            Some(degrees) if size > 0 => Part::Rows(reverse_lex(degrees[start..start + size].to_vec())),
            _ => Part::Block("grevlex", size),
        };
        parts.push(match item {
            ["Lex"] => Part::Block("lex", left),
            ["GLex"] if degrees.is_none() => Part::Block("grlex", left),
            ["GRevLex"] => graded(left),
            ["Lex", "=>", number @ ..] => Part::Block("lex", size(scope, number, left)?),
            ["Eliminate", number @ ..] => Part::Weights(vec![1; size(scope, number, left)?]),
            ["Weights", "=>", weights @ ..] => Part::Weights(integers(scope, weights)?),
            ["Position" | "MonomialSize", "=>", _] => continue,
            ["GRevLex", "=>", number @ ..] | number => graded(size(scope, number, left)?),
        });
    }
    name_of(&parts, count).ok_or_else(|| scope.not_understood(options[0]))
}

fn integers<'s>(scope: &Scope<'_, 's>, tokens: Tokens<'_, 's>) -> Result<Vec<i64>> {
    split(unwrapped(tokens), ",").into_iter().map(|item| scope.integer(item)).collect()
}

fn size<'s>(scope: &Scope<'_, 's>, tokens: Tokens<'_, 's>, left: usize) -> Result<usize> {
    let size = usize::try_from(scope.integer(unwrapped(tokens))?).ok();
    size.filter(|&size| size <= left).ok_or_else(|| scope.not_understood(tokens))
}

/// The name of the order, if the parts cover exactly `count` variables.
fn name_of(parts: &[Part], count: usize) -> Option<String> {
    let parts: Vec<&Part> = parts.iter().filter(|part| !matches!(part, Part::Block(_, 0))).collect();
    if parts.iter().map(|part| part.width()).sum::<usize>() != count {
        return None;
    }
    let blocks = parts.iter().map(|part| match part {
        Part::Block(name, size) => Some(format!("{name}({size})")),
        _ => None,
    });
    match (&parts[..], blocks.collect::<Option<Vec<_>>>()) {
        ([], _) => return Some("grevlex".into()),
        ([Part::Block(name, _)], _) => return Some((*name).into()),
        (_, Some(blocks)) => return Some(format!("block({})", blocks.join(","))),
        _ if count.max(parts.len()) > MAX_MATRIX_SIZE => return None,
        _ => {}
    }
    let (mut rows, mut start) = (Vec::new(), 0);
    for part in parts {
        for row in part.rows() {
            let after = count.checked_sub(start + row.len())?;
            rows.push(format!("{:?}", [vec![0; start], row, vec![0; after]].concat()));
        }
        start += part.width();
    }
    Some(format!("matrix({})", rows.join(",")))
}

impl Part {
    fn width(&self) -> usize {
        match self {
            Self::Block(_, size) => *size,
            Self::Weights(_) => 0,
            Self::Rows(rows) => rows.len(),
        }
    }

    fn rows(&self) -> Vec<Vec<i64>> {
        match self {
            &Self::Block("grevlex", size) => reverse_lex(vec![1; size]),
            &Self::Block(name, size) => {
                let degree = (name == "grlex").then(|| vec![1; size]);
                degree.into_iter().chain((0..size).map(|i| unit_row(size, i, 1))).collect()
            }
            Self::Weights(weights) => vec![weights.clone()],
            Self::Rows(rows) => rows.clone(),
        }
    }
}

/// The weights, with ties broken in favour of the smaller exponent of the last variable, and so on.
fn reverse_lex(weights: Vec<i64>) -> Vec<Vec<i64>> {
    let size = weights.len();
    [weights].into_iter().chain((1..size).rev().map(|i| unit_row(size, i, -1))).collect()
}

fn unit_row(size: usize, position: usize, value: i64) -> Vec<i64> {
    (0..size).map(|i| if i == position { value } else { 0 }).collect()
}
