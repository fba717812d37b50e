//! LaTeX, made from the printed form so that it serves the coefficients of any field.

mod lines;
mod text;
mod width;

use std::collections::HashMap;
use std::io::{self, Write};

use nullstelle_field::Field;
use nullstelle_poly::parse::{greek_name, is_greek_name};
use nullstelle_poly::{Polynomial, Ring};

use super::printing::{parts, write_each};
use lines::Page;
pub use lines::{latex_fits, latex_rows};
pub use text::latex_text;

/// A polynomial for LaTeX's math mode.
///
/// ```
/// use nullstelle_field::Rationals;
/// use nullstelle_monomial::Lex;
/// use nullstelle_poly::Ring;
///
/// let f = Ring::new(Rationals, ["x1", "alpha"], Lex)?.parse("x1^12 - 3/2*alpha")?;
/// assert_eq!(nullstelle_formats::latex(&f), r"x_{1}^{12} - \frac{3}{2} \alpha");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn latex<F: Field>(polynomial: &Polynomial<F>) -> String {
    Symbols::of(polynomial.ring()).typeset(&polynomial.to_string())
}

/// An expression in the names of a ring for LaTeX's math mode. It is written as polynomials and formulas in radicals
/// print, with `sqrt(z)` and `root(z, n)`.
///
/// ```
/// # use {nullstelle_field::Rationals, nullstelle_monomial::Lex, nullstelle_poly::Ring};
/// let ring = Ring::new(Rationals, ["x1"], Lex)?;
/// assert_eq!(nullstelle_formats::latex_expression(&ring, "root(x1 + 1, 3)/2"), r"\frac{\sqrt[3]{x_{1} + 1}}{2}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn latex_expression<F: Field>(ring: &Ring<F>, text: &str) -> String {
    Symbols::of(ring).typeset(text)
}

pub(super) fn write<F: Field>(out: &mut dyn Write, ring: &Ring<F>, generators: &[Polynomial<F>]) -> io::Result<()> {
    let symbols = Symbols::of(ring);
    let mut page = Page::full_width();
    write_each(out, generators, "", |text, out| {
        page.push("", &symbols.typeset(text));
        out.write_all(page.drain().as_bytes())
    })?;
    out.write_all(page.finish().as_bytes())
}

/// How each name is set.
struct Symbols(HashMap<String, String>);

impl Symbols {
    fn of<F: Field>(ring: &Ring<F>) -> Self {
        let generators = ring.field().generators().into_iter().map(|generator| generator.0);
        let mut sharing: HashMap<String, Vec<String>> = HashMap::new();
        for name in generators.chain(ring.names().iter().cloned()) {
            sharing.entry(symbol(&name)).or_default().push(name);
        }
        // `x1` and `x_1` must not look alike.
        let symbols = sharing.into_iter().flat_map(|(symbol, names)| {
            let alone = names.len() == 1;
            names.into_iter().map(move |name| (name.clone(), if alone { symbol.clone() } else { spelt_out(&name) }))
        });
        Self(symbols.collect())
    }

    fn typeset(&self, text: &str) -> String {
        let mut out = String::new();
        self.sum(text, &mut out);
        out
    }

    fn sum(&self, text: &str, out: &mut String) {
        for (position, (sign, term)) in parts(text, b"+-").enumerate() {
            match sign {
                Some(b'-') if position == 1 && text.starts_with('-') => out.push('-'),
                Some(sign) => out.extend([' ', sign.into(), ' ']),
                None => {}
            }
            self.product(term, out);
        }
    }

    fn product(&self, text: &str, out: &mut String) {
        // Up to the last division the term is a fraction; `start` is where that begins.
        let start = out.len();
        for (sign, factor) in parts(text, b"*/") {
            if sign == Some(b'/') {
                let numerator = out.split_off(start);
                let is_group = parts(text, b"/").next().is_some_and(|first| bracketed(first.1).is_some());
                let inside = numerator.strip_prefix("\\left(").and_then(|rest| rest.strip_suffix("\\right)"));
                out.extend(["\\frac{", inside.filter(|_| is_group).unwrap_or(&numerator), "}{"]);
                match bracketed(factor) {
                    Some(inside) => self.sum(inside, out),
                    None => self.power(factor, out),
                }
                out.push('}');
                continue;
            }
            if sign.is_some() {
                out.push_str(if factor.starts_with(|c: char| c.is_ascii_digit()) { " \\cdot " } else { " " });
            }
            match bracketed(factor) {
                Some(inside) if parts(inside, b"+-").count() == 1 => self.product(inside, out),
                _ => self.power(factor, out),
            }
        }
    }

    fn power(&self, text: &str, out: &mut String) {
        for (sign, part) in parts(text, b"^") {
            match (sign, bracketed(part)) {
                (Some(_), _) => out.extend(["^{", part, "}"]),
                (None, None) => self.atom(part, out),
                (None, Some(inside)) => {
                    out.push_str("\\left(");
                    self.sum(inside, out);
                    out.push_str("\\right)");
                }
            }
        }
    }

    fn atom(&self, text: &str, out: &mut String) {
        let argument = |function| text.strip_prefix(function).and_then(bracketed);
        if let Some(radicand) = argument("sqrt") {
            out.extend(["\\sqrt{", &self.typeset(radicand), "}"]);
        } else if let Some((radicand, index)) = argument("root").and_then(|both| both.rsplit_once(", ")) {
            out.extend(["\\sqrt[", index, "]{", &self.typeset(radicand), "}"]);
        } else {
            out.push_str(self.0.get(text).map_or(text, |symbol| symbol));
        }
    }
}

/// What is inside, if `text` is one bracket.
fn bracketed(text: &str) -> Option<&str> {
    text.strip_prefix('(')?.strip_suffix(')').filter(|_| parts(text, b"+-*/^").count() == 1)
}

/// Sets the digits or the `_` parts that end a name as its index.
fn symbol(name: &str) -> String {
    let (stem, index) = name.split_once('_').unwrap_or(name.split_at(name.trim_end_matches(char::is_numeric).len()));
    if name.starts_with('_') || name.ends_with('_') {
        return spelt_out(name);
    }
    let stem = match stem.parse::<char>().map(greek_name) {
        Ok(Some(greek)) => format!("\\{greek}"),
        Ok(None) if stem.is_ascii() => stem.to_owned(),
        Err(_) if is_greek_name(stem) => format!("\\{stem}"),
        _ => spelt_out(stem),
    };
    if index.is_empty() { stem } else { format!("{stem}_{{{}}}", letters(&index.replace('_', ","))) }
}

fn spelt_out(name: &str) -> String {
    // `\mathit{\alpha}` would read back as the variable `alpha`, where the ring has that beside `α`.
    let is_spelt_alike = name.chars().filter(|c| c.is_alphabetic()).count() == 1 && !name.is_ascii();
    if !is_spelt_alike && name.chars().all(|c| c.is_ascii() || greek_name(c).is_some()) {
        format!("\\mathit{{{}}}", letters(name))
    } else {
        format!("\\textit{{{}}}", latex_text(name))
    }
}

/// The characters of a name, of which math mode takes only ASCII as it is.
fn letters(name: &str) -> String {
    let letter = |c: char| match greek_name(c) {
        Some(greek) => format!("\\{greek} "),
        None if c == '_' => "\\_".to_owned(),
        None if c.is_ascii() => c.to_string(),
        None => format!("\\text{{{}}}", latex_text(c.encode_utf8(&mut [0; 4]))),
    };
    name.chars().map(letter).collect::<String>().trim_end().to_owned()
}
