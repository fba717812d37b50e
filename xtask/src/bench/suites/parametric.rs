//! Reduced bases over fields of rational functions.
//!
//! The geometric inputs are the hypotheses of classical theorems, with the coordinates of the
//! free points as parameters. Both sides print the monic basis, and its value at a point is compared.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter::Peekable;
use std::path::Path;
use std::str::Chars;

use anyhow::{Context, Result};

use crate::bench::{Bench, Race, Suite};
use crate::peer::SINGULAR;

macro_rules! inputs {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../inputs/parametric/", $name, ".ideal")))),*]
    };
}

pub const PARAMETRIC: Suite = Suite {
    name: "parametric",
    title: "Bases with parameters",
    peers: &[SINGULAR],
    races: |bench| {
        let inputs = inputs![
            "simson",
            "pappus",
            "brocard",
            "butterfly",
            "incentres",
            "apollonius",
            "fermat",
            "miquel",
            "bisectors",
            "camera",
            "katsura",
            "katsura-prime",
            "cyclic",
            "quadrics"
        ];
        inputs.into_iter().map(|(name, text)| race(bench, name, text)).collect()
    },
};

fn race(bench: &Bench, name: &str, text: &str) -> Result<Race> {
    let header = |key: &str| text.lines().find_map(|line| line.strip_prefix(key)).context("no header");
    let (base, parameters) = header("field: ")?.rsplit_once('(').context("no parameters")?;
    let characteristic = base.trim_matches(|c: char| !c.is_ascii_digit()).parse().unwrap_or(0);
    let order = if header("order: ")? == "lex" { "lp" } else { "dp" };
    let script = format!(
        "ring R = ({characteristic}, {parameters}, ({}), {order}; short = 0; option(redSB); option(redTail);
        ideal G = simplify(std(ideal({})), 1);
        for (int k = 1; k <= ncols(G); k++) {{ print(string(G[k])); }}
        quit;",
        header("vars: ")?,
        polynomials(text).collect::<Vec<_>>().join(", ")
    );
    let mut singular = SINGULAR.command();
    singular.args(["--quiet", "--no-tty", "--no-rc", &bench.file("sing", script)?]);
    let modulus = if characteristic == 0 { (1 << 61) - 1 } else { characteristic };
    let read = move |output: &Path| {
        let text = fs::read_to_string(output)?.replace(' ', "");
        let value = |line: &str| Evaluator { text: line.chars().peekable(), modulus }.sum();
        let mut values: Vec<u128> = polynomials(&text).map(value).collect();
        values.sort_unstable();
        Ok(format!("{values:?}"))
    };
    let label = format!("{name}, {} in {base}", parameters.split(',').count());
    let ours = bench.nullstelle(&["gb", &bench.file("ideal", text)?]);
    Ok(Race::new(label, ours, read).against(SINGULAR, singular, read).limit(5))
}

fn polynomials(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.is_empty() && !line.contains(['#', ':']))
}

/// The value of an expression modulo a prime, where each name stands for its hash.
struct Evaluator<'a> {
    text: Peekable<Chars<'a>>,
    modulus: u128,
}

impl Evaluator<'_> {
    fn sum(&mut self) -> u128 {
        let mut sum = if self.text.peek() == Some(&'-') { 0 } else { self.product() };
        while let Some(sign) = self.text.next_if(|c| "+-".contains(*c)) {
            let term = self.product();
            sum = (sum + if sign == '+' { term } else { self.modulus - term }) % self.modulus;
        }
        sum
    }

    fn product(&mut self) -> u128 {
        let mut product = self.power();
        while let Some(operator) = self.text.next_if(|c| "*/".contains(*c)) {
            let factor = self.power();
            product *= self.raise(factor, if operator == '*' { 1 } else { self.modulus - 2 });
            product %= self.modulus;
        }
        product
    }

    fn power(&mut self) -> u128 {
        let base = self.atom();
        let exponent = self.text.next_if_eq(&'^').map_or(1, |_| self.atom());
        self.raise(base, exponent)
    }

    fn atom(&mut self) -> u128 {
        if self.text.next_if_eq(&'(').is_some() {
            let inside = self.sum();
            self.text.next();
            return inside;
        }
        let word: String = std::iter::from_fn(|| self.text.next_if(char::is_ascii_alphanumeric)).collect();
        let append = |value, digit: char| Some((10 * value + u128::from(digit.to_digit(10)?)) % self.modulus);
        word.chars().try_fold(0, append).unwrap_or_else(|| {
            let mut hasher = DefaultHasher::new();
            word.hash(&mut hasher);
            u128::from(hasher.finish()) % self.modulus
        })
    }

    fn raise(&self, base: u128, exponent: u128) -> u128 {
        (0..u128::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            power * power % self.modulus * if exponent >> bit & 1 == 1 { base } else { 1 } % self.modulus
        })
    }
}
