//! Which names a word stands for: one that is declared, or the only product that spells it.

use hashbrown::HashMap;
use smallvec::{SmallVec, smallvec};

use super::alphabet::{skeleton, spelling};
use super::error::ParseErrorKind::{Ambiguous, NotPolynomial, UnknownName};
use super::error::{ParseError, Result, Span};

#[rustfmt::skip]
const FUNCTIONS: [&str; 40] = [
    "abs", "acos", "arccos", "arcsin", "arctan", "asin", "atan", "cbrt", "ceil", "conj", "cos",
    "cosh", "cot", "coth", "csc", "det", "diff", "erf", "exp", "floor", "gcd", "ideal", "inf",
    "infinity", "int", "ln", "log", "log10", "log2", "max", "min", "mod", "nan", "pow", "sec",
    "sin", "sinh", "sqrt", "tan", "tanh",
];

/// Positions in a table of names.
pub(super) type Factors = SmallVec<[usize; 2]>;

/// A table of names, numbered in the order of their declaration.
#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    declared: Vec<String>,
    positions: HashMap<String, usize>,
    /// `None` where two names share a skeleton.
    skeletons: HashMap<String, Option<usize>>,
    longest: usize,
}

impl Names {
    /// Adds a name, which hides an earlier one of the same spelling.
    pub fn declare(&mut self, name: &str) {
        let position = self.declared.len();
        self.declared.push(name.to_owned());
        self.positions.insert(spelling(name).into_owned(), position);
        self.skeletons.entry(skeleton(name)).and_modify(|p| *p = None).or_insert(Some(position));
        self.longest = self.longest.max(name.len());
    }

    /// Adds a text that answers to no other spelling.
    pub fn declare_verbatim(&mut self, text: &str) {
        self.positions.insert(text.to_owned(), self.declared.len());
        self.declared.push(text.to_owned());
    }

    #[inline]
    pub fn exact(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    /// The only name of which `name` is a spelling.
    pub fn alike(&self, name: &str) -> Option<usize> {
        self.exact(name).or_else(|| *self.skeletons.get(&skeleton(name))?)
    }

    /// The names whose product is the word at `span`.
    pub fn resolve(&self, text: &str, span: Span) -> Result<Factors> {
        let word = spelling(span.of(text));
        if let Some(position) = self.exact(&word) {
            return Ok(smallvec![position]);
        }
        if is_function(&word) {
            return Err(function_error(&word, span));
        }
        let mut readings = self.products(&word);
        if readings.is_empty() && word.contains('_') {
            readings = self.products(&word.replace('_', ""));
            readings.retain(|_| !word.starts_with('_') && !word.ends_with('_'));
            // An index belongs to the name before it: `x_y` is no product.
            readings.retain(|_| word.split('_').skip(1).all(|s| s.starts_with(char::is_numeric)));
        }
        if readings.is_empty() {
            readings.extend(self.alike(&word).map(|position| smallvec![position]));
        }
        match &readings[..] {
            [] => Err(self.unknown(&word, span)),
            [only] => Ok(only.clone()),
            [first, second, ..] => {
                let (first, second) = (self.product_text(first), self.product_text(second));
                let message = format!("`{word}` could be `{first}` or `{second}`");
                Err(Ambiguous.at(span, message, "put `*` between the factors"))
            }
        }
    }

    /// Up to two ways to cut `word` into two or more names.
    pub fn products(&self, word: &str) -> Vec<Factors> {
        // For each prefix, up to two readings: the last name, its start, and the reading before it.
        let mut endings = vec![SmallVec::<[(usize, usize, usize); 2]>::new(); word.len() + 1];
        endings[0].push((0, 0, 0));
        for start in 0..word.len() {
            for before in 0..endings[start].len() {
                let reach = endings.iter_mut().enumerate().skip(start + 1).take(self.longest);
                for (end, readings) in reach {
                    let name = word.get(start..end).filter(|name| name.len() < word.len());
                    if let Some(position) = name.and_then(|name| self.exact(name))
                        && readings.len() < 2
                    {
                        readings.push((position, start, before));
                    }
                }
            }
        }
        let unwind = |mut reading: usize| {
            let (mut factors, mut end) = (Factors::new(), word.len());
            while end > 0 {
                let position;
                (position, end, reading) = endings[end][reading];
                factors.push(position);
            }
            factors.reverse();
            factors
        };
        (0..endings[word.len()].len()).map(unwind).filter(|factors| !factors.is_empty()).collect()
    }

    pub fn product_text(&self, factors: &[usize]) -> String {
        factors.iter().map(|&position| &*self.declared[position]).collect::<Vec<_>>().join("*")
    }

    fn unknown(&self, word: &str, span: Span) -> ParseError {
        const SHOWN: usize = 12;
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let help = if self.exact(stem).is_some() {
            format!("write `{stem}^{}` for a power, or add it to the variables", &word[stem.len()..])
        } else if self.declared.is_empty() {
            "no names are declared here".to_owned()
        } else {
            // Roots and angles stand among the variables under their spellings.
            let names: Vec<&str> = self
                .declared
                .iter()
                .map(|name| &**name)
                .filter(|name| !name.split_once('(').is_some_and(|(stem, _)| is_function(stem)))
                .collect();
            let known = names[..names.len().min(SHOWN)].join(", ");
            let more = if names.len() > SHOWN { ", …" } else { "" };
            format!("add it to the variables, or use one of {known}{more}")
        };
        UnknownName.at(span, format!("unknown variable `{word}`"), help)
    }
}

/// Whether `word` is a common name of something that is no polynomial.
pub(super) fn is_function(word: &str) -> bool {
    FUNCTIONS.iter().any(|function| function.eq_ignore_ascii_case(word))
}

pub(super) fn function_error(name: &str, span: Span) -> ParseError {
    let is_solved = ["sqrt", "sin", "cos", "tan"].iter().any(|function| function.eq_ignore_ascii_case(name));
    let hint = if is_solved { "only `solve` reads it; otherwise " } else { "" };
    let help = format!(
        "{hint}give its value a variable, with an equation such as `r^2 = 2` or `s^2 + c^2 = 1`; \
         if `{name}` is a variable, declare it in `vars:`"
    );
    NotPolynomial.at(span, format!("`{name}` is not a polynomial operation"), help)
}
