//! Scripts for Macaulay2.

use std::collections::HashSet;
use std::io::Write;

use nullstelle_field::Field;
use nullstelle_monomial::{Grevlex, Grlex, Lex, Order};
use nullstelle_poly::{Polynomial, Ring};

use super::coefficients::Coefficients;
use super::renaming::{Renaming, is_identifier};
use super::{comma_separated, parts, small_matrix, write_each};
use crate::Error;

/// The symbols of Macaulay2 1.21 that are short or in lower case. The rest are told by their capitals.
const RESERVED: &str = include_str!("reserved/macaulay2.txt");

/// Macaulay2 copies a sum for each term that it adds, so a long one is written in brackets of this many.
const TERMS_PER_GROUP: usize = 128;

pub(super) fn write<F: Field>(out: &mut dyn Write, ring: &Ring<F>, generators: &[Polynomial<F>]) -> Result<(), Error> {
    let field = Coefficients::of(ring.field()).filter(|field| field.characteristic.bits() <= 64);
    let field = field.ok_or_else(|| Error::UnsupportedField {
        field: ring.field().to_string(),
        system: "Macaulay2",
        supported: "characteristic 0 or below 2^64, with parameters or one algebraic number",
    })?;
    let names: Vec<&String> = field.generators.iter().chain(ring.names()).collect();
    let used: HashSet<&str> = names.iter().map(|name| name.as_str()).collect();
    let reserved: HashSet<&str> = RESERVED.split_whitespace().collect();
    let is_symbol = |name: &str| {
        let capitalised =
            name.chars().filter(char::is_ascii_alphabetic).count() > 3 && name.contains(char::is_uppercase);
        is_identifier(name) && !reserved.contains(name) && !capitalised
    };
    // `_` is an operator: `x_1` is an indexed variable, unless `x` is a variable itself.
    let indexed: HashSet<&str> = names.iter().filter_map(|name| stem(name)).filter(|s| !used.contains(s)).collect();
    let fits = |name: &str| match stem(name) {
        Some(stem) => indexed.contains(stem) && is_symbol(stem),
        None => !name.contains('_') && !indexed.contains(name) && is_symbol(name),
    };
    let mut renaming = Renaming::new(&names, fits);
    let [ring_name, ideal_name] = ["R", "I"].map(|stem| renaming.fresh(stem, fits));
    renaming.write_legend("--", out)?;

    let mut items: Vec<String> = ring.names().iter().map(|name| renaming.apply(name)).collect();
    match order_option(ring.order(), ring.variable_count()) {
        Some(option) => items.push(format!("MonomialOrder => {option}")),
        None => writeln!(out, "-- GRevLex stands in for the order {}", ring.order())?,
    }
    writeln!(out, "{ring_name} = {}[{}];", field_name(&field, &renaming), items.join(", "))?;
    write!(out, "{ideal_name} = ideal(\n  ")?;
    let mut constant = generators.iter().map(Polynomial::is_constant);
    write_each(out, generators, ",\n  ", |text, out| match renaming.apply(text) {
        // A bare number would not belong to the ring.
        text if constant.next() != Some(true) => write_grouped(&text, out),
        text if text.len() == 1 => write!(out, "{text}_{ring_name}"),
        text => write!(out, "{text}*1_{ring_name}"),
    })?;
    Ok(writeln!(out, "\n);")?)
}

fn write_grouped(text: &str, out: &mut dyn Write) -> std::io::Result<()> {
    let terms: Vec<_> = parts(text, b"+-").collect();
    if terms.len() <= TERMS_PER_GROUP {
        return out.write_all(text.as_bytes());
    }
    for (position, group) in terms.chunks(TERMS_PER_GROUP).enumerate() {
        write!(out, "{}(", if position == 0 { "" } else { " +\n    " })?;
        for (index, (sign, term)) in group.iter().enumerate() {
            out.write_all(sign.filter(|&sign| index > 0 || sign == b'-').as_slice())?;
            out.write_all(term.as_bytes())?;
        }
        write!(out, ")")?;
    }
    Ok(())
}

/// The `x` of a name such as `x_12`.
fn stem(name: &str) -> Option<&str> {
    let (stem, index) = name.split_once('_')?;
    index.parse::<u32>().is_ok_and(|number| number.to_string() == index).then_some(stem)
}

fn field_name(field: &Coefficients, renaming: &Renaming) -> String {
    let base = if field.characteristic.bits() == 0 { "QQ".into() } else { format!("(ZZ/{})", field.characteristic) };
    let generators = renaming.apply(&field.generators.join(", "));
    match &field.minimal_polynomial {
        Some(polynomial) => {
            format!("(toField({base}[{generators}]/({})))", renaming.apply(polynomial))
        }
        None if generators.is_empty() => base,
        None => format!("(frac({base}[{generators}]))"),
    }
}

fn order_option(order: &Order, count: usize) -> Option<String> {
    let classic =
        [(order.is::<Grevlex>() || count == 0, "GRevLex"), (order.is::<Lex>(), "Lex"), (order.is::<Grlex>(), "GLex")];
    if let Some((_, name)) = classic.into_iter().find(|choice| choice.0) {
        return Some(name.into());
    }
    let rows = small_matrix(order, count)?.into_iter().map(|row| format!("Weights => {{{}}}", comma_separated(row)));
    Some(format!("{{{}}}", comma_separated(rows)))
}
