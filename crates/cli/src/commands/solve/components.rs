//! One irreducible component of an infinite set, as text, LaTeX or JSON.

use nullstelle::field::AnyField;
use nullstelle::formats::{latex, latex_fits, latex_rows};
use nullstelle::solve::{Component, SolvedVariable};

use crate::answer::{Value, display, words};
use crate::{Ideal, Polynomial};

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Text,
    Latex,
}

pub fn section(component: &Component<AnyField>, notation: Notation) -> String {
    let ring = component.prime().ring();
    let heading = match free_names(component).join(", ") {
        free if free.is_empty() => format!("Dimension {}", component.dimension()),
        free => format!("Dimension {}, with {free} free", component.dimension()),
    };
    let value = |x: &SolvedVariable<AnyField>| {
        format!("{} = {}", notation.polynomial(&ring.variable(x.variable())), notation.fraction(x))
    };
    let mut rows: Vec<_> = component.solved().iter().map(value).collect();
    rows.extend(component.equations().iter().map(|f| notation.zero(f)));
    rows.extend(component.nonzero().iter().map(|f| notation.nonzero(f)));
    if rows.is_empty() {
        return notation.sentence(&format!("{heading}."));
    }
    let mut section = notation.block(&heading, &rows);
    if !component.rest().is_empty() {
        let part = |(index, part): (usize, &Ideal)| {
            let equations: Vec<_> = part.generators().iter().rev().map(|f| notation.zero(f)).collect();
            match notation {
                Notation::Text => format!("{}{}", if index > 0 { "or " } else { "" }, equations.join(", ")),
                Notation::Latex => {
                    format!("{}{}", if index > 0 { "\\text{or}\\ " } else { "" }, equations.join(",\\ "))
                }
            }
        };
        let parts: Vec<_> = component.rest().iter().enumerate().map(part).collect();
        section += &notation.block("and where a denominator vanishes", &parts);
    }
    section
}

/// The reminder that the input excludes some points of the components.
pub fn proviso(nonzero: &[Polynomial], notation: Notation) -> String {
    notation.block("The input also requires", &Vec::from_iter(nonzero.iter().map(|f| notation.nonzero(f))))
}

pub fn record(component: &Component<AnyField>) -> Value {
    let solved = |x: &SolvedVariable<AnyField>| {
        Value::record([
            ("variable", (&component.prime().ring().names()[x.variable()]).into()),
            ("numerator", x.numerator().into()),
            ("denominator", x.denominator().into()),
        ])
    };
    Value::record([
        ("dimension", component.dimension().into()),
        ("free", Value::list(free_names(component))),
        ("solved", Value::list(component.solved().iter().map(solved))),
        ("equations", Value::list(component.equations())),
        ("nonzero", Value::list(component.nonzero())),
        ("rest", Value::list(component.rest().iter().map(|part: &Ideal| Value::list(part.generators())))),
    ])
}

fn free_names(component: &Component<AnyField>) -> Vec<&str> {
    let names = component.prime().ring().names();
    component.free_variables().into_iter().map(|variable| names[variable].as_str()).collect()
}

impl Notation {
    pub fn sentence(self, text: &str) -> String {
        match self {
            Self::Text => format!("{text}\n"),
            Self::Latex if latex_fits(&words(text)) => display(&words(text)) + "\n",
            // Each word is a formula of its own, so that a long line can be broken.
            Self::Latex => display(&text.split(' ').map(words).collect::<Vec<_>>().join("\\ ")) + "\n",
        }
    }

    fn block(self, heading: &str, rows: &[String]) -> String {
        let body = match self {
            Self::Text => rows.iter().map(|row| format!("  {row}\n")).collect(),
            Self::Latex => latex_rows(&Vec::from_iter(rows.iter().map(|row| ("", row)))),
        };
        self.sentence(&format!("{heading}:")) + &body
    }

    fn zero(self, f: &Polynomial) -> String {
        self.polynomial(f) + " = 0"
    }

    fn nonzero(self, f: &Polynomial) -> String {
        self.polynomial(f) + if self == Self::Text { " != 0" } else { " \\neq 0" }
    }

    fn polynomial(self, f: &Polynomial) -> String {
        if self == Self::Text { f.to_string() } else { latex(f) }
    }

    fn fraction(self, x: &SolvedVariable<AnyField>) -> String {
        let numerator = self.polynomial(x.numerator());
        let denominator = self.polynomial(x.denominator());
        let enclosed =
            |text: &str, marks: &[char]| if text.contains(marks) { format!("({text})") } else { text.into() };
        match self {
            _ if x.denominator().is_one() => numerator,
            Self::Text => format!("{}/{}", enclosed(&numerator, &[' ', '/']), enclosed(&denominator, &[' ', '/', '*'])),
            Self::Latex => match format!("\\frac{{{numerator}}}{{{denominator}}}") {
                fraction if latex_fits(&fraction) => fraction,
                // A fraction cannot be broken into lines.
                _ => format!("({numerator}) / ({denominator})"),
            },
        }
    }
}
