//! Random problems, written once in our notation and once in Singular's.

use std::fmt;
use std::ops::RangeInclusive;

use fastrand::Rng;

/// The bounds within which a random problem is drawn.
#[derive(Clone)]
pub struct Shape {
    /// To choose from, where 0 stands for the rationals.
    pub characteristics: &'static [u64],
    /// At most six.
    pub variables: RangeInclusive<usize>,
    pub generators: RangeInclusive<usize>,
    /// The most terms in one polynomial.
    pub terms: usize,
    /// The highest total degree.
    pub degree: u32,
}

impl Default for Shape {
    fn default() -> Self {
        Self {
            characteristics: &[0, 0, 0, 0, 2, 3, 7, 251, 32003, 65537, 536870909, 2147483647],
            variables: 1..=4,
            generators: 1..=4,
            terms: 4,
            degree: 3,
        }
    }
}

/// Displays as a problem file.
#[derive(Clone)]
pub struct Problem {
    pub characteristic: u64,
    pub variables: Vec<String>,
    pub order: Order,
    pub generators: Vec<String>,
}

impl Problem {
    pub fn random(rng: &mut Rng, shape: &Shape) -> Self {
        let count = rng.usize(shape.variables.clone());
        let mut problem = Self {
            characteristic: shape.characteristics[rng.usize(..shape.characteristics.len())],
            variables: "xyzuvw".chars().take(count).map(String::from).collect(),
            order: Order::random(rng, count),
            generators: Vec::new(),
        };
        problem.generators = problem.random_generators(rng, shape);
        problem
    }

    /// Generators of another ideal of the same ring, now and then degenerate ones.
    pub fn random_generators(&self, rng: &mut Rng, shape: &Shape) -> Vec<String> {
        let mut generators: Vec<String> = Vec::new();
        for _ in 0..rng.usize(shape.generators.clone()) {
            let linear = Shape { degree: 1, terms: 2, ..shape.clone() };
            let next = match (rng.u32(..24), generators.last()) {
                (0, _) => "0".to_owned(),
                (1, Some(last)) => last.clone(),
                (2, Some(last)) => format!("({last})*({})", self.random_polynomial(rng, &linear)),
                (3, _) => format!("({})^2", self.random_polynomial(rng, &linear)),
                _ => self.random_polynomial(rng, shape),
            };
            generators.push(next);
        }
        generators
    }

    /// A sum whose first term has positive degree. Terms may repeat or cancel.
    pub fn random_polynomial(&self, rng: &mut Rng, shape: &Shape) -> String {
        let mut text = String::new();
        for position in 0..rng.usize(1..=shape.terms).max(rng.usize(1..=shape.terms)) {
            text += if rng.bool() { " - " } else { ["", " + "][position.min(1)] };
            text += &match rng.u32(..10) {
                0 => rng.u32(1..1000).to_string(),
                1 if self.characteristic == 0 => format!("{}/{}", rng.u32(1..9), rng.u32(2..9)),
                _ => rng.u32(1..4).to_string(),
            };
            for _ in 0..rng.u32(u32::from(position == 0)..=shape.degree) {
                text += &format!("*{}", self.variables[rng.usize(..self.variables.len())]);
            }
        }
        text.trim_start().to_owned()
    }

    /// Singular statements that declare the ring `R` and the ideal `I`.
    pub fn singular(&self) -> String {
        let (variables, order) = (self.variables.join(", "), &self.order.singular);
        let generators = self.generators.join(", ");
        let generators = if generators.is_empty() { "0" } else { &generators };
        format!("ring R = {}, ({variables}), {order};\nideal I = {generators};", self.characteristic)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.characteristic {
            0 => writeln!(f, "field: QQ")?,
            prime => writeln!(f, "field: GF({prime})")?,
        }
        writeln!(f, "vars: {}\norder: {}", self.variables.join(", "), self.order.ours)?;
        self.generators.iter().try_for_each(|generator| writeln!(f, "{generator}"))
    }
}

#[derive(Clone)]
pub struct Order {
    pub ours: String,
    pub singular: String,
}

impl Order {
    pub fn new(ours: impl Into<String>, singular: impl Into<String>) -> Self {
        Self { ours: ours.into(), singular: singular.into() }
    }

    pub fn grevlex() -> Self {
        Self::new("grevlex", "dp")
    }

    /// Any of the built-in orders on `count` variables.
    pub fn random(rng: &mut Rng, count: usize) -> Self {
        let weights: Vec<_> = (0..count).map(|_| rng.u32(1..6).to_string()).collect();
        let weights = weights.join(",");
        let head = rng.usize(1..count.max(2));
        let tail = count - head;
        match rng.u32(..10) {
            0 | 1 => Self::new("lex", "lp"),
            2 => Self::new("grlex", "Dp"),
            3 => Self::new(format!("weights({weights})"), format!("(a({weights}), dp)")),
            4 if tail > 0 => Self::new(format!("elim({head})"), format!("(dp({head}), dp)")),
            5 if tail > 0 => Self::new(format!("block(grlex({head}),lex({tail}))"), format!("(Dp({head}), lp)")),
            6 => {
                let unit = |i| (0..count).map(|j| if i == j { "1" } else { "0" }).collect::<Vec<_>>();
                let rows = (1..count).rev().map(|i| unit(i).join(","));
                let rows: Vec<_> = [weights].into_iter().chain(rows).collect();
                Self::new(format!("matrix([{}])", rows.join("],[")), format!("M({})", rows.join(",")))
            }
            _ => Self::grevlex(),
        }
    }
}
