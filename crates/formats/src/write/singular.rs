//! Scripts for Singular.

use std::collections::HashSet;
use std::io::Write;

use nullstelle_field::{Field, Matrix, Rationals};
use nullstelle_monomial::{Grevlex, Grlex, Lex, Order};
use nullstelle_poly::{Polynomial, Ring};

use super::coefficients::Coefficients;
use super::renaming::{Renaming, is_identifier};
use super::{comma_separated, write_each};
use crate::Error;

/// The keywords and predefined names of Singular 4.3.
const RESERVED: &str = include_str!("reserved/singular.txt");

/// Singular holds exponents up to this unless the ring asks for more.
const DEFAULT_EXPONENT: u32 = 32_767;

pub(super) fn write<F: Field>(out: &mut dyn Write, ring: &Ring<F>, generators: &[Polynomial<F>]) -> Result<(), Error> {
    let is_small = |field: &Coefficients| field.characteristic.bits() <= 31;
    let field = Coefficients::of(ring.field()).filter(|field| is_small(field) || field.generators.is_empty());
    let field = field.ok_or_else(|| Error::UnsupportedField {
        field: ring.field().to_string(),
        system: "Singular",
        supported: "prime fields, and parameters or one algebraic number in characteristic 0 or below 2^31",
    })?;
    let reserved: HashSet<&str> = RESERVED.split_whitespace().collect();
    let fits = |name: &str| is_identifier(name) && !reserved.contains(name);
    let mut renaming = Renaming::new(&field.generators.iter().chain(ring.names()).collect::<Vec<_>>(), fits);
    let [ring_name, ideal_name, spare] = ["R", "I", "x"].map(|stem| renaming.fresh(stem, fits));
    renaming.write_legend("//", out)?;

    let characteristic = &field.characteristic;
    let coefficients = match renaming.apply(&field.generators.join(", ")) {
        _ if !is_small(&field) => format!("(integer, {characteristic})"),
        parameters if parameters.is_empty() => characteristic.to_string(),
        parameters => format!("({characteristic}, {parameters})"),
    };
    // A ring of Singular has at least one variable.
    let variables = if ring.names().is_empty() { spare } else { renaming.apply(&ring.names().join(", ")) };
    let mut order = order_name(ring.order(), ring.variable_count());
    if order.is_none() {
        writeln!(out, "// dp stands in for the order {}", ring.order())?;
    }
    let highest = generators.iter().flat_map(Polynomial::degrees).max().unwrap_or(0);
    if highest > DEFAULT_EXPONENT {
        order = Some(format!("({}, L({highest}))", order.as_deref().unwrap_or("dp")));
    }
    writeln!(out, "ring {ring_name} = {coefficients}, ({variables}), {};", order.as_deref().unwrap_or("dp"))?;
    if let Some(polynomial) = &field.minimal_polynomial {
        writeln!(out, "minpoly = {};", renaming.apply(polynomial))?;
    }
    write!(out, "ideal {ideal_name} =\n  ")?;
    write_each(out, generators, ",\n  ", |text, out| out.write_all(renaming.apply(text).as_bytes()))?;
    Ok(writeln!(out, ";")?)
}

fn order_name(order: &Order, count: usize) -> Option<String> {
    let classic = [(order.is::<Grevlex>() || count == 0, "dp"), (order.is::<Lex>(), "lp"), (order.is::<Grlex>(), "Dp")];
    if let Some((_, name)) = classic.into_iter().find(|choice| choice.0) {
        return Some(name.into());
    }
    // The matrix must be square. A row that depends on those above it never breaks a tie.
    let rows = super::small_matrix(order, count)?;
    let independent = Matrix::from_fn(Rationals, count, rows.len(), |i, j| rows[j][i].into()).row_reduce();
    Some(format!("M({})", comma_separated(independent.into_iter().flat_map(|row| &rows[row]))))
}
