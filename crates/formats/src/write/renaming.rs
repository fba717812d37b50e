//! Replaces the names that another system cannot take.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};

use nullstelle_poly::parse::greek_name;

pub(super) struct Renaming {
    replaced: HashMap<String, String>,
    /// `new = old` for each replaced name, in the order of the ring.
    legend: Vec<String>,
    taken: HashSet<String>,
}

impl Renaming {
    /// Keeps the names that `fits`. Any other is cut down to ASCII letters and digits, and numbered
    /// if that is not enough.
    pub fn new(names: &[&String], fits: impl Fn(&str) -> bool) -> Self {
        let taken = names.iter().map(|name| name.to_string()).collect();
        let mut renaming = Self { replaced: HashMap::new(), legend: Vec::new(), taken };
        for name in names.iter().filter(|name| !fits(name)) {
            let mut stem = String::new();
            for c in name.chars() {
                stem.push_str(greek_name(c).unwrap_or_default());
                stem.extend(c.is_ascii_alphanumeric().then_some(c));
            }
            if !stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
                stem.insert(0, 'v');
            }
            // A name may fail by its length or case, which no number mends.
            let stem = if fits(&stem) || fits(&format!("{stem}0")) { stem } else { stem.to_lowercase() };
            let new = renaming.fresh(&stem, &fits);
            renaming.legend.push(format!("{new} = {name}"));
            renaming.replaced.insert(name.to_string(), new);
        }
        renaming
    }

    /// A name not used so far: `stem`, or else `stem` with a number.
    pub fn fresh(&mut self, stem: &str, fits: impl Fn(&str) -> bool) -> String {
        let (mut name, mut number) = (stem.to_owned(), 0);
        while !fits(&name) || !self.taken.insert(name.clone()) {
            name = format!("{stem}{number}");
            number += 1;
        }
        name
    }

    /// A name not used so far: `stem` with as few primes as it takes.
    pub fn primed(&mut self, stem: &str) -> String {
        let mut name = stem.to_owned();
        while !self.taken.insert(name.clone()) {
            name.push('\'');
        }
        name
    }

    pub fn write_legend(&self, comment_sign: &str, out: &mut dyn Write) -> io::Result<()> {
        if self.legend.is_empty() {
            return Ok(());
        }
        writeln!(out, "{comment_sign} renamed: {}", self.legend.join(", "))
    }

    /// `text` with every name replaced.
    pub fn apply(&self, text: &str) -> String {
        if self.replaced.is_empty() {
            return text.to_owned();
        }
        let is_sign = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '_';
        let mut renamed = String::with_capacity(text.len());
        for piece in text.split_inclusive(is_sign) {
            let word = piece.trim_end_matches(is_sign);
            renamed.push_str(self.replaced.get(word).map_or(word, |new| new));
            renamed.push_str(&piece[word.len()..]);
        }
        renamed
    }
}

/// Whether `name` is an ASCII letter followed by ASCII letters, digits and `_`.
pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
